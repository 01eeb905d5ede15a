using PanelCheck.Tests.GeneratedSequences;
using static PanelCheck.Tests.Sequences.SmallPanels;

namespace PanelCheck.Tests.Sequences;

/// <summary>Which start belongs to which end.</summary>
public class IntervalWatchTests
{
    [Theory]
    [InlineData("0 VIDEO rise; 20 BL_EN rise; 30 BL_EN fall; 40 BL_EN rise", "on Pass 20")]
    [InlineData("0 VIDEO rise; 5 VIDEO fall; 50 VIDEO rise; 70 BL_EN rise", "on Pass 20")]
    [InlineData("0 BL_EN fall; 5 BL_EN rise; 50 BL_EN fall; 70 VIDEO fall", "off Pass 20")]
    public void An_end_is_measured_once_from_the_latest_start(string events, string rows) =>
        Assert.Equal(rows, events.On(Pair).Rows());

    [Theory]
    [InlineData("0 BL_EN rise; 10 VIDEO rise; 500 end", "on Fail -10")]
    [InlineData("0 BL_EN rise; 10 VIDEO rise; 20 BL_EN fall; 30 BL_EN rise", "on Fail -10")]
    [InlineData("0 VIDEO fall; 10 BL_EN fall; 500 end", "off Fail -10")]
    [InlineData("VIDEO low; 0 BL_EN rise", "on Fail no VIDEO rise first")]
    [InlineData("10 VIDEO fall; 20 BL_EN rise", "on Fail no VIDEO rise first")]
    [InlineData("0 BL_EN rise; 5 BL_EN fall; 10 VIDEO rise; 30 BL_EN rise", "on Fail no VIDEO rise first; on Pass 20")]
    [InlineData("0 VIDEO rise; 20 BL_EN rise; 30 VIDEO fall; 40 VIDEO rise; 500 end", "on Pass 20; off Fail no BL_EN fall first")]
    public void An_end_before_its_start_fails_with_a_length_only_if_the_start_follows(string events, string rows) =>
        Assert.Equal(rows, events.On(Pair).Rows());

    [Theory]
    [InlineData("VIDEO high; BL_EN high; 500 end", "")]
    [InlineData("VIDEO low; BL_EN low; 500 end", "")]
    [InlineData("VIDEO high; 20 BL_EN rise; 30 BL_EN fall; 40 BL_EN rise", "on NotMeasured the capture starts after VIDEO rise")]
    [InlineData("VIDEO low; BL_EN high", "on Fail no VIDEO rise first")]
    [InlineData("BL_EN high; 20 VIDEO rise; 500 end", "on Fail no VIDEO rise first")]
    [InlineData("5 BL_EN fall; 10 VIDEO rise; 30 BL_EN rise", "on Fail no VIDEO rise first; on Pass 20")]
    [InlineData("BL_EN low; 10 VIDEO fall", "")]
    public void The_first_states_of_a_capture_stand_for_what_came_before(string events, string rows) =>
        Assert.Equal(rows, events.On(Pair).Rows());

    [Theory]
    [InlineData("BL_EN low; 0 VIDEO rise; 100 end", "on NotMeasured the capture ends before BL_EN rise")]
    [InlineData("BL_EN low; 0 VIDEO rise; 100.001 end", "on Fail no BL_EN rise in 100.001 ms")]
    [InlineData("BL_EN low; 0 VIDEO rise; 1 end; 101 PWM rise", "on Fail no BL_EN rise in 101 ms")]
    [InlineData("BL_EN low; -200 VIDEO rise", "on NotMeasured the capture ends before BL_EN rise")]
    [InlineData("BL_EN low; 0 VIDEO rise; 100 VIDEO fall; 500 end", "")]
    [InlineData("BL_EN low; 0 VIDEO rise; 101 VIDEO fall; 500 end", "on Fail no BL_EN rise in 101 ms")]
    [InlineData("BL_EN low; 0±1 VIDEO rise; 102±1 VIDEO fall", "")]
    [InlineData("VIDEO high; 0 BL_EN fall; 101 BL_EN rise", "off NotMeasured BL_EN came back on first")]
    public void A_start_without_an_end_fails_once_the_maximum_has_surely_passed(string events, string rows) =>
        Assert.Equal(rows, events.On(Pair).Rows());

    [Theory]
    [InlineData("0 VDD rise 10; 2 VDD rise 90", "up Pass 2")]
    [InlineData("0 VDD rise", "up NotMeasured VDD was captured as a logic level, which shows no ramp")]
    [InlineData("0 VDD rise 90", "up NotMeasured VDD shows only part of its ramp")]
    [InlineData("0 VDD rise 10; 2 VDD rise 95", "up NotMeasured VDD shows only part of its ramp")]
    [InlineData("0 VDD rise 10; 10 VDD fall 10; 50 end", "")]
    [InlineData("0 VDD rise 10; 11 VDD fall 10; 50 end", "up Fail no VDD rise 90% in 11 ms")]
    [InlineData("0 VDD fall 90; 2 VDD fall 10; 502 VDD rise 10; 504 VDD rise 90", "down Pass 2; rest Pass 500; up Pass 2")]
    [InlineData("0±1 VDD fall 90; 0.5±1 VDD fall 10", "down Pass 0.5")]
    public void A_ramp_is_measured_only_between_its_own_two_thresholds(string events, string rows) =>
        Assert.Equal(rows, events.On(Rail).Rows());

    [Theory]
    [InlineData("5 HPD fall; 10 VDD rise; 50 HPD rise", "ready Pass 40")]
    [InlineData("VDD low; 0 HPD rise; 5 HPD fall", "ready Fail no VDD rise 90% first")]
    [InlineData("HPD high; 10 VDD rise; 20 HPD fall", "ready Fail no VDD rise 90% first")]
    public void A_panels_output_may_linger_only_from_a_cycle_before_the_capture(string events, string rows) =>
        Assert.Equal(rows, events.On(Sink).Rows());

    [Theory]
    [InlineData("0 VDD rise; 10 TRAINING rise; 20 TRAINING fall; 35 VIDEO rise", "train Pass 10; trained Pass 15")]
    [InlineData("0 VDD rise; 10 TRAINING rise; 20 TRAINING fall; 35 VIDEO rise; 40 VIDEO fall; 50 VIDEO rise",
        "train Pass 10; trained Pass 15")]
    [InlineData("TRAINING low; 0 VDD rise; 30 VIDEO rise", "trained Fail no TRAINING fall first")]
    [InlineData("TRAINING low; VDD high; 30 VIDEO rise", "")]
    [InlineData("VDD high; 10 TRAINING rise; 20 TRAINING fall; 25 VDD fall; 600 VDD rise; 630 VIDEO rise",
        "train Pass 10; trained Fail no TRAINING fall first")]
    public void Each_power_cycle_needs_its_own_training_pulse(string events, string rows) =>
        Assert.Equal(rows, events.On(Pulse).Rows());

    [Theory]
    [InlineData("VIDEO rise", "RESET fall", "0 RESET fall; 5 VIDEO rise", "t NotMeasured the capture ends before RESET fall")]
    [InlineData("VIDEO rise", "RESET fall", "0 VIDEO rise; 5 RESET fall", "t Fail 5")]
    [InlineData("VIDEO fall", "next RESET rise", "0 RESET rise; 5 VIDEO fall", "")]
    [InlineData("VIDEO fall", "next RESET rise", "0 VIDEO fall; 2 VIDEO rise; 5 RESET rise", "t Fail 5")]
    public void A_hold_time_or_an_off_time_fixes_no_order(string from, string to, string events, string rows) => Assert.Equal(
        rows, events.On(SequencePanels.With($$"""t = { from = "{{from}}", to = "{{to}}", min = 10, unit = "ms" }""")).Rows());

    [Theory]
    [InlineData("VIDEO low; 7 BL_EN rise", "on at 7 ms: BL_EN rise comes without the VIDEO rise that on puts first.")]
    [InlineData(
        "VIDEO low; BL_EN high",
        "on at the start: BL_EN is on when the capture starts, without the VIDEO rise that on puts first.")]
    public void A_missing_start_is_named(string events, string said)
    {
        var result = events.On(Pair);
        Assert.Equal($"Error sequence-order at {said}", result.Said());
        Assert.Equal("VIDEO rise, then BL_EN rise", result.Assessment.Findings[0].Expected);
    }

    [Theory]
    [InlineData("BL_EN low; 5 VIDEO rise; 125 end",
        "Error sequence-overdue at on at 5 ms: 120 ms after VIDEO rise there is still no BL_EN rise; on allows 100 ms.")]
    [InlineData("VIDEO high; 5 BL_EN fall; 125 BL_EN rise",
        "Warning sequence-overdue at off at 5 ms: 120 ms after BL_EN fall there is still no VIDEO fall; off allows 100 ms. "
        + "BL_EN then comes back on.")]
    public void An_overdue_end_is_told_how_long_it_was_awaited(string events, string said)
    {
        var result = events.On(Pair);
        Assert.Equal((said, "over 120 ms"), (result.Said(), result.Assessment.Findings[0].Actual));
    }
}
