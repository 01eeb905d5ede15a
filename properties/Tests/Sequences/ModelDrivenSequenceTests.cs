using PanelCheck.Oracles;
using PanelCheck.Panels;
using static PanelCheck.Tests.Sequences.Traces;

namespace PanelCheck.Tests.Sequences;

/// <summary>Labels, thresholds, signals and kinds of bound all come from the model.</summary>
public class ModelDrivenSequenceTests
{
    private static readonly PanelModel Other = PanelFile.Parse(
        """
        format = 1
        [panel]
        name = "OTHER"
        [sequence]
        signals = ["RESET"]
        [sequence.intervals]
        ta = { from = "VDD rise 50%", to = "RESET rise", above = 10, unit = "ms" }
        tb = { from = "VIDEO rise", to = "BL_EN rise", min = 80, unit = "ms" }
        tc = { from = "BL_EN fall", to = "VIDEO fall", min = 100, unit = "ms" }
        td = { from = "RESET rise", to = "VIDEO rise", min = 20, unit = "ms", recommended = true }
        """,
        "other.toml");

    [Theory]
    [MemberData(nameof(BuiltIn.Names), MemberType = typeof(BuiltIn))]
    public void Every_bound_passes_and_a_microsecond_past_it_fails(string name)
    {
        var panel = PanelCatalog.Load(name);
        foreach (var interval in panel.Sequence.Intervals)
        {
            IntervalStatus At(decimal length) =>
                Trace.Of(TraceEvent.At(0, interval.From), TraceEvent.At(length, interval.To)).On(panel)
                    .Only(interval.Name).Status;

            var min = interval.Limit.Min?.Milliseconds ?? 0;
            Assert.Equal(IntervalStatus.Pass, At(min));
            if (min > 0 || interval.From.Signal != interval.To.Signal)
            {
                Assert.Equal(IntervalStatus.Fail, At(min - 0.001m));
            }

            if (interval.Limit.Max?.Milliseconds is { } max)
            {
                Assert.Equal((IntervalStatus.Pass, IntervalStatus.Fail), (At(max), At(max + 0.001m)));
            }
        }
    }

    [Theory]
    [InlineData("0 VIDEO rise; 1 BL_EN rise", "tb")]
    [InlineData("0 BL_EN fall; 0 VIDEO fall", "tc")]
    [InlineData("0 VDD rise 50; 10 RESET rise", "ta")]
    [InlineData("0 VDD rise 50; 10.001 RESET rise", "")]
    public void Another_vendors_table_is_judged_by_its_own_labels(string events, string failed) =>
        Assert.Equal(failed, string.Join(' ', events.On(Other).Failed()));

    [Fact]
    public void A_recommended_bound_only_warns() =>
        Assert.Equal(Severity.Warning, Assert.Single("0 RESET rise; 5 VIDEO rise".On(Other).Assessment.Findings).Severity);

    [Fact]
    public void A_declared_input_stays_low_while_vdd_is_off() =>
        Assert.Equal(["sequence-input-unpowered"], "0 VDD rise; 20 RESET rise; 50 VDD fall; 60 RESET fall".On(Other).Rules());

    [Fact]
    public void Limits_add_up_across_a_signal_that_was_not_captured() =>
        Assert.Equal(["T14+T15"], "0 VLED rise 10; 1 VLED rise 90; 20.9 BL_EN rise".On(BuiltIn.V8).Failed());

    [Fact]
    public void A_finding_says_when_its_edges_are_inferred_or_the_panel_owes_it()
    {
        Assert.Contains("events are inferred", "0 VIDEO rise; 1 BL_EN rise".On(BuiltIn.V6).Assessment.Findings[0].Message);
        Assert.Contains("The panel owes", "0 VDD rise; 201 HPD rise".On(BuiltIn.V8).Assessment.Findings[0].Message);
    }

    [Fact]
    public void A_shutdown_that_is_called_off_late_only_warns()
    {
        var result = $"{PowerUp}; 200 VIDEO rise; 300 VIDEO fall; 900 VIDEO rise".On(BuiltIn.V8);
        Assert.Equal([("sequence-overdue", Severity.Warning)], result.Assessment.Findings.Select(finding =>
            (finding.Rule.Id, finding.Severity)));
    }

    [Fact]
    public void A_fault_in_every_cycle_is_reported_once_at_its_worst()
    {
        var result = "0 VDD fall; 400 VDD rise; 500 VDD fall; 600 VDD rise; 700 VDD fall; 1000 VDD rise".On(BuiltIn.V8);
        var finding = Assert.Single(result.Assessment.Findings);
        Assert.Equal(("100 ms", 3), (finding.Actual, result.Failed().Length));
        Assert.EndsWith("This happens 3 times.", finding.Message);
    }
}
