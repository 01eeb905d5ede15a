using System.Text;
using System.Text.Unicode;

namespace PanelCheck.Panels.Input;

/// <summary>Turns bytes into text, however an editor, shell or spreadsheet saved them.</summary>
public static class TextDecoding
{
    private const int SampleBytes = 1024;

    private static readonly Encoding[] Marked =
    [
        Encoding.UTF8, Encoding.UTF32, new UTF32Encoding(bigEndian: true, byteOrderMark: true),
        Encoding.Unicode, Encoding.BigEndianUnicode,
    ];

    /// <summary>The text, with LF line ends, no byte-order mark and no DOS end-of-file mark.</summary>
    public static string Decode(ReadOnlySpan<byte> bytes)
    {
        var encoding = Detect(bytes, out var markLength);
        if (encoding is UTF8Encoding && !Utf8.IsValid(bytes) && IsLegacyText(bytes))
        {
            encoding = CodePagesEncodingProvider.Instance.GetEncoding(1252) ?? Encoding.Latin1;
        }

        return encoding.GetString(bytes[markLength..]).Replace("\r\n", "\n").Replace('\r', '\n').TrimEnd('\u001A');
    }

    /// <summary>The encoding that the start of a file shows: by its mark, by UTF-16's zero bytes, or else UTF-8.</summary>
    public static Encoding Detect(ReadOnlySpan<byte> start, out int markLength)
    {
        foreach (var encoding in Marked)
        {
            if (start.StartsWith(encoding.Preamble))
            {
                markLength = encoding.Preamble.Length;
                return encoding;
            }
        }

        markLength = 0;
        var pairs = Math.Min(start.Length, SampleBytes) / 2;
        int littleEndian = 0, bigEndian = 0;
        for (var pair = 0; pair < pairs; pair++)
        {
            var (first, second) = (start[2 * pair], start[(2 * pair) + 1]);
            littleEndian += first != 0 && second == 0 ? 1 : 0;
            bigEndian += first == 0 && second != 0 ? 1 : 0;
        }

        return littleEndian * 4 > pairs * 3 ? Encoding.Unicode
            : bigEndian * 4 > pairs * 3 ? Encoding.BigEndianUnicode
            : Encoding.UTF8;
    }

    /// <summary>A stray byte in UTF-8 leaves its other letters whole; a Windows code page leaves next to none.</summary>
    private static bool IsLegacyText(ReadOnlySpan<byte> bytes)
    {
        var text = Encoding.UTF8.GetString(bytes);
        return 2 * text.AsSpan().Count('\uFFFD') > text.Count(letter => !char.IsAscii(letter));
    }
}
