using System.Buffers.Text;
using System.Text;
using PanelCheck.Formats.Captures.Waveforms;
using PanelCheck.Panels.Input;

namespace PanelCheck.Formats.Captures.Files;

/// <summary>Plays the body of a value change dump. Of several changes at one instant, the last counts.</summary>
/// <param name="tick">The milliseconds in one step of its time.</param>
internal sealed class VcdChanges(string file, double tick, IEnumerable<(string Code, SampleSink Sink)> watched)
{
    private readonly Net[] nets = [.. watched.Select(net => new Net(Encoding.UTF8.GetBytes(net.Code), net.Sink))];
    private double? time;

    /// <summary>A vector's or a real's value, whose code is the next word.</summary>
    private double? awaitingCode;
    private bool inComment;

    public void Read(ReadOnlySpan<byte> line, long number)
    {
        foreach (var range in line.SplitAny(" \t"u8))
        {
            if (line[range] is { IsEmpty: false } word && !TryTake(word, number))
            {
                throw new InputException(file, $"{TextSource.Quote(word)} is neither a time nor a change of value", number);
            }
        }
    }

    public void Finish() => Flush(all: true);

    private bool TryTake(ReadOnlySpan<byte> word, long line)
    {
        if (awaitingCode is { } value)
        {
            awaitingCode = null;
            Set(word, value);
            return true;
        }

        if (inComment || word[0] == '$')
        {
            inComment = inComment ? !word.SequenceEqual("$end"u8) : word.SequenceEqual("$comment"u8);
            return true;
        }

        switch (char.ToLowerInvariant((char)word[0]))
        {
            case '#' when Utf8Parser.TryParse(word[1..], out double ticks, out var used) && used == word.Length - 1
                && Math.Abs(ticks * tick) <= CaptureFile.LatestTime:
                Advance(ticks * tick, line);
                return true;
            case '0' or '1' or 'x' or 'z' or 'u' or 'w' or 'l' or 'h' or '-' when word.Length > 1:
                Set(word[1..], LevelOf(word[0]));
                return true;
            case 'b' or 's':
                awaitingCode = LevelOf(word[^1]);
                return true;
            case 'r' when Numbers.Parse(word[1..]) is { } real:
                awaitingCode = Math.Abs(real) <= CaptureFile.HighestValue ? real : 0;
                return true;
            default:
                return false;
        }
    }

    private static double LevelOf(byte state) => (char)state is '1' or 'h' or 'H' ? 1 : 0;

    private void Set(ReadOnlySpan<byte> code, double value)
    {
        foreach (var net in nets)
        {
            net.Value = code.SequenceEqual(net.Code) ? value : net.Value;
        }
    }

    private void Advance(double next, long line)
    {
        if (next < time)
        {
            throw new InputException(file, "time runs backwards", line);
        }

        if (next > time)
        {
            Flush(all: false);
        }

        time = next;
    }

    private void Flush(bool all)
    {
        foreach (var net in nets)
        {
            if (time is { } now && (all || net.Value != net.Played))
            {
                net.Sink.Add(now, net.Value);
                net.Played = net.Value;
            }
        }
    }

    private sealed record Net(byte[] Code, SampleSink Sink)
    {
        public double Value { get; set; }

        public double? Played { get; set; }
    }
}
