using PanelCheck.Panels;

namespace PanelCheck.Testing;

/// <summary>A supply that ramps in a straight line, and turns round where it is if it is switched on the way.</summary>
internal sealed class VirtualRail(Signal signal, SequenceShape shape, Timeline timeline, Duration? rampTime)
{
    private const decimal UsualRampMs = 2.5m;

    private decimal switchedAt, percentThen;
    private Edge heading = Edge.Fall;

    public bool IsSwitchedOn => heading == Edge.Rise;

    /// <summary>From nothing to full, or back.</summary>
    public decimal RampMs(Edge edge) => rampTime?.Milliseconds ?? shape.Intervals
        .Where(interval => interval.IsRamp && interval.From.Signal == signal && interval.From.Edge == edge)
        .Aggregate(UsualRampMs, Fitted);

    public void Switch(Edge edge)
    {
        if (edge == heading)
        {
            return;
        }

        var moved = Math.Min(timeline.Now - switchedAt, RampMs(heading)) * 100 / RampMs(heading);
        percentThen = Math.Clamp(percentThen + (heading == Edge.Rise ? moved : -moved), 0, 100);
        (switchedAt, heading) = (timeline.Now, edge);
        timeline.Cancel(signal);
        foreach (var crossing in shape.Crossings(signal, edge))
        {
            if ((edge == Edge.Rise ? crossing.Threshold - percentThen : percentThen - crossing.Threshold) is >= 0 and var ahead)
            {
                timeline.Plan(ahead * RampMs(edge) / 100, crossing);
            }
        }
    }

    private static decimal Fitted(decimal rampMs, Interval interval)
    {
        var part = Math.Abs(interval.To.Threshold - interval.From.Threshold) / 100m;
        var allowed = IntervalLengths.Keeping(interval, clearance: 10);
        var fitted = Math.Min(Math.Max(IntervalLengths.Microseconds(rampMs * part), allowed.Low), allowed.High);
        return Math.Max(Math.Round(IntervalLengths.Milliseconds(fitted) / part, 4), 0.0001m);
    }
}
