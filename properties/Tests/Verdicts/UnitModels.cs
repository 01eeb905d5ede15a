using PanelCheck.Panels;
using static PanelCheck.Panels.Parameters;

namespace PanelCheck.Tests.Verdicts;

/// <summary>
/// Models of a generated unit. Each row is cited under its own key, so that a finding shows which
/// it means.
/// </summary>
public static class UnitModels
{
    /// <summary>
    /// A model that the unit keeps: some bounds lie right on its values, and others well away.
    /// </summary>
    public static PanelModel Datasheet(this GeneratedUnit unit)
    {
        var random = new Random(unit.Seed);
        return Around(unit, () => random.Next(3) == 0 ? 0 : random.Next(1, 20) / 100m);
    }

    /// <summary>
    /// A model that allows the unit's values and no others: all that is known of its board.
    /// </summary>
    public static PanelModel Exact(this GeneratedUnit unit) => Around(unit, () => 0);

    /// <summary>The same model with one bound moved just past the unit's value.</summary>
    public static PanelModel Breaking(
        this PanelModel panel, GeneratedUnit unit, Parameter row, Column side)
    {
        var step = row.Unit.Quantity == typeof(Count)
            ? 1
            : Math.Max(0.001m, Math.Abs(unit[row]) / 1000);
        var old = panel.RowOf(row);
        var blank = Figure.Blank(row.Unit);
        return panel.Replacing(row, side switch
        {
            Column.Minimum =>
                old with { Minimum = Of(row, unit[row] + step), Typical = blank, Maximum = blank },
            Column.Maximum =>
                old with { Minimum = blank, Typical = blank, Maximum = Of(row, unit[row] - step) },

            // An EDID's size is an error only from 5% on.
            _ => old with { Typical = Of(row, Math.Round(unit[row] * 1.06m)) },
        });
    }

    public static PanelModel Without(this PanelModel panel, Parameter row) =>
        panel.Replacing(row, row.Blank with { Citation = new(row.Key) });

    public static PanelModel Without(this PanelModel panel, Parameter row, Column side) => panel.Replacing(
        row,
        side == Column.Minimum ? panel.RowOf(row) with { Minimum = Figure.Blank(row.Unit) }
            : panel.RowOf(row) with { Maximum = Figure.Blank(row.Unit) });

    private static Limit RowOf(this PanelModel panel, Parameter row) =>
        panel.AllRows.First(limit => limit.Parameter == row);

    private static PanelModel Replacing(this PanelModel panel, Parameter row, Limit limit) => row.Table != "sequence"
        ? panel.With(limit)
        : panel with
        {
            Sequence = new([.. panel.Sequence.Intervals.Select(interval =>
                interval.Limit.Parameter == row
                    ? interval with { Limit = (Limit<Duration>)limit }
                    : interval)]),
        };

    private static Figure Of(Parameter row, decimal value) =>
        Figure.Of(value / row.Unit.Scale, row.Unit);

    private static PanelModel Around(GeneratedUnit unit, Func<decimal> slack)
    {
        Limit Row(Parameter row)
        {
            Figure Bound(Column side, int sign)
            {
                var room = Math.Abs(unit[row]) * slack();
                return !unit.SidesOf(row).Contains(side) ? Figure.Blank(row.Unit)
                    : Of(
                        row, unit[row] + (sign * (row.Unit.Quantity == typeof(Count) ? Math.Floor(room) : room)));
            }

            return row.Blank with
            {
                Minimum = Bound(Column.Minimum, -1),
                Typical = Of(row, unit[row]),
                Maximum = Bound(Column.Maximum, 1),
                Citation = new(row.Key),
            };
        }

        (Parameter Row, int Count)[] counts =
            [(Link.Lanes, 1), (Link.BitsPerColor, 8), (Dcr.DarkLevel, 0), (Dcr.BrightLevel, 255)];
        return new("UNIT100")
        {
            LinkType = unit.LinkType,
            Limits =
            [
                .. unit.Rows.Where(row => row.Table != "sequence").Select(Row),
                .. counts.Select(
                    count => count.Row.Blank with { Typical = Of(count.Row, count.Count) }),
            ],
            Sequence = new(
                [.. unit.Intervals.Select(span => span with { Limit = (Limit<Duration>)Row(span.Limit.Parameter) })]),
            Connector = new([new(1, "VDD"), new(2, "LEDA"), new(3, "LEDK")]),
        };
    }
}
