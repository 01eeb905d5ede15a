namespace PanelCheck.Formats.Edids.Text;

/// <summary>What the first row of a dump shows about the others: which of a line's words are bytes.</summary>
internal sealed class RowShape
{
    private const int LongestPrefix = 40;
    private const int WidestGapInsideRow = 4;

    private readonly WordLine first;
    private readonly Notation notation;
    private readonly bool hasTextColumn;

    /// <param name="start">The first of the words that are bytes; those ahead of it are the prefix.</param>
    /// <param name="end">The word after the last of them.</param>
    public RowShape(WordLine first, Notation notation, int start, int end)
    {
        (this.first, this.notation, Start, End) = (first, notation, start, end);

        // A text column shows the header's bytes as dots, or as letters beyond ASCII.
        var after = first.After(end - 1);
        var near = after[..Math.Min(after.Length, 32)];
        hasTextColumn = (near.Contains('.') || near.ContainsAnyExceptInRange('\0', '~'))
            && (end == first.Count || !first.EndsBefore(end));
    }

    public int Start { get; }

    public int End { get; }

    /// <summary>The word that may be an offset, or -1. The fraction of a time stamp is not one.</summary>
    public int OffsetWord => Start > 0 && !first.GapBefore(Start - 1).EndsWith('.') ? Start - 1 : -1;

    /// <summary>The word at which a line's bytes start: after a prefix like the first row's, or at once. Otherwise -1.</summary>
    public int StartIn(WordLine line) => HasSamePrefix(line) ? Start : ContinuesList(line) ? 0 : AfterOwnLabel(line);

    /// <summary>Adds a row's bytes to <paramref name="bytes"/>, and gives the word after them.</summary>
    public int Read(WordLine line, int start, List<byte> bytes)
    {
        var limit = hasTextColumn ? Math.Min(line.Count, start + End - Start) : line.Count;
        var word = start;
        while (word < limit && (word == start || IsInRow(line, word)) && notation.Read(line, word, bytes))
        {
            word++;
        }

        return word;
    }

    /// <summary>A short last row is padded out to its text column.</summary>
    public bool StartsTextColumn(WordLine line, int word) =>
        hasTextColumn && notation.Radix != 10 && line.GapBefore(word).Length > WidestGapInsideRow;

    private bool IsInRow(WordLine line, int word) => line.IsListed(word) && !StartsTextColumn(line, word);

    /// <summary>Time stamps and offsets differ from row to row, so only the punctuation is compared.</summary>
    private bool HasSamePrefix(WordLine line) =>
        Start <= LongestPrefix && Start < line.Count && line.IsPunctuatedLike(first, Start) && notation.Read(line, Start)
        && !(Start > 0 && Notation.Value(first[0], 16) is null && notation.Read(line, 0));

    private bool ContinuesList(WordLine line) =>
        line.Count > 0 && (Start == 0 || first.EndsBefore(End))
        && line.GapBefore(0).Trim(" \t,-+>{[(\\'\"$").IsEmpty && notation.Read(line, 0);

    /// <summary>Older edid-decode labels each row with its field, from "header:" to "checksum:".</summary>
    private int AfterOwnLabel(WordLine line)
    {
        if (Start == 1 && first[0] is "header")
        {
            for (var word = 1; word < Math.Min(line.Count, 3); word++)
            {
                if (line.GapBefore(word).StartsWith(':'))
                {
                    return word;
                }
            }
        }

        return -1;
    }
}
