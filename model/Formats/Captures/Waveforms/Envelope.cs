using System.Runtime.CompilerServices;

namespace PanelCheck.Formats.Captures.Waveforms;

/// <summary>Thins a waveform of unknown length to a bounded number of slices, by widening them as it grows.</summary>
internal sealed class Envelope
{
    public const int MostSlices = 8192;

    private readonly List<Slice> closed = [];
    private Slice open;
    private double width, openUntil = double.NegativeInfinity;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(double time, double value)
    {
        if (time > openUntil)
        {
            Open(time, value);
        }

        open.Min = double.MinNative(open.Min, value);
        open.Max = double.MaxNative(open.Max, value);
        open.Sum += value;
        open.Count++;
        (open.End, open.Last) = (time, value);
    }

    public EnvelopeSlice[] ToSlices() =>
        [.. closed.Append(open).Select(slice =>
            new EnvelopeSlice(slice.Start, slice.End, slice.Min, slice.Max, slice.Sum / slice.Count, slice.Last))];

    private void Open(double time, double value)
    {
        if (open.Count > 0)
        {
            closed.Add(open);
        }

        if (closed.Count == MostSlices)
        {
            Widen(2 * (time - closed[0].Start) / MostSlices);
        }

        (open, openUntil) = (new() { Start = time, Min = value, Max = value }, time + width);
    }

    private void Widen(double wider)
    {
        width = wider;
        var last = 0;
        for (var next = 1; next < closed.Count; next++)
        {
            if (closed[next].Start - closed[last].Start < width)
            {
                closed[last] = closed[last].Then(closed[next]);
            }
            else
            {
                closed[++last] = closed[next];
            }
        }

        closed.RemoveRange(last + 1, closed.Count - last - 1);
    }

    private struct Slice
    {
        public double Start, End, Min, Max, Sum, Last;
        public long Count;

        public readonly Slice Then(Slice next) => next with
        {
            Start = Start,
            Min = Math.Min(Min, next.Min),
            Max = Math.Max(Max, next.Max),
            Sum = Sum + next.Sum,
            Count = Count + next.Count,
        };
    }
}
