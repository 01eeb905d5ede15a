using PanelCheck.Panels;
using static PanelCheck.Oracles.Wording;

namespace PanelCheck.Oracles;

/// <summary>Holds a length of time against an interval's limits.</summary>
internal static class IntervalJudge
{
    // A crossing lies strictly between two samples, so a range that only touches a limit is on one side of it.
    private const decimal Hair = 1e-12m;

    /// <summary>The interval's limit, with the minimum of zero that keeps its events in order.</summary>
    public static Limit<Duration> Bounds(this Interval interval) =>
        interval.Limit.Min is null ? interval.Limit with { Minimum = Figure.Of(0, interval.Limit.Unit) } : interval.Limit;

    /// <summary>Judges a length in milliseconds, which may truly be anything between the shortest and the longest.</summary>
    public static (IntervalResult Result, Finding? Finding) Judge(
        Interval interval, decimal measured, decimal shortest, decimal longest, Location where)
    {
        var bounds = interval.Bounds();
        var hair = longest - shortest > 2 * Hair ? Hair : 0;
        var (check, low, high) =
            (LimitCheck.Of(bounds, measured), LimitCheck.Of(bounds, shortest + hair), LimitCheck.Of(bounds, longest - hair));
        var status = Keeps(low) && Keeps(high) ? IntervalStatus.Pass
            : BreakOneBound(low, high) ? IntervalStatus.Fail
            : IntervalStatus.Inconclusive;
        var result = new IntervalResult(interval, status)
        {
            Measured = new(measured),
            Uncertainty = new(Math.Max(measured - shortest, longest - measured)),
            Margin = check.Margin is { } margin ? new(margin) : null,
        };
        var isCoarse = (low.Standing, low.Bound) != (high.Standing, high.Bound);
        var finding = status switch
        {
            IntervalStatus.Inconclusive when isCoarse => SequenceRules.Inconclusive.At(
                where,
                $"{Title(interval)} is somewhere from {Ms(shortest)} to {Ms(longest)}: the capture cannot settle it.",
                Expected(interval),
                Ms(measured)),
            IntervalStatus.Fail when measured < 0 && bounds.Minimum.Value >= 0 => SequenceRules.Order.At(
                where,
                $"{interval.To} comes {Ms(-measured)} before {interval.From}; {interval.Name} puts it after.",
                Expected(interval),
                Ms(measured)),
            _ => check.ToFinding(SequenceRules.Interval, where, Title(interval)),
        };
        return (result, finding?.About(interval));
    }

    /// <summary>Whether both ends of a range lie past the same bound.</summary>
    public static bool BreakOneBound(LimitCheck low, LimitCheck high) =>
        low.Standing == Standing.Outside && high.Standing == Standing.Outside && low.Bound == high.Bound;

    public static string Title(Interval interval) => $"{interval.Name} ({interval.Span})";

    public static string Expected(Interval interval) => $"{interval.Bounds().Range} ({interval.Limit.Citation})";

    /// <summary>Adds who owes the interval, and how firm it is.</summary>
    public static Finding About(this Finding finding, Interval interval)
    {
        if (interval.Owner == Party.Sink)
        {
            finding = finding.Saying("The panel owes this interval, not the board.");
        }

        if (interval.IsRecommended)
        {
            finding = finding.Saying("The datasheet only recommends it.").AtMost(Severity.Warning);
        }

        return interval.EdgesInferred is { } why ? finding.Saying($"Its two events are inferred: {why}.") : finding;
    }

    /// <summary>Whether the figures as modelled are kept, whatever another reading of them would say.</summary>
    private static bool Keeps(LimitCheck check) =>
        check.Standing < Standing.Doubtful || (check.Standing == Standing.Doubtful && check.Margin >= 0);
}
