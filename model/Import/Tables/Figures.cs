using System.Globalization;
using PanelCheck.Import.Vocabulary;
using PanelCheck.Panels;

namespace PanelCheck.Import.Tables;

/// <summary>Turns entries into a parameter's limit, doubting whatever no panel could have.</summary>
internal static class Figures
{
    /// <summary>Null where the row's unit or size shows that it is some other row.</summary>
    public static Limit? Of(Row row, Term term)
    {
        var filled = row.Values.Entries.Where(entry => entry.Kind != EntryKind.Dash).ToList();
        var (columns, entries) = row.Values.IsPlaced ? (row.Columns.Columns, row.Values.Entries) : (term.Usual, filled);
        if (columns.Count != entries.Count)
        {
            return null;
        }

        var limit = Of(term.Parameter, [.. columns.Zip(entries)], row.Unit, row.NearbyUnits, row.Line.Citation);
        return row.Values.IsPlaced ? limit : limit?.Marked(Certainty.Inferred, "its column is lost, and such rows give this one");
    }

    public static Limit? Of(
        Parameter parameter, IReadOnlyList<(Column Column, Entry Entry)> cells, string? stated, IEnumerable<string> nearby,
        Citation citation)
    {
        var units = Units.For(parameter, stated, nearby).ToList();
        var numbers = cells.Select(cell => cell.Entry).Where(entry => entry.Kind == EntryKind.Number).ToList();
        var unit = units.Find(
            unit => numbers.Count == 0 || numbers.Exists(entry => Plausible.Allows(parameter, In(unit, entry), unit)))
            ?? units.Find(unit => numbers.Exists(entry => WithPoint(parameter, entry, unit).Any()));
        if (unit is null)
        {
            return null;
        }

        var blank = Figure.Blank(unit);
        var limit = parameter.Blank with { Minimum = blank, Typical = blank, Maximum = blank, Citation = citation };
        foreach (var (column, entry) in cells)
        {
            var others = cells.Where(cell => cell.Column != column && cell.Entry.Kind == EntryKind.Number
                && Plausible.Allows(parameter, In(unit, cell.Entry), unit)).ToList();
            bool IsInOrder(decimal value) =>
                others.TrueForAll(
                    other => other.Column < column ? In(unit, other.Entry) <= value : In(unit, other.Entry) >= value);
            limit = limit.With(column, FigureOf(parameter, entry, unit, others.Count > 0 ? IsInOrder : null));
        }

        return limit;
    }

    public static Limit With(this Limit limit, Column column, Figure figure) => column switch
    {
        Column.Minimum => limit with { Minimum = figure },
        Column.Typical => limit with { Typical = figure },
        _ => limit with { Maximum = figure },
    };

    /// <summary>Puts a remark on each number that has none.</summary>
    public static Limit Marked(this Limit limit, Certainty certainty, string remark) => Enum.GetValues<Column>()
        .Where(column => limit[column] is { Kind: FigureKind.Number, Certainty: Certainty.Printed })
        .Aggregate(limit, (marked, column) => marked.With(column, limit[column] with { Certainty = certainty, Remark = remark }));

    /// <summary>The entry's number in the row's unit, where its cell names another: 500 us in a row of ms.</summary>
    private static decimal In(Unit unit, Entry entry) =>
        entry.Unit is not null && Unit.Find(entry.Unit, unit.Quantity) is { } own && own != unit && unit.Quantity != typeof(Ratio)
            ? Math.Round(entry.Number * own.Scale / unit.Scale, 9)
            : entry.Number;

    private static Figure FigureOf(Parameter parameter, Entry entry, Unit unit, Func<decimal, bool>? isInOrder) =>
        entry.Kind switch
        {
            EntryKind.Number => NumberOf(parameter, entry, unit, isInOrder),
            EntryKind.Tbd => new(FigureKind.Tbd, unit),
            EntryKind.Formula when unit.Quantity == typeof(Count) =>
                new(FigureKind.Formula, unit) { Printed = entry.Number, Variable = entry.Text[^1] },
            EntryKind.Illegible or EntryKind.Formula => Doubtful(Figure.Blank(unit), $"the cell reads '{entry.Text}'"),
            _ => Figure.Blank(unit),
        };

    private static Figure NumberOf(Parameter parameter, Entry entry, Unit unit, Func<decimal, bool>? isInOrder)
    {
        var number = In(unit, entry);
        var isPlausible = Plausible.Allows(parameter, number, unit);
        var mended = WithPoint(parameter, entry, unit).Where(value => isInOrder?.Invoke(value) ?? true).ToList();

        // Out of order yet plausible is the datasheet's fault, unless it is far out and a point puts it right.
        var isFarOut = isInOrder is not null && !isInOrder(number) && !isInOrder(number / 3) && !isInOrder(number * 3);
        if (mended.Count > 0 && (!isPlausible || (isInOrder is not null && !isInOrder(number) && !isInOrder(number / 3))))
        {
            // Of several readings, one may be of a size with the row's other figures.
            var close = mended.FindAll(value => isInOrder is not null && !(isInOrder(value * 3) && isInOrder(value / 3)));
            mended = close.Count == 1 ? close : mended;
            var readings = string.Join(" or ", mended.Select(value => value.ToString(CultureInfo.InvariantCulture)));
            return Doubtful(
                mended is [var only] ? Figure.Of(only, unit) : Figure.Blank(unit),
                $"it reads '{entry.Text}', which seems to be {readings} with its decimal point lost");
        }

        return !isPlausible ? Doubtful(Figure.Blank(unit), $"it reads '{entry.Text}', which no panel has")
            : isFarOut && entry.MayBeMisread ? Doubtful(Figure.Of(number, unit), "it is far out of order, and may be misread")
            : entry.IsRepaired ? Figure.Of(number, unit) with { Certainty = Certainty.Repaired, Remark = entry.Text }
            : Figure.Of(number, unit);
    }

    /// <summary>The plausible numbers that the digits make with a decimal point among them.</summary>
    private static IEnumerable<decimal> WithPoint(Parameter parameter, Entry entry, Unit unit)
    {
        var digits = entry.Text.TrimStart('+', '-');
        return unit.Quantity == typeof(Count) || !digits.All(char.IsAsciiDigit) ? []
            : Enumerable.Range(1, Math.Clamp(digits.Length - 1, 0, 6))
                .Select(places => entry.Number * new decimal(1, 0, 0, isNegative: false, (byte)places))
                .Where(value => Plausible.Allows(parameter, value, unit));
    }

    private static Figure Doubtful(Figure figure, string why) => figure with { Certainty = Certainty.Uncertain, Remark = why };
}
