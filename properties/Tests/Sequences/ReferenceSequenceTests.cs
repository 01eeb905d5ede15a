using PanelCheck.Oracles.Reference;
using PanelCheck.Panels;
using PanelCheck.Tests.GeneratedSequences;
using static PanelCheck.Tests.Sequences.SmallPanels;

namespace PanelCheck.Tests.Sequences;

/// <summary>The pairwise checker is the measure of the state machine, so it is itself held to worked examples.</summary>
public class ReferenceSequenceTests
{
    private const string Lit = "0 VIDEO rise; 20 BL_EN rise";
    private const string Powered = "0 VDD rise 10; 2 VDD rise 90";

    [Theory]
    [InlineData("0 VIDEO rise; 10 BL_EN rise; 200 BL_EN fall; 300 VIDEO fall; 900 end", "")]
    [InlineData("0 VIDEO rise; 100 BL_EN rise; 200 BL_EN fall; 210 VIDEO fall", "")]
    [InlineData("0 VIDEO rise; 9.999 BL_EN rise; 200 BL_EN fall; 300.001 VIDEO fall", "on off")]
    [InlineData("5 VIDEO rise; 105.001 BL_EN rise; 200 BL_EN fall; 209.999 VIDEO fall", "on off")]
    [InlineData("0 VIDEO rise; 0 BL_EN rise", "on")]
    [InlineData("0 BL_EN rise; 20 VIDEO rise", "on")]
    [InlineData("0 VIDEO rise; 5 VIDEO fall; 20 BL_EN rise", "on")]
    [InlineData("0 VIDEO rise; 20 VIDEO fall", "")]
    [InlineData("0 VIDEO rise; 90 VIDEO fall; 200 VIDEO rise; 220 BL_EN rise", "")]
    [InlineData("0 VIDEO rise; 101 VIDEO fall; 200 VIDEO rise; 220 BL_EN rise; 300 BL_EN fall; 320 VIDEO fall", "on")]
    [InlineData("5 VIDEO rise; 105 end", "")]
    [InlineData("5 VIDEO rise; 106 end", "on")]
    [InlineData("5 VIDEO rise; 106 PWM rise", "on")]
    [InlineData($"{Lit}; 200 VIDEO fall", "off")]
    [InlineData($"{Lit}; 200 BL_EN fall; 301 end", "off")]
    [InlineData($"{Lit}; 200 BL_EN fall; 400 BL_EN rise", "")]
    [InlineData($"{Lit}; 200 BL_EN fall; 210 BL_EN rise; 220 VIDEO fall", "off")]
    [InlineData($"{Lit}; 30 VIDEO fall; 40 VIDEO rise; 41 BL_EN fall; 42 BL_EN rise", "off")]
    [InlineData($"{Lit}; 50 BL_EN fall; 70 VIDEO fall; 200 VIDEO rise; 205 BL_EN rise", "on")]
    [InlineData($"{Lit}; 50 BL_EN fall; 70 VIDEO fall; 200 VIDEO rise; 400 end", "on")]
    public void Two_signals_keep_their_order_and_their_limits(string events, string broken) => BothFind(broken, Pair, events);

    [Theory]
    [InlineData($"{Powered}; 10 VDD fall 90; 20 VDD fall 10; 520 VDD rise 10; 521 VDD rise 90", "")]
    [InlineData($"{Powered}; 10 VDD fall 90; 21 VDD fall 10; 520 VDD rise 10; 520.9 VDD rise 90", "up down rest")]
    [InlineData($"{Powered}; 1 PWM rise; 10 VDD fall 90; 12 PWM fall; 12 VDD fall 10", "")]
    [InlineData($"{Powered}; 0 PWM rise", "")]
    [InlineData($"{Powered}; -1 PWM rise", "PWM")]
    [InlineData($"{Powered}; 5 PWM rise; 10 VDD fall 90; 12 VDD fall 10; 13 PWM fall", "PWM")]
    [InlineData($"{Powered}; -1 HPD rise; -1 VLED rise", "")]
    public void A_rail_keeps_its_ramps_and_off_time_and_inputs_wait_for_it(string events, string broken) =>
        BothFind(broken, Rail, events);

    [Theory]
    [InlineData($"{Powered}; 10 TRAINING rise; 60 TRAINING fall; 60 VIDEO rise", "")]
    [InlineData($"{Powered}; 10 TRAINING rise; 61 TRAINING fall; 70 VIDEO rise", "train")]
    [InlineData($"{Powered}; 70 VIDEO rise", "trained")]
    [InlineData($"{Powered}; 10 TRAINING rise; 20 TRAINING fall; 30 VDD fall; 600 VDD rise; 700 VIDEO rise", "trained")]
    public void Video_needs_a_training_pulse_in_its_own_cycle(string events, string broken) => BothFind(broken, Pulse, events);

    [Theory]
    [InlineData("above = 10", 10, "wait")]
    [InlineData("above = 10", 11, "")]
    [InlineData("below = 10", 10, "wait")]
    [InlineData("min = 10, recommended = true", 5, "")]
    [InlineData("min = { value = 20, or = 10, uncertain = \"smudged\" }", 10, "")]
    [InlineData("min = { value = 20, or = 10, uncertain = \"smudged\" }", 9, "wait")]
    public void Only_a_sure_and_required_limit_can_be_broken(string limits, int length, string broken) =>
        BothFind(broken, Wait(limits), $"0 VIDEO rise; {length} BL_EN rise");

    [Theory]
    [InlineData("5 BL_EN rise", "plug")]
    [InlineData("5 BL_EN rise; 6 BL_EN fall", "")]
    public void A_fast_step_counts_while_the_backlight_is_on(string backlight, string broken) =>
        BothFind(broken, Step, $"{backlight}; 10 VLED stepup 10; 10.5 VLED stepup 90");

    [Theory]
    [InlineData("sink", 23, "")]
    [InlineData("source", 23, "RESET")]
    [InlineData("source", 21, "")]
    public void Only_a_signal_that_the_panel_drives_may_outlast_vdd(string owner, int fall, string broken) => BothFind(
        broken,
        SequencePanels.With($$"""
            t = { from = "VDD rise 90%", to = "RESET rise", owner = "{{owner}}" }
            ready = { from = "VDD rise 90%", to = "HPD rise", owner = "sink" }
            down = { from = "VDD fall 90%", to = "VDD fall 10%" }
            """),
        $"{Powered}; 10 RESET rise; 20 VDD fall 90; 22 VDD fall 10; {fall} RESET fall");

    [Theory]
    [InlineData("0 RESET rise; 5 RESET fall; 10 VIDEO rise; 20 VIDEO fall; 90 VIDEO rise", "")]
    [InlineData("0 RESET rise; 5 RESET fall; 5 VIDEO rise; 20 VIDEO fall; 90 VIDEO rise", "")]
    [InlineData("0 RESET rise; 5 RESET fall; 16 VIDEO rise; 20 VIDEO fall; 90 VIDEO rise", "wake")]
    public void Only_the_first_end_after_a_start_is_measured(string events, string broken) => BothFind(
        broken, SequencePanels.With("""wake = { from = "RESET fall", to = "VIDEO rise", max = 10, unit = "ms" }"""), events);

    [Fact]
    public void The_first_power_up_has_no_off_time_to_keep() => BothFind(
        "",
        SequencePanels.With("""rest = { from = "VIDEO fall", to = "next RESET rise", min = 10, unit = "ms" }"""),
        "0 RESET rise; 5 VIDEO rise");

    private static void BothFind(string broken, PanelModel panel, string events)
    {
        var trace = Traces.Parse(events);
        trace = trace with { Signals = [.. trace.Signals.Union(panel.Sequence.Signals)] };
        var inputs = trace.Signals.Contains(Signal.Vdd) ? ReferenceSequence.UnpoweredInputs(panel.Sequence, trace) : [];
        var intervals = ReferenceSequence.BrokenIntervals(panel.Sequence, trace);
        string[] names = [.. intervals.Select(interval => interval.Name), .. inputs.Select(input => input.Name)];
        Assert.Equal(broken, string.Join(' ', names));
        Assert.Equal(
            names.Order(),
            trace.On(panel).Errors().Where(error => error.Rule.Id != "sequence-nothing-measured")
                .Select(SequencePanels.Subject).Distinct().Order());
    }
}
