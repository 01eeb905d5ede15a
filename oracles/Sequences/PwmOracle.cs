using PanelCheck.Panels;
using static PanelCheck.Panels.Parameters;

namespace PanelCheck.Oracles;

/// <summary>Judges the frequency and duty of the backlight's PWM input.</summary>
internal static class PwmOracle
{
    private static readonly Reason NoSuchDuty = Reason.InEvidence("the capture has no such duty");

    public static List<ReadingResult> Check(PanelModel panel, Trace trace, Ledger ledger)
    {
        if (trace.Pwm is not { Settings: [_, ..] settings })
        {
            var why = trace.Signals.Contains(Signal.Pwm)
                ? "no steady pulses were seen"
                : "PWM not captured";
            ledger.Skip(
                "PWM frequency and duty", Reason.InEvidence(why), Backlight.PwmFrequency,
                Backlight.PwmDuty, Backlight.LowDuty,
                Backlight.LowDutyFrequency);
            return [];
        }

        var results = new List<ReadingResult>();
        void Report(
            Rule rule,
            Limit limit,
            IEnumerable<PulseSetting> among,
            Func<PulseSetting, ReadingResult> judge,
            Func<Finding, Finding>? reword = null)
        {
            var judged = among.Select(setting => (setting.Start, Result: judge(setting))).ToList();
            if (ReadingResult.Enter(ledger, limit, judged.ConvertAll(one => one.Result), NoSuchDuty) is { } worst)
            {
                results.Add(worst);
                var start = judged.Find(one => ReferenceEquals(one.Result, worst)).Start;
                if (worst.ToFinding(rule, Location.Named(Signal.Pwm.Name).When(start)) is { } finding)
                {
                    ledger.Add(reword?.Invoke(finding) ?? finding);
                }
            }
        }

        var (note, duty) = (panel.Get(Backlight.LowDuty), panel.Get(Backlight.PwmDuty));
        var noteFrequency = panel.Get(Backlight.LowDutyFrequency);
        var isLow = settings.ToLookup(setting =>
            LimitCheck.Of(note, setting.Duty).Standing == Standing.Within && LimitCheck.Of(duty, setting.Duty).Bound is not null);
        var frequency = panel.Get(Backlight.PwmFrequency);
        Report(
            SequenceRules.PwmFrequency, frequency, settings,
            setting => Frequency(frequency, setting));
        Report(SequenceRules.PwmDuty, duty, isLow[false], setting => Duty(duty, setting));
        if (!isLow[true].Any())
        {
            foreach (var unused in new Limit[] { note, noteFrequency })
            {
                ledger.Skip(NoSuchDuty, unused.IsBlank ? [] : [unused]);
            }

            return results;
        }

        ledger.Judged(note);
        Report(
            SequenceRules.PwmDuty,
            duty,
            isLow[true],
            setting => new(duty.Parameter.Title, Doubtful(duty, setting), IntervalStatus.Inconclusive),
            finding =>
                finding.Saying($"Yet a note ({note.Citation}) sets conditions for {note.Range}.").AtMost(Severity.Warning));
        Report(
            SequenceRules.PwmFrequency, noteFrequency, isLow[true],
            setting => Frequency(noteFrequency, setting));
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
