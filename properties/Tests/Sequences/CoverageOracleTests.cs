using PanelCheck.Oracles;
using PanelCheck.Panels;
using static PanelCheck.Tests.GeneratedSequences.SequencePanels;

namespace PanelCheck.Tests.Sequences;

/// <summary>What a capture leaves unchecked.</summary>
public class CoverageOracleTests
{
    [Fact]
    public void The_usual_intervals_that_a_model_lacks_are_named() => Assert.Contains(
        new NotChecked(
            "VDD's rise time, power on to video, video to backlight, backlight off to video off, "
            + "video off to power off, VDD's fall time, the off time",
            "the model has no such interval"),
        Traces.Cycle.On(SmallPanels.Pulse).Assessment.NotChecked);

    [Fact]
    public void A_chain_through_link_training_stands_for_a_usual_interval() => Assert.DoesNotContain(
        Traces.Cycle.On(BuiltIn.V8).Assessment.NotChecked,
        gap => gap.Why.Contains("no such interval"));

    [Fact]
    public void Edges_and_still_signals_that_no_interval_times_are_named() => Assert.Contains(
        new NotChecked(
            "HPD rise, the timing of PWM", "no interval of the model starts or ends there"),
        "0 HPD rise; PWM low; VIDEO low".On(SmallPanels.Pair).Assessment.NotChecked);

    [Fact]
    public void An_interval_without_bounds_has_only_its_order_judged() => Assert.Contains(
        new NotChecked("on", "the datasheet gives an order, and no length"),
        "0 VIDEO rise; 5 BL_EN rise".On(
            With("on = { from = 'VIDEO rise', to = 'BL_EN rise' }")).Assessment.NotChecked);

    [Theory]
    [InlineData(2.5, "backlight enable high level", "measured, but inconclusive")]
    [InlineData(3.3, "backlight enable low level", "it is never low in the capture")]
    [InlineData(3.3, "voltages of VDD, VLED, HPD, PWM", "not captured")]
    [InlineData(3.3, "probe 4", "unknown")]
    public void A_level_that_was_not_settled_is_named(decimal volts, string what, string why)
    {
        var trace = new Trace([Signal.BacklightEnable], [])
        {
            Levels = [new(Signal.BacklightEnable) { High = [new(volts)], Resolution = new(0.1m) }],
            Omissions = [new("probe 4", "unknown")],
        };

        Assert.Contains(new(what, why), trace.On(BuiltIn.V8).Assessment.NotChecked);
    }

    [Fact]
    public void A_longer_span_adds_only_the_errors_that_are_new()
    {
        const string Early = "0 VIDEO rise; 5 BL_EN rise";
        var longer = Traces.Parse($"{Early}; 500 BL_EN fall; 505 VIDEO fall");
        var result = (Traces.Parse(Early) with { LongerSpans = [longer] }).On(SmallPanels.Pair);

        Assert.Equal(["on", "off"], result.Errors().Select(error => error.Locations[0].Interval));
    }
}
