using PanelCheck.Panels;

namespace PanelCheck.Oracles;

/// <summary>
/// The times that nearly every datasheet limits, so that a model which lacks one can be said to.
/// </summary>
internal static class UsualIntervals
{
    private static readonly (string Title, SequenceEvent From, SequenceEvent To)[] All =
    [
        ("VDD's rise time", Rise(Signal.Vdd), Rise(Signal.Vdd)),
        ("power on to video", Rise(Signal.Vdd), Rise(Signal.Video)),
        ("video to backlight", Rise(Signal.Video), Rise(Signal.BacklightEnable)),
        ("backlight off to video off", Fall(Signal.BacklightEnable), Fall(Signal.Video)),
        ("video off to power off", Fall(Signal.Video), Fall(Signal.Vdd)),
        ("VDD's fall time", Fall(Signal.Vdd), Fall(Signal.Vdd)),
        ("the off time", Fall(Signal.Vdd), Rise(Signal.Vdd)),
    ];

    /// <summary>Those that no interval spans, and no chain of intervals either.</summary>
    public static IEnumerable<(string Title, SequenceEvent From, SequenceEvent To)> MissingFrom(
        PowerSequence sequence)
    {
        var next = sequence.Intervals.ToLookup(
            interval => interval.From with { Percent = null },
            interval => interval.To with { Percent = null });
        return All.Where(usual => !Leads(next, usual.From, usual.To));
    }

    /// <summary>
    /// A chain goes on only through edges of its own direction, or the cycle would lead anywhere.
    /// </summary>
    private static bool Leads(
        ILookup<SequenceEvent, SequenceEvent> next, SequenceEvent from, SequenceEvent to)
    {
        HashSet<SequenceEvent> reached = [];
        var open = new Queue<SequenceEvent>([from]);
        while (open.TryDequeue(out var edge))
        {
            foreach (var later in next[edge].Where(reached.Add))
            {
                // A pulse, such as link training, falls on the way up.
                if (later.Edge == from.Edge || later.Signal == Signal.Training)
                {
                    open.Enqueue(later);
                }
            }
        }

        return reached.Contains(to);
    }

    private static SequenceEvent Rise(Signal signal) => new(signal, Edge.Rise);

    private static SequenceEvent Fall(Signal signal) => new(signal, Edge.Fall);
}
