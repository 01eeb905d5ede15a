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
        if (pair.Fitted.Sequence.Intervals.Count == 0 || pair.Replacement.Sequence.Intervals.Count == 0)
        {
            pair.Result.Skip("power sequence", "a model has none");
            return null;
        }

        var canShare = true;
        var unmatched = new List<string>();
        foreach (var next in pair.Replacement.Sequence.Intervals)
        {
            var old = pair.Fitted.Sequence.Intervals.FirstOrDefault(interval => interval.Span == next.Span);
            if (old is null)
            {
                unmatched.Add(next.Name);
            }
            else if (next.Owner == Party.Sink)
            {
                CompareResponse(pair, old, next);
            }
            else if (!old.Limit.IsBlank || !next.Limit.IsBlank)
            {
                canShare &= pair.CompareRanges(Rule, Title(old, next), Cautious(old), Cautious(next, old));
            }
        }

        if (unmatched.Count > 0)
        {
            pair.Result.Skip(
                $"{string.Join(", ", unmatched)} of {pair.Replacement.Name}",
                $"{pair.Fitted.Name} has no interval between the same events; check a capture of the board with 'sequence'");
        }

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
        if (needs.Value > had.Value)
        {
            var message = $"For {next.Span} the replacement may take {needs}, where the board allows {had}.";
            pair.Result.Add(
                Rule.At(pair.Where(old.Limit.Citation, next.Limit.Citation), message, needs.ToString(), had.ToString())
                .Noting(had, needs).AtMost(Severity.Warning));
        }
    }
}
