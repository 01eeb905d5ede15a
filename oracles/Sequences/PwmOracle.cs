using PanelCheck.Panels;

namespace PanelCheck.Oracles;

/// <summary>Judges the frequency and duty of the backlight's PWM input.</summary>
internal static class PwmOracle
{
    public static List<ReadingResult> Check(PanelModel panel, Trace trace, Assessment assessment)
    {
        if (trace.Pwm is not { Settings: [_, ..] settings })
        {
            assessment.Skip(
                "PWM frequency and duty", trace.Signals.Contains(Signal.Pwm) ? "no steady pulses were seen" : "PWM not captured");
            return [];
        }

        var results = new List<ReadingResult>();
        void Report(
            Rule rule,
            IEnumerable<PulseSetting> among,
            Func<PulseSetting, ReadingResult> judge,
            Func<Finding, Finding>? reword = null)
        {
            var judged = among.Select(setting => (setting.Start, Result: judge(setting))).ToList();
            if (ReadingResult.Worst(judged.Select(one => one.Result)) is { } worst)
            {
                results.Add(worst);
                var place = SequenceLog.Place("PWM", judged.Find(one => ReferenceEquals(one.Result, worst)).Start);
                if (worst.ToFinding(rule, place) is { } finding)
                {
                    assessment.Add(reword?.Invoke(finding) ?? finding);
                }
            }
        }

        var (note, duty) = (panel.Get(Parameters.Backlight.LowDuty), panel.Get(Parameters.Backlight.PwmDuty));
        var noteFrequency = panel.Get(Parameters.Backlight.LowDutyFrequency);
        var isLow = settings.ToLookup(setting =>
            LimitCheck.Of(note, setting.Duty).Standing == Standing.Within && LimitCheck.Of(duty, setting.Duty).Bound is not null);
        Report(SequenceRules.PwmFrequency, settings, setting => Frequency(panel.Get(Parameters.Backlight.PwmFrequency), setting));
        Report(SequenceRules.PwmDuty, isLow[false], setting => Duty(duty, setting));
        Report(
            SequenceRules.PwmDuty,
            isLow[true],
            setting => new(duty.Parameter.Title, Doubtful(duty, setting), IntervalStatus.Inconclusive),
            finding =>
                finding.Saying($"Yet a note ({note.Citation}) sets conditions for {note.Range}.").AtMost(Severity.Warning));
        Report(SequenceRules.PwmFrequency, isLow[true], setting => Frequency(noteFrequency, setting));
        return results;
    }

    private static LimitCheck Doubtful(Limit<Ratio> limit, PulseSetting setting) =>
        LimitCheck.Of(limit, setting.Duty) with { Standing = Standing.Doubtful };

    private static ReadingResult Frequency(Limit<Frequency> limit, PulseSetting setting) =>
        ReadingResult.Of(limit, setting.Frequency.Hertz, setting.FrequencyUncertainty.Hertz);

    /// <summary>No duty can pass a maximum of 100%, so that leaves no doubt and is no margin.</summary>
    private static ReadingResult Duty(Limit<Ratio> limit, PulseSetting setting) => ReadingResult.Of(
        limit.Max?.Fraction >= 1 ? limit with { Maximum = Figure.Blank(limit.Unit) } : limit,
        setting.Duty.Fraction,
        setting.DutyUncertainty.Fraction);
}
