using PanelCheck.Formats.Captures;
using PanelCheck.Panels;

namespace PanelCheck.Cli.Html.Charts;

/// <summary>One channel of a capture, as a line to draw.</summary>
internal sealed class SignalCurve
{
    private readonly List<(double Ms, double Value)> points;

    public SignalCurve(CapturedChannel channel, Trace trace)
    {
        Channel = channel;
        points = [.. channel.Envelope.Count > 0 ? Sampled(channel) : Listed(channel.Signal, trace)];
        (Lowest, Highest) = (points.Min(point => point.Value), points.Max(point => point.Value));
    }

    public CapturedChannel Channel { get; }

    public double Lowest { get; }

    public double Highest { get; }

    /// <summary>Each column of pixels keeps its first, last, lowest and highest point, so no glitch is lost.</summary>
    public List<(double X, double Value)> Thinned(Scale x)
    {
        var kept = Within(x.Low, x.High).Select((point, order) => (X: x[point.Ms], point.Value, Order: order))
            .GroupBy(point => (int)point.X)
            .SelectMany(column => new[]
            {
                column.First(), column.MinBy(point => point.Value), column.MaxBy(point => point.Value), column.Last(),
            }.OrderBy(point => point.Order))
            .DistinctBy(point => point.Order).Select(point => (point.X, point.Value)).ToList();
        bool IsLevel(int at) =>
            at > 0 && at < kept.Count - 1 && kept[at - 1].Value == kept[at].Value && kept[at + 1].Value == kept[at].Value;
        return [.. kept.Where((_, at) => !IsLevel(at))];
    }

    private static IEnumerable<(double, double)> Sampled(CapturedChannel channel)
    {
        double? last = null;
        foreach (var slice in channel.Envelope)
        {
            if (last is { } held && (channel.IsHeld || !channel.IsAnalog))
            {
                yield return (slice.StartMs, held);
            }

            var isRising = slice.Last - slice.Min > slice.Max - slice.Last;
            yield return (slice.StartMs, isRising ? slice.Min : slice.Max);
            yield return (slice.EndMs, isRising ? slice.Max : slice.Min);
            yield return (slice.EndMs, slice.Last);
            last = slice.Last;
        }
    }

    /// <summary>A list of events tells only the thresholds that were passed, so the line is straight between them.</summary>
    private static IEnumerable<(double, double)> Listed(Signal signal, Trace trace)
    {
        var events = trace.Events.Where(change => change.Signal == signal && change.Edge is Edge.Rise or Edge.Fall).ToList();
        var level = trace.InitiallyHigh.Contains(signal) ? 1.0 : 0;
        yield return (double.MinValue / 2, level);
        foreach (var (index, change) in events.Index())
        {
            var (time, goal) = (CaptureViews.Ms(change.Time), change.Edge == Edge.Rise ? 1 : 0);
            if (index == 0 || events[index - 1].Edge != change.Edge)
            {
                yield return (time, level);
            }

            yield return (time, change.Percent / 100.0 ?? goal);
            if (index == events.Count - 1 || events[index + 1].Edge != change.Edge)
            {
                yield return (time, level = goal);
            }
        }

        yield return (double.MaxValue / 2, level);
    }

    /// <summary>The points between two times, and where the line crosses each of them.</summary>
    private IEnumerable<(double Ms, double Value)> Within(double start, double end)
    {
        foreach (var (from, to) in points.Zip(points.Skip(1)).Where(step => step.Second.Ms >= start && step.First.Ms <= end))
        {
            (double, double) At(double ms) => (ms, double.Lerp(from.Value, to.Value, (ms - from.Ms) / (to.Ms - from.Ms)));
            yield return from.Ms < start ? At(start) : from;
            yield return to.Ms > end ? At(end) : to;
        }
    }
}
