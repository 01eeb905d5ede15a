using PanelCheck.Panels;
using static PanelCheck.Panels.Parameters;

namespace PanelCheck.Oracles;

/// <summary>A reading, or a figure worked out from readings, against its limit.</summary>
public sealed record ReadingCheck(string Name, LimitCheck Check)
{
    /// <summary>The grey level on the screen, where the reading says.</summary>
    public int? GreyLevel { get; init; }
}

/// <param name="NotMeasured">The quantities that the sheet names but gives no value for.</param>
public sealed record MeasurementResult(
    Assessment Assessment, IReadOnlyList<ReadingCheck> Checks, IReadOnlyList<Parameter> NotMeasured);

/// <summary>Holds bench readings, DCR included, against any limit in a panel's model.</summary>
public static class MeasurementOracle
{
    /// <param name="panel">The datasheet.</param>
    /// <param name="readings">In the order taken. Of a <see cref="BenchSheet"/>, the omissions are listed too.</param>
    public static MeasurementResult Check(PanelModel panel, IReadOnlyList<Reading> readings)
    {
        var log = new MeasurementLog(panel);
        List<Measured> all =
        [
            .. readings.Select((reading, order) => reading.Value is { } value ? Measured.Of(reading, value, order) : null)
                .OfType<Measured>(),
        ];
        all.ForEach(
            measured =>
                log.Ledger.Owe(
                    measured.Evidence[0], Reason.OutOfReach("no check applies to the reading")));
        log.Ledger.Skip((readings as BenchSheet)?.Omissions ?? []);

        var possible = all.FindAll(measured => Plausibility.Admits(log, measured));
        var values = possible.ToLookup(measured => measured.Parameter);
        foreach (var group in values.Where(group => group.Key != Optical.Luminance && !DcrTable.Covers(group.Key)))
        {
            group.ToList().ForEach(measured => Judge(log, measured));
        }

        LuminanceChecks.Check(log, [.. values[Optical.Luminance]]);
        TimingReadings.Check(log, values);
        var backlight = SupplyPower.Leds.Check(log, values);
        new Totals(log, values).Check(SupplyPower.Logic.Check(log, values), backlight);

        // A power worked out from a current at a grey level may be one that DCR has lowered.
        var fullPowers = backlight.FindAll(
            power => power.GreyLevel is null || values[Backlight.Power].Contains(power));
        DcrRules.Check(
            log, possible.FindAll(measured => DcrTable.Covers(measured.Parameter)), fullPowers);
        return Finish(log, readings);
    }

    private static void Judge(MeasurementLog log, Measured measured)
    {
        var parameter = measured.Parameter;
        if (parameter.IsUniformity())
        {
            LuminanceChecks.CheckUniformity(log, measured);
        }
        else if (log.IntervalOf(parameter) is { } interval)
        {
            log.Hold(measured with { Name = $"interval {interval.Name}" });
        }
        else if ((measured.GreyLevel, log.Panel.GreyLevelOf(parameter)) is ({ } shown, { } stated) && shown != stated)
        {
            log.Skip(
                measured, $"{measured.Name} at L{shown}",
                Reason.InEvidence($"the limits hold at L{stated}"));
        }
        else
        {
            log.Hold(measured);
            CheckRatings(log, measured);
        }
    }

    /// <summary>
    /// A rating gets a row and a finding of its own only where the operating range does not speak
    /// for it.
    /// </summary>
    private static void CheckRatings(MeasurementLog log, Measured measured)
    {
        var own = log.LimitOf(measured.Parameter);
        foreach (var rating in Ratings.Over(measured.Parameter).Select(log.Panel.Get))
        {
            var check = LimitCheck.Of(rating, measured.Value);
            if (!rating.IsBounded())
            {
                log.Ledger.Skip(
                    Reason.NoLimit,
                    (own.Minimum.Value, own.Maximum.Value) is ({ }, { }) ? [] : [rating]);
            }
            else if (log.IsOutside(measured) || (own.IsBounded() && check.Bound is null))
            {
                log.Ledger.Judged(rating);
            }
            else
            {
                log.Hold(
                    MeasurementRules.Limit, rating,
                    measured with { Name = $"{measured.Name} against its rating" });
            }
        }
    }

    private static MeasurementResult Finish(MeasurementLog log, IReadOnlyList<Reading> readings)
    {
        var covered = log.Checks.Select(row => row.Check.Limit.Parameter)
            .Concat(
                readings.Where(reading => reading.Value is not null)
                    .Select(reading => reading.Parameter));
        List<Parameter> empty = [.. readings.Select(reading => reading.Parameter).Except(covered)];
        log.Ledger.Skip(Reason.InEvidence("not measured"), [.. empty]);
        var assessment = log.Ledger.Close(
            () => MeasurementRules.NothingJudged.At(
                "the sheet", "No reading could be held against a limit."));
        return new(assessment, log.Checks, empty);
    }
}
