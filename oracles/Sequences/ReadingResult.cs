using PanelCheck.Panels;

namespace PanelCheck.Oracles;

/// <summary>One voltage, frequency or duty of a capture, held against its row of the datasheet.</summary>
/// <param name="Name">What was measured, such as "VDD voltage".</param>
public sealed record ReadingResult(string Name, LimitCheck Check, IntervalStatus Status)
{
    /// <summary>Judges a value that may truly be <paramref name="doubt"/> higher or lower.</summary>
    internal static ReadingResult Of(Limit limit, decimal value, decimal doubt)
    {
        var (low, high) = (LimitCheck.Of(limit, value - doubt), LimitCheck.Of(limit, value + doubt));
        var status = IntervalJudge.BreakOneBound(low, high) ? IntervalStatus.Fail
            : low.Bound is null && high.Bound is null ? IntervalStatus.Pass
            : IntervalStatus.Inconclusive;
        return new(limit.Parameter.Title, LimitCheck.Of(limit, value), status);
    }

    /// <summary>The one to report: the gravest, and of those the tightest.</summary>
    internal static ReadingResult? Worst(IEnumerable<ReadingResult> results) => results
        .Where(result => result.Check.Standing != Standing.Unlimited)
        .MinBy(result => (result.Status != IntervalStatus.Fail, result.Status == IntervalStatus.Pass, result.Check.Margin));

    /// <summary>Accounts for the values of one row, and gives the one to report.</summary>
    /// <param name="whyNone">Why a row that has bounds got no value.</param>
    internal static ReadingResult? Enter(
        Ledger ledger, Limit limit, List<ReadingResult> results, Reason whyNone, params ReadOnlySpan<Account> evidence)
    {
        var worst = Worst(results);
        if (!limit.IsBounded() || worst is { Status: not IntervalStatus.Inconclusive })
        {
            ledger.Enter(limit, evidence);
            return worst;
        }

        var reason = worst is not null ? Reason.InEvidence("measured, but inconclusive")
            : results.Count > 0 ? Reason.InModel("the datasheet gives no bound that a capture could break")
            : whyNone;
        ledger.Skip(reason, limit);
        ledger.Excuse(evidence);
        return worst;
    }

    internal Finding? ToFinding(Rule rule, Location where) => Status switch
    {
        IntervalStatus.Pass => null,
        IntervalStatus.Inconclusive when Check.Standing != Standing.Doubtful => SequenceRules.Inconclusive.At(
            where,
            $"{Name.Capitalised()} is too near its limit for the capture to settle.",
            $"{Check.Limit.Range} ({Check.Limit.Citation})",
            Check.Limit.Unit.Format(Check.Value, 3)),
        _ => Check.ToFinding(rule, where, Name.Capitalised()),
    };
}
