using System.Text.RegularExpressions;

namespace PanelCheck.Formats.Measurements;

/// <summary>What a cell in a column of values may hold.</summary>
internal static partial class ValueCells
{
    /// <summary>
    /// Whether it is a number, or one with a sign of doubt before it: "3.3", "&gt;500", "approx.
    /// 12".
    /// </summary>
    public static bool HoldsFigure(string cell) => Amount().IsMatch(cell) || Hedged().IsMatch(cell);

    [GeneratedRegex(
        @"^(?<number>[+\u2212-]?[.,]?[0-9](?>[0-9.,]|[ '\u2019\u00A0\u202F](?=[0-9]))*([eE][+-]?[0-9]+)?)\s*(?<unit>.*)$")]
    public static partial Regex Amount();

    [GeneratedRegex(@"^(-*|\u2013|\u2014|\?|#?n[/.]?a\.?|NaN|TBD|not measured)$", RegexOptions.IgnoreCase)]
    public static partial Regex NoValue();

    [GeneratedRegex(
        @"^([<>=~\u2264\u2265\u2248\u00B1]+|(about|approx|ca|max|min|over|under)\.?) *[+-]?[.,]?[0-9]", RegexOptions.IgnoreCase)]
    private static partial Regex Hedged();
}
