namespace PanelCheck.Panels.Output;

/// <summary>Writes a file whole or not at all: a draft beside it takes its name at last.</summary>
internal static class WholeFile
{
    public static void Write(string path, Action<FileStream> write, bool overwrite) =>
        WithDraft(path, write, draft => File.Move(draft, path, overwrite));

    /// <summary>Fails as <see cref="Write"/> would if the folder takes no new file.</summary>
    public static void CheckFolder(string path) => WithDraft(path, _ => { }, File.Delete);

    private static void WithDraft(string path, Action<FileStream> write, Action<string> finish)
    {
        // A rename within one folder is atomic.
        var folder = Path.GetDirectoryName(Path.GetFullPath(path));
        var draft = Path.Join(folder, $".panelcheck-{Path.GetRandomFileName()}");
        try
        {
            using (var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.Write))
            {
                write(stream);
            }

            finish(draft);
        }
        catch (IOException error) when (error is not DirectoryNotFoundException)
        {
            // The draft's name would mean nothing to the user.
            throw new IOException(error.Message.Replace(draft, path), error);
        }
        finally
        {
            if (File.Exists(draft))
            {
                File.Delete(draft);
            }
        }
    }
}
