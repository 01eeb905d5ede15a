using PanelCheck.Panels;

namespace PanelCheck.Oracles;

/// <summary>Collects what the parts of <see cref="MeasurementOracle"/> find.</summary>
internal sealed class MeasurementLog(PanelModel panel)
{
    public PanelModel Panel => panel;

    /// <summary>The rows of the blank sheet come first among those that are missed.</summary>
    public Ledger Ledger { get; } = new(
        Scope.Bench(panel), panel with { Limits = [.. panel.BenchLimits().Union(panel.Limits)] });

    public List<ReadingCheck> Checks { get; } = [];

    /// <summary>The bounds of a row, or of an interval with the order of its events.</summary>
    public Limit LimitOf(Parameter parameter) =>
        IntervalOf(parameter)?.Bounds() ?? TimingReadings.AsExact(panel.Get(parameter));

    public Interval? IntervalOf(Parameter parameter) =>
        panel.Sequence.Intervals.FirstOrDefault(interval => interval.Limit.Parameter == parameter);

    public bool IsOutside(Measured measured) =>
        LimitCheck.Of(LimitOf(measured.Parameter), measured.Value).Standing == Standing.Outside;

    public void Hold(Measured measured) =>
        Hold(MeasurementRules.Limit, LimitOf(measured.Parameter), measured);

    public void Hold(Rule rule, Limit limit, Measured measured)
    {
        var (check, interval) = (LimitCheck.Of(limit, measured.Value), IntervalOf(limit.Parameter));
        var isDoubtful = measured.Doubt is not null && check.Standing == Standing.Outside;
        var shown = isDoubtful ? check with { Standing = Standing.Doubtful } : check;
        Checks.Add(new(measured.Name, shown) { GreyLevel = measured.GreyLevel });
        if (interval is not null && !interval.Limit.IsBounded())
        {
            Ledger.SkipLength(interval);
            Ledger.Excuse(measured.Evidence);
        }
        else
        {
            Ledger.Enter(interval?.Limit ?? limit, measured.Evidence);
        }

        if (check.ToFinding(rule, measured.Where, $"The {measured.Name}") is { } finding)
        {
            finding = limit.Condition is null ? finding : finding.Saying($"The limit's condition: {limit.Condition}.");
            finding = measured.Doubt is { } doubt
                ? finding.Saying(doubt).AtMost(Severity.Warning)
                : finding;
            Ledger.Add(interval is null ? finding : finding.About(interval));
        }
    }

    /// <summary>
    /// For a figure that the true one can only exceed, so that it may fail but cannot pass.
    /// </summary>
    /// <returns>Whether it failed.</returns>
    public bool HoldIfOver(Rule rule, Limit limit, Measured least)
    {
        var isOver = LimitCheck.Of(limit, least.Value).Bound == Column.Maximum;
        if (isOver)
        {
            Hold(rule, limit, least);
        }

        return isOver;
    }

    public void Skip(Measured measured, string what, Reason reason) =>
        Ledger.Skip(what, reason, measured.Evidence);
}
