using System.Text.RegularExpressions;

namespace PanelCheck.Formats.Edids.Text;

/// <summary>Reads Python's bytes literals, in which printable bytes stand as themselves: <c>b'\x00\xff…AUO\n'</c>.</summary>
internal static partial class PythonBytes
{
    public static List<ByteRun> StartingAt(TextLines lines, int index)
    {
        var runs = new List<ByteRun>();
        if (!lines[index].Contains(@"\xff\xff", StringComparison.OrdinalIgnoreCase))
        {
            return runs;
        }

        foreach (var literal in Literal().EnumerateMatches(lines[index]))
        {
            var run = new ByteRun();
            run.Add(index, Unescape(lines[index].Slice(literal.Index, literal.Length)));

            // pprint and people wrap a long literal as one on each line.
            var line = index;
            var rest = lines[index][(literal.Index + literal.Length)..];
            while (rest.TrimStart(" \t+\\").IsEmpty && Continuation(lines[++line].Trim().ToString()) is var (bytes, after))
            {
                run.Add(line, bytes);
                rest = after;
            }

            if (run.Length > 0)
            {
                runs.Add(run);
            }
        }

        return runs;
    }

    private static (byte[] Bytes, string After)? Continuation(string line) =>
        Literal().Match(line) is { Success: true, Index: 0 } literal
            ? (Unescape(literal.ValueSpan), line[literal.Length..])
            : null;

    private static byte[] Unescape(ReadOnlySpan<char> literal)
    {
        var bytes = new List<byte>();
        for (var rest = literal[2..^1]; !rest.IsEmpty;)
        {
            var (value, length) = rest switch
            {
                ['\\', 'x', ..] => (Convert.FromHexString(rest[2..4])[0], 4),
                ['\\', var letter, ..] => ((byte)(letter switch { 'n' => '\n', 'r' => '\r', 't' => '\t', _ => letter }), 2),
                _ => ((byte)rest[0], 1),
            };
            bytes.Add(value);
            rest = rest[length..];
        }

        return [.. bytes];
    }

    [GeneratedRegex("""\bb(['"])(?>(?:\\x[0-9a-fA-F]{2}|\\[nrt\\'"]|(?!\1)[ -\[\]-~])*)\1""")]
    private static partial Regex Literal();
}
