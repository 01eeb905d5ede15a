using FsCheck;
using FsCheck.Fluent;
using PanelCheck.Oracles;
using PanelCheck.Panels;
using PanelCheck.Testing;

namespace PanelCheck.Tests.GeneratedSequences;

public class SequenceGeneratorTests
{
    [Theory]
    [InlineData("B156XW04-V6", 28, "T1 Order, T6 Order, T7 Order, T12 Order")]
    [InlineData("B156XW04-V8", 38, "T1 Order, T5 Order, T11 Order, T12 Order, T13 Order, T18 Order, T19 Order, T20 Order")]
    [InlineData("B156XTK01.0", 37,
        "T1 Order, T5 Order, T11 Order, T12 Order, T13 Order, T18 Order, T19 Order, T19 TooLong, T20 Order")]
    public void Every_bound_is_listed_and_only_the_impossible_have_an_obstacle(string name, int count, string impossible)
    {
        var violations = SequenceGenerators.Violations(SequencePanels.Named(name));
        Assert.Equal(impossible, string.Join(", ", violations.Where(violation => violation.Obstacle is not null)));
        Assert.Equal(count, violations.Count);
    }

    [Fact]
    public void A_bound_that_others_imply_says_that_it_cannot_be_broken_alone()
    {
        var implied = SequenceGenerators.Violations(SequencePanels.MadeUp).Single(violation => $"{violation}" == "sum TooLong");
        Assert.Equal("no power cycle breaks it and keeps everything else", implied.Obstacle);
        var refusal = Assert.Throws<ArgumentException>(() => SequenceGenerators.Breaking(SequencePanels.MadeUp, implied));
        Assert.Contains(implied.Obstacle, refusal.Message);
    }

    [Fact]
    public void A_strict_minimum_of_zero_can_be_broken_exactly_but_not_with_clearance()
    {
        string ObstacleAt(decimal clearance) => SequenceGenerators.Violations(SequencePanels.MadeUp, new(clearance))
            .Single(violation => $"{violation}" == "tC TooShort").Obstacle;
        Assert.Null(ObstacleAt(0));
        Assert.Equal("only a length of zero breaks it, which leaves no clearance", ObstacleAt(1));
    }

    [Fact]
    public void A_table_that_contradicts_itself_has_no_legal_trace() => Assert.Throws<ArgumentException>(() =>
        SequenceGenerators.Legal(SequencePanels.With("""
            a = { from = "VDD rise 90%", to = "VIDEO rise", min = 30, unit = "ms" }
            b = { from = "VIDEO rise", to = "BL_EN rise" }
            c = { from = "VDD rise 90%", to = "BL_EN rise", below = 30, unit = "ms" }
            """)));

    [Fact]
    public void Legal_traces_have_every_kind_of_cycle_and_touch_every_limit()
    {
        var samples = Samples(SequenceGenerators.Legal(BuiltIn.V8), 100);
        var rows = samples.SelectMany(sample => SequenceOracle.Check(BuiltIn.V8, sample.Trace).Intervals)
            .ToLookup(row => row.Name);
        Assert.Equal(Enum.GetValues<CycleKind>(), samples.SelectMany(sample => sample.Cycles).Distinct().Order());
        Assert.All(BuiltIn.V8.Sequence.Intervals, interval => Assert.All(
            new[] { interval.Limit.Min, interval.Limit.Max }.OfType<Duration>(),
            limit => Assert.Contains(rows[interval.Name], row => row.Measured == limit)));
    }

    [Fact]
    public void A_legal_edp_trace_shrinks_to_one_aux_only_cycle()
    {
        var legal = SequenceGenerators.Legal(BuiltIn.V8);
        Assert.All(Samples(legal, 3), sample => Assert.Equal(
            ["BLACK_VIDEO", "HPD", "VDD"],
            legal.Shrunk(sample).Trace.Events.Select(change => change.Signal.Name).Distinct().Order()));
    }

    [Fact]
    public void A_short_off_time_shrinks_to_two_cycles_and_stays_broken()
    {
        var offTime = BuiltIn.V8.Sequence.Intervals.Single(interval => interval.EndsInNextCycle);
        var broken = SequenceGenerators.Breaking(BuiltIn.V8, new(offTime, IntervalFault.TooShort));
        Assert.All(Samples(broken, 3).Select(broken.Shrunk), sample =>
        {
            Assert.Equal([CycleKind.Minimal, CycleKind.Minimal], sample.Cycles);
            Assert.Equal(["T12"], SequenceOracle.Check(BuiltIn.V8, sample.Trace).Errors().Select(SequencePanels.Subject));
        });
    }

    private static SequenceSample[] Samples(Arbitrary<SequenceSample> samples, int count) =>
        samples.Generator.Sample(count, new Rnd(1, SeededPropertyAttribute.Gamma), 10);
}
