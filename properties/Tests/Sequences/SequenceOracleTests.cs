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
        Assert.Contains(new NotChecked("T15, T16", "PWM not captured"), result.Assessment.NotChecked);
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

    private static Trace CoarseRamp() =>
        Trace.Of(TraceEvent.Rise(1, Signal.Vdd, 10).Within(1), TraceEvent.Rise(3, Signal.Vdd, 90).Within(1));

    private static Trace AdapterStep(decimal length) =>
        Trace.Of(new TraceEvent(new(0), Signal.Vled, Edge.StepUp, 10), new TraceEvent(new(length), Signal.Vled, Edge.StepUp, 90))
            with
        {
            Pwm = new([new(default, Frequency.FromHertz(1000), Ratio.FromPercent(50))]),
        };
}
