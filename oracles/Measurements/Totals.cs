using PanelCheck.Panels;
using static PanelCheck.Panels.Parameters;

namespace PanelCheck.Oracles;

/// <summary>
/// Each total from its two parts: power, response time, and an interval that two others make up.
/// </summary>
internal sealed class Totals(MeasurementLog log, ILookup<Parameter, Measured> readings)
{
    /// <summary>
    /// How far under its parts a total may read, since they are separate measurements.
    /// </summary>
    private const decimal Scatter = 0.05m;

    public void Check(List<Measured> logicPowers, List<Measured> backlightPowers)
    {
        Check(Supply.TotalPower, new("logic", logicPowers), new("backlight", backlightPowers));
        Check(
            Optical.Response, Read("rise", Optical.ResponseRise),
            Read("fall", Optical.ResponseFall));

        var intervals = log.Panel.Sequence.Intervals;
        var chains =
            from first in intervals
            from second in intervals
            where first.To == second.From && !first.EndsInNextCycle
            from whole in intervals
            where whole.From == first.From && whole.To == second.To
            where whole.EndsInNextCycle == second.EndsInNextCycle
            select (First: first.Limit.Parameter, Second: second.Limit.Parameter, Whole: whole.Limit.Parameter);
        foreach (var (first, second, whole) in chains)
        {
            Check(whole, Read(first.Name, first), Read(second.Name, second));
        }
    }

    private Part Read(string name, Parameter row) => new(name, [.. readings[row]]);

    private void Check(Parameter total, Part first, Part second)
    {
        var limit = log.LimitOf(total);
        if (first.Values.Count > 0 && second.Values.Count > 0)
        {
            Measured Sum(Measured one, Measured other) =>
                Measured.From(
                    total, one.Value + other.Value, $"{first.Name} + {second.Name}", one, other);
            CheckStated(
                total,
                new Pairing(MeasurementRules.Limit, limit, Sum)
                    .Hold(log, first.Values, second.Values));
            return;
        }

        var (name, values) = first.Values.Count > 0 ? first : second;
        var parts =
            values.ConvertAll(part => Measured.From(total, part.Value, $"{name} alone", part));
        foreach (var part in parts)
        {
            if (!log.HoldIfOver(MeasurementRules.Limit, limit, part) && limit.IsBounded()
                && !readings.Contains(total))
            {
                log.Ledger.Skip(Reason.InEvidence("only a part was measured"), total);
            }
        }

        CheckStated(total, parts);
    }

    /// <summary>
    /// A total that is read lower than its parts passes a maximum that they might not.
    /// </summary>
    private void CheckStated(Parameter total, List<Measured> sums)
    {
        var (stated, least) =
            (readings[total].MaxBy(one => one.Value), sums.MinBy(one => one.Value));
        if (stated is null || least is null)
        {
            return;
        }

        log.Ledger.Judged();
        if (stated.Value < least.Value - (Math.Abs(least.Value) * Scatter))
        {
            var (read, needed) =
                (total.Unit.Format(stated.Value, 3), total.Unit.Format(least.Value, 3));
            log.Ledger.Add(MeasurementRules.Impossible.At(
                new Place([.. stated.Where.Locations, .. least.Where.Locations]),
                $"The {stated.Name} reads {read}, less than the {least.Name}. They "
                + "cannot be from one setting.",
                $"at least {needed}", read).AtMost(Severity.Warning));
        }
    }

    private sealed record Part(string Name, List<Measured> Values);
}
