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
        for (var foreign = 0; index < lines.Count && foreign <= (run.Length < 8 ? 0 : MostForeignLines); index = lines.After(index))
        {
            var line = lines.Words(index);
            var counting = Array.FindAll(radixes, radix => line.Count > 1 && Notation.Value(line[0], radix) == (ulong)run.Length);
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

    /// <summary>The hex value stands just ahead of the binary one, or last where the table has no binary column.</summary>
    private static byte? ValueIn(WordLine line, bool hasBits)
    {
        var word = (hasBits ? BitsIn(line) : line.Count) - 1;
        return word > 0 && Notation.Value(line[word], 16) is <= 0xFF and var value ? (byte)value : null;
    }

    private static int BitsIn(WordLine line)
    {
        for (var word = line.Count - 1; word > 1; word--)
        {
            if (line[word].Length == 8 && Notation.Value(line[word], 2) is not null && line[word - 1].Length <= 4)
            {
                return word;
            }
        }

        return -1;
    }
}
