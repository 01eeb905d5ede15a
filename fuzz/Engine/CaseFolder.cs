using PanelCheck.Panels.Input;
using PanelCheck.Panels.Output;

namespace PanelCheck.Fuzzing;

/// <summary>
/// A folder of inputs. Each file is written whole, under a name that its content decides, and none is overwritten.
/// </summary>
internal sealed class CaseFolder(string path)
{
    /// <summary>Makes the folder now, so that a long run does not end by finding that it cannot.</summary>
    /// <exception cref="InputException">It cannot be made.</exception>
    public void Create() => Guard(() => Directory.CreateDirectory(path).FullName);

    /// <returns>The path of a file that holds the bytes.</returns>
    /// <exception cref="InputException">It cannot be written.</exception>
    public string Save(string prefix, byte[] bytes) => Guard(() =>
    {
        Directory.CreateDirectory(path);
        var name = $"{prefix}{Fingerprint(bytes):x8}";
        var file = Enumerable.Range(1, int.MaxValue - 1)
            .Select(copy => Path.Join(path, copy == 1 ? $"{name}.bin" : $"{name}-{copy}.bin"))
            .First(file => !Path.Exists(file) || Holds(file, bytes));
        if (!File.Exists(file))
        {
            WholeFile.Write(file, stream => stream.Write(bytes), overwrite: false);
        }

        return file;
    });

    // FNV-1a: a cryptographic hash would make the native build need OpenSSL.
    private static uint Fingerprint(byte[] bytes) => bytes.Aggregate(2166136261, (hash, value) => (hash ^ value) * 16777619);

    private static bool Holds(string file, byte[] bytes) =>
        File.Exists(file) && new FileInfo(file).Length == bytes.Length && File.ReadAllBytes(file).AsSpan().SequenceEqual(bytes);

    private string Guard(Func<string> write)
    {
        try
        {
            return write();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException(
                path, File.Exists(path) ? "this is a file, not a folder" : $"cannot be written: {error.Message}");
        }
    }
}
