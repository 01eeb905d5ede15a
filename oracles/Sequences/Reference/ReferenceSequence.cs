using PanelCheck.Panels;

namespace PanelCheck.Oracles.Reference;

/// <summary>
/// The power-sequence rules, stated over pairs of events: slow, short enough to check by eye, and sharing no code with the
/// state machine that is tested against it. It takes exact traces of every signal, which start with everything off and
/// finish each ramp, and it knows errors only.
/// </summary>
public static class ReferenceSequence
{
    /// <summary>The required intervals that the trace breaks, in the table's order.</summary>
    public static IReadOnlyList<Interval> BrokenIntervals(PowerSequence sequence, Trace trace) =>
    [
        .. sequence.Intervals.Where(interval => !interval.IsRecommended && (
            Times(trace, interval.To).Any(end => EndsBadly(trace, interval, end, Latest(PowerOffs(sequence, trace), end)))
            || Times(trace, interval.From).Any(start => NeverEnds(trace, interval, start)))),
    ];

    /// <summary>The signals that the board drives while VDD is off.</summary>
    public static IReadOnlyList<Signal> UnpoweredInputs(PowerSequence sequence, Trace trace)
    {
        var offs = PowerOffs(sequence, trace);
        var ons = Times(trace, new(Signal.Vdd, Edge.Rise, 10)).ToList();
        var whileOff = trace.Events.Select(change => change.Time.Milliseconds)
            .Where(time => !(Latest(ons, time) > Latest(offs, time))).ToList();
        bool IsInput(Signal signal) => !sequence.IsRail(signal) && signal != Signal.Hpd
            && !sequence.Intervals.Any(interval => interval.Owner == Party.Sink && interval.To.Signal == signal);
        return [.. trace.Signals.Where(input => IsInput(input) && whileOff.Exists(time => IsHigh(trace, input, 50, time)))];
    }

    /// <summary>VDD is off at first, and from each time that it passes the table's lowest falling threshold.</summary>
    private static List<decimal> PowerOffs(PowerSequence sequence, Trace trace)
    {
        var bottom = sequence.Events.Where(end => (end.Signal, end.Edge) == (Signal.Vdd, Edge.Fall)).Min(end => end.Percent);
        return [decimal.MinValue, .. Times(trace, new(Signal.Vdd, Edge.Fall, bottom))];
    }

    private static bool EndsBadly(Trace trace, Interval interval, decimal end, decimal? cycleStart)
    {
        var (from, to) = (interval.From, interval.To);
        var start = Latest(Times(trace, from), end);
        if (from.Signal != to.Signal && !interval.EndsInNextCycle)
        {
            // The start must have come, and still stand. Only in a shutdown does a signal that was never on count as fallen.
            var undone = Latest(Reversals(trace, from).Where(time => time < end), end);
            var isMissing = from.Edge == Edge.Rise ? start is null : to.Edge == Edge.Rise && !(start > cycleStart);
            if (isMissing || (undone is not null && !(start > undone)))
            {
                return true;
            }

            // A start that came while the end's signal was still on its last round has nothing to do with this end.
            if (from.Edge == to.Edge && Reversals(trace, to).Any(time => time > start && time < end))
            {
                return false;
            }
        }

        var isFirstEnd = start is not null && !Times(trace, to).Any(time => time >= start && time < end);
        var counts = !to.IsStep || IsHigh(trace, Signal.BacklightEnable, 50, end);
        return isFirstEnd && counts && (IsTooShort(interval, end - start) || IsTooLong(interval, end - start));
    }

    private static bool NeverEnds(Trace trace, Interval interval, decimal start)
    {
        var (from, to) = (interval.From, interval.To);
        var undone = Reversals(trace, from).Where(time => time > start).Min(time => (decimal?)time);
        var until = undone ?? trace.End?.Milliseconds ?? trace.Events.Max(change => change.Time.Milliseconds);
        var isCalledOff = from.Edge == Edge.Fall && undone is not null;
        var isAwaited = IsHigh(trace, to.Signal, to.Threshold, start) == (to.Edge == Edge.Fall);
        return isAwaited && !isCalledOff && IsTooLong(interval, until - start)
            && !Times(trace, to).Any(time => time >= start && time <= until);
    }

    private static bool IsTooShort(Interval interval, decimal? length) => Breaks(interval.Limit.Minimum, min => min - length);

    private static bool IsTooLong(Interval interval, decimal? length) => Breaks(interval.Limit.Maximum, max => length - max);

    /// <summary>An uncertain figure is broken only if both of its readings are.</summary>
    private static bool Breaks(Figure figure, Func<decimal?, decimal?> excessOver)
    {
        bool IsPast(decimal? bound) => figure.IsStrict ? excessOver(bound) >= 0 : excessOver(bound) > 0;
        return IsPast(figure.Value) && (figure.Certainty != Certainty.Uncertain || IsPast(figure.Alternative));
    }

    /// <summary>The state once everything at <paramref name="time"/> has happened.</summary>
    private static bool IsHigh(Trace trace, Signal signal, int percent, decimal time) =>
        Times(trace, new(signal, Edge.Rise, percent)).Count(rise => rise <= time)
        > Times(trace, new(signal, Edge.Fall, percent)).Count(fall => fall <= time);

    private static decimal? Latest(IEnumerable<decimal> times, decimal until) =>
        times.Where(time => time <= until).Max(time => (decimal?)time);

    private static IEnumerable<decimal> Reversals(Trace trace, SequenceEvent what) =>
        what.IsStep ? [] : Times(trace, what with { Edge = what.Edge == Edge.Rise ? Edge.Fall : Edge.Rise });

    private static IEnumerable<decimal> Times(Trace trace, SequenceEvent what) => trace.Events
        .Where(change => change.Edge == what.Edge && (change.Percent ?? what.Threshold) == what.Threshold)
        .Where(change => change.Signal == what.Signal)
        .Select(change => change.Time.Milliseconds);
}
