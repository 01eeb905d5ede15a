using PanelCheck.Panels.Input;

namespace PanelCheck.Cli.Output;

/// <summary>Room on disk for output that must wait for the end of a run, however long that is.</summary>
internal static class Spool
{
    /// <summary>A file that has no name, so that not even a killed run leaves it behind.</summary>
    public static FileStream Open()
    {
        try
        {
            var path = Path.GetTempFileName();
            var stream = new FileStream(path, FileMode.Open, FileAccess.ReadWrite, FileShare.Delete, 1 << 16);
            File.Delete(path);
            return stream;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException(Path.GetTempPath(), "cannot make a temporary file here; TMPDIR names another folder");
        }
    }

    /// <summary>Writes all that the spool holds.</summary>
    public static void Replay(this FileStream spool, Stream target)
    {
        spool.Position = 0;
        spool.CopyTo(target);
    }
}
