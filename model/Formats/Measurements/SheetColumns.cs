using System.Text.RegularExpressions;
using PanelCheck.Panels.Input;

namespace PanelCheck.Formats.Measurements;

/// <summary>
/// Where a bench sheet keeps each thing, by its header; -1 for a column that it lacks.
/// </summary>
internal sealed partial class SheetColumns(IReadOnlyList<string> header)
{
    private static readonly string[] ValueNames =
        ["VALUE", "MEASURED", "MEASUREDVALUE", "READING", "ACTUAL", "RESULT"];

    private readonly List<string> names = [.. header.Select(cell => Spelling.Fold(Bracketed().Replace(cell, "")))];

    public int Quantity => Find("QUANTITY", "PARAMETER", "ITEM", "MEASUREMENT", "NAME", "TEST");

    /// <summary>
    /// Each column that may hold the values, under its name less any number: "reading 2" is a
    /// "READING".
    /// </summary>
    public IEnumerable<(int Column, string Name)> Values =>
        from known in ValueNames
        from column in Enumerable.Range(0, names.Count)
        where names[column].TrimEnd("0123456789".ToCharArray()) == known
        select (column, known);

    public int Unit => Find("UNIT", "UNITS");

    public int GreyLevel => Find("GREYLEVEL", "GRAYLEVEL", "GREY", "GRAY", "GREYSCALE", "GRAYSCALE", "LEVEL");

    public int Point => Find("POINT", "TESTPOINT", "POSITION", "LOCATION");

    public int Dcr => Find("DCR", "DCREN");

    public int Conditions => Find("CONDITIONS", "CONDITION");

    /// <summary>The columns that say what a value is.</summary>
    public IEnumerable<int> Labels =>
        new[] { Quantity, Unit, GreyLevel, Point, Dcr, Conditions }.Where(column => column >= 0);

    /// <summary>
    /// A later column with the heading of one of those, as in two tables side by side; or -1.
    /// </summary>
    public int Repeated => Labels.Select(column => names.IndexOf(names[column], column + 1)).Max();

    public static bool IsHeader(IReadOnlyList<string> cells) =>
        new SheetColumns(cells) is { Quantity: >= 0 } columns && columns.Values.Any();

    /// <summary>Parts "VDD (V)" into its name and what may be its unit.</summary>
    public static (string Name, string Unit) SplitUnit(string cell) =>
        Bracketed().Match(cell) is { Success: true } end ? (cell[..end.Index], end.Groups[1].Value) : (cell, "");

    /// <summary>The unit in a heading such as "value (mA)".</summary>
    public string UnitOf(int column) => SplitUnit(header[column]).Unit;

    private int Find(params string[] spellings) =>
        spellings.Select(name => names.IndexOf(name)).FirstOrDefault(index => index >= 0, -1);

    [GeneratedRegex(@"[(\[]([^()\[\]]{0,20})[)\]]""?$")]
    private static partial Regex Bracketed();
}
