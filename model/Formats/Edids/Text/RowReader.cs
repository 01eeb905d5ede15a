using System.Runtime.InteropServices;
using PanelCheck.Edid;

namespace PanelCheck.Formats.Edids.Text;

/// <summary>One reading of a dump: follows the rows that are shaped like its first, and stops rather than guess.</summary>
internal sealed class RowReader
{
    /// <summary>Other drivers' messages, or a heading and a ruler, may stand between the rows of one EDID.</summary>
    private const int MostForeignLines = 8;

    /// <summary>Blank lines and comments, between two rows.</summary>
    private const int MostQuietLines = 100;

    /// <summary>A <c>*</c> that stands for more than the longest EDID ends the run.</summary>
    private const int LongestRepeat = 256 * EdidBlock.Size;

    private const int LongestRun = 1 << 20;

    private readonly TextLines lines;
    private readonly OffsetColumn? offsets;
    private readonly int width;
    private readonly List<byte> row = [];
    private byte[] previous;
    private int next;
    private int foreignLines;
    private int quietLines;
    private bool repeats;
    private bool ended;

    public RowReader(TextLines lines, int line, RowShape shape, ReadOnlySpan<byte> firstRow)
    {
        (this.lines, Shape, next, width) = (lines, shape, line + 1, firstRow.Length);
        offsets = shape.OffsetWord < 0 ? null : new OffsetColumn(lines.Words(line)[shape.OffsetWord]);
        previous = firstRow.ToArray();
        Run.Add(line, firstRow);
    }

    public ByteRun Run { get; } = new();

    public RowShape Shape { get; }

    public bool HasCertainOffsets => offsets is { IsCertain: true };

    /// <summary>Where in the run its first EDID starts, once <see cref="StartsEdid"/> has found it.</summary>
    public int Start { get; private set; } = -1;

    private bool HasOffsets => offsets is { IsConfirmed: true };

    private bool AwaitsRows => Start >= 0 && Run.Length - Start < Blocks.DeclaredLength(Run.Bytes[Start..]);

    /// <summary>Reads just far enough to tell whether an EDID starts in the first row.</summary>
    public bool StartsEdid()
    {
        ReadTo(width + EdidBlock.Header.Length);
        if (Run.Bytes.IndexOf([(byte)0xFF, (byte)0xFF]) < 0)
        {
            return false;
        }

        ReadTo(width + EdidStart.TellingLength);
        Start = EdidStart.Find(Run.Bytes);
        return Start >= 0 && Start < width;
    }

    public void ReadTo(int length)
    {
        while (!ended && Run.Length < length && next < lines.Count)
        {
            ended = !Take(next++);
        }
    }

    /// <returns>Whether the run may go on.</returns>
    private bool Take(int index)
    {
        var text = lines[index].Trim();
        if (text is "" or "*")
        {
            repeats |= !text.IsEmpty;
            return ++quietLines <= MostQuietLines;
        }

        var line = lines.Words(index);
        if (repeats && !Repeat(line, index))
        {
            return false;
        }

        var start = Shape.StartIn(line);
        if (start < 0 || !ReadRow(line, start))
        {
            return MaySkip(text);
        }

        var bytes = CollectionsMarshal.AsSpan(row);
        var startsAnother = bytes.StartsWith(EdidBlock.Header) && (foreignLines > 0 || !AwaitsRows);
        if (startsAnother || (start == Shape.Start ? offsets?.Accepts(line[start - 1], Run.Length) == false : HasOffsets))
        {
            return false;
        }

        Run.Add(index, bytes);
        (previous, foreignLines, quietLines) = (bytes.ToArray(), 0, 0);
        return true;
    }

    private bool MaySkip(ReadOnlySpan<char> text) => text is ['/', '/' or '*', ..] or ['*' or '#' or ';', ..]
        ? (AwaitsRows || (Start < 0 && Run.Bytes.StartsWith(EdidBlock.Header))) && ++quietLines <= MostQuietLines
        : AwaitsRows && ++foreignLines <= MostForeignLines;

    /// <summary>A few numbers at the start of a sentence are not a row, and neither is the ruler over a table.</summary>
    private bool ReadRow(WordLine line, int start)
    {
        row.Clear();
        var end = Shape.Read(line, start, row);
        if (row.Count == 0 || (HasOffsets && start != Shape.Start) || IsRuler())
        {
            return false;
        }

        var isFull = row.Count >= width;
        var endsBlock = (Run.Length + row.Count - Math.Max(Start, 0)) % EdidBlock.Size == 0;
        return HasOffsets || (foreignLines > 0
            ? (isFull || endsBlock) && (row.Count >= 8 || start > 0)
            : isFull || endsBlock || line.EndsBefore(end) || Shape.StartsTextColumn(line, end));
    }

    private bool IsRuler() =>
        foreignLines > 0 && (Run.Length - Start) % EdidBlock.Size == 0 && row is [0, 1, 2, 3, 4, 5, 6, 7, ..];

    /// <summary>Writes out the rows that a <c>*</c> stands for. Only the next offset tells how many they are.</summary>
    private bool Repeat(WordLine line, int index)
    {
        repeats = false;
        if (offsets is null || Shape.OffsetWord >= line.Count || Run.Length > LongestRun
            || offsets.RowsBefore(line[Shape.OffsetWord], Run.Length, previous.Length) is not { } rows)
        {
            return false;
        }

        var written = Math.Min(rows, LongestRepeat / previous.Length);
        for (var i = 0; i < written; i++)
        {
            Run.Add(index - 1, previous);
        }

        return written == rows;
    }
}
