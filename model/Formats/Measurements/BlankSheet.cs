using nietras.SeparatedValues;
using PanelCheck.Panels;

namespace PanelCheck.Formats.Measurements;

/// <summary>A CSV with a row for each of a panel's bench limits, which <see cref="MeasurementReader"/> reads back.</summary>
public static class BlankSheet
{
    private static readonly string[] Header = ["quantity", "value", "unit", "grey level", "point", "note"];

    public static string For(PanelModel panel)
    {
        using var writer = Sep.New(',').Writer(options => options with { Escape = true }).ToText();
        foreach (var cells in panel.BenchLimits().SelectMany(limit => Rows(panel, limit)))
        {
            using var row = writer.NewRow();
            row[Header].Set(cells);
        }

        return writer.ToString() is { Length: > 0 } text ? text.ReplaceLineEndings("\n") : string.Join(',', Header) + "\n";
    }

    private static IEnumerable<string[]> Rows(PanelModel panel, Limit limit)
    {
        var parameter = limit.Parameter;
        yield return [parameter.Title, "", limit.Unit.Symbol, $"{panel.GreyLevelOf(parameter)}", "", Note(limit)];

        // "3 of 13", since a spreadsheet would turn 3/13 into a date.
        var points = Measurables.Uniformities.FirstOrDefault(row => row.Parameter == parameter).Points;
        for (var point = 1; point <= points; point++)
        {
            yield return ["luminance", "", "cd/m2", "", $"{point} of {points}", $"or these, for the {parameter.Title}"];
        }
    }

    /// <summary>
    /// The only cell with a model's own text. It starts with a word, so that no spreadsheet takes it for a formula.
    /// </summary>
    private static string Note(Limit limit) => string.Concat(
        $"limit: {limit.Range}{(limit.Condition is null ? "" : $" ({limit.Condition})")}"
            .Select(letter => letter is ';' or ',' ? " /" : char.IsControl(letter) ? " " : $"{letter}"));
}
