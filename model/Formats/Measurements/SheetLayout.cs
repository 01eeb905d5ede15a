using PanelCheck.Formats.Source;
using PanelCheck.Formats.Tables;
using PanelCheck.Panels;
using PanelCheck.Panels.Input;

namespace PanelCheck.Formats.Measurements;

/// <summary>
/// Decides which columns of a sheet hold its readings, and names those that are left.
/// </summary>
internal static class SheetLayout
{
    /// <summary>
    /// Several columns with one heading are repeated readings. Under different headings, such as Value
    /// and Measured, one may be the specification, and nothing says which.
    /// </summary>
    /// <exception cref="InputException">The sheet leaves that open, or has two tables side by side.</exception>
    public static List<int> ValueColumns(DelimitedTable table, SheetColumns columns, string file)
    {
        InputException Refusal(string cause) => new(file, cause, table.Header.Line);
        if (columns.Repeated is >= 0 and var repeated)
        {
            throw Refusal(
                $"two columns are headed '{table.Header[repeated]}': keep one reading to a row");
        }

        var filled = columns.Values
            .Where(value => table.Rows.Any(row => !row[0].StartsWith('#') && ValueCells.HoldsFigure(row[value.Column])))
            .ToList();
        if (filled.DistinctBy(value => value.Name).ToList() is [var one, var other, ..])
        {
            throw Refusal($"both '{table.Header[one.Column]}' and '{table.Header[other.Column]}' hold numbers: "
                + "rename the one that does not hold the readings");
        }

        return filled.Count > 0
            ? filled.ConvertAll(value => value.Column)
            : [columns.Values.First().Column];
    }

    public static IEnumerable<Omission> OtherColumns(DelimitedTable table, IEnumerable<int> used)
    {
        var filled = table.Rows.Where(row => !row[0].StartsWith('#'))
            .SelectMany(
                row => Enumerable.Range(0, row.Cells.Count).Where(column => row[column] != ""));
        return filled.Except(used).Order().Select(column => new Omission(
            table.Header[column] is { Length: > 0 } heading
                ? $"column {PastedText.Quote(heading)}"
                : $"column {column + 1}",
            "not a column that is read; head it 'value' if it holds readings"));
    }
}
