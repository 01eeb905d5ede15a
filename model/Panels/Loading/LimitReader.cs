using System.Globalization;
using System.Text.RegularExpressions;
using PanelCheck.Panels.Toml;

namespace PanelCheck.Panels.Loading;

/// <summary>Reads one row of a datasheet's table.</summary>
internal static partial class LimitReader
{
    public static IReadOnlyList<string> Keys { get; } =
        ["min", "above", "typ", "max", "below", "unit", "condition", .. CitationReader.Keys];

    /// <summary>The rows of one table of a model. Its other keys are the caller's.</summary>
    public static IEnumerable<Limit> ReadTable(
        TomlValue table, ParameterTable parameters, Citation outer, IEnumerable<string> otherKeys)
    {
        table.AllowOnly([.. parameters.Rows.Select(row => row.Name), .. otherKeys, .. CitationReader.Keys]);
        var citation = CitationReader.Read(table, outer);
        foreach (var row in table.Entries)
        {
            if (parameters.Rows.FirstOrDefault(parameter => parameter.Name == row.Key) is { } parameter)
            {
                yield return row.IsTable
                    ? Read(row.AllowOnly([.. Keys]), parameter, citation)
                    : ReadSingleFigure(row, parameter) with { Citation = citation.At(row) };
            }
        }
    }

    public static Limit Read(TomlValue row, Parameter parameter, Citation outer)
    {
        var hasFigures = row.Entries.Any(entry => entry.Key is "min" or "above" or "typ" or "max" or "below");
        var unit = row["unit"] is { } given ? FindUnit(given.AsText(), given, parameter)
            : hasFigures ? FindUnit("", row, parameter)
            : parameter.Unit;
        return parameter.Blank with
        {
            Minimum = ReadBound(row, "min", "above", parameter, unit),
            Typical = FigureReader.Read(row["typ"], parameter, unit),
            Maximum = ReadBound(row, "max", "below", parameter, unit),
            Condition = row["condition"]?.AsText(),
            Citation = CitationReader.Read(row, outer),
        };
    }

    private static Figure ReadBound(TomlValue row, string inclusive, string strict, Parameter parameter, Unit unit) =>
        (row[inclusive], row[strict]) switch
        {
            (not null, { } both) => throw both.Error($"give '{inclusive}' or '{strict}', not both"),
            (_, { } cell) => FigureReader.Read(cell, parameter, unit) with { IsStrict = true },
            var (cell, _) => FigureReader.Read(cell, parameter, unit),
        };

    /// <summary>The short form of a row with only a typical figure: <c>1366</c>, <c>"344.2 mm"</c> or <c>"TBD"</c>.</summary>
    private static Limit ReadSingleFigure(TomlValue row, Parameter parameter)
    {
        var figure = row switch
        {
            { IsNumber: true } => FigureReader.Read(row, parameter, FindUnit("", row, parameter)),
            { IsText: true } when NumberAndUnit().Match(row.AsText().Trim()) is { Success: true } match => FigureReader.Number(
                decimal.Parse(match.Groups[1].ValueSpan, CultureInfo.InvariantCulture),
                row,
                parameter,
                FindUnit(match.Groups[2].Value, row, parameter)),
            { IsText: true } when row.AsText().Trim().ToUpperInvariant() is "TBD" or "-" =>
                FigureReader.Read(row, parameter, parameter.Unit),
            _ => throw row.Error(
                $"'{row.Key}' must be one figure, like \"{parameter.Unit.Label("1.5")}\", or a row, like "
                + "{ min = 1.5, max = 2 }"),
        };
        var blank = Figure.Blank(figure.Unit);
        return parameter.Blank with { Minimum = blank, Typical = figure, Maximum = blank };
    }

    private static Unit FindUnit(string spelling, TomlValue place, Parameter parameter)
    {
        var quantity = parameter.Unit.Quantity;
        if (spelling.Length == 0 && (parameter.Unit.Symbol.Length == 0 || quantity == typeof(Count)))
        {
            return parameter.Unit;
        }

        // Only the DCR table has a power to call P.
        var fitting = Unit.AllOf(quantity)
            .Where(unit => unit.Symbol != "" && (unit.Symbol != "P" || unit == parameter.Unit)).ToList();
        var choices = string.Join(", ", fitting);
        return Unit.Find(spelling, quantity) switch
        {
            _ when spelling.Length == 0 => throw place.Error($"'{parameter.Name}' needs a unit: {choices}"),
            { } unit when fitting.Contains(unit) || unit == parameter.Unit => unit,
            _ => throw place.Error($"'{spelling}' is the wrong unit for '{parameter.Name}', which takes {choices}"),
        };
    }

    [GeneratedRegex(@"^([+-]?[0-9]{1,12}(?:\.[0-9]{1,12})?) *([^0-9,. ].*|)$")]
    private static partial Regex NumberAndUnit();
}
