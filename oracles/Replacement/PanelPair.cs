using PanelCheck.Panels;

namespace PanelCheck.Oracles;

/// <summary>Two panels under comparison, and what has been found so far.</summary>
internal sealed record PanelPair(PanelModel Fitted, PanelModel Replacement)
{
    public Assessment Result { get; } = new();

    public List<ComparedRow> Rows { get; } = [];

    public bool HasOneLinkType => Fitted.LinkType == Replacement.LinkType;

    public string Where(Citation fitted, Citation replacement) => $"{Fitted.Name}, {fitted}; {Replacement.Name}, {replacement}";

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
            Result.Add(rule.At(Where(fitted.Citation, replacement.Citation), message, replacement.Range, fitted.Range)
                .Noting(isEmpty ? [shared.Minimum, shared.Maximum] : tightened)
                .AtMost(isEmpty ? Severity.Error : Severity.Warning));
        }

        return !isEmpty;
    }

    private static string Within(Limit range) =>
        range.Minimum.Value is null || range.Maximum.Value is null ? range.Range : $"from {range.Range}";
}
