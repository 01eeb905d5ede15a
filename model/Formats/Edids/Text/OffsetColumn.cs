using PanelCheck.Edid;

namespace PanelCheck.Formats.Edids.Text;

/// <summary>The word ahead of each row's bytes, followed for as long as it counts them in hex, octal or decimal.</summary>
internal sealed class OffsetColumn
{
    private List<(int Radix, long Origin)> counts;
    private int agreements;

    public OffsetColumn(ReadOnlySpan<char> first) => counts = Counts(first, 0);

    /// <summary>Whether a second row has shown that these are offsets.</summary>
    public bool IsConfirmed => agreements > 0;

    /// <summary>Whether too many rows agree for chance: now and then a column of bytes counts one row right.</summary>
    public bool IsCertain => agreements > 2;

    /// <summary>Whether a row with this offset is the one that follows <paramref name="position"/> bytes.</summary>
    public bool Accepts(ReadOnlySpan<char> word, int position)
    {
        var agreeing = Counts(word, position).FindAll(counts.Contains);
        if (agreeing.Count > 0)
        {
            (counts, agreements) = (agreeing, agreements + 1);
        }
        else if (!IsConfirmed)
        {
            counts = [];
        }
        else if (position % EdidBlock.Size == 0 && Notation.Value(word, 16) == 0)
        {
            // Some tools count each block from zero.
            counts = counts.ConvertAll(count => (count.Radix, (long)-position));
        }
        else
        {
            return false;
        }

        return true;
    }

    /// <summary>How many rows a <c>*</c> ahead of this offset stands for; null if the offsets do not tell.</summary>
    public long? RowsBefore(ReadOnlySpan<char> word, int position, int rowLength)
    {
        foreach (var (radix, origin) in counts)
        {
            if ((long?)Notation.Value(word, radix) - origin - position is > 0 and var left && left % rowLength == 0)
            {
                return left / rowLength;
            }
        }

        return null;
    }

    private static List<(int Radix, long Origin)> Counts(ReadOnlySpan<char> word, int position)
    {
        var counts = new List<(int, long)>();

        // Rows short enough to leave the radix in doubt at a '*' come from od, whose offsets are octal.
        foreach (var radix in (ReadOnlySpan<int>)[8, 16, 10])
        {
            if (Notation.Value(word, radix) is { } offset)
            {
                counts.Add((radix, (long)offset - position));
            }
        }

        return counts;
    }
}
