using System.Globalization;
using System.Text.RegularExpressions;
using PanelCheck.Panels.Toml;

namespace PanelCheck.Panels.Loading;

/// <summary>Reads one cell: a number, "TBD", "-", a formula, or a table that says how far to trust it.</summary>
internal static partial class FigureReader
{
    // Far above any panel's figures, and low enough that products of them stay exact.
    private const decimal LargestPrinted = 2_000_000_000;
    private const decimal LargestInBaseUnit = 1e13m;
    private const decimal LargestCountOfPixels = 1_000_000;
    private const int MostDecimals = 9;

    private static readonly (string Key, Certainty Certainty)[] Remarks =
    [
        ("read", Certainty.Repaired), ("inferred", Certainty.Inferred), ("uncertain", Certainty.Uncertain),
        ("tbd", Certainty.Provisional),
    ];

    public static Figure Read(TomlValue? cell, Parameter parameter, Unit unit)
    {
        if (cell is not { IsTable: true })
        {
            return ReadPlain(cell, parameter, unit);
        }

        cell.AllowOnly(["value", "or", .. Remarks.Select(remark => remark.Key)]);
        if (Array.FindAll(Remarks, remark => cell[remark.Key] is not null) is not [var (key, certainty)])
        {
            throw cell.Error($"'{cell.Key}' needs exactly one of {string.Join(", ", Remarks.Select(remark => remark.Key))}");
        }

        if (cell["or"] is { } other && certainty != Certainty.Uncertain)
        {
            throw other.Error("'or' gives the other reading of an 'uncertain' figure");
        }

        return ReadPlain(cell["value"], parameter, unit) with
        {
            Certainty = certainty,
            Remark = cell.Require(key).AsText(),
            Alternative = ReadPlain(cell["or"], parameter, unit).Value,
        };
    }

    public static Figure Number(decimal printed, TomlValue place, Parameter parameter, Unit unit)
    {
        var isCount = unit.Quantity == typeof(Count);
        var largest = isCount && parameter != Parameters.Link.Colors ? LargestCountOfPixels : LargestPrinted;
        if (Math.Abs(printed) > largest || Math.Abs(printed * unit.Scale) > LargestInBaseUnit || printed.Scale > MostDecimals)
        {
            throw place.Error($"this figure for '{parameter.Name}' has more digits than any panel needs");
        }

        return isCount && (printed < 0 || !decimal.IsInteger(printed))
            ? throw place.Error($"'{parameter.Name}' is a count: it must be a whole number, not negative")
            : Figure.Of(printed, unit);
    }

    private static Figure ReadPlain(TomlValue? cell, Parameter parameter, Unit unit)
    {
        if (cell is null || cell.IsNumber)
        {
            return cell is null ? Figure.Blank(unit) : Number(cell.AsNumber(), cell, parameter, unit);
        }

        var text = cell.IsText ? cell.AsText().Trim().ToUpperInvariant() : null;
        return text switch
        {
            "" or "-" => Figure.Blank(unit),
            "TBD" => new Figure(FigureKind.Tbd, unit),
            not null when unit.Quantity == typeof(Count) && Formula().Match(text) is { Success: true } formula =>
                new Figure(FigureKind.Formula, unit)
                {
                    Printed = formula.Groups[1].Success
                        ? int.Parse(formula.Groups[1].ValueSpan, CultureInfo.InvariantCulture)
                        : 0,
                    Variable = text[^1],
                },
            _ => throw cell.Error(
                $"'{cell.Key}' must be a number without quotes, \"TBD\", \"-\", or for a count a formula like \"768+A\""),
        };
    }

    [GeneratedRegex(@"^(?:([0-9]{1,6}) ?\+ ?)?[A-Z]$")]
    private static partial Regex Formula();
}
