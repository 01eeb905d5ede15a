using System.Text;
using System.Text.RegularExpressions;

namespace PanelCheck.Formats.Edids.Text;

/// <summary>Finds bytes in base64, on one line or wrapped: base64(1), property lists, JSON.</summary>
internal static partial class Base64Rows
{
    private const string Header = "AP///////w";

    public static List<ByteRun> StartingAt(TextLines lines, int index)
    {
        var runs = new List<ByteRun>();
        var nextHasOnes = HasOnes(lines[lines.After(index)]);
        if (nextHasOnes || HasOnes(lines[index]))
        {
            var line = Unescape(lines[index]);
            foreach (var word in Word().EnumerateMatches(line))
            {
                var first = line.AsSpan(word.Index, word.Length);
                var wraps = line.AsSpan(word.Index + word.Length).IsWhiteSpace();
                if ((HasOnes(first) || (wraps && nextHasOnes && line.AsSpan(0, word.Index).IsWhiteSpace()))
                    && EdidStart.Find(Read(lines, index, first, wraps ? first.Length + 64 : 0).Bytes) >= 0)
                {
                    runs.Add(Read(lines, index, first, wraps ? int.MaxValue : 0));
                }
            }
        }

        return runs;
    }

    /// <summary>FF bytes come out as slashes, which JSON may escape.</summary>
    private static bool HasOnes(ReadOnlySpan<char> text) =>
        text.Contains("///", StringComparison.Ordinal) || text.Contains(@"\/\/\/", StringComparison.Ordinal);

    private static ByteRun Read(TextLines lines, int index, ReadOnlySpan<char> first, int mostDigits)
    {
        var run = new ByteRun();
        var digits = new StringBuilder();
        var read = first.Length;
        var row = first;
        while (true)
        {
            run.Add(index, Decode(digits.Append(row), last: false));
            var following = lines.After(index);
            if (read >= mostDigits || row.EndsWith('=') || row.Length < first.Length
                || Continuation().Match(Unescape(lines[following])) is not { Success: true } match
                || match.Groups[1].ValueSpan.StartsWith(Header))
            {
                run.Add(index, Decode(digits, last: true));
                return run;
            }

            row = match.Groups[1].ValueSpan;
            (index, read) = (following, read + row.Length);
        }
    }

    /// <summary>Takes whole groups of four digits from the front; at the end, also the bytes of a last, short group.</summary>
    private static byte[] Decode(StringBuilder pending, bool last)
    {
        var digits = pending.ToString().TrimEnd('=');
        var usable = last && digits.Length % 4 > 1 ? digits.Length : digits.Length / 4 * 4;
        pending.Clear().Append(digits.AsSpan(usable));
        var bytes = Convert.FromBase64String(digits[..usable].PadRight((usable + 3) / 4 * 4, 'A'));
        return bytes[..(usable * 3 / 4)];
    }

    private static string Unescape(ReadOnlySpan<char> line) => line.ToString().Replace(@"\/", "/").Replace(@"\n", "");

    [GeneratedRegex("[A-Za-z0-9+/]{4,}={0,2}")]
    private static partial Regex Word();

    [GeneratedRegex("""^\s*([A-Za-z0-9+/]+={0,2})\s*(?:$|["'<])""")]
    private static partial Regex Continuation();
}
