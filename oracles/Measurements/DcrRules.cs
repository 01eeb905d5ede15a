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

    public static IReadOnlyList<Rule> All { get; } =
        [EnableLevel, Duty, PowerAtLevel, Envelope, DcrDirection.Rule, Unsupported];

    /// <param name="fullPowers">Each reading of P.</param>
    public static void Check(MeasurementLog log, List<Measured> readings, List<Measured> fullPowers)
    {
        if (DcrTable.Of(log.Panel) is not { } table)
        {
            readings.ForEach(measured => Refuse(log, measured));
            return;
        }

        var watts = readings.FindAll(measured => measured.Parameter == DcrTable.AbsolutePower);
        foreach (var measured in readings.Where(measured => measured.Parameter != DcrTable.AbsolutePower))
        {
            CheckStated(log, table, measured);
        }

        foreach (var atLevel in watts.GroupBy(measured => measured.GreyLevel))
        {
            CheckWatts(
                log, table, [.. atLevel],
                fullPowers.FindAll(power => power.Value >= LeastFullPower));
        }

        DcrDirection.Check(log, table, readings);
    }

    private static void Refuse(MeasurementLog log, Measured measured)
    {
        log.Ledger.Add(
            Unsupported.At(
                measured.Where,
                $"{log.Panel.Name} has no DCR, so the {measured.Name} was not judged."));
        log.Ledger.Skip(
            Reason.InModel("the datasheet has no DCR table"),
            [measured.Parameter, .. measured.Evidence]);
    }

    private static void CheckStated(MeasurementLog log, DcrTable table, Measured measured)
    {
        var parameter = measured.Parameter;
        var isPower = parameter.Unit == DcrTable.RelativePower.Unit;
        if (!isPower || (parameter != DcrTable.RelativePower && measured.GreyLevel is null))
        {
            log.Hold(
                isPower ? PowerAtLevel : parameter == Dcr.Duty ? Duty : EnableLevel,
                log.Panel.Get(parameter), measured);
        }
        else if (RowAt(log, table, [measured]) is { } limit)
        {
            log.Hold(RuleOf(limit), limit, measured with { Name = NameAt(measured) });
        }
    }

    /// <param name="readings">All at one grey level.</param>
    private static void CheckWatts(
        MeasurementLog log, DcrTable table, List<Measured> readings, List<Measured> fullPowers)
    {
        static Measured Part(Measured watts, decimal whole, params Measured[] others) =>
            Measured.From(watts.Parameter, watts.Value / whole, "", [watts, .. others]) with
            {
                Name = NameAt(watts),
                Where = watts.Where,
                Doubt = null,
                GreyLevel = watts.GreyLevel,
            };

        if (RowAt(log, table, readings) is not { } limit)
        {
            return;
        }

        new Pairing(RuleOf(limit), limit, (watts, full) => Part(watts, full.Value, full))
            .Hold(log, readings, fullPowers);
        var most = log.Panel.Get(Backlight.Power).Maximum;
        foreach (var watts in fullPowers.Count == 0 ? readings : [])
        {
            var name = $"{NameAt(watts)} (if P is its maximum, {most})";
            var isOver =
                most is { Value: >= LeastFullPower and var whole, Certainty: not Certainty.Uncertain }
                && log.HoldIfOver(RuleOf(limit), limit, Part(watts, whole) with { Name = name });
            if (!isOver)
            {
                log.Skip(
                    watts, watts.Name,
                    Reason.InEvidence(
                        "watts need P: add a reading of 'backlight power', with DCR off"));
            }
        }
    }

    /// <summary>
    /// The limits at the grey level of some readings. Without any, they are listed as not checked.
    /// </summary>
    private static Limit<Ratio>? RowAt(MeasurementLog log, DcrTable table, List<Measured> readings)
    {
        if (readings[0].GreyLevel is { } level && table.PowerAt(level) is { } limit)
        {
            return limit;
        }

        var reason = table is { DarkLevel: { } dark, BrightLevel: { } bright }
            ? Reason.InEvidence($"it needs a grey level from {dark} to {bright}")
            : Reason.InModel("the model lacks the DCR table's grey levels");
        readings.ForEach(measured => log.Skip(measured, measured.Name, reason));
        return null;
    }

    private static Rule RuleOf(Limit power) =>
        power.Parameter == DcrTable.RelativePower ? Envelope : PowerAtLevel;

    private static string NameAt(Measured power) => $"DCR power at L{power.GreyLevel}";
}
