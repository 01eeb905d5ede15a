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
    private static readonly Type[] NeverNegative =
        [typeof(Power), typeof(Current), typeof(Luminance), typeof(Ratio), typeof(Duration)];

    public static MeasurementResult Check(PanelModel panel, IReadOnlyList<Reading> readings)
    {
        var log = new MeasurementLog(panel);
        var values = readings.Select(reading => reading.Value is { } value ? Measured.Of(reading, value) : null)
            .OfType<Measured>()
            .Where(measured => IsPossible(log, measured))
            .ToLookup(measured => measured.Parameter);
        var fullPower = values[Backlight.Power].DistinctBy(measured => measured.Value).ToList() is [var one]
            ? one.Value
            : (decimal?)null;
        foreach (var measured in values.Where(group => group.Key != Optical.Luminance).SelectMany(group => group))
        {
            Judge(log, measured, fullPower);
        }

        LuminanceChecks.Check(log, [.. values[Optical.Luminance]]);
        if (values[Optical.ResponseRise].ToList() is [var rise] && values[Optical.ResponseFall].ToList() is [var fall])
        {
            log.Hold(Measured.From(Optical.Response, rise.Value + fall.Value, "rise + fall", [rise, fall]));
        }

        return Finish(log, readings);
    }

    private static bool IsPossible(MeasurementLog log, Measured measured)
    {
        var parameter = measured.Parameter;
        var isSigned = IntervalOf(log.Panel, parameter) is not null
            || !(NeverNegative.Contains(parameter.Unit.Quantity) || parameter == Supply.Ripple || parameter == Touch.Ripple);
        var fault = measured.Value < 0 && !isSigned ? "is negative"
            : measured.Value == 0 && parameter.IsUniformity() ? "is zero"
            : measured.Point is { } point && (point.Number < 1 || point.Number > point.Of)
                ? $"is at point {point.Number}, which its pattern lacks"
            : null;
        if (fault is not null)
        {
            log.Assessment.Add(
                MeasurementRules.Impossible.At(measured.Where, $"The {measured.Name} {fault}, so it was not judged."));
        }

        return fault is null;
    }

    private static void Judge(MeasurementLog log, Measured measured, decimal? fullPower)
    {
        var parameter = measured.Parameter;
        if (DcrTable.Covers(parameter))
        {
            DcrRules.Check(log, measured, fullPower);
        }
        else if (parameter.IsUniformity())
        {
            LuminanceChecks.CheckUniformity(log, measured);
        }
        else if (IntervalOf(log.Panel, parameter) is { } interval)
        {
            log.Hold(
                MeasurementRules.Limit, interval.Bounds(), measured with { Name = $"interval {interval.Name}" },
                found => found.About(interval));
        }
        else if ((measured.GreyLevel, log.Panel.GreyLevelOf(parameter)) is ({ } shown, { } stated) && shown != stated)
        {
            log.Assessment.Skip($"{measured.Name} at L{shown}", $"the limits hold at L{stated}");
        }
        else
        {
            log.Hold(measured);
        }
    }

    private static Interval? IntervalOf(PanelModel panel, Parameter parameter) =>
        panel.Sequence.Intervals.FirstOrDefault(interval => interval.Limit.Parameter == parameter);

    private static MeasurementResult Finish(MeasurementLog log, IReadOnlyList<Reading> readings)
    {
        var covered = log.Checks.Select(row => row.Check.Limit.Parameter)
            .Concat(readings.Where(reading => reading.Value is not null).Select(reading => reading.Parameter))
            .ToHashSet();
        List<Parameter> empty = [.. readings.Select(reading => reading.Parameter).Except(covered)];
        if (empty.Count > 0)
        {
            log.Assessment.Skip(string.Join(", ", empty.Select(parameter => parameter.Title)), "not measured");
        }

        if (log.Panel.BenchLimits().Select(limit => limit.Parameter).Except([.. covered, .. empty]).Count() is > 0 and var absent)
        {
            log.Assessment.Skip($"{absent} more of the panel's limits", "not on the sheet");
        }

        if (log.Checks.TrueForAll(row => row.Check.Standing == Standing.Unlimited))
        {
            log.Assessment.Add(MeasurementRules.NothingJudged.At("the sheet", "No reading could be held against a limit."));
        }

        return new(log.Assessment, log.Checks, empty);
    }
}
