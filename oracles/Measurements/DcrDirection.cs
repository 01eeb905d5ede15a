using PanelCheck.Panels;
using static PanelCheck.Panels.Parameters;

namespace PanelCheck.Oracles;

/// <summary>
/// Dynamic contrast dims the backlight for dark pictures, so its duty and power rise with the grey
/// level.
/// </summary>
internal static class DcrDirection
{
    /// <summary>The part of a reading by which two readings of the same thing may differ.</summary>
    private const decimal Scatter = 0.02m;

    public static readonly Rule Rule = new(
        "dcr-direction", Severity.Error,
        "The DCR duty index and power are lowest at black, and highest at white.",
        "DCR that runs backwards, or not at all, dims bright pictures or saves nothing. It is a warning between the "
        + "table's two grey levels, where the datasheet gives no curve.");

    public static void Check(MeasurementLog log, DcrTable table, List<Measured> readings)
    {
        // A reading outside its limits has a finding already.
        var levelled = readings
            .Select(reading => reading with { GreyLevel = reading.GreyLevel ?? log.Panel.GreyLevelOf(reading.Parameter) })
            .Where(reading => reading.GreyLevel is not null && !IsOutside(log, table, reading));
        var ends =
            (Dark: table.DarkLevel ?? 0, Bright: table.BrightLevel ?? log.Panel.WhiteLevel());
        foreach (var alike in levelled.GroupBy(reading => reading.Parameter.Unit))
        {
            if (alike.Key.Quantity != typeof(Voltage)
                && alike.DistinctBy(reading => reading.GreyLevel).Count() > 1)
            {
                log.Ledger.Judged();
                log.Ledger.Add(AtTheEnds([.. alike], ends) ?? Between([.. alike]));
            }
        }
    }

    private static bool IsOutside(MeasurementLog log, DcrTable table, Measured reading) =>
        reading.Parameter.Unit == DcrTable.RelativePower.Unit && table.PowerAt(reading.GreyLevel ?? 0) is { } limit
            ? LimitCheck.Of(limit, reading.Value).Standing == Standing.Outside
            : log.IsOutside(reading);

    private static Finding? AtTheEnds(List<Measured> readings, (int Dark, int Bright) ends)
    {
        var dark = readings.Where(reading => reading.GreyLevel <= ends.Dark)
            .MaxBy(reading => reading.Value);
        var bright = readings.Where(reading => reading.GreyLevel >= ends.Bright)
            .MinBy(reading => reading.Value);
        if (dark is null || bright is null || dark.Value < bright.Value)
        {
            return null;
        }

        // Two powers have rows of their own, which may overlap.
        var isPlain = dark.Parameter == Dcr.Duty || dark.Value > bright.Value * (1 + Scatter);
        return Describe(dark, bright).AtMost(isPlain ? Severity.Error : Severity.Warning);
    }

    private static Finding? Between(List<Measured> readings)
    {
        Measured? highest = null;
        foreach (var reading in readings.OrderBy(reading => reading.GreyLevel).ThenBy(reading => reading.Value))
        {
            if (highest?.Value > reading.Value * (1 + Scatter))
            {
                return Describe(highest, reading).AtMost(Severity.Warning);
            }

            highest = highest?.Value > reading.Value ? highest : reading;
        }

        return null;
    }

    private static Finding Describe(Measured darker, Measured brighter)
    {
        var (name, unit) =
            (darker.Parameter == Dcr.Duty ? darker.Name : "DCR power", darker.Parameter.Unit);
        var (low, high) = (unit.Format(darker.Value, 3), unit.Format(brighter.Value, 3));
        return Rule.At(
            new Place([.. darker.Where.Locations, .. brighter.Where.Locations]),
            $"The {name} does not rise from {low} at L{darker.GreyLevel} to L{brighter.GreyLevel}.",
            $"more than {low} at L{brighter.GreyLevel}",
            high);
    }
}
