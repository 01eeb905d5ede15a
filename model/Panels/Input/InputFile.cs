namespace PanelCheck.Panels.Input;

/// <summary>Opens users' files. Every failure is an <see cref="InputException"/>.</summary>
public static class InputFile
{
    public static FileStream Open(string path)
    {
        try
        {
            return new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException(path, error switch
            {
                _ when Directory.Exists(path) => "this is a folder, not a file",
                FileNotFoundException or DirectoryNotFoundException or ArgumentException => "no such file",
                UnauthorizedAccessException => "permission denied",
                _ => error.Message,
            });
        }
    }

    public static byte[] ReadBytes(string path, int maxBytes)
    {
        using var stream = Open(path);
        return ReadBytes(stream, path, maxBytes);
    }

    /// <summary>Reads to the end without trusting the length, which pipes lack and sysfs misstates.</summary>
    public static byte[] ReadBytes(Stream stream, string name, int maxBytes)
    {
        try
        {
            if (stream.CanSeek && stream.Length > maxBytes)
            {
                throw TooLarge(name, maxBytes);
            }

            using var whole = new MemoryStream(stream.CanSeek ? (int)stream.Length : 0);
            Span<byte> chunk = stackalloc byte[4096];
            for (int count; (count = stream.Read(chunk)) > 0;)
            {
                whole.Write(chunk[..count]);
                if (whole.Length > maxBytes)
                {
                    throw TooLarge(name, maxBytes);
                }
            }

            return whole.Length == whole.Capacity ? whole.GetBuffer() : whole.ToArray();
        }
        catch (IOException error)
        {
            throw new InputException(name, error.Message);
        }
    }

    public static string ReadText(string path, int maxBytes) => TextDecoding.Decode(ReadBytes(path, maxBytes));

    private static InputException TooLarge(string name, int maxBytes) =>
        new(name, $"larger than {maxBytes / 1048576m:0.###} MiB, the limit for this kind of input");
}
