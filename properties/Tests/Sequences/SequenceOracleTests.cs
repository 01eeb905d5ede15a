using PanelCheck.Oracles;
using PanelCheck.Panels;
using static PanelCheck.Tests.Sequences.Traces;

namespace PanelCheck.Tests.Sequences;

public class SequenceOracleTests : IRuleExamples
{
    private const string Lit = $"{PowerUp}; 200 VIDEO rise; 300 BL_EN rise";

    private static readonly (string Events, string Rule, string[] Failed)[] Faults =
    [
        ($"{PowerUp}; 190 BL_EN rise; 200 VIDEO rise", "sequence-order", ["T8"]),
        ($"{Lit}; 800 VIDEO fall; 810 BL_EN fall", "sequence-order", ["T9"]),
        ($"{Lit}; 400 VIDEO fall; 450 VIDEO rise", "sequence-order", ["T9"]),
        ($"{PowerUp}; 50 VIDEO rise", "sequence-order", ["T4+T5+T6"]),
        ($"{PowerUp}; 200 TRAINING rise; 210 VIDEO rise; 220 TRAINING fall", "sequence-order", ["T6"]),
        ($"{Cycle}; 1503.999 VDD rise 10; 1506 VDD rise 90", "sequence-interval", ["T12"]),
        ($"{Cycle}; 1600 VDD rise 10; 1602 VDD rise 90; 1900 VDD fall 90; 1901 VDD fall 10", "sequence-overdue", ["T3"]),
        ("0 VDD rise 10; 2 VDD rise 90; -50 PWM rise", "sequence-input-unpowered", []),
        ($"{Lit}; 400 VDD fall 90; 430 VDD rise 90", "sequence-supply-dip", ["T12"]),
        ($"{PowerUp}; 200 VIDEO rise; 249.9 BL_EN rise", "sequence-unstable-picture", []),
        ("0 HPD rise", "sequence-nothing-measured", []),
    ];

    public static TheoryData<int> FaultNumbers => [.. Enumerable.Range(0, Faults.Length)];

    public static IEnumerable<Finding> Findings() =>
        Faults.Select(fault => Parse(fault.Events)).Append(CoarseRamp()).Append(AdapterStep(2))
            .SelectMany(trace => trace.On(BuiltIn.V8).Assessment.Findings);

    [Theory]
    [MemberData(nameof(FaultNumbers))]
    public void A_single_fault_is_reported_under_its_own_rule_and_interval(int number)
    {
        var result = Faults[number].Events.On(BuiltIn.V8);
        Assert.Equal([Faults[number].Rule], result.Rules());
        Assert.Equal(Faults[number].Failed, result.Failed());
    }

    [Theory]
    [InlineData(Cycle)]
    [InlineData($"{Cycle}; 1504 VDD rise 10; 1506 VDD rise 90; 1600 HPD rise; 3000 VDD fall 90; 3001 VDD fall 10")]
    [InlineData($"{Cycle}; 400 BL_EN fall; 500 BL_EN rise")]
    [InlineData($"{Cycle}; 400 BL_EN fall; 410 VIDEO fall; 500 VIDEO rise; 600 BL_EN rise")]
    [InlineData($"{Cycle}; 400 HPD fall; 400.7 HPD rise")]
    [InlineData($"{Cycle}; 120 TRAINING rise; 130 TRAINING fall")]
    [InlineData($"800 BL_EN fall; 900 VIDEO fall; {PowerDown}")]
    [InlineData(Lit)]
    public void Legal_traces_raise_nothing(string events) => Assert.Empty(events.On(BuiltIn.V8).Assessment.Findings);

    [Fact]
    public void Every_interval_gets_its_value_limits_and_margin_in_time_order()
    {
        var result = Cycle.On(BuiltIn.V8);
        Assert.Equal(
            [
                ("T1", 2m, 1.5m), ("T3", 98, 98), ("T4+T5+T6", 100, 100), ("T8", 100, 100), ("T9", 100, 100),
                ("T10", 100, 100), ("T11", 4, 4),
            ],
            result.Intervals.TakeWhile(row => row.Status == IntervalStatus.Pass)
                .Select(row => (row.Name, row.Measured.Value.Milliseconds, row.Margin.Value.Milliseconds)));
        Assert.Equal(IntervalStatus.NotMeasured, result.Only("T12").Status);
        Assert.Equal("PWM not captured", result.Only("T15").Note);
        Assert.Contains(
            result.Assessment.NotChecked,
            gap => gap.Names.Contains("T15") && gap.Why.Contains("PWM"));
    }

    [Fact]
    public void Backlight_before_video_measures_negative() =>
        Assert.Equal(-10, Faults[0].Events.On(BuiltIn.V8).Only("T8").Measured?.Milliseconds);

    [Fact]
    public void Backlight_with_no_video_at_all_fails_without_a_length()
    {
        var row = Parse($"{PowerUp}; 300 BL_EN rise").Watching(Signal.Video).On(BuiltIn.V8).Only("T8");
        Assert.Equal((IntervalStatus.Fail, null), (row.Status, row.Measured));
    }

    [Fact]
    public void A_limit_inside_the_uncertainty_is_inconclusive()
    {
        var result = CoarseRamp().On(BuiltIn.V8);
        Assert.Equal(IntervalStatus.Inconclusive, result.Only("T1").Status);
        Assert.Equal(["sequence-inconclusive", "sequence-nothing-measured"], result.Rules());
    }

    [Theory]
    [InlineData(129.9, IntervalStatus.Fail, Severity.Error)]
    [InlineData(130, IntervalStatus.Pass, Severity.Warning)]
    [InlineData(499.9, IntervalStatus.Pass, Severity.Warning)]
    [InlineData(500, IntervalStatus.Pass, null)]
    public void An_uncertain_limit_warns_between_its_two_readings(decimal off, IntervalStatus status, Severity? severity)
    {
        var result = Trace.Of(TraceEvent.Fall(0, Signal.Vdd), TraceEvent.Rise(off, Signal.Vdd)).On(BuiltIn.Xtn);
        Assert.Equal((status, severity), (result.Only("T12").Status, result.Assessment.Findings.SingleOrDefault()?.Severity));
    }

    [Theory]
    [InlineData(0.9, "sequence-interval sequence-visible-step")]
    [InlineData(4.9, "sequence-visible-step")]
    [InlineData(5, "")]
    public void An_adapter_step_is_held_to_its_minimum_and_to_five_pwm_periods(decimal length, string rules) =>
        Assert.Equal(rules, string.Join(' ', AdapterStep(length).On(BuiltIn.V8).Rules()));

    [Theory]
    [InlineData("50 BL_EN rise", null)]
    [InlineData("49 BL_EN rise", "50 ms that show may take")]
    [InlineData("9 BL_EN rise", null)]
    [InlineData("30 PICTURE rise; 30 BL_EN rise", null)]
    [InlineData("30 PICTURE rise; 29 BL_EN rise", "30 ms that show takes")]
    [InlineData("55 PWM rise; 60 BL_EN rise", null)]
    public void A_legal_wait_for_the_backlight_should_cover_the_wait_for_the_picture(string events, string? needed) =>
        Assert.Equal(
            needed is null ? [] : [$"light (VIDEO rise to BL_EN rise) is shorter than the {needed} to show the picture."],
            $"0 VIDEO rise; {events}".On(SmallPanels.Picture).Assessment.Findings
                .Where(finding => finding.Rule == SequenceRules.UnstablePicture).Select(finding => finding.Message));

    [Fact]
    public void An_early_backlight_in_several_cycles_is_reported_at_the_first_of_its_shortest_waits()
    {
        var cycles = Enumerable.Range(0, 3).Select(cycle =>
            $"{cycle}00 VIDEO rise; {cycle}{(cycle == 0 ? 40 : 20)} BL_EN rise; {cycle}80 BL_EN fall; {cycle}90 VIDEO fall");
        var finding = Assert.Single(string.Join(';', cycles).On(SmallPanels.Picture).Assessment.Findings);
        Assert.Equal(("light at 100 ms", "at least 50 ms", "20 ms"), (finding.Where, finding.Expected, finding.Actual));
        Assert.EndsWith("This happens 3 times.", finding.Message);
    }

    [Fact]
    public void Events_may_be_listed_in_any_order_and_those_of_an_uncaptured_signal_are_ignored()
    {
        var trace = Parse("0 VIDEO rise; 20 BL_EN rise");
        trace = trace with { Events = [TraceEvent.Rise(5, Signal.Pwm), .. trace.Events.Reverse()] };
        Assert.Equal("on Pass 20", trace.On(SmallPanels.Pair).Rows());
    }

    [Theory]
    [InlineData("0 VIDEO rise; 20 BL_EN rise", "off", "not seen in the capture")]
    [InlineData("0 VIDEO rise; 10±1 BL_EN rise", "on", "measured, but inconclusive")]
    [InlineData("0 VIDEO rise", "on, off", "BL_EN not captured")]
    [InlineData("0 PWM rise", "on, off", "VIDEO, BL_EN not captured")]
    [InlineData("0 PWM rise", "inputs while VDD is off", "VDD not captured")]
    [InlineData(
        "0 VDD rise", "VDD's thresholds", "its one logic edge stands for all of them, so allow for the ramp in each margin")]
    public void What_could_not_be_checked_is_listed_with_the_reason(string events, string what, string why) =>
        Assert.Contains(new NotChecked(what, why), events.On(SmallPanels.Pair).Assessment.NotChecked);

    [Fact]
    public void A_whole_cycle_leaves_unchecked_only_voltages_pwm_and_edges_that_no_interval_times() => Assert.Equal(
        ["voltages of VDD", "PWM frequency and duty", "VIDEO rise", "power on to video"],
        "0 VDD fall 90; 2 VDD fall 10; 502 VDD rise 10; 504 VDD rise 90; 600 VIDEO rise".On(SmallPanels.Rail)
            .Assessment.NotChecked.Select(gap => gap.What));

    [Fact]
    public void A_capture_that_settles_nothing_is_told_why()
    {
        static Finding Nothing(string why) => SequenceRules.NothingMeasured.At("the whole capture", why);
        Assert.Equal(
            [
                Nothing("No interval could be settled from HPD, PWM."), Nothing("No interval could be settled from no signal."),
                Nothing("The model of BARE has no power sequence."),
            ],
            new[] { "HPD low; PWM low".On(SmallPanels.Pair), "5 end".On(SmallPanels.Pair), Cycle.On(new("BARE")) }
                .Select(result => Assert.Single(result.Assessment.Findings)));
    }

    private static Trace CoarseRamp() =>
        Trace.Of(TraceEvent.Rise(1, Signal.Vdd, 10).Within(1), TraceEvent.Rise(3, Signal.Vdd, 90).Within(1));

    private static Trace AdapterStep(decimal length) =>
        Trace.Of(new TraceEvent(new(0), Signal.Vled, Edge.StepUp, 10), new TraceEvent(new(length), Signal.Vled, Edge.StepUp, 90))
            with
        {
            Pwm = new([new(default, Frequency.FromHertz(1000), Ratio.FromPercent(50))]),
        };
}
