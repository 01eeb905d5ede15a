using PanelCheck.Oracles;
using PanelCheck.Panels;
using static PanelCheck.Tests.Sequences.SmallPanels;

namespace PanelCheck.Tests.Sequences;

public class IntervalJudgeTests
{
    [Theory]
    [InlineData("9±1", IntervalStatus.Fail)]
    [InlineData("9.001±1", IntervalStatus.Inconclusive)]
    [InlineData("10.999±1", IntervalStatus.Inconclusive)]
    [InlineData("11±1", IntervalStatus.Pass)]
    [InlineData("99±1", IntervalStatus.Pass)]
    [InlineData("99.001±1", IntervalStatus.Inconclusive)]
    [InlineData("100.999±1", IntervalStatus.Inconclusive)]
    [InlineData("101±1", IntervalStatus.Fail)]
    [InlineData("55±60", IntervalStatus.Inconclusive)]
    public void A_length_is_settled_only_if_its_whole_uncertainty_is_on_one_side_of_a_limit(string end, IntervalStatus status) =>
        Assert.Equal(status, $"0 VIDEO rise; {end} BL_EN rise".On(Pair).Only("on").Status);

    [Theory]
    [InlineData(3, 1)]
    [InlineData(1, 3)]
    public void A_result_has_the_wider_side_of_its_uncertainty_and_the_nearer_limit(int before, int after)
    {
        var end = TraceEvent.Rise(85, Signal.BacklightEnable) with { Before = new(before), After = new(after) };
        var row = Trace.Of(TraceEvent.Rise(5, Signal.Video).Within(0.5m), end).On(Pair).Only("on");
        Assert.Equal(
            [5, 80, 3.5m, 20, 10, 100],
            new[] { row.When, row.Measured, row.Uncertainty, row.Margin, row.Min, row.Max }.Select(time => time?.Milliseconds));
    }

    [Theory]
    [InlineData("0 VIDEO rise; 10±1 BL_EN rise", "10 ms", "Warning sequence-inconclusive at on at 0 ms: "
        + "on (VIDEO rise to BL_EN rise) is somewhere from 9 ms to 11 ms: the capture cannot settle it.")]
    [InlineData("0 VIDEO rise; 0 BL_EN rise", "0 ms",
        "Error sequence-interval at on at 0 ms: on (VIDEO rise to BL_EN rise) is 10 ms under the minimum of 10 ms.")]
    [InlineData("0 VIDEO rise; -1.2344 BL_EN rise", "-1.234 ms",
        "Error sequence-order at on at 0 ms: BL_EN rise comes 1.234 ms before VIDEO rise; on puts it after.")]
    [InlineData("0 VIDEO rise; -0.0004 BL_EN rise", "-0.0004 ms",
        "Error sequence-order at on at 0 ms: BL_EN rise comes 0.0004 ms before VIDEO rise; on puts it after.")]
    public void A_finding_gives_the_length_and_the_limits(string events, string actual, string said)
    {
        var result = events.On(Pair);
        var finding = result.Assessment.Findings[0];
        Assert.Equal((said, "10 ms to 100 ms (no section given)", actual), (result.Said(), finding.Expected, finding.Actual));
    }

    [Theory]
    [InlineData("-5", "")]
    [InlineData("-5.001", "sequence-interval")]
    public void A_negative_minimum_lets_the_end_come_first(string end, string rules) =>
        Assert.Equal(rules, string.Join(' ', $"0 VIDEO rise; {end} BL_EN rise".On(Wait("min = -5")).Rules()));

    [Theory]
    [InlineData(9, IntervalStatus.Fail, Severity.Error)]
    [InlineData(10, IntervalStatus.Inconclusive, Severity.Warning)]
    [InlineData(20, IntervalStatus.Pass, null)]
    public void A_length_that_only_the_other_reading_allows_is_not_passed(int length, IntervalStatus status, Severity? severity)
    {
        var result = $"0 VIDEO rise; {length} BL_EN rise".On(Wait("min = { value = 20, or = 10, uncertain = \"smudged\" }"));
        var finding = result.Assessment.Findings.SingleOrDefault(finding => finding.Rule == SequenceRules.Interval);
        Assert.Equal((status, severity), (result.Only("wait").Status, finding?.Severity));
    }

    [Theory]
    [InlineData("min = 10", "minimum of 10 ms.")]
    [InlineData("min = 10, recommended = true", "ms. The datasheet only recommends it.")]
    public void A_finding_ends_with_how_firm_its_limit_is(string limits, string ending) =>
        Assert.EndsWith(ending, "0 VIDEO rise; 5 BL_EN rise".On(Wait(limits)).Said());
}
