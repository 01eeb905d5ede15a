using System.Text;
using PanelCheck.Panels.Input;

namespace PanelCheck.Cli.Output;

/// <summary>Writes a file whole or not at all, and over no other unless told to.</summary>
internal static class OutputFile
{
    /// <summary>Refuses a path that <see cref="Write(string, byte[], bool)"/> would, before any slow work is done.</summary>
    public static void Check(string path, bool overwrite)
    {
        var fault = path.Length == 0 ? "the name of the output file is empty"
            : Directory.Exists(path) ? "this is a folder, not a file"
            : !overwrite && Path.Exists(path) ? "this file exists already; --force replaces it"
            : null;
        if (fault is not null)
        {
            throw new InputException(path, fault);
        }
    }

    public static void Write(string path, string text, bool overwrite) => Write(path, Encoding.UTF8.GetBytes(text), overwrite);

    /// <exception cref="InputException">The file exists, or cannot be written.</exception>
    public static void Write(string path, byte[] bytes, bool overwrite)
    {
        Check(path, overwrite);

        // A rename within one folder is atomic.
        var draft = Path.Combine(Path.GetDirectoryName(Path.GetFullPath(path))!, $".panelcheck-{Path.GetRandomFileName()}");
        try
        {
            using (var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.Write))
            {
                stream.Write(bytes);
                stream.Flush(flushToDisk: true);
            }

            File.Move(draft, path, overwrite);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            if (File.Exists(draft))
            {
                File.Delete(draft);
            }

            throw new InputException(path, error switch
            {
                DirectoryNotFoundException => "its folder does not exist",
                UnauthorizedAccessException => "permission denied",
                _ => error.Message.Replace(draft, path),
            });
        }
    }
}
