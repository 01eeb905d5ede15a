using PanelCheck.Oracles;
using PanelCheck.Panels;

namespace PanelCheck.Tests.Sequences;

/// <summary>The panel takes 3.0 V to 3.6 V on VDD, and is rated -0.3 V to 4.0 V.</summary>
public class LevelOracleTests
{
    [Theory]
    [InlineData(2.89, IntervalStatus.Fail, "sequence-level")]
    [InlineData(2.9, IntervalStatus.Inconclusive, "sequence-inconclusive")]
    [InlineData(3.09, IntervalStatus.Inconclusive, "sequence-inconclusive")]
    [InlineData(3.1, IntervalStatus.Pass, null)]
    [InlineData(3.5, IntervalStatus.Pass, null)]
    [InlineData(3.51, IntervalStatus.Inconclusive, "sequence-inconclusive")]
    [InlineData(3.71, IntervalStatus.Fail, "sequence-level")]
    public void A_level_is_settled_only_if_it_clears_the_limit_by_the_resolution(
        decimal volts, IntervalStatus status, string? rule)
    {
        var result = Judge(new(Signal.Vdd) { High = [new(volts)], Resolution = new(0.1m) });
        Assert.Equal((status, rule), (Assert.Single(result.Readings).Status, Found(result).SingleOrDefault()?.Rule.Id));
    }

    [Fact]
    public void An_unsettled_level_is_shown_beside_its_limits() => Assert.Equal(
        [SequenceRules.Inconclusive.At(
            "VDD", "VDD voltage is too near its limit for the capture to settle.", "3.0 V to 3.6 V (section 5.1.1)", "3.05 V")],
        Found(Judge(new(Signal.Vdd) { High = [new(3.05m)], Resolution = new(0.1m) })));

    [Theory]
    [InlineData(12, 20, 20)]
    [InlineData(12, 21, 21)]
    [InlineData(21, 5, 5)]
    [InlineData(5, 23, 23)]
    public void Of_several_levels_the_gravest_and_tightest_is_reported(int first, int second, int reported) => Assert.Equal(
        reported,
        Assert.Single(Judge(new(Signal.Vled) { High = [new(first), new(second)], Resolution = new(0.1m) }).Readings).Check.Value);

    [Theory]
    [InlineData("PWM", 2.5, 0.5, 0)]
    [InlineData("PWM", 2.49, 0.51, 2)]
    [InlineData("BL_EN", 5.51, 0.51, 2)]
    [InlineData("HPD", 2.25, 1, 0)]
    [InlineData("HPD", 2.24, 1, 1)]
    public void Each_logic_signal_has_its_own_levels(string signal, decimal high, decimal low, int faults) => Assert.Equal(
        Enumerable.Repeat(("sequence-level", signal), faults),
        Found(Judge(new(new(signal)) { High = [new(high)], Low = new(low) })).Select(fault => (fault.Rule.Id, fault.Where)));

    [Fact]
    public void A_low_level_under_ground_is_put_down_to_the_probe()
    {
        var low = BuiltIn.V8.Get(Parameters.Backlight.PwmLow);
        var panel = BuiltIn.V8.With(low with { Minimum = Figure.Of(0, low.Unit) });
        Assert.Equal(IntervalStatus.Pass, Assert.Single(Judge(new(Signal.Pwm) { Low = new(-0.1m) }, panel).Readings).Status);
    }

    [Theory]
    [InlineData(3.3, 4.0, -0.1, "VDD peak Pass 4")]
    [InlineData(3.3, 4.2, -0.1, "VDD peak Inconclusive 4.2")]
    [InlineData(3.3, 4.21, -0.1, "VDD peak Fail 4.21")]
    [InlineData(3.9, 4.1, -0.1, "VDD peak Pass 3.9")]
    [InlineData(3.9, 4.11, -0.1, "VDD peak Inconclusive 4.11")]
    [InlineData(3.3, 3.4, -0.3, "VDD trough Pass -0.3")]
    [InlineData(3.3, 3.4, -0.51, "VDD trough Fail -0.51")]
    public void A_sample_past_the_rating_counts_only_as_far_as_it_stands_out_of_the_noise(
        decimal high, decimal peak, decimal trough, string expected)
    {
        var levels = new SignalLevels(Signal.Vdd)
        {
            High = [new(3.1m), new(high)],
            Low = new(0),
            Peak = new(peak),
            Trough = new(trough),
            Noise = new(0.2m),
        };
        var reading = Judge(levels).Readings[^1];
        Assert.Equal(expected, FormattableString.Invariant($"{reading.Name} {reading.Status} {reading.Check.Value:0.##}"));
    }

    [Theory]
    [InlineData("VDD high; VIDEO high", null)]
    [InlineData("VDD high; PWM high; HPD high", "voltages of HPD, PWM")]
    public void Signals_with_limits_that_were_captured_as_logic_are_listed_as_unchecked(
        string signals, string? what) => Assert.Equal(
        what is null ? [] : [new NotChecked(what, "not captured as analog")],
        (Traces.Parse(signals) with { Levels = [new(Signal.Vdd)] }).On(BuiltIn.V8).Assessment.NotChecked
            .Where(gap => gap.Why.Contains("analog")));

    private static SequenceResult Judge(SignalLevels levels, PanelModel? panel = null) =>
        new Trace([levels.Signal], []) { Levels = [levels] }.On(panel ?? BuiltIn.V8);

    private static IEnumerable<Finding> Found(SequenceResult result) =>
        result.Assessment.Findings.Where(finding => finding.Rule != SequenceRules.NothingMeasured);
}
