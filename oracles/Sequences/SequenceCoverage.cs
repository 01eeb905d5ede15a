using PanelCheck.Panels;

namespace PanelCheck.Oracles;

/// <summary>Accounts for a trace's intervals and edges.</summary>
internal static class SequenceCoverage
{
    public static void Enter(
        PowerSequence sequence, Trace trace, List<IntervalResult> intervals, Ledger ledger)
    {
        var missing = sequence.Signals.Except(trace.Signals).ToList();
        var notCaptured = Reason.InEvidence($"{string.Join(", ", missing)} not captured");
        foreach (var result in intervals)
        {
            if (result.Status is IntervalStatus.Pass or IntervalStatus.Fail)
            {
                ledger.Judged(result.Interval);
            }
            else if (missing.Contains(result.Interval.From.Signal)
                || missing.Contains(result.Interval.To.Signal))
            {
                ledger.Skip(notCaptured, result.Interval);
            }
            else
            {
                ledger.Skip(
                    Reason.InEvidence(result.Note ?? "measured, but inconclusive"),
                    result.Interval);
            }

            if (result.Measured is not null && !result.Interval.Limit.IsBounded())
            {
                ledger.SkipLength(result.Interval);
            }
        }

        ListUntimedEdges(sequence, trace, ledger);
        var switched = trace.Events.Where(change => change.Percent is null)
            .Select(change => change.Signal).Distinct();
        foreach (var rail in switched.Where(sequence.IsRail))
        {
            ledger.Skip(
                $"{rail}'s thresholds",
                Reason.InEvidence(
                    "its one logic edge stands for all of them, so allow for "
                    + "the ramp in each margin"));
        }

        if (!trace.Signals.Contains(Signal.Vdd))
        {
            ledger.Skip("inputs while VDD is off", Reason.InEvidence("VDD not captured"));
        }

        ledger.Skip(trace.Omissions);
    }

    /// <summary>For an interval that has no bound, and so only fixes the order of its events.</summary>
    public static void SkipLength(this Ledger ledger, Interval interval) =>
        ledger.Skip(Reason.InModel("the datasheet gives an order, and no length"), interval);

    private static void ListUntimedEdges(PowerSequence sequence, Trace trace, Ledger ledger)
    {
        var seen = trace.Events.Select(change => new SequenceEvent(change.Signal, change.Edge))
            .Distinct().ToList();
        var timed = sequence.Events.Select(end => end with { Percent = null });
        var still = trace.Signals.Except(sequence.Signals).Except(seen.Select(edge => edge.Signal));
        var reason = Reason.InModel("no interval of the model starts or ends there");
        ledger.Skip(reason, seen.Except(timed).Select(edge => Account.OfEvidence($"{edge}")));
        ledger.Skip(reason, still.Select(signal => Account.OfEvidence($"the timing of {signal}")));
        ledger.Skip(
            Reason.InModel("the model has no such interval"),
            UsualIntervals.MissingFrom(sequence).Where(usual => seen.Contains(usual.From) && seen.Contains(usual.To))
                .Select(usual => Account.OfEvidence(usual.Title)));
    }
}
