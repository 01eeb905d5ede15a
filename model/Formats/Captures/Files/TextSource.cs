using System.Text;
using PanelCheck.Panels.Input;

namespace PanelCheck.Formats.Captures.Files;

/// <summary>A text file of any size and encoding, whose lines can be read again and again as UTF-8.</summary>
internal sealed class TextSource
{
    private const int HeadBytes = 1 << 16, LongestLine = 1 << 18;

    private readonly Stream stream;
    private readonly Encoding encoding;
    private readonly int markLength;

    public TextSource(string name, Stream stream)
    {
        (Name, this.stream) = (name, stream);
        var head = new byte[HeadBytes];
        stream.Position = 0;
        var count = stream.ReadAtLeast(head, head.Length, throwOnEndOfStream: false);
        encoding = TextDecoding.Detect(head.AsSpan(0, count), out markLength);
        var lines = TextDecoding.Decode(head.AsSpan(0, count)).Split('\n');
        Head = count == HeadBytes && lines.Length > 1 ? lines[..^1] : lines;
        if (Array.TrueForAll(Head, string.IsNullOrWhiteSpace))
        {
            throw new InputException(name, "the file is empty");
        }

        if (Array.Exists(Head, line => line.Contains('\0')))
        {
            throw new InputException(name, "this binary file is not a sigrok session; export the capture as CSV or VCD");
        }
    }

    /// <summary>Takes a line without its end, and its number. Returns whether to go on.</summary>
    public delegate bool LineHandler(ReadOnlySpan<byte> line, long number);

    public string Name { get; }

    /// <summary>The whole lines in the first 64 KiB.</summary>
    public string[] Head { get; }

    /// <summary>A piece of the file, short enough for a message.</summary>
    public static string Quote(ReadOnlySpan<byte> text) =>
        $"'{Encoding.UTF8.GetString(text[..Math.Min(text.Length, 40)]).Trim()}'";

    public void ReadLines(LineHandler handle, Action<double>? progress = null)
    {
        stream.Position = markLength;
        using var transcoded = encoding is UTF8Encoding
            ? null
            : Encoding.CreateTranscodingStream(stream, encoding, Encoding.UTF8, leaveOpen: true);
        var source = transcoded ?? stream;
        var buffer = new byte[Math.Min(LongestLine, (2 * stream.Length) + 16)];
        long number = 1;
        for (var (kept, atEnd) = (0, false); !atEnd;)
        {
            var filled = kept + source.ReadAtLeast(buffer.AsSpan(kept), buffer.Length - kept, throwOnEndOfStream: false);
            atEnd = filled < buffer.Length;
            ReadOnlySpan<byte> rest = buffer.AsSpan(0, filled);

            // A last CR waits for the next block, which may start with its LF.
            while (rest.IndexOfAny((byte)'\n', (byte)'\r') is >= 0 and var end && (end + 1 < rest.Length || atEnd))
            {
                if (!handle(rest[..end], number++))
                {
                    return;
                }

                rest = rest[(end + (rest[end..].StartsWith("\r\n"u8) ? 2 : 1))..];
            }

            if (atEnd)
            {
                handle(rest.TrimEnd((byte)0x1A), number);
            }
            else if (rest.Length == buffer.Length)
            {
                throw new InputException(Name, $"a line is longer than {LongestLine >> 10} KiB, the limit", number);
            }

            rest.CopyTo(buffer);
            kept = rest.Length;
            progress?.Invoke((double)stream.Position / Math.Max(1, stream.Length));
        }
    }
}
