using System.Buffers;
using System.Text;
using PanelCheck.Formats.Captures.Waveforms;

namespace PanelCheck.Formats.Captures.Files;

/// <summary>A table of samples from an analyser, an oscilloscope or a spreadsheet.</summary>
internal sealed class CsvFile : SampledFile
{
    private static readonly SearchValues<byte> Filler = SearchValues.Create(" \t,;|\""u8);

    private readonly TextSource text;
    private readonly CsvLayout layout;
    private readonly int firstLine;
    private readonly byte delimiter, point;

    public CsvFile(TextSource text)
        : base(text.Name)
    {
        var head = new CsvHead(text);
        (this.text, layout, firstLine, delimiter) = (text, new(Name, head), head.FirstLine, (byte)head.Delimiter);
        point = (byte)(delimiter == ',' ? '.' : ',');
    }

    public override IReadOnlyList<Channel> Channels => layout.Channels;

    protected override void Play(SampleSink?[] sinks, Action<double> progress)
    {
        var all = Array.ConvertAll(layout.Columns, column =>
            new Column(column.IsTime, sinks.ElementAtOrDefault(column.Channel), column.Scale, column.Offset));
        var columns = all[..(Array.FindLastIndex(all, column => column.Sink is not null) + 1)];

        // Where a channel stands to the left of the time, the row is first read as far as that.
        var firstTime = Array.FindIndex(all, column => column.IsTime);
        var lookAhead = firstTime > Array.FindIndex(all, column => column.Sink is not null)
            ? Array.ConvertAll(all[..(firstTime + 1)], column => column with { Sink = null })
            : null;
        var (rows, clock) = (0L, layout.RowClock ?? CsvColumn.Time(double.NaN));
        text.ReadLines(
            (line, number) =>
            {
                if (number >= firstLine && !IsBlankOrComment(line))
                {
                    var time = lookAhead is null ? clock.Offset + (clock.Scale * rows++) : PlayRow(line, number, lookAhead, 0);
                    PlayRow(line, number, columns, time);
                }

                return true;
            },
            progress);
    }

    private static bool IsBlankOrComment(ReadOnlySpan<byte> line) => line is not [>= (byte)'0' and <= (byte)'9', ..]
        && (!line.ContainsAnyExcept(Filler)
            || (line is [(byte)'#' or (byte)';', ..] and not [_, >= (byte)'+' and <= (byte)';', ..]
                && CsvHead.IsComment(Encoding.UTF8.GetString(line))));

    /// <returns>The last time in the row.</returns>
    private double PlayRow(ReadOnlySpan<byte> line, long number, Column[] columns, double time)
    {
        var at = 0;
        foreach (ref var column in columns.AsSpan())
        {
            if (column.Sink is { } sink)
            {
                var value = ReadCell(line, ref at, number) * column.Scale;

                // An empty cell is NaN, and a scope writes a clipped sample as 9.9E+37.
                if (Math.Abs(value) <= HighestValue)
                {
                    var isTimed = Math.Abs(time) <= LatestTime;
                    sink.Add(isTimed ? time : throw Error("this row has a sample but no usable time", number), value);
                }
            }
            else if (column.IsTime)
            {
                time = column.Offset + (ReadCell(line, ref at, number) * column.Scale);
                if (time < column.Latest)
                {
                    throw Error("time runs backwards", number);
                }

                column.Latest = double.IsNaN(time) ? column.Latest : time;
            }
            else
            {
                TakeCell(line, ref at);
            }
        }

        return time;
    }

    private double ReadCell(ReadOnlySpan<byte> line, ref int at, long number)
    {
        var end = at;
        while ((uint)end < (uint)line.Length && line[end] == ' ')
        {
            end++;
        }

        if (Numbers.TryScan(line, ref end, point, out var value) && ((uint)end >= (uint)line.Length || line[end] == delimiter))
        {
            at = end + 1;
            return value;
        }

        return ReadOddCell(line, ref at, number);
    }

    private double ReadOddCell(ReadOnlySpan<byte> line, ref int at, long number)
    {
        var cell = TakeCell(line, ref at).Trim(" \t\""u8);
        var end = 0;
        return cell.Length == 0 ? double.NaN
            : Numbers.TryScan(cell, ref end, (byte)',', out var value) && end == cell.Length ? value
            : Numbers.Parse(cell) ?? throw Error($"{TextSource.Quote(cell)} is not a number", number);
    }

    private ReadOnlySpan<byte> TakeCell(ReadOnlySpan<byte> line, ref int at)
    {
        var rest = line[Math.Min(at, line.Length)..].TrimStart((byte)' ');
        var quoted = rest is [(byte)'"', .. var inner] ? inner.IndexOf((byte)'"') + 1 : 0;
        var length = rest[quoted..].IndexOf(delimiter) is >= 0 and var end ? quoted + end : rest.Length;
        at = line.Length - rest.Length + length + 1;
        return rest[..length];
    }

    private record struct Column(bool IsTime, SampleSink? Sink, double Scale, double Offset)
    {
        public double Latest { get; set; } = double.NegativeInfinity;
    }
}
