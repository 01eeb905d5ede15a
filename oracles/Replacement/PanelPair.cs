using PanelCheck.Panels;

namespace PanelCheck.Oracles;

/// <summary>Two panels under comparison, and what has been found so far.</summary>
internal sealed record PanelPair(PanelModel Fitted, PanelModel Replacement)
{
    public Ledger Ledger { get; } = new(Scope.Replacement, Fitted, Replacement);

    public List<ComparedRow> Rows { get; } = [];

    /// <summary>
    /// Whether the source can take a new mode and format from the replacement's EDID.
    /// </summary>
    public bool Negotiates =>
        Fitted.LinkType == LinkType.Edp && Replacement.LinkType == LinkType.Edp;

    public Place Where(Citation fitted, Citation replacement) => new(
        Location.Of(fitted) with { Name = Fitted.Name, IsInReference = true },
        Location.Of(replacement) with { Name = Replacement.Name });

    public Place Where(Limit fitted, Limit replacement) =>
        Where(fitted.Citation, replacement.Citation);

    /// <summary>
    /// The two panels' rows for a parameter, if both can be used; otherwise it is listed as not
    /// checked.
    /// </summary>
    /// <param name="isExpected">Whether any panel has it, so that it is missed even where neither model does.</param>
    public (Limit Old, Limit Next)? RowsOf(
        Parameter parameter, Func<Limit, bool> isUsable, bool isExpected = false)
    {
        var (old, next) = (Fitted.Get(parameter), Replacement.Get(parameter));
        if (isUsable(old) && isUsable(next))
        {
            return (old, next);
        }

        if (isExpected || !old.IsBlank || !next.IsBlank)
        {
            SkipLacking(parameter, isUsable(old), isUsable(next));
        }

        return null;
    }

    public void SkipLacking(Account key, bool fittedHas, bool replacementHas) => Ledger.Skip(
        Reason.InModel(fittedHas == replacementHas
            ? "neither model has a figure to compare"
            : $"the {(fittedHas ? "replacement" : "fitted panel")} has no figure to compare"),
        key);

    /// <summary>Holds a range that the board keeps for the fitted panel against the replacement's.</summary>
    /// <returns>Whether some value suits both.</returns>
    public bool CompareRanges(Rule rule, string what, Limit fitted, Limit replacement)
    {
        // On a tie the strict bound is the tighter.
        var shared = fitted with
        {
            Minimum = new[] { fitted.Minimum, replacement.Minimum }.MaxBy(low => (low.Value ?? decimal.MinValue, low.IsStrict))!,
            Typical = Figure.Blank(fitted.Unit),
            Maximum = new[] { fitted.Maximum, replacement.Maximum }.MinBy(
                high => (high.Value ?? decimal.MaxValue, !high.IsStrict))!,
        };
        var isEmpty = FigureRules.Disorder(shared) is not null;
        Rows.Add(new(what, fitted.Range, replacement.Range, isEmpty ? null : shared.Range));
        Ledger.Enter(replacement);

        Figure[] tightened =
        [
            .. new[] { shared.Minimum }.Except([fitted.Minimum]),
            .. new[] { shared.Maximum }.Except([fitted.Maximum]),
        ];
        if (isEmpty || tightened.Length > 0)
        {
            var message = isEmpty
                ? $"No {what} suits both panels."
                : $"The replacement is stricter about {what}: check that the board keeps it {Within(shared)}.";
            Ledger.Add(rule.At(Where(fitted, replacement), message, replacement.Range, fitted.Range)
                .Noting(isEmpty ? [shared.Minimum, shared.Maximum] : tightened)
                .AtMost(isEmpty ? Severity.Error : Severity.Warning));
        }

        return !isEmpty;
    }

    private static string Within(Limit range) =>
        range.Minimum.Value is null || range.Maximum.Value is null ? range.Range : $"from {range.Range}";
}
