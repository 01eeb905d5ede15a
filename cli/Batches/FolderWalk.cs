using System.IO.Enumeration;
using PanelCheck.Panels.Input;

namespace PanelCheck.Cli.Batches;

/// <summary>A path to read, or one that could not be listed.</summary>
/// <param name="IsNamed">Whether the user named it, rather than a folder that holds it.</param>
internal readonly record struct WalkedFile(string Path, bool IsNamed, InputException? Error = null)
{
    /// <summary>
    /// Opening a pipe waits for a writer, perhaps for ever, so only one that the user named is opened. Pipes, sockets and
    /// devices have no length.
    /// </summary>
    /// <exception cref="InputException">The path should not be opened.</exception>
    public void EnsureReadable()
    {
        if (Error is not null)
        {
            throw Error;
        }

        if (!IsNamed && Target() is not { Exists: true, Length: > 0 })
        {
            throw new InputException(Path, "empty, or not a regular file");
        }
    }

    private FileInfo? Target()
    {
        try
        {
            var file = new FileInfo(Path);
            return file.Exists && file.Attributes.HasFlag(FileAttributes.ReparsePoint)
                ? file.ResolveLinkTarget(returnFinalTarget: true) as FileInfo
                : file;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException(Path, error.Message);
        }
    }
}

/// <summary>Lists the files under folders by name, holding one folder's names at each depth and no more.</summary>
internal static class FolderWalk
{
    private static readonly EnumerationOptions Everything = new() { AttributesToSkip = 0, IgnoreInaccessible = false };

    public static bool IsFolder(string path) => path != "-" && Directory.Exists(path);

    public static IEnumerable<WalkedFile> Files(IEnumerable<string> paths) => paths.SelectMany(path => IsFolder(path)
        ? Under(path).DefaultIfEmpty(new WalkedFile(path, IsNamed: true, new InputException(path, "this folder holds no files")))
        : [new WalkedFile(path, IsNamed: true)]);

    private static IEnumerable<WalkedFile> Under(string folder)
    {
        try
        {
            var entries = Entries(folder).ToList();
            entries.Sort((a, b) => string.CompareOrdinal(a.Name, b.Name));
            return entries.SelectMany(entry => entry.IsFolder
                ? Under(Path.Join(folder, entry.Name))
                : [new WalkedFile(Path.Join(folder, entry.Name), IsNamed: false)]);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            var cause = error is UnauthorizedAccessException ? "permission denied" : error.Message;
            return [new WalkedFile(folder, IsNamed: false, new InputException(folder, cause))];
        }
    }

    /// <summary>Leaves out dot files, such as .git, and links to folders, which may loop.</summary>
    private static FileSystemEnumerable<(string Name, bool IsFolder)> Entries(string folder) =>
        new(folder, (ref entry) => (entry.FileName.ToString(), entry.IsDirectory), Everything)
        {
            ShouldIncludePredicate = (ref entry) =>
                entry.FileName[0] != '.' && !(entry.IsDirectory && entry.Attributes.HasFlag(FileAttributes.ReparsePoint)),
        };
}
