using PanelCheck.Oracles;
using PanelCheck.Tests.GeneratedSequences;
using static PanelCheck.Tests.Sequences.SmallPanels;

namespace PanelCheck.Tests.Sequences;

public class UnpoweredWatchTests
{
    [Theory]
    [InlineData("5 PWM rise; 20 VDD rise; 30 PWM fall", "5 ms", 20)]
    [InlineData("VDD low; 5 PWM rise; 7 HPD rise; 9 PWM fall; 50 end", "5 ms", 9)]
    [InlineData("PWM high; 5 VDD fall; 50 end", "5 ms", 50)]
    [InlineData("PWM high; 20 VDD rise", "the start", 20)]
    [InlineData("PWM high; VDD low; 50 end", "the start", 50)]
    [InlineData("5±1 PWM rise; 8±1 VDD rise", "5 ms", 8)]
    public void An_input_is_reported_from_when_it_is_driven_without_vdd_until_it_is_not(string events, string from, int until) =>
        Assert.Equal(
            [SequenceRules.Unpowered.At(
                $"PWM at {from}", $"PWM is driven while VDD is off, until {until} ms.", "low or floating", "driven")],
            Found(events.On(Rail)));

    [Theory]
    [InlineData("5 PWM rise; 5 VDD rise")]
    [InlineData("5±1 PWM rise; 7±1 VDD rise")]
    [InlineData("PWM low; VDD low; 5 HPD rise")]
    [InlineData("PWM high; VDD high; 5 HPD rise")]
    [InlineData("0 VDD rise 10; 1 PWM rise; 2 VDD rise 90")]
    [InlineData("PWM high; 0 VDD fall 90; 1 PWM fall; 2 VDD fall 10")]
    [InlineData("VDD low; VLED high; HPD high; PICTURE high; BLACK_VIDEO high")]
    public void Edges_too_close_to_order_ramps_other_supplies_and_the_panels_outputs_are_spared(string events) =>
        Assert.Empty(Found(events.On(Rail)));

    [Theory]
    [InlineData("RESET rise", "VDD rise 10%", "source", false)]
    [InlineData("VIDEO rise", "RESET rise", "sink", false)]
    [InlineData("VIDEO rise", "RESET rise", "source", true)]
    [InlineData("RESET rise", "VIDEO rise", "sink", true)]
    [InlineData("RESET fall", "VDD rise 10%", "source", true)]
    [InlineData("RESET rise", "VDD fall 10%", "source", true)]
    [InlineData("VIDEO rise", "VDD rise 10%", "source", true)]
    public void A_signal_is_an_input_unless_the_panel_drives_it_or_wants_it_before_vdd(
        string from, string to, string owner, bool isInput)
    {
        var panel = SequencePanels.With($$"""
            t = { from = "{{from}}", to = "{{to}}", owner = "{{owner}}" }
            other = { from = "PWM rise", to = "BL_EN rise" }
            """);
        Assert.Equal(isInput, Found("VDD low; RESET high".On(panel)).Any());
    }

    private static IEnumerable<Finding> Found(SequenceResult result) =>
        result.Assessment.Findings.Where(finding => finding.Rule == SequenceRules.Unpowered);
}
