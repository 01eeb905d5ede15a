using PanelCheck.Oracles;
using PanelCheck.Panels;

namespace PanelCheck.Tests.Sequences;

public class PwmOracleTests : IRuleExamples
{
    public static IEnumerable<Finding> Findings() => Dimmed(BuiltIn.V8, 100, 2).Assessment.Findings;

    [Theory]
    [InlineData(199.9, 50, "sequence-pwm-frequency")]
    [InlineData(200, 5, "")]
    [InlineData(10_000, 100, "")]
    [InlineData(10_000.1, 50, "sequence-pwm-frequency")]
    [InlineData(1000, 4.99, "sequence-pwm-duty")]
    public void Pwm_is_held_to_its_frequency_and_duty(decimal hertz, decimal duty, string rules) =>
        Assert.Equal(rules, string.Join(' ', Dimmed(BuiltIn.V8, hertz, duty).Rules()));

    [Theory]
    [InlineData(999, 3, "Warning sequence-pwm-duty")]
    [InlineData(1000, 3, "Warning sequence-pwm-duty, Error sequence-pwm-frequency")]
    [InlineData(999, 7, "Error sequence-pwm-duty")]
    [InlineData(999, 0.9, "Error sequence-pwm-duty")]
    public void The_low_duty_note_excuses_a_duty_only_on_its_own_terms(decimal hertz, decimal duty, string expected)
    {
        var findings = Dimmed(BuiltIn.Han, hertz, duty).Assessment.Findings;
        Assert.Equal(expected, string.Join(", ", findings.Select(finding => $"{finding.Severity} {finding.Rule.Id}")));
    }

    [Fact]
    public void An_excused_duty_cites_the_note_and_is_not_passed()
    {
        var result = Dimmed(BuiltIn.Han, 999, 3);
        Assert.EndsWith("Yet a note (section 5.2.2, note 2) sets conditions for 1% to 5%.", result.Said());
        Assert.Equal(IntervalStatus.Inconclusive, result.Readings[1].Status);
    }

    [Fact]
    public void The_worst_setting_is_reported_at_its_own_time() => Assert.StartsWith(
        "Error sequence-pwm-frequency at PWM at 20 ms: PWM frequency is 100 Hz under",
        Judge(BuiltIn.V8, Setting(1000, 50), Setting(150, 50, start: 10), Setting(100, 50, start: 20)).Said());

    [Theory]
    [InlineData(100, IntervalStatus.Pass)]
    [InlineData(90, IntervalStatus.Inconclusive)]
    public void An_uncertain_duty_cannot_pass_a_maximum_of_100_percent_but_can_a_lower_one(int max, IntervalStatus status)
    {
        var duty = BuiltIn.V8.Get(Parameters.Backlight.PwmDuty);
        var panel = BuiltIn.V8.With(duty with { Maximum = Figure.Of(max, duty.Unit) });
        Assert.Equal(status, Judge(panel, Setting(1000, max) with { DutyUncertainty = new(0.01m) }).Readings[1].Status);
    }

    [Theory]
    [InlineData("PWM high", "no steady pulses were seen")]
    [InlineData("VDD high", "PWM not captured")]
    public void Without_pulses_the_pwm_is_listed_as_unchecked(string signals, string why) =>
        Assert.Contains(new NotChecked("PWM frequency and duty", why), signals.On(BuiltIn.V8).Assessment.NotChecked);

    private static PulseSetting Setting(decimal hertz, decimal percent, int start = 0) =>
        new(new(start), new(hertz), Ratio.FromPercent(percent));

    private static SequenceResult Dimmed(PanelModel panel, decimal hertz, decimal percent) =>
        Judge(panel, Setting(hertz, percent));

    private static SequenceResult Judge(PanelModel panel, params PulseSetting[] settings) =>
        new Trace([Signal.Pwm], []) { Pwm = new(settings) }.On(panel);
}
