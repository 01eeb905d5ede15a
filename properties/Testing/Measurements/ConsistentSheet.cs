using PanelCheck.Panels;
using static PanelCheck.Panels.Parameters;

namespace PanelCheck.Testing;

/// <summary>
/// Moves readings that are each legal until they are legal together: volts times amperes is a legal
/// power, the powers add up to a legal total, and DCR dims black more than white.
/// </summary>
/// <param name="nearest">The value nearest to a wanted one that a row may take, rounded down.</param>
internal sealed class ConsistentSheet(
    PanelModel panel, Reading[] sheet, Func<Parameter, decimal, decimal> nearest)
{
    /// <summary>Room for a maximum that excludes its own figure, in watts.</summary>
    private const decimal Hair = 1e-9m;

    /// <summary>Makes up for rounding down, in watts.</summary>
    private const decimal Step = 1e-6m;

    private readonly Dictionary<Parameter, decimal> values =
        sheet.ToDictionary(row => row.Parameter, row => row.Value ?? 0);

    public Reading[] Readings()
    {
        var (logic, backlight, total) =
            (Most(Supply.Power), Most(Backlight.Power), Most(Supply.TotalPower));
        if (total is not null && !(logic + backlight <= total))
        {
            var share = (logic ?? total) / ((logic ?? total) + (backlight ?? total) + Hair);
            (logic, backlight) = (total * share, total * (1 - share) - Hair);
        }

        var drawn = Cap(Supply.Voltage, Supply.Current, Supply.Power, logic)
            + Cap(Backlight.Voltage, Backlight.Current, Backlight.Power, backlight);
        Keep(Supply.TotalPower, drawn + Step, decimal.MaxValue);
        OrderDcr();
        return [.. sheet.Select(reading => reading with { Value = values[reading.Parameter] })];
    }

    private decimal? Most(Parameter parameter) => Bound.Of(panel.Get(parameter), "")
        .Where(bound => bound.Side == Column.Maximum)
        .Min(bound => (decimal?)bound.Tightest - (bound.Limit.Maximum.IsStrict ? Hair : 0));

    /// <returns>The most that the readings say is drawn.</returns>
    private decimal Cap(Parameter voltage, Parameter current, Parameter power, decimal? watts)
    {
        var volts = values.TryGetValue(voltage, out var read)
            ? read
            : panel.Get(voltage).Minimum.Value;
        if (watts is { } most)
        {
            Keep(power, 0, most);
            Keep(current, 0, volts > 0 ? most / volts.Value : decimal.MaxValue);
        }

        return Math.Max(
            values.GetValueOrDefault(power), values.GetValueOrDefault(current) * volts ?? 0);
    }

    private void OrderDcr()
    {
        if (values.TryGetValue(Dcr.DarkPower, out var dark)
            && values.TryGetValue(Dcr.BrightPower, out var bright) && dark >= bright)
        {
            values[Dcr.DarkPower] = nearest(Dcr.DarkPower, 0);
            values[Dcr.BrightPower] = nearest(Dcr.BrightPower, 1);
        }

        Keep(
            DcrTable.RelativePower, values.GetValueOrDefault(Dcr.DarkPower),
            values.GetValueOrDefault(Dcr.BrightPower, decimal.MaxValue));
    }

    private void Keep(Parameter parameter, decimal least, decimal most)
    {
        if (values.TryGetValue(parameter, out var value) && (value < least || value > most))
        {
            values[parameter] = nearest(parameter, value < least ? least : most);
        }
    }
}
