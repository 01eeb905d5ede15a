using System.Text.RegularExpressions;
using PanelCheck.Formats.Tables;
using PanelCheck.Panels;
using PanelCheck.Panels.Input;
using static PanelCheck.Formats.Source.PastedText;

namespace PanelCheck.Formats.Measurements;

/// <summary>Reads a CSV of bench readings, one to a row. docs/measurements.md describes it.</summary>
public sealed partial class MeasurementReader
{
    private const int MostRows = 10_000;
    private const int LongestCell = 300;
    private const decimal LargestNumber = 1e12m;

    /// <summary>Above any brightest-over-dimmest ratio, and below any percentage, that a panel could have.</summary>
    private const decimal LargestBareUniformity = 10;

    private readonly string file;
    private readonly DelimitedTable table;
    private readonly SheetColumns columns;
    private readonly QuantityNames names;
    private readonly DecimalMarks marks;
    private readonly PanelModel panel;
    private readonly int whiteLevel;
    private readonly List<int> valueColumns;
    private readonly List<Omission> omissions = [];

    private MeasurementReader(string file, DelimitedTable table, PanelModel panel)
    {
        (this.file, this.table, this.panel) = (file, table, panel);
        (columns, names, whiteLevel) = (new(table.Header.Cells), new(panel), panel.WhiteLevel());
        valueColumns = SheetLayout.ValueColumns(table, columns, file);
        var cells = valueColumns.SelectMany(column => table.Rows.Select(row => row[column]));
        marks = new(
            cells.Select(cell => ValueCells.Amount().Match(cell).Groups["number"].Value),
            table.Delimiter);
    }

    public static int MaxBytes => 4 << 20;

    /// <param name="file">The name that messages give the text.</param>
    /// <param name="panel">Gives the names of its power-sequence intervals, and the grey level of white.</param>
    /// <returns>A <see cref="BenchSheet"/>, which also names what was not read.</returns>
    /// <exception cref="InputException">There is no header, or a row cannot be understood.</exception>
    public static IReadOnlyList<Reading> Parse(string text, string file, PanelModel panel)
    {
        if (text.Length > MaxBytes)
        {
            throw new InputException(file, $"larger than {MaxBytes >> 20} MiB, the limit for this kind of input");
        }

        var table = DelimitedTable.Find(text, file, SheetColumns.IsHeader) ?? throw new InputException(
            file, "no header found: a sheet is a CSV with the columns quantity, value and unit. 'measure --blank' prints one");
        return new MeasurementReader(file, table, panel).ReadSheet();
    }

    private BenchSheet ReadSheet()
    {
        if ((long)table.Rows.Count * valueColumns.Count > MostRows)
        {
            throw new InputException(file, $"more than {MostRows} rows, the limit for one sheet");
        }

        omissions.AddRange(SheetLayout.OtherColumns(table, [.. columns.Labels, .. valueColumns]));
        foreach (var row in table.Above.Where(row => valueColumns.Exists(column => ValueCells.HoldsFigure(row[column]))))
        {
            if (row[columns.Quantity].Length <= LongestCell
                && names.Find(SplitName(row[columns.Quantity]).Name).Count > 0)
            {
                Omit(row, "it stands above the header");
            }
        }

        // A column at a time, so that readings which were taken together stay together.
        List<Reading> readings =
            [.. valueColumns.SelectMany(column => table.Rows.Select(row => Read(row, column))).OfType<Reading>()];
        return new(readings, [.. omissions.Distinct()]);
    }

    private void Omit(TableRow row, string why) =>
        omissions.Add(new($"line {row.Line} ({Quote(row.Cells.First(cell => cell != ""))})", why));

    /// <summary>Null for a comment, a heading or a remark.</summary>
    private Reading? Read(TableRow row, int column)
    {
        if (row[0].StartsWith('#'))
        {
            if (ValueCells.HoldsFigure(row[column]))
            {
                Omit(row, "a row that starts with # is a comment");
            }

            return null;
        }

        RefuseMisshapen(row, column);
        var (name, unitInName) = SplitName(row[columns.Quantity]);
        var (candidates, conditions) = Identify(name, ConditionWords(row));
        var amount = ValueCells.Amount().Match(row[column]);
        if (candidates is not [var parameter])
        {
            var hasUnit = unitInName != "" || IsUnit(row[columns.Unit]);
            if (ValueCells.HoldsFigure(row[column])
                || (hasUnit && !ValueCells.NoValue().IsMatch(row[column])))
            {
                throw Error(row, WhyUnknown(name, candidates));
            }

            if (!row.Cells.SequenceEqual(table.Header.Cells, StringComparer.OrdinalIgnoreCase))
            {
                Omit(row, "neither a known quantity nor a number");
            }

            return null;
        }

        var (atVoltage, otherWords) = SupplyCondition.In(row[columns.Conditions], parameter);
        NoteUnusedConditions(otherWords, parameter, conditions);

        var reading =
            new Reading(parameter, null) { GreyLevel = conditions.GreyLevel, Point = conditions.Point, Line = row.Line };
        if (ValueCells.NoValue().IsMatch(row[column]))
        {
            return reading;
        }

        var number = Number(row, column, amount);
        var unit = UnitOf(
            row, column, parameter, number,
            [amount.Groups["unit"].Value, row[columns.Unit], unitInName]);
        return reading with
        {
            Parameter = unit.Quantity == parameter.Unit.Quantity ? parameter : DcrTable.AbsolutePower,
            Value = number * unit.Scale,
            AtVoltage = atVoltage,
            GreyLevel = reading.GreyLevel ?? panel.GreyLevelOf(parameter),
        };
    }

    /// <summary>
    /// A limit holds under its datasheet's conditions, and few of a sheet's are understood.
    /// </summary>
    private void NoteUnusedConditions(string words, Parameter parameter, Conditions conditions)
    {
        var rest = Conditions.In(words, whiteLevel).Rest;
        if (rest.Any(char.IsLetterOrDigit))
        {
            omissions.Add(new(
                $"the condition {Quote(rest.Trim(' ', ',', ';'))}",
                "readings are judged as if taken under the datasheet's conditions"));
        }

        if (conditions.IsDcrOn == true && !DcrTable.Covers(parameter))
        {
            omissions.Add(
                new($"the effect of DCR on the {parameter.Title}", "it is judged as if DCR were off"));
        }
    }

    private void RefuseMisshapen(TableRow row, int column)
    {
        // In 3,3 without quotes, the decimals land in the next column.
        var next = column + 1;
        if (table.Delimiter == ',' && row[column] is [.., >= '0' and <= '9'] && row[next] is [>= '0' and <= '9', ..]
            && (next == columns.Unit ? row[next].All(char.IsAsciiDigit) : row.Cells.Count > table.Header.Cells.Count))
        {
            throw Error(
                row, $"{Quote($"{row[column]},{row[next]}")} is split over two cells: write a decimal point, or quote it");
        }

        if (Math.Max(row[columns.Quantity].Length, row[column].Length) > LongestCell)
        {
            throw Error(row, $"a quantity or value has more than {LongestCell} characters");
        }
    }

    private static (string Name, string Unit) SplitName(string cell) =>
        SheetColumns.SplitUnit(cell) is var parts && IsUnit(parts.Unit) ? parts : (cell, "");

    private static bool IsUnit(string spelling) =>
        spelling != ""
            && Parameters.All.Any(known => Unit.Find(spelling, known.Unit.Quantity) is not null);

    private string ConditionWords(TableRow row)
    {
        string Labelled(string label, int column, Func<Conditions, bool> isUnderstood) =>
            row[column] is "" or "-" ? ""
            : $"{label} {row[column]}" is var words && isUnderstood(Conditions.In(words, whiteLevel)) ? words
            : throw Error(row, $"{Quote(row[column])} is not understood as a {label}");
        var point = Centre().IsMatch(row[columns.Point])
            ? ""
            : Labelled("point", columns.Point, found => found.Point is not null);
        var grey = Labelled("grey level", columns.GreyLevel, found => found.GreyLevel is not null);
        return $"{grey}; {point}; DCR {row[columns.Dcr]}; {row[columns.Conditions]}";
    }

    /// <summary>A name may carry its own conditions, as in "L0 power" or "luminance P3".</summary>
    private (IReadOnlyList<Parameter> Candidates, Conditions Conditions) Identify(string name, string conditionWords)
    {
        var found = names.Find(name);
        var isWhole = found.Count > 0;
        found = isWhole ? found : names.Find(Conditions.In(name, whiteLevel).Rest);
        var conditions = Conditions.In(isWhole ? conditionWords : $"{conditionWords}; {name}", whiteLevel);
        var isDcrPower = found.Contains(Parameters.Backlight.Power)
            && (conditions.IsDcrOn ?? (found.Count > 1 && conditions.GreyLevel is not null));
        var isReference = found is [var one] && one == DcrTable.RelativePower && conditions.IsDcrOn == false;
        return (isDcrPower ? [DcrTable.RelativePower] : isReference ? [Parameters.Backlight.Power] : found, conditions);
    }

    private string WhyUnknown(string name, IReadOnlyList<Parameter> candidates) =>
        name.Length == 0 ? "this value has no quantity"
        : candidates.Count > 0
            ? $"{Quote(name)} could be {string.Join(" or ", candidates.Select(parameter => $"'{parameter.Title}'"))}"
        : $"unknown quantity {Quote(name)}.{names.Suggest(name)} "
            + "'measure --blank' lists the panel's; a row that starts with # is skipped";

    private decimal Number(TableRow row, int column, Match amount)
    {
        var digits = amount.Groups["number"].Value;
        return (amount.Success ? marks.Parse(digits) : null) switch
        {
            null when marks.IsAmbiguous(digits) => throw Error(
                row, $"{Quote(digits)} is ambiguous, since its mark may group thousands: drop the mark, or add a decimal place"),
            null => throw Error(row, $"{Quote(row[column])} is not a number"),
            < -LargestNumber or > LargestNumber => throw Error(row, $"{Quote(digits)} is too large for a reading"),
            { } number => Math.Round(number, 12),
        };
    }

    private Unit UnitOf(
        TableRow row, int column, Parameter parameter, decimal number, string[] places)
    {
        var isDcrPower = parameter.Unit.Symbol == "P";
        List<Unit> fitting =
        [
            .. Unit.AllOf(parameter.Unit.Quantity).Where(unit => isDcrPower || unit.Symbol != "P"),
            .. isDcrPower ? Unit.AllOf(typeof(Power)) : [],
        ];
        var choices = string.Join(", ", fitting.Where(unit => unit.Symbol != ""));
        Unit Named(string spelling) => fitting.Find(unit => unit == Unit.Find(spelling, unit.Quantity))
            ?? throw Error(row, $"{Quote(spelling)} is not a unit of {parameter.Title}, which takes {choices}");
        var stated =
            places.Where(place => place is not ("" or "-")).DefaultIfEmpty(columns.UnitOf(column))
                .Where(place => place != "");
        var needsNone = parameter.Unit.Quantity == typeof(Count)
            || (parameter.Unit.Symbol == "" && !(parameter.IsUniformity() && number > LargestBareUniformity));
        var units = stated.Select(place => Named(Spelling.Fold(place) == "RATIO" ? "" : place)).Distinct().ToList();
        return units switch
        {
            [var unit] => unit,
            [] when needsNone => parameter.Unit,
            [] => throw Error(row, $"{parameter.Title} needs a unit: {choices}"),
            var several => throw Error(row, $"this row gives two units, {several[0]} and {several[1]}"),
        };
    }

    private InputException Error(TableRow row, string cause) => new(file, cause, row.Line);

    [GeneratedRegex("^(cent(re|er)|average|mean)$", RegexOptions.IgnoreCase)]
    private static partial Regex Centre();
}
