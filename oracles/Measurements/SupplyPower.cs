using PanelCheck.Panels;
using static PanelCheck.Panels.Parameters;

namespace PanelCheck.Oracles;

/// <summary>One supply's power from its volts and amperes, or its current from its power.</summary>
internal sealed record SupplyPower(Parameter Voltage, Parameter Current, Parameter Power)
{
    /// <summary>
    /// Below this many volts a supply is off, and its power says nothing of its current.
    /// </summary>
    private const decimal LeastSupply = 0.1m;

    public static SupplyPower Logic { get; } = new(Supply.Voltage, Supply.Current, Supply.Power);

    public static SupplyPower Leds { get; } =
        new(Backlight.Voltage, Backlight.Current, Backlight.Power);

    /// <returns>Each power that was read or worked out, in the order of the sheet.</returns>
    public List<Measured> Check(MeasurementLog log, ILookup<Parameter, Measured> readings)
    {
        List<Measured> volts = [.. readings[Voltage].Where(level => level.Value >= LeastSupply)];
        List<Measured> amperes = [.. readings[Current].Where(drawn => drawn.AtVoltage is null)];
        var usual = log.Panel.Get(Voltage).Typical.Value;

        var stated = readings[Current]
            .Select(drawn => drawn.AtVoltage is { } at ? Product(log, at.Volts, drawn, [drawn]) : null)
            .OfType<Measured>().ToList();
        stated.ForEach(log.Hold);
        var products = new Pairing(
            MeasurementRules.Limit, log.LimitOf(Power),
            (level, drawn) => Product(log, level.Value, drawn, InOrder(level, drawn)))
        {
            UsualSetting = usual,
        }.Hold(log, volts, amperes);
        if (volts.Count == 0)
        {
            CheckAtLowestVoltage(log, amperes);
        }

        // Where both have a limit, the current's holds at one voltage only, and the power's is fairer.
        if (!log.LimitOf(Power).IsBounded() && log.LimitOf(Current).IsBounded())
        {
            new Pairing(MeasurementRules.Limit, log.LimitOf(Current), Quotient) { UsualSetting = usual }
                .Hold(log, volts, [.. readings[Power]]);
        }

        return [.. readings[Power].Concat(stated).Concat(products).OrderBy(figure => figure.Order)];
    }

    private static Measured[] InOrder(Measured one, Measured other) =>
        one.Order < other.Order ? [one, other] : [other, one];

    private Measured Product(MeasurementLog log, decimal volts, Measured drawn, Measured[] parts) =>
        Measured.From(Power, volts * drawn.Value, "voltage x current", parts) with
        {
            GreyLevel = drawn.GreyLevel,
            Doubt = WhyItMayDo(log, volts, drawn),
        };

    private Measured Quotient(Measured level, Measured watts) =>
        Measured.From(Current, watts.Value / level.Value, "power / voltage", InOrder(level, watts));

    /// <summary>A datasheet's power is its current at the typical voltage, rounded.</summary>
    private string? WhyItMayDo(MeasurementLog log, decimal volts, Measured drawn)
    {
        var (most, typical) = (log.LimitOf(Power).Maximum, log.Panel.Get(Voltage).Typical.Value);
        var keepsOwnLimit = log.LimitOf(Current).Maximum.Value is not null && !log.IsOutside(drawn);
        var asPrinted = Math.Min(volts, typical ?? volts) * drawn.Value;
        var isOver = volts * drawn.Value > most.Value;
        return isOver && keepsOwnLimit && asPrinted <= most.Value + (most.Resolution / 2)
            ? "The current keeps its own limit, and at the typical voltage the power rounds to within this one."
            : null;
    }

    private void CheckAtLowestVoltage(MeasurementLog log, IEnumerable<Measured> amperes)
    {
        if (log.Panel.Get(Voltage).Minimum is not { Value: > 0 and var lowest } minimum)
        {
            return;
        }

        log.Ledger.Restating(finding => finding.Noting(minimum), () =>
        {
            foreach (var drawn in amperes.Where(drawn => !log.IsOutside(drawn)))
            {
                var name = $"{Power.Title} (at the lowest voltage allowed, {minimum})";
                var least = Product(log, lowest, drawn, [drawn]) with { Name = name };
                log.HoldIfOver(MeasurementRules.Limit, log.LimitOf(Power), least);
            }
        });
    }
}
