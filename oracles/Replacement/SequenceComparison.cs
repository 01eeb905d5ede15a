using PanelCheck.Panels;

namespace PanelCheck.Oracles;

/// <summary>The power sequences of two panels, interval by interval, matched by their events.</summary>
internal static class SequenceComparison
{
    public static readonly Rule Rule = new(
        "replace-sequence", Severity.Error,
        "Each power sequence that the fitted panel allows suits the replacement.",
        "The board's delays were tuned to the old limits. It is a warning where some delay suits both panels.");

    /// <returns>Waits for both, unless an interval rules them out.</returns>
    public static DriverWaits? Compare(PanelPair pair)
    {
        var (had, needs) = (pair.Fitted.Sequence.Intervals, pair.Replacement.Sequence.Intervals);
        if (had.Count == 0 || needs.Count == 0)
        {
            pair.Ledger.Skip(
                "power sequence", Reason.InModel("a model has none"), [.. had, .. needs]);
            return null;
        }

        var canShare = true;
        foreach (var next in needs)
        {
            if (had.FirstOrDefault(interval => interval.Span == next.Span) is not { } old)
            {
                var why =
                    $"{pair.Fitted.Name} has no interval between the same events; check a capture "
                    + "of the board with 'sequence'";
                pair.Ledger.Skip(Reason.InEvidence(why), next);
            }
            else if (next.Owner == Party.Sink)
            {
                CompareResponse(pair, old, next);
            }
            else if (!next.Limit.IsBounded())
            {
                pair.Ledger.SkipLength(next);
            }
            else
            {
                pair.Ledger.Restating(
                    finding => next.IsRecommended ? finding.About(next) : finding,
                    () => canShare &= pair.CompareRanges(
                        Rule, Title(old, next), Cautious(old), Cautious(next, old)));
            }
        }

        var unmatched = had.ExceptBy(needs.Select(next => next.Span), old => old.Span).ToList();
        pair.Ledger.Skip(
            Reason.InModel($"{pair.Replacement.Name} has no interval between the same events"),
            unmatched.Select(
                old => (Account)old with { Title = $"the fitted panel's {old.Name}" }));
        pair.Ledger.Excuse(
            [.. had.Except(unmatched).ExceptBy(needs.Select(next => next.Name), old => old.Name)]);
        return canShare ? SafeDelays.For(pair.Fitted, pair.Replacement) : null;
    }

    private static string Title(Interval old, Interval next) =>
        old.Name == next.Name ? old.Name : $"{old.Name} (its {next.Name})";

    /// <summary>
    /// The limits of an interval. The replacement's uncertain minimum counts at its higher reading, unless the board was
    /// built to that very figure.
    /// </summary>
    private static Limit<Duration> Cautious(Interval interval, Interval? builtTo = null)
    {
        var (bounds, low) = (interval.Bounds(), interval.Bounds().Minimum);
        return builtTo is not null && builtTo.Limit.Minimum != low && low.Alternative is { } higher && higher > low.Value
            ? bounds with { Minimum = low with { Printed = higher / low.Unit.Scale } }
            : bounds;
    }

    /// <summary>What the panel owes works the other way round: the board has to wait for the slower one.</summary>
    private static void CompareResponse(PanelPair pair, Interval old, Interval next)
    {
        var (had, needs) = (old.Limit.Maximum, next.Limit.Maximum);
        pair.Rows.Add(new(Title(old, next), old.Limit.Range, next.Limit.Range, null));
        if (had.Value is null || needs.Value is null)
        {
            pair.SkipLacking(next, had.Value is not null, needs.Value is not null);
            return;
        }

        pair.Ledger.Judged(next);
        if (needs.Value > had.Value)
        {
            var message = $"For {next.Span} the replacement may take {needs}, where the board allows {had}.";
            pair.Ledger.Add(
                Rule.At(pair.Where(old.Limit, next.Limit), message, needs.ToString(), had.ToString())
                .Noting(had, needs).AtMost(Severity.Warning));
        }
    }
}
