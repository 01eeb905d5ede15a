using PanelCheck.Panels;
using static PanelCheck.Panels.Parameters;

namespace PanelCheck.Oracles;

/// <summary>What follows from readings: power from volts and amperes, and each total from its parts.</summary>
internal sealed class DerivedFigures(MeasurementLog log, ILookup<Parameter, Measured> readings)
{
    /// <summary>Below this many volts a supply is off, and its power says nothing about its current.</summary>
    private const decimal LeastSupply = 0.1m;

    /// <returns>The backlight's power each time that it was read, or can be worked out with DCR off.</returns>
    public List<Measured> Check()
    {
        var logic = Powers(Supply.Voltage, Supply.Current, Supply.Power);
        var backlight = Powers(Backlight.Voltage, Backlight.Current, Backlight.Power);
        Total(Supply.TotalPower, ("logic", logic), ("backlight", backlight));
        Total(Optical.Response, ("rise", [.. readings[Optical.ResponseRise]]), ("fall", [.. readings[Optical.ResponseFall]]));
        CheckChains();

        // A current at a grey level may be one that DCR has lowered.
        return backlight.FindAll(power => power.GreyLevel is null || power.Evidence.Length == 1);
    }

    private List<Measured> Powers(Parameter voltage, Parameter current, Parameter power)
    {
        List<Measured> volts = [.. readings[voltage].Where(reading => reading.Value >= 0)], amperes = [.. readings[current]];
        var products = Pair(power, volts, amperes, (level, drawn) =>
            Measured.From(power, level.Value * drawn.Value, "voltage x current", InOrder(level, drawn)) with
            {
                GreyLevel = drawn.GreyLevel,
            });

        if (volts.Count == 0 && log.Panel.Get(voltage).Minimum is { Value: > 0 and var lowest } minimum)
        {
            log.Ledger.Restating(finding => finding.Noting(minimum), () =>
            {
                foreach (var drawn in amperes.Where(drawn => !log.IsOutside(drawn)))
                {
                    var least = Measured.From(power, lowest * drawn.Value, $"at the lowest voltage allowed, {minimum}", drawn);
                    log.HoldIfOver(MeasurementRules.Limit, log.LimitOf(power), least);
                }
            });
        }

        // Where both have a limit, the current's holds at one voltage only, and the power's is the fairer.
        if (!log.LimitOf(power).IsBounded() && log.LimitOf(current).IsBounded())
        {
            Pair(current, volts.FindAll(level => level.Value >= LeastSupply), [.. readings[power]], (level, watts) =>
                Measured.From(current, watts.Value / level.Value, "power / voltage", InOrder(level, watts)));
        }

        return [.. readings[power].Concat(products).OrderBy(figure => figure.Order)];
    }

    private void Total(Parameter total, (string Name, List<Measured> Values) first, (string Name, List<Measured> Values) second)
    {
        if (first.Values.Count > 0 && second.Values.Count > 0)
        {
            Pair(total, first.Values, second.Values, (one, other) =>
                Measured.From(total, one.Value + other.Value, $"{first.Name} + {second.Name}", one, other));
            return;
        }

        var (name, parts) = first.Values.Count > 0 ? first : second;
        foreach (var part in parts)
        {
            var least = Measured.From(total, part.Value, $"{name} alone", part);
            if (!log.HoldIfOver(MeasurementRules.Limit, log.LimitOf(total), least) && log.LimitOf(total).IsBounded()
                && !readings.Contains(total))
            {
                log.Ledger.Skip(Reason.InEvidence("only a part was measured"), total);
            }
        }
    }

    /// <summary>An interval that two others make up, end to end.</summary>
    private void CheckChains()
    {
        var intervals = log.Panel.Sequence.Intervals;
        var chains =
            from first in intervals
            from second in intervals
            where first.To == second.From && !first.EndsInNextCycle
            from whole in intervals
            where (whole.From, whole.To, whole.EndsInNextCycle) == (first.From, second.To, second.EndsInNextCycle)
            select (first, second, whole);
        foreach (var (first, second, whole) in chains)
        {
            Total(
                whole.Limit.Parameter, (first.Name, [.. readings[first.Limit.Parameter]]),
                (second.Name, [.. readings[second.Limit.Parameter]]));
        }
    }

    private List<Measured> Pair(
        Parameter figure, List<Measured> firsts, List<Measured> seconds, Func<Measured, Measured, Measured> combine) =>
        Pairing.Hold(log, MeasurementRules.Limit, log.LimitOf(figure), firsts, seconds, combine);

    private static Measured[] InOrder(Measured one, Measured other) => one.Order < other.Order ? [one, other] : [other, one];
}
