using System.Text.RegularExpressions;
using PanelCheck.Panels.Input;

namespace PanelCheck.Formats.Measurements;

/// <summary>
/// Where a bench sheet keeps each thing, by its header; -1 for a column that it lacks. Other columns are the user's own.
/// </summary>
internal sealed partial class SheetColumns(IReadOnlyList<string> header)
{
    private readonly List<string> names = [.. header.Select(cell => Spelling.Fold(Bracketed().Replace(cell, "")))];

    public int Quantity => Find("QUANTITY", "PARAMETER", "ITEM", "MEASUREMENT", "NAME", "TEST");

    public int Value => Find("VALUE", "MEASURED", "MEASUREDVALUE", "READING", "ACTUAL", "RESULT");

    public int Unit => Find("UNIT", "UNITS");

    public int GreyLevel => Find("GREYLEVEL", "GRAYLEVEL", "GREY", "GRAY", "GREYSCALE", "GRAYSCALE", "LEVEL");

    public int Point => Find("POINT", "TESTPOINT", "POSITION", "LOCATION");

    public int Dcr => Find("DCR", "DCREN");

    public int Conditions => Find("CONDITIONS", "CONDITION");

    /// <summary>The unit in a heading such as "value (mA)".</summary>
    public string UnitOfValues => SplitUnit(header[Value]).Unit;

    public static bool IsHeader(IReadOnlyList<string> cells) => new SheetColumns(cells) is { Quantity: >= 0, Value: >= 0 };

    /// <summary>Parts "VDD (V)" into its name and what may be its unit.</summary>
    public static (string Name, string Unit) SplitUnit(string cell) =>
        Bracketed().Match(cell) is { Success: true } end ? (cell[..end.Index], end.Groups[1].Value) : (cell, "");

    private int Find(params string[] spellings) =>
        spellings.Select(name => names.IndexOf(name)).FirstOrDefault(index => index >= 0, -1);

    [GeneratedRegex(@"[(\[]([^()\[\]]{0,20})[)\]]""?$")]
    private static partial Regex Bracketed();
}
