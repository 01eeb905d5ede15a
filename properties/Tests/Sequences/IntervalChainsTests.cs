using PanelCheck.Oracles;
using PanelCheck.Panels;
using PanelCheck.Tests.GeneratedSequences;

namespace PanelCheck.Tests.Sequences;

public class IntervalChainsTests
{
    private const string Smudged = "min = { value = 2, or = 20, uncertain = \"smudged\" }";

    [Theory]
    [InlineData("VDD HPD TRAINING VIDEO", "")]
    [InlineData("VDD HPD VIDEO", "T4+T5+T6")]
    [InlineData("VDD VIDEO", "T3+T4+T5+T6")]
    [InlineData("VDD VLED BL_EN", "T3+T4+T5+T6+T8 T9+T10 T14+T15 T16+T17")]
    public void A_chain_runs_from_a_captured_signal_through_unseen_ones_to_the_next(string captured, string chains) =>
        Assert.Equal(chains, Across(BuiltIn.V8, captured));

    [Theory]
    [InlineData("VLED step-up 10%", "RESET rise")]
    [InlineData("VLED rise 10%", "RESET step-up 90%")]
    public void A_step_of_a_supply_links_nothing(string from, string through) => Assert.Empty(Across(
        SequencePanels.With($$"""
            a = { from = "{{from}}", to = "{{through}}" }
            b = { from = "{{through}}", to = "VIDEO rise" }
            """),
        "VLED VIDEO"));

    [Fact]
    public void A_loop_among_unseen_signals_is_walked_once() => Assert.Equal("a+d", Across(
        SequencePanels.With("""
            a = { from = "HPD rise", to = "RESET rise" }
            b = { from = "RESET rise", to = "RESET fall" }
            c = { from = "RESET fall", to = "RESET rise" }
            d = { from = "RESET rise", to = "VIDEO rise" }
            """),
        "HPD VIDEO"));

    [Theory]
    [InlineData("min = 1, max = 2", "min = 10, max = 20", "11 ms to 22 ms")]
    [InlineData("max = 2", "min = 10", "at least 10 ms")]
    [InlineData("above = 1, max = 2", "min = 10, below = 20", "above 11 ms to below 22 ms")]
    public void Limits_add_up_and_one_open_or_strict_part_makes_the_sum_so(string first, string second, string range) =>
        Assert.Equal(range, Join(first, second).Limit.Range);

    [Theory]
    [InlineData("min = 1", "min = 2", Certainty.Printed, null, null)]
    [InlineData("min = 1", "min = { value = 2, inferred = \"drawn\" }", Certainty.Inferred, "drawn", null)]
    [InlineData("min = { value = 1, tbd = \"early\" }", Smudged, Certainty.Uncertain, "smudged", 21)]
    public void A_sum_is_as_sure_as_its_weakest_part(string first, string second, Certainty certainty, string? why, int? other)
    {
        var sum = Join(first, second).Limit.Minimum;
        Assert.Equal((3, certainty, why, other), (sum.Value, sum.Certainty, sum.Remark, sum.Alternative));
    }

    [Fact]
    public void A_chain_has_any_parts_caveats_and_its_last_parts_owner()
    {
        var chain = Join("min = 1, recommended = true", "min = 1, owner = \"sink\", edges-inferred = \"drawn\"", "next ");
        Assert.Equal(
            ("a+b", "HPD rise to next VIDEO rise", true, Party.Sink, "drawn"),
            (chain.Name, chain.Span, chain.IsRecommended, chain.Owner, chain.EdgesInferred));
    }

    [Fact]
    public void A_chain_cites_the_table_of_its_parts() =>
        Assert.Equal("6.4", IntervalChains.Join([.. BuiltIn.V8.Sequence.Intervals.Take(2)]).Limit.Citation.Section);

    private static string Across(PanelModel panel, string captured) => string.Join(
        ' ',
        IntervalChains.Across(panel.Sequence, [.. captured.Split(' ').Select(name => new Signal(name))])
            .Select(chain => chain.Name));

    private static Interval Join(string first, string second, string cycle = "") => IntervalChains.Join(SequencePanels.With($$"""
        a = { from = "HPD rise", to = "RESET rise", {{first}}, unit = "ms" }
        b = { from = "RESET rise", to = "{{cycle}}VIDEO rise", {{second}}, unit = "ms" }
        """).Sequence.Intervals);
}
