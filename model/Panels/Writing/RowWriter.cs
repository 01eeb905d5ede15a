using System.Globalization;
using static PanelCheck.Panels.Writing.TomlText;

namespace PanelCheck.Panels.Writing;

/// <summary>Writes rows, figures and citations as the readers in Loading take them.</summary>
internal static class RowWriter
{
    /// <summary>The section to put on a table: the commonest, unless some row has none and would inherit it.</summary>
    public static string? SharedSection(IEnumerable<Citation> citations) =>
        citations.CountBy(citation => citation.Section ?? "").ToList() is [_, ..] counts
            && counts.TrueForAll(count => count.Key != "")
            ? counts.MaxBy(count => count.Value).Key
            : null;

    public static IEnumerable<string?> Cite(Citation citation, string? sharedSection = null) =>
    [
        Text("section", citation.Section == sharedSection ? null : citation.Section),
        Number("page", citation.Page),
        Number("line", citation.Line),
    ];

    /// <summary>The value of a row's key, in the short form where that says it all.</summary>
    public static string Row(Limit limit, string? sharedSection)
    {
        var isShort = limit is { Typical: { Kind: FigureKind.Number, Certainty: Certainty.Printed }, Condition: null }
            && Cell(limit.Minimum) is null && Cell(limit.Maximum) is null && limit.Citation == new Citation(sharedSection);
        return !isShort ? Inline(Keys(limit, sharedSection))
            : UnitOf(limit) is { } unit ? Quoted($"{limit.Typical.ToCell()} {unit}")
            : limit.Typical.ToCell();
    }

    public static IEnumerable<string?> Keys(Limit limit, string? sharedSection) =>
    [
        Pair(limit.Minimum.IsStrict ? "above" : "min", Cell(limit.Minimum)),
        Pair("typ", Cell(limit.Typical)),
        Pair(limit.Maximum.IsStrict ? "below" : "max", Cell(limit.Maximum)),
        Text("unit", UnitOf(limit)),
        Text("condition", limit.Condition),
        .. Cite(limit.Citation, sharedSection),
    ];

    private static string? UnitOf(Limit limit) =>
        limit.Unit == limit.Parameter.Unit
        && (limit.Unit.Symbol == "" || limit.Unit.Quantity == typeof(Count) || limit.Figures.All(figure => Cell(figure) is null))
            ? null
            : limit.Unit.Symbol;

    private static string? Cell(Figure figure)
    {
        var value = figure.Kind switch
        {
            FigureKind.Blank => null,
            FigureKind.Number => figure.ToCell(),
            _ => Quoted(figure.ToCell())
        };
        var remark = figure.Certainty switch
        {
            Certainty.Repaired => "read",
            Certainty.Inferred => "inferred",
            Certainty.Uncertain => "uncertain",
            Certainty.Provisional => "tbd",
            _ => null,
        };
        var other = (figure.Alternative / figure.Unit.Scale)?.ToString(CultureInfo.InvariantCulture);
        return remark is null ? value : Inline(Pair("value", value), Pair("or", other), Text(remark, figure.Remark ?? ""));
    }
}
