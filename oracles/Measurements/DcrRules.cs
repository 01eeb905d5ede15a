using PanelCheck.Panels;
using static PanelCheck.Panels.Parameters;

namespace PanelCheck.Oracles;

/// <summary>Dynamic contrast: its enable levels, its duty index, and the power that it saves at each grey level.</summary>
internal static class DcrRules
{
    private const decimal LeastFullPower = 0.001m;

    public static readonly Rule EnableLevel = new(
        "dcr-enable-level", Severity.Error,
        "The DCR enable input's high and low levels are inside the datasheet's ranges.",
        "Between the levels the panel may switch DCR on or off by itself.");

    public static readonly Rule Duty = new(
        "dcr-duty-index", Severity.Error,
        "With DCR on, the backlight's duty index is inside the datasheet's range.",
        "Below the range dark scenes are too dim; above it the promised power is not saved.");

    public static readonly Rule PowerAtLevel = new(
        "dcr-power", Severity.Error,
        "At the table's two grey levels, the backlight's power is the stated part of P.",
        "P is the same backlight's power with DCR off. A reading near P means that DCR is not working.");

    public static readonly Rule Envelope = new(
        "dcr-envelope", Severity.Error,
        "Between the two grey levels, the power stays between the lower minimum and the higher maximum.",
        "The datasheet gives no curve between its two levels, so only this envelope is checked.");

    public static readonly Rule Unsupported = new(
        "dcr-unsupported", Severity.Warning,
        "DCR readings are for a panel that has DCR.",
        "This datasheet has no DCR table, so the readings cannot be judged. They may be another panel's.");

    public static IReadOnlyList<Rule> All { get; } = [EnableLevel, Duty, PowerAtLevel, Envelope, Unsupported];

    /// <param name="fullPower">P in watts, where it was measured.</param>
    public static void Check(MeasurementLog log, Measured measured, decimal? fullPower)
    {
        var (panel, parameter) = (log.Panel, measured.Parameter);
        if (DcrTable.Of(panel) is not { } table)
        {
            log.Assessment.Add(
                Unsupported.At(measured.Where, $"{panel.Name} has no DCR, so the {measured.Name} was not judged."));
        }
        else if (parameter == DcrTable.AbsolutePower && fullPower is >= LeastFullPower and var watts)
        {
            CheckPower(log, table, measured with { Value = measured.Value / watts });
        }
        else if (parameter == DcrTable.AbsolutePower)
        {
            log.Assessment.Skip(measured.Name, "watts need P: add one reading of 'backlight power', taken with DCR off");
        }
        else if (parameter == DcrTable.RelativePower
            || (parameter.Unit == DcrTable.RelativePower.Unit && measured.GreyLevel is not null))
        {
            CheckPower(log, table, measured);
        }
        else
        {
            var rule = parameter == Dcr.Duty ? Duty : parameter.Unit.Quantity == typeof(Voltage) ? EnableLevel : PowerAtLevel;
            log.Hold(rule, panel.Get(parameter), measured);
        }
    }

    private static void CheckPower(MeasurementLog log, DcrTable table, Measured measured)
    {
        if (measured.GreyLevel is { } level && table.PowerAt(level) is { } limit)
        {
            log.Hold(
                limit.Parameter == DcrTable.RelativePower ? Envelope : PowerAtLevel, limit,
                measured with { Name = $"DCR power at L{level}" });
        }
        else
        {
            log.Assessment.Skip(measured.Name, $"it needs a grey level from {table.DarkLevel} to {table.BrightLevel}");
        }
    }
}
