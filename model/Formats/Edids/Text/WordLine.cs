using System.Buffers;

namespace PanelCheck.Formats.Edids.Text;

/// <summary>A line as words of letters and digits, and the gaps between them. C comments inside it count as space.</summary>
internal sealed class WordLine
{
    private static readonly SearchValues<char> Separators = SearchValues.Create(" \t,;:-|\\'\"$");

    private readonly ReadOnlyMemory<char> text;
    private readonly List<(int Start, int End)> words = [];

    public WordLine(ReadOnlyMemory<char> line)
    {
        text = line.Span.Contains("/*", StringComparison.Ordinal) ? WithoutComments(line.ToArray()) : line;
        var span = text.Span;
        for (var at = 0; at < span.Length; at++)
        {
            var start = at;
            while (at < span.Length && (char.IsAsciiLetterOrDigit(span[at]) || span[at] == '_'))
            {
                at++;
            }

            if (at > start)
            {
                words.Add((start, at));
            }
        }
    }

    public int Count => words.Count;

    public ReadOnlySpan<char> this[int word] => text.Span[words[word].Start..words[word].End];

    /// <summary>What stands between a word and the one before it.</summary>
    public ReadOnlySpan<char> GapBefore(int word) => text.Span[(word == 0 ? 0 : words[word - 1].End)..words[word].Start];

    public ReadOnlySpan<char> After(int word) => text.Span[words[word].End..];

    /// <summary>Whether a word follows the one before it as the items of a list do. A spaced bar opens a text column.</summary>
    public bool IsListed(int word) =>
        GapBefore(word) is var gap && !gap.ContainsAnyExcept(Separators) && gap is not [.., ' ', ' ', '|'] && !OpensRemark(gap);

    /// <summary>Whether the words before <paramref name="word"/> are all there is, but for a comment or a closing tag.</summary>
    public bool EndsBefore(int word) =>
        word == Count || OpensRemark(GapBefore(word))
        || GapBefore(word).TrimStart(" \t,;\\") is ['#', ..] or ['/' or '<', '/' or '*', ..];

    /// <summary>Whether both lines have the same punctuation ahead of a word, whatever their spacing.</summary>
    public bool IsPunctuatedLike(WordLine other, int word)
    {
        for (var i = 0; i <= word; i++)
        {
            if (!SameMarks(GapBefore(i), other.GapBefore(i)))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>In assembler and .inf files a semicolon starts a comment; in a list it follows its item at once.</summary>
    private static bool OpensRemark(ReadOnlySpan<char> gap) => gap.IndexOf(';') > 0 && gap[gap.IndexOf(';') - 1] is ' ' or '\t';

    private static bool SameMarks(ReadOnlySpan<char> a, ReadOnlySpan<char> b)
    {
        // A minus sign belongs to the number that follows it.
        a = a.TrimEnd('-').Trim();
        b = b.TrimEnd('-').Trim();
        while (!a.IsEmpty && !b.IsEmpty && a[0] == b[0])
        {
            a = a[1..].TrimStart();
            b = b[1..].TrimStart();
        }

        return a.IsEmpty && b.IsEmpty;
    }

    private static char[] WithoutComments(char[] line)
    {
        var rest = line.AsSpan();
        while (rest.IndexOf("/*") is >= 0 and var open && rest[(open + 2)..].IndexOf("*/") is >= 0 and var length)
        {
            rest.Slice(open, length + 4).Fill(' ');
            rest = rest[(open + length + 4)..];
        }

        return line;
    }
}
