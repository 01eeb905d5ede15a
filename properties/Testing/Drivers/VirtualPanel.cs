using PanelCheck.Panels;

namespace PanelCheck.Testing;

/// <summary>Ends each interval that the panel owes, and drops an output when what raised it goes away.</summary>
internal sealed class VirtualPanel(SequenceShape shape, Timeline timeline, IReadOnlyDictionary<string, Duration> delays)
{
    private readonly List<Interval> owed = Owed(shape);

    /// <summary>How long the panel may take over an interval, in microseconds.</summary>
    public static Steps Delays(Interval interval)
    {
        var (low, high) = IntervalLengths.Keeping(interval);
        low = Math.Max(low, 0);
        return new(low, DifferenceSystem.IsLimit(high) ? high : low + IntervalLengths.Reach);
    }

    public void Observe(TraceEvent change)
    {
        foreach (var interval in owed)
        {
            var (cause, output) = (shape.CrossingOf(interval.From), interval.To.Signal);
            if (cause == new SequenceEvent(change.Signal, change.Edge, change.Percent))
            {
                var least = IntervalLengths.Milliseconds(Delays(interval).Low);
                timeline.Cancel(output);
                timeline.Plan(
                    delays.TryGetValue(interval.Name, out var delay) ? delay.Milliseconds : least, new(output, interval.To.Edge));
            }
            else if (cause.Edge == Edge.Rise && interval.To.Edge == Edge.Rise && !HasTimedFall(output)
                && (cause.Signal, Edge.Fall, cause.Percent) == (change.Signal, change.Edge, change.Percent))
            {
                Drop(output);
            }
        }
    }

    /// <summary>The intervals that end in an output. One whose rise the table does not time follows the supply.</summary>
    public static List<Interval> Owed(SequenceShape shape)
    {
        var timed = shape.Intervals.Where(interval => shape.IsPanelOutput(interval.To.Signal))
            .Where(interval => interval.Owner == Party.Sink || interval.To.Edge == Edge.Rise).ToList();
        var powered = shape.Crossings(Signal.Vdd, Edge.Rise)[^1];
        var untimed = shape.Signals.Where(shape.IsPanelOutput)
            .Except(timed.Where(interval => interval.To.Edge == Edge.Rise).Select(interval => interval.To.Signal))
            .Select(output =>
                new Interval(output.Name, powered, new(output, Edge.Rise), Interval.ParameterFor(output.Name).Blank));
        return [.. timed, .. untimed];
    }

    private bool HasTimedFall(Signal output) =>
        owed.Exists(interval => interval.To.Signal == output && interval.To.Edge == Edge.Fall);

    private void Drop(Signal output)
    {
        timeline.Cancel(output);
        if (timeline.Last(output)?.Edge == Edge.Rise)
        {
            timeline.Plan(0, new(output, Edge.Fall));
        }
    }
}
