using PanelCheck.Panels;
using static PanelCheck.Panels.Parameters;

namespace PanelCheck.Oracles;

/// <summary>
/// Sets aside readings that no panel could give. Judged as they stand, they would pass a one-sided
/// limit.
/// </summary>
internal static class Plausibility
{
    /// <summary>
    /// An input's protection diode conducts before it is this many volts under ground.
    /// </summary>
    private const decimal LowestLevel = -1;

    /// <summary>In base units. Products of readings up to this stay exact.</summary>
    private const decimal Largest = 1e12m;

    private const decimal AbsoluteZero = -273.15m;

    /// <summary>
    /// How many times its datasheet's figure makes a reading doubtful, and how many make it a slip.
    /// </summary>
    private const decimal Doubtful = 10, Absurd = 100;

    private static readonly Type[] NeverNegative =
    [
        typeof(Power), typeof(Current), typeof(Luminance), typeof(Ratio), typeof(Duration),
        typeof(Frequency),
        typeof(Length), typeof(Mass), typeof(Count), typeof(Resistance), typeof(BitRate),
    ];

    /// <summary>The voltages that are a difference, and so may have either sign.</summary>
    private static readonly KeySet Signed = new(
        ["reliability"], Lvds.HighThreshold, Lvds.LowThreshold, Lvds.Differential, Edp.Differential,
        Edp.AuxDifferential);

    private static readonly KeySet Fractions = new(
        ["color-management"], Backlight.PwmDuty, Dcr.Duty, Absolute.OperatingHumidity,
        Absolute.StorageHumidity, Optical.RedX, Optical.RedY, Optical.GreenX, Optical.GreenY,
        Optical.BlueX, Optical.BlueY, Optical.WhiteX, Optical.WhiteY);

    /// <summary>What a working panel always takes some of.</summary>
    private static readonly KeySet Draws = new(
        [], Supply.Current, Supply.Power, Supply.TotalPower, Backlight.Current, Backlight.Power);

    /// <returns>Whether the reading is to be judged.</returns>
    public static bool Admits(MeasurementLog log, Measured measured)
    {
        // A reading that breaks its own limit needs no other complaint, unless it is no amount at all.
        var fault = WhyNoAmount(log, measured)
            ?? (log.IsOutside(measured) ? null : WhyImpossible(log.Panel, measured));
        var times = TimesTheUsual(log.Panel, measured);
        if (fault is null && measured.Value == 0 && Draws.Holds(measured.Parameter)
            && !log.IsOutside(measured))
        {
            log.Ledger.Skip(
                Reason.InEvidence("it reads zero, so the panel was off"), [measured.Parameter]);
            log.Ledger.Excuse(measured.Evidence);
            return false;
        }

        if (fault is null && !(times > Doubtful))
        {
            return true;
        }

        var (name, unit) = (measured.Name, measured.Parameter.Unit);
        var message =
            $"The {name} {fault ?? $"is {Wording.Number(times ?? 0, 0)} times the datasheet's"}, so it was not judged.";
        log.Ledger.Add(MeasurementRules.Impossible.At(measured.Where, message, null, unit.Format(measured.Value))
            .AtMost(fault is not null || times > Absurd ? Severity.Error : Severity.Warning));
        log.Ledger.Skip(
            name, Reason.InEvidence("the reading cannot be right"),
            [measured.Parameter, .. measured.Evidence]);
        return false;
    }

    private static string? WhyNoAmount(MeasurementLog log, Measured measured)
    {
        var parameter = measured.Parameter;
        var isAmount = NeverNegative.Contains(parameter.Unit.Quantity) || parameter == Supply.Ripple
            || parameter == Touch.Ripple;
        return measured switch
        {
            { Value: < 0 } when isAmount && log.IntervalOf(parameter) is null => "is negative",
            { Value: > Largest or < -Largest } when parameter is not Parameter<Duration> =>
                "is beyond any instrument",
            { Value: 0 } when parameter.IsUniformity() => "is zero",
            { Point: { } point } when point.Number < 1 || point.Number > point.Of =>
                $"is at point {point.Number}, which its pattern lacks",
            _ => null,
        };
    }

    private static string? WhyImpossible(PanelModel panel, Measured measured)
    {
        var (parameter, value) = (measured.Parameter, measured.Value);
        var goesUnderGround = Signed.Holds(parameter)
            || panel.Get(parameter).Figures.Any(figure => figure.Value < LowestLevel);
        return parameter switch
        {
            Parameter<Angle> when Math.Abs(value) > 90 => "is more than 90 degrees from the normal",
            Parameter<Voltage> when value < LowestLevel && !goesUnderGround =>
                "is far under ground",
            Parameter<Length> or Parameter<Mass> when value == 0
                && parameter != Geometry.Flatness => "is zero",
            Parameter<Temperature> when value < AbsoluteZero => "is under absolute zero",
            Parameter<Ratio> when value > 1 && Fractions.Holds(parameter) =>
                $"is over {parameter.Unit.Format(1)}",
            _ when value < 1 && parameter == Optical.Contrast => "is under 1",
            _ => null,
        };
    }

    /// <summary>
    /// For the rows that have only a minimum, which a slip of the unit or the point passes.
    /// </summary>
    private static decimal? TimesTheUsual(PanelModel panel, Measured measured) =>
        (measured.Parameter == Optical.Luminance || measured.Parameter == Optical.Contrast)
        && panel.Get(measured.Parameter) is { Maximum.Value: null, Nominal.Value: > 0 and var usual }
            ? measured.Value / usual
            : null;
}
