using PanelCheck.Oracles;
using PanelCheck.Panels;
using PanelCheck.Tests.GeneratedSequences;
using static PanelCheck.Tests.Sequences.SmallPanels;

namespace PanelCheck.Tests.Sequences;

/// <summary>Supplies that dip, and supplies that step from one level to another.</summary>
public class SupplyTests
{
    [Theory]
    [InlineData("0 VDD fall 90; 30 VDD rise 90", 1)]
    [InlineData("0 VDD fall 90; 1 VDD fall 11; 2 VDD rise 50; 3 VDD rise 90", 1)]
    [InlineData("0 VDD fall 90; 1 VDD rise 90; 2 VDD fall 90; 3 VDD rise 90", 2)]
    [InlineData("0 VDD rise 10; 2 VDD rise 90; 10 VDD fall 90; 11 VDD rise 90", 1)]
    [InlineData("0 VDD fall 90; 1 VDD fall 10; 600 VDD rise 10; 602 VDD rise 90", 0)]
    [InlineData("0 VDD rise 10; 1 VDD rise 50; 2 VDD fall 50; 3 VDD rise 90", 0)]
    [InlineData("VDD high; 0 VDD rise 10; 1 VDD rise 90", 0)]
    public void A_dip_leaves_the_top_and_turns_back_above_the_lowest_threshold(string events, int dips) =>
        Assert.Equal(Enumerable.Repeat("rest", dips), events.On(Rail).Failed());

    [Fact]
    public void A_supply_is_off_once_past_its_own_lowest_falling_threshold()
    {
        var panel = SequencePanels.With("""
            a = { from = "VDD fall 50%", to = "next VDD rise 20%" }
            b = { from = "VLED fall 10%", to = "next VLED rise 10%" }
            """);
        Assert.Equal("a Pass 5", "0 VDD fall 50; 5 VDD rise".On(panel).Rows());
    }

    [Fact]
    public void A_step_down_is_no_fall() =>
        Assert.Equal("T19 Pass 2", "0 VLED stepdown 90; 2 VLED stepdown 10".On(BuiltIn.V8).Rows());

    [Fact]
    public void A_dip_breaks_the_off_time()
    {
        var result = "0 VDD fall 90; 30 VDD rise 90".On(Rail);
        var finding = Assert.Single(result.Assessment.Findings);
        Assert.Equal(
            "Error sequence-supply-dip at rest at 30 ms: VDD dips and rises again without having been off.", result.Said());
        Assert.Equal(
            ("VDD fall 10% to next VDD rise 10%: at least 500 ms (no section given)", "no VDD fall 10%"),
            (finding.Expected, finding.Actual));
        Assert.Equal("rest Fail VDD dipped without turning off", result.Rows());
    }

    [Theory]
    [InlineData("VLED", "Warning sequence-supply-dip at VLED at 3 ms: VLED dips and rises again without having been off.")]
    [InlineData("RESET", "")]
    public void A_dip_is_a_warning_for_a_supply_with_no_off_time_of_its_own_and_nothing_for_a_logic_signal(
        string name, string said)
    {
        var panel = SequencePanels.With($$"""
            a = { from = "{{name}} fall 10%", to = "next VDD rise 10%" }
            b = { from = "VDD fall 10%", to = "next {{name}} rise 10%" }
            """);
        Assert.Equal(said, $"0 {name} fall 90; 3 {name} rise 90".On(panel).Said());
    }

    [Fact]
    public void A_dip_is_not_also_a_shutdown_in_the_wrong_order() =>
        Assert.Equal(["T12"], "VIDEO high; 0 VDD fall 90; 30 VDD rise 90".On(BuiltIn.V8).Failed());

    [Theory]
    [InlineData("0 VLED stepup 10; 2 VLED stepup 90; 5 VLED stepup 90", "plug Pass 2")]
    [InlineData("BL_EN high; 0 VLED stepdown 90; 0.9 VLED stepdown 10", "unplug Fail 0.9")]
    [InlineData("BL_EN low; 0 VLED stepdown 90; 0.9 VLED stepdown 10", "")]
    public void A_step_is_judged_unless_the_backlight_is_seen_to_be_off(string events, string rows) =>
        Assert.Equal(rows, events.On(Step).Rows());

    [Theory]
    [InlineData(1000, null)]
    [InlineData(0, null)]
    [InlineData(500, "at least 10 ms")]
    public void A_step_should_last_its_periods_of_the_pwm_that_was_running(int hertz, string? expected)
    {
        PulseSetting From(int start, int rate) => new(new(start), new(rate), Ratio.FromPercent(50));
        var trace = Traces.Parse("100 VLED stepup 10; 105 VLED stepup 90") with { Pwm = new([From(0, 10), From(50, hertz)]) };
        const string message = "plug (VLED step-up 10% to VLED step-up 90%) lasts less than 5 PWM periods.";
        Assert.Equal(
            expected is null ? [] : [SequenceRules.VisibleStep.At("plug at 100 ms", message, expected, "5 ms")],
            trace.On(Step).Assessment.Findings);
    }
}
