using System.Runtime.InteropServices;
using PanelCheck.Edid;

namespace PanelCheck.Formats.Edids.Text;

/// <summary>
/// Finds bytes written as rows of numbers, whichever tool wrote them. Each list of numbers on a line is read in each
/// notation; a reading that gives a header is followed down the page, and the best of those that compete is kept.
/// </summary>
internal static class NumberRows
{
    /// <summary>An offset, a flag or the end of a time stamp may look like the first numbers of the list.</summary>
    private const int MostLookalikes = 3;

    private const int ComparedLength = 8 * EdidBlock.Size;

    public static List<ByteRun> StartingAt(TextLines lines, int index)
    {
        var readings = new List<RowReader>();
        var following = lines.After(index);
        foreach (var notation in Notation.All)
        {
            if (lines[index].Contains(notation.Mark, StringComparison.OrdinalIgnoreCase)
                || lines[following].Contains(notation.Mark, StringComparison.OrdinalIgnoreCase))
            {
                AddReadings(lines, index, notation, readings);
            }
        }

        return readings.Count == 0 ? [] : Best(readings, lines.Words(index).Count);
    }

    private static void AddReadings(TextLines lines, int index, Notation notation, List<RowReader> readings)
    {
        var line = lines.Words(index);
        var row = new List<byte>();
        for (int first = 0, end; first < line.Count; first = Math.Max(end, first + 1))
        {
            end = EndOfList(line, first, notation);
            for (var start = first; start < Math.Min(end, first + MostLookalikes + 1); start++)
            {
                row.Clear();
                for (var word = start; word < end; word++)
                {
                    notation.Read(line, word, row);
                }

                var bytes = CollectionsMarshal.AsSpan(row);
                if (MayHoldHeader(bytes)
                    && new RowReader(lines, index, new RowShape(line, notation, start, end), bytes) is var reading
                    && reading.StartsEdid())
                {
                    readings.Add(reading);
                }
            }
        }
    }

    private static int EndOfList(WordLine line, int first, Notation notation)
    {
        var end = first;
        while (end < line.Count && (end == first || line.IsListed(end)) && notation.Read(line, end))
        {
            end++;
        }

        return end;
    }

    /// <summary>A quick test that spares most numbers in a log a reading. A header may break off after its first byte.</summary>
    private static bool MayHoldHeader(ReadOnlySpan<byte> row) =>
        row is [.., 0] || (row.Contains((byte)0xFF) && (row.Length <= EdidBlock.Header.Length || !Blocks.IsBlank(row)));

    private static List<ByteRun> Best(List<RowReader> readings, int words)
    {
        var taken = new bool[words];
        var best = new List<RowReader>();
        foreach (var reading in readings.OrderByDescending(Merit))
        {
            var own = taken.AsSpan(reading.Shape.Start..reading.Shape.End);
            if (!own.Contains(true))
            {
                own.Fill(true);
                reading.ReadTo(int.MaxValue);
                best.Add(reading);
            }
        }

        return [.. best.OrderBy(reading => reading.Shape.Start).Select(reading => reading.Run)];
    }

    /// <summary>
    /// Layout counts for more than checksums: one wrong reading in 256 has a right checksum, and would hide the damage
    /// that the right reading shows. Nor does a checksum see the order of bytes, which the identity does.
    /// </summary>
    private static (bool, bool, bool, int, bool) Merit(RowReader reading)
    {
        reading.ReadTo(reading.Start + ComparedLength);
        var run = reading.Run;
        var edid = run.Bytes[reading.Start..Math.Min(run.Length, reading.Start + ComparedLength)];
        var soundBlocks = 0;
        for (var at = 0; at < edid.Length; at += EdidBlock.Size)
        {
            soundBlocks += Blocks.IsSound(edid[at..]) ? 1 : 0;
        }

        var isWholeBlocks = run.Length % EdidBlock.Size == 0 || edid.Length == ComparedLength;
        var startsCleanly = run.Bytes.StartsWith(EdidBlock.Header);
        return (reading.HasCertainOffsets, isWholeBlocks, EdidStart.HasIdentity(edid), soundBlocks, startsCleanly);
    }
}
