using System.Buffers;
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
        var columns = Array.ConvertAll(
            layout.Columns, column => new Column(column.IsTime, column.Channel < 0 ? null : sinks[column.Channel], column.Scale, column.Offset));
        columns = columns[..(Array.FindLastIndex(columns, column => column.Sink is not null) + 1)];
        var (rows, clock) = (0L, layout.RowClock ?? CsvColumn.Time(double.NaN));
        text.ReadLines(
            (line, number) =>
            {
                if (number >= firstLine && !IsBlankOrComment(line))
                {
                    PlayRow(line, number, columns, clock.Offset + (clock.Scale * rows++));
                }

                return true;
            },
            progress);
    }

    private static bool IsBlankOrComment(ReadOnlySpan<byte> line) => line is not [>= (byte)'0' and <= (byte)'9', ..]
        && (!line.ContainsAnyExcept(Filler) || line is [(byte)'#', ..] or [(byte)';', (byte)' ', >= (byte)'A', ..]);

    private void PlayRow(ReadOnlySpan<byte> line, long number, Column[] columns, double time)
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
                    sink.Add(Math.Abs(time) <= LatestTime ? time : throw Error("this row has a sample but no usable time", number), value);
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
