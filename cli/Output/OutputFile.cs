using PanelCheck.Panels.Input;
using PanelCheck.Panels.Output;

namespace PanelCheck.Cli.Output;

/// <summary>Writes a file whole or not at all, and over no other unless told to.</summary>
internal static class OutputFile
{
    /// <summary>Refuses a path that <see cref="Write"/> would, by trying it.</summary>
    public static void CheckWritable(string path, bool overwrite) =>
        Attempt(path, overwrite, () => WholeFile.CheckFolder(path));

    /// <summary>Refuses a file that is one of the inputs under any name, or lies in a folder that is.</summary>
    public static void CheckApartFrom(string path, IEnumerable<string> inputs)
    {
        if (!File.Exists(path))
        {
            return;
        }

        var target = Resolved(path) + Path.DirectorySeparatorChar;
        var comparison = OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase;
        if (inputs.Where(Path.Exists).Any(input =>
            target.StartsWith(Resolved(input).TrimEnd(Path.DirectorySeparatorChar) + Path.DirectorySeparatorChar, comparison)))
        {
            throw new InputException(path, "this is among the inputs, so not even --force replaces it: name another file");
        }
    }

    /// <exception cref="InputException">The file exists, or cannot be written.</exception>
    public static void Write(string path, Action<Stream> write, bool overwrite)
    {
        Attempt(path, overwrite, () => WholeFile.Write(path, WriteToDisk, overwrite));

        void WriteToDisk(FileStream stream)
        {
            write(stream);
            stream.Flush(flushToDisk: true);
        }
    }

    private static void Check(string path, bool overwrite)
    {
        var fault = path.Length == 0 ? "the name of the output file is empty"
            : Directory.Exists(path) ? "this is a folder, not a file"
            : IsDevice(Path.GetFullPath(path)) ? "this is a device, not a file; leave out -o for standard output"
            : !overwrite && Path.Exists(path) ? "this file exists already; --force replaces it"
            : null;
        if (fault is not null)
        {
            throw new InputException(path, fault);
        }
    }

    /// <summary>A rename would put a plain file in the place of /dev/null.</summary>
    private static bool IsDevice(string fullPath) => Path.GetDirectoryName(fullPath) is "/dev" or "/dev/fd" or "/dev/pts";

    /// <summary>The path with every link in it followed.</summary>
    private static string Resolved(string path)
    {
        var full = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        if (Path.GetDirectoryName(full) is not { } folder)
        {
            return full;
        }

        var file = new FileInfo(Path.Join(Resolved(folder), Path.GetFileName(full)));
        return file.LinkTarget is not null && file.ResolveLinkTarget(returnFinalTarget: true) is { } target
            ? Resolved(target.FullName)
            : file.FullName;
    }

    private static void Attempt(string path, bool overwrite, Action write)
    {
        Check(path, overwrite);
        try
        {
            write();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException(path, error switch
            {
                DirectoryNotFoundException => "its folder does not exist",
                UnauthorizedAccessException => "permission denied",
                _ => error.Message,
            });
        }
    }
}
