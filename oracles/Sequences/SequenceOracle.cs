using PanelCheck.Panels;
using static PanelCheck.Oracles.IntervalJudge;
using static PanelCheck.Oracles.Wording;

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
        var ledger = new Ledger(Scope.Capture, panel);
        foreach (var finding in log.Findings.Concat(FaultsOutside(panel.Sequence, trace, log)))
        {
            ledger.Add(finding);
        }

        SequenceCoverage.Enter(panel.Sequence, trace, intervals, ledger);
        var (levels, pwm) =
            (LevelOracle.Check(panel, trace, ledger), PwmOracle.Check(panel, trace, ledger));
        var assessment = ledger.Close(() => NothingMeasured(panel, trace));
        return new(assessment, intervals) { Readings = [.. levels, .. pwm] };
    }

    /// <summary>
    /// The errors that show only where some signals were watched for longer than the rest.
    /// </summary>
    private static IEnumerable<Finding> FaultsOutside(
        PowerSequence sequence, Trace trace, SequenceLog log)
    {
        static (Rule, string?) Subject(Finding finding) =>
            (finding.Rule, finding.Locations[0].Interval ?? finding.Locations[0].Name);
        static bool IsError(Finding finding) => finding.Severity == Severity.Error;
        return trace.LongerSpans.SelectMany(longer => Run(sequence, longer).Findings).Where(IsError)
            .ExceptBy(log.Findings.Where(IsError).Select(Subject), Subject);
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
                        SequenceLog.Place(wait.Interval, wait.When),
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
                var place = SequenceLog.Place(step.Interval, when);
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

    private static Finding NothingMeasured(PanelModel panel, Trace trace)
    {
        var signals = string.Join(", ", trace.Signals.Select(signal => signal.Name).DefaultIfEmpty("no signal"));
        var message = panel.Sequence.Intervals.Count == 0
            ? $"The model of {panel.Name} has no power sequence."
            : $"No interval could be settled from {signals}.";
        return SequenceRules.NothingMeasured.At("the whole capture", message);
    }
}
