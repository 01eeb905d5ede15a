using PanelCheck.Panels;
using static PanelCheck.Panels.Parameters;

namespace PanelCheck.Oracles;

/// <summary>What the board may apply, against the replacement's absolute ratings.</summary>
internal static class RatingComparison
{
    public static readonly Rule Rule = new(
        "replace-rating", Severity.Error,
        "What the board applies is inside the replacement's absolute ratings.",
        "Past a rating the panel may be destroyed at once. It is a warning where only an end of the fitted panel's range is "
        + "past it, and info where only its rating is.");

    private static readonly Parameter[] Humidities =
        [Absolute.OperatingHumidity, Absolute.StorageHumidity];

    public static void Compare(PanelPair pair)
    {
        foreach (var parameter in Ratings.All.Select(row => row.Rating).Concat(Humidities).Distinct())
        {
            var (old, next) = (pair.Fitted.Get(parameter), pair.Replacement.Get(parameter));
            var applied = Ratings.All.Where(row => row.Rating == parameter).Select(row => pair.Fitted.Get(row.Used))
                .Where(Holding.HasFigure).ToList();
            var boardIsKnown = applied.Count > 0 || old.IsBounded();
            if (boardIsKnown && next.IsBounded())
            {
                Compare(pair, applied, old, next);
            }
            else if (boardIsKnown || !next.IsBlank)
            {
                pair.SkipLacking(parameter, boardIsKnown, next.IsBounded());
            }
        }
    }

    private static void Compare(PanelPair pair, List<Limit> applied, Limit old, Limit next)
    {
        pair.Rows.Add(new(next.Parameter.Title, old.Range, next.Range, null));
        pair.Ledger.Enter(next);
        var findings =
            applied.Select(range => Hold(pair, range, old, next)).OfType<Finding>().ToList();
        findings.ForEach(pair.Ledger.Add);
        if (findings.Count == 0 && Past(next, old.Minimum, old.Maximum) is var (figure, check))
        {
            var message = $"The {next.Parameter.Title} goes from {old.Range} to {next.Range}.";
            pair.Ledger.Add(Rule.At(pair.Where(old, next), message, next.Range, old.Range)
                .Noting(figure, next[check.Bound ?? Column.Maximum])
                .AtMost(applied.Count > 0 ? Severity.Info : Severity.Warning));
        }
    }

    private static Finding? Hold(PanelPair pair, Limit range, Limit old, Limit next)
    {
        // The board also keeps the fitted panel's own rating, where that is tighter than its range.
        bool IsRatedFor(Figure figure) =>
            figure.Value is { } value && LimitCheck.Of(old, value).Bound is null;
        var title = range.Parameter.Title;
        var (usual, words) = range.Typical.Value is not null ? (range.Typical, $"typical {title}")
            : range.Minimum.Value > next.Maximum.Value ? (range.Minimum, $"lowest {title}")
            : range.Maximum.Value < next.Minimum.Value ? (range.Maximum, $"highest {title}")
            : (Figure.Blank(range.Unit), "");
        if (IsRatedFor(usual) && Past(next, usual) is var (_, sure))
        {
            return sure.ToFinding(Rule, pair.Where(range, next), $"The board's {words}, {usual},")
                ?.Saying("That is the replacement's absolute rating.").Noting(usual);
        }

        if (Past(next, [.. range.Figures.Where(IsRatedFor)]) is not var (end, check))
        {
            return null;
        }

        var message =
            $"The board's {title} may reach {end}, outside the replacement's absolute "
            + $"rating of {next.Range}.";
        return Rule.At(pair.Where(range, next), message, next.Range, range.Range)
            .Noting(end, next[check.Bound ?? Column.Maximum]).AtMost(Severity.Warning);
    }

    /// <summary>The first of the figures that breaks the rating.</summary>
    private static (Figure Figure, LimitCheck Check)? Past(Limit rating, params Figure[] figures)
    {
        foreach (var figure in figures)
        {
            if (figure.Value is { } value
                && LimitCheck.Of(rating, value) is { Bound: not null } check)
            {
                return (figure, check);
            }
        }

        return null;
    }
}
