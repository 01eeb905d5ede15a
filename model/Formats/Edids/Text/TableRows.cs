using System.Text;
using PanelCheck.Edid;

namespace PanelCheck.Formats.Edids.Text;

/// <summary>Reads a datasheet's table: a row for each byte, with its address, perhaps a field name, and its value.</summary>
internal static class TableRows
{
    /// <summary>A page break puts a footer and the headings between two rows.</summary>
    private const int MostForeignLines = 25;

    public static ByteRun? StartingAt(TextLines lines, int index)
    {
        if (lines[index].TrimStart(" \t|\"") is not ['0', ..] || lines.Words(index) is not { Count: > 2 and < 40 } first)
        {
            return null;
        }

        var hasBits = BitsIn(first) > 0;
        var run = new ByteRun();
        int[] radixes = [16, 10];
        for (var foreign = 0; index < lines.Count && foreign <= Patience(run.Length); index = lines.After(index))
        {
            var line = lines.Words(index);
            var counting = Array.FindAll(radixes, radix => Notation.Value(AddressIn(line), radix) == (ulong)run.Length);
            if (counting.Length > 0 && ValueIn(line, hasBits) is { } value)
            {
                run.Add(index, [value]);
                (radixes, foreign) = (counting, 0);
            }
            else
            {
                foreign++;
            }
        }

        return EdidStart.Find(run.Bytes) == 0 ? run : null;
    }

    private static int Patience(int rows) => rows < EdidBlock.Header.Length ? Math.Min(rows, 2) : MostForeignLines;

    /// <summary>The first number of a row: a label for a group of rows may stand in the margin.</summary>
    private static ReadOnlySpan<char> AddressIn(WordLine line)
    {
        for (var word = 0; word < line.Count - 1; word++)
        {
            if (Notation.Value(line[word], 16) is not null)
            {
                return line[word];
            }
        }

        return [];
    }

    /// <summary>The hex value stands just ahead of the binary one, or last where the table has no binary column.</summary>
    private static byte? ValueIn(WordLine line, bool hasBits)
    {
        var word = (hasBits ? BitsIn(line) : line.Count) - 1;
        var isInItsCell = word > 0 && Ascii.IsValid(hasBits ? line.GapBefore(word + 1) : line.After(word));
        return isInItsCell && Notation.Value(line[word], 16) is <= 0xFF and var value ? (byte)value : null;
    }

    /// <summary>The binary column only marks the place, so a digit lost or doubled in it does no harm.</summary>
    private static int BitsIn(WordLine line)
    {
        for (var word = line.Count - 1; word > 1; word--)
        {
            if (line[word].Length is >= 7 and <= 9 && Notation.Value(line[word], 2) is not null && line[word - 1].Length <= 4)
            {
                return word;
            }
        }

        return -1;
    }
}
