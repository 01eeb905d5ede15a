using PanelCheck.Panels;
using static PanelCheck.Oracles.IntervalJudge;

namespace PanelCheck.Oracles;

/// <param name="Intervals">Each occurrence in time order, then the intervals that never occurred.</param>
public sealed record SequenceResult(Assessment Assessment, IReadOnlyList<IntervalResult> Intervals)
{
    /// <summary>The tightest value of each voltage, and of the PWM frequency and duty.</summary>
    public IReadOnlyList<ReadingResult> Readings { get; init; } = [];
}

/// <summary>Judges what a board did against a panel's power sequence.</summary>
public static class SequenceOracle
{
    public static SequenceResult Check(PanelModel panel, Trace trace)
    {
        var log = Run(panel.Sequence, trace);
        CheckPictureIsStable(panel.Sequence, log);
        CheckStepsAreSeamless(trace.Pwm, log);

        var seen = log.Results.Select(result => result.Interval).ToHashSet(ReferenceEqualityComparer.Instance);
        List<IntervalResult> intervals =
        [
            .. log.Results.OrderBy(result => result.When?.Milliseconds),
            .. panel.Sequence.Intervals.Where(interval => !seen.Contains(interval))
                .Select(interval => IntervalResult.NotMeasured(interval, WhyUnseen(interval, trace))),
        ];
        var assessment = new Assessment();
        foreach (var finding in log.Findings)
        {
            assessment.Add(finding);
        }

        ListGaps(panel.Sequence, trace, intervals, assessment);
        var (levels, pwm) = (LevelOracle.Check(panel, trace, assessment), PwmOracle.Check(panel, trace, assessment));
        var statuses = intervals.Select(result => result.Status).Concat(pwm.Select(result => result.Status));
        if (!assessment.HasErrors && !statuses.Any(status => status is IntervalStatus.Pass or IntervalStatus.Fail))
        {
            assessment.Add(NothingMeasured(panel, trace));
        }

        return new(assessment, intervals) { Readings = [.. levels, .. pwm] };
    }

    private static SequenceLog Run(PowerSequence sequence, Trace trace)
    {
        var log = new SequenceLog();
        var monitor = new SequenceMonitor(sequence, trace, log);
        var end = (trace.End ?? (trace.Events is [var first, ..] ? first.Time : default)).Milliseconds;
        foreach (var change in trace.Events.OrderBy(change => change.Time.Milliseconds))
        {
            monitor.Observe(change);
            end = Math.Max(end, change.Time.Milliseconds);
        }

        monitor.Finish(end);
        return log;
    }

    /// <summary>The wait for the backlight should cover the panel's own wait, from the same event, for the picture.</summary>
    private static void CheckPictureIsStable(PowerSequence sequence, SequenceLog log)
    {
        static bool Raises(Interval interval, Signal signal) => interval.To.Signal == signal && interval.To.Edge == Edge.Rise;

        var waits = log.Results.Where(row => row.Status == IntervalStatus.Pass && Raises(row.Interval, Signal.BacklightEnable));
        foreach (var settling in sequence.Intervals.Where(interval => Raises(interval, Signal.Picture)))
        {
            var shown = log.Results.Where(row => ReferenceEquals(row.Interval, settling)).ToLookup(row => row.When);
            foreach (var wait in waits.Where(row => row.Interval.From == settling.From))
            {
                var actual = shown[wait.When].FirstOrDefault()?.Measured;
                if ((actual ?? settling.Limit.Max, wait.Measured) is ({ Milliseconds: var needed }, { Milliseconds: var waited })
                    && waited < needed)
                {
                    var finding = SequenceRules.UnstablePicture.At(
                        SequenceLog.Place(wait.Name, wait.When),
                        $"{Title(wait.Interval)} is shorter than the {Ms(needed)} that {settling.Name} "
                        + $"{(actual is null ? "may take" : "takes")} to show the picture.",
                        $"at least {Ms(needed)}",
                        Ms(waited));
                    log.Add(wait.Name, finding, waited);
                }
            }
        }
    }

    private static void CheckStepsAreSeamless(PulseTrain? pwm, SequenceLog log)
    {
        foreach (var step in log.Results)
        {
            if (step is { Interval.SeamlessPwmPeriods: { } periods, Measured.Milliseconds: var length, When: { } when }
                && pwm?.At(when)?.Frequency.Hertz is > 0 and var hertz && periods * 1000 / hertz is var needed && length < needed)
            {
                var message = $"{Title(step.Interval)} lasts less than {periods} PWM periods.";
                var place = SequenceLog.Place(step.Name, when);
                log.Add(step.Name, SequenceRules.VisibleStep.At(place, message, $"at least {Ms(needed)}", Ms(length)), length);
            }
        }
    }

    private static string WhyUnseen(Interval interval, Trace trace) =>
        new[] { interval.From.Signal, interval.To.Signal }.Except(trace.Signals).ToList() switch
        {
            [] => "not seen in the capture",
            var missing => $"{string.Join(" and ", missing)} not captured",
        };

    private static void ListGaps(PowerSequence sequence, Trace trace, List<IntervalResult> intervals, Assessment assessment)
    {
        foreach (var gap in intervals.Where(result => result.Status is IntervalStatus.NotMeasured or IntervalStatus.Inconclusive)
            .GroupBy(result => result.Note ?? "measured, but inconclusive"))
        {
            assessment.Skip(string.Join(", ", gap.Select(result => result.Name).Distinct()), gap.Key);
        }

        var switched = trace.Events.Where(change => change.Percent is null).Select(change => change.Signal).Distinct();
        foreach (var rail in switched.Where(sequence.IsRail))
        {
            assessment.Skip(
                $"{rail}'s thresholds", "its one logic edge stands for all of them, so allow for the ramp in each margin");
        }

        if (!trace.Signals.Contains(Signal.Vdd))
        {
            assessment.Skip("inputs while VDD is off", "VDD not captured");
        }
    }

    private static Finding NothingMeasured(PanelModel panel, Trace trace)
    {
        var signals = string.Join(", ", trace.Signals.Select(signal => signal.Name).DefaultIfEmpty("no signal"));
        var message = panel.Sequence.Intervals.Count == 0
            ? $"The model of {panel.Name} has no power sequence."
            : $"No interval could be settled from {signals}.";
        return SequenceRules.NothingMeasured.At("the whole capture", message);
    }
}
