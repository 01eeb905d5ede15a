using PanelCheck.Oracles;
using PanelCheck.Panels;
using static PanelCheck.Tests.Captures.Bench;

namespace PanelCheck.Tests.Sequences;

public class LevelAndPwmTests : IRuleExamples
{
    public static IEnumerable<Finding> Findings() => Supply(4.1).Assessment.Findings;

    [Theory]
    [InlineData(2.99, "sequence-level")]
    [InlineData(3.0, "")]
    [InlineData(3.6, "")]
    [InlineData(3.61, "sequence-level")]
    [InlineData(4.1, "sequence-level sequence-absolute-rating")]
    public void A_rail_is_held_to_its_range_and_its_rating(double volts, string rules) =>
        Assert.Equal(rules, string.Join(' ', Supply(volts).Rules()));

    [Theory]
    [InlineData(1.0)]
    [InlineData(-3.9)]
    public void One_sample_past_the_rating_fails(double excursion) => Assert.Contains(
        "sequence-absolute-rating",
        Judge(Csv(150, 0.1, ("VDD", time => (3.3 * Rail(time)) + (time == 50 ? excursion : 0)))).Rules());

    [Theory]
    [InlineData(0, 1, null)]
    [InlineData(0, 3.3, null)]
    [InlineData(0, 1.8, "Backlight enable high level is 0.7 V under the minimum of 2.5 V.")]
    [InlineData(0.7, 3.3, "Backlight enable low level is 0.2 V over the maximum of 0.5 V.")]
    public void Logic_levels_are_judged_unless_they_are_an_analysers_ones(double low, double high, string? message) =>
        Assert.Equal(
            message,
            Judge(Csv(100, 1, ("BL_EN", time => time < 50 ? low : high))).Assessment.Findings
                .SingleOrDefault(finding => finding.Rule.Id == "sequence-level")?.Message);

    [Fact]
    public void Pwm_at_250_hz_fails_a_panel_that_allows_800_hz_to_10_khz_and_the_range_is_stated()
    {
        var limit = BuiltIn.V8.Get(Parameters.Backlight.PwmFrequency);
        var panel = BuiltIn.V8.With(limit with { Minimum = Figure.Of(800, limit.Unit) });
        var trace = Read(Csv(100, 0.1, ("PWM", time => Pulses(time, 20, 80, 4, 0.5)))).Trace;
        var finding = Assert.Single(trace.On(panel).Assessment.Findings);
        Assert.Equal((Severity.Error, "250 Hz"), (finding.Severity, finding.Actual));
        Assert.StartsWith("800 Hz to 10000 Hz", finding.Expected);
    }

    [Fact]
    public void A_short_stretch_of_low_duty_is_not_averaged_away() => Assert.Equal(
        ["sequence-pwm-duty"],
        Judge(Csv(40, 0.01, ("PWM", time => Pulses(time, 0, 99, 1, time is >= 20 and < 24 ? 0.03 : 0.5)))).Rules());

    [Theory]
    [InlineData(0.45)]
    [InlineData(0.9)]
    [InlineData(1.17)]
    public void Aliased_pwm_is_not_judged(double step)
    {
        var capture = Read(Csv(200, step, ("PWM", time => Pulses(time, 20, 180, 1, 0.3))));
        Assert.Null(capture.Trace.Pwm);
        Assert.Equal("PWM frequency and duty", Assert.Single(capture.Gaps).What);
    }

    private static SequenceResult Supply(double volts) => Judge(Csv(150, 0.1, ("VDD", time => volts * Rail(time))));
}
