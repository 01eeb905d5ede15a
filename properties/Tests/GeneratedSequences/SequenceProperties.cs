using FsCheck.Fluent;
using PanelCheck.Oracles;
using PanelCheck.Oracles.Reference;
using PanelCheck.Panels;
using PanelCheck.Testing;

namespace PanelCheck.Tests.GeneratedSequences;

public class SequenceProperties
{
    public static TheoryData<string> Panels => SequencePanels.Names;

    [Theory]
    [MemberData(nameof(Panels))]
    public void Legal_traces_are_accepted_by_both_checkers(string name)
    {
        var panel = SequencePanels.Named(name);
        SequenceGenerators.Legal(panel).ForAll(25, sample =>
        {
            var result = SequenceOracle.Check(panel, sample.Trace);
            Assert.Empty(result.Errors());
            Assert.DoesNotContain(result.Intervals, row => row.Status is IntervalStatus.Fail or IntervalStatus.Inconclusive);
            Assert.Empty(FaultsByReference(panel, sample.Trace));
        });
    }

    [Theory]
    [MemberData(nameof(Panels))]
    public void Each_single_violation_is_rejected_under_exactly_its_name_by_both_checkers(string name)
    {
        var panel = SequencePanels.Named(name);
        var violations = SequenceGenerators.Violations(panel).Where(violation => violation.Obstacle is null);
        Assert.All(violations, violation => SequenceGenerators.Breaking(panel, violation).ForAll(2, sample =>
        {
            var (interval, result) = (violation.Interval, SequenceOracle.Check(panel, sample.Trace));
            string[] errors = interval.IsRecommended ? [] : [interval.Name];
            var rule = violation.Fault == IntervalFault.Order ? "sequence-order" : "sequence-interval";
            Assert.Equal(errors, result.Errors().Select(SequencePanels.Subject));
            Assert.Contains(result.Assessment.Findings, finding => (finding.Rule.Id, finding.Subject()) == (rule, interval.Name));
            Assert.Equal(errors, FaultsByReference(panel, sample.Trace));
        }));
    }

    [Theory]
    [MemberData(nameof(Panels))]
    public void The_state_machine_agrees_with_the_pairwise_checker_on_shuffled_traces(string name)
    {
        var (panel, verdicts) = (SequencePanels.Named(name), new HashSet<bool>());
        SequenceGenerators.Shuffled(panel).ForAll(40, trace =>
        {
            var errors = SequenceOracle.Check(panel, trace).Errors().Where(error => error.Rule.Id != "sequence-nothing-measured");
            Assert.Equal(FaultsByReference(panel, trace).Order(), errors.Select(SequencePanels.Subject).Distinct().Order());
            verdicts.Add(errors.Any());
        });
        Assert.Contains(true, verdicts);
    }

    [Theory]
    [MemberData(nameof(Panels))]
    public void Shifting_time_changes_nothing(string name)
    {
        var panel = SequencePanels.Named(name);
        var traces = Gen.OneOf(
            SequenceGenerators.Legal(panel).Generator.Select(sample => sample.Trace),
            SequenceGenerators.Shuffled(panel).Generator);
        traces.Zip(Gen.Elements(-86_400_000m, -700.0005m, 0.000_001m, 1_800_000_000_000m)).ToArbitrary().ForAll(10, pair =>
        {
            var (trace, shift) = pair;
            var later = trace with
            {
                Events = [.. trace.Events.Select(at =>
                at with { Time = new(at.Time.Milliseconds + shift) })]
            };
            var (before, after) = (SequenceOracle.Check(panel, trace), SequenceOracle.Check(panel, later));
            Assert.Equal(
                before.Intervals.Select(row => (row.Name, row.Status, row.Measured, row.Margin, row.When?.Milliseconds + shift)),
                after.Intervals.Select(row => (row.Name, row.Status, row.Measured, row.Margin, row.When?.Milliseconds)));
            Assert.Equal(
                before.Assessment.Findings.Select(finding => (finding.Rule, finding.Severity, finding.Subject())),
                after.Assessment.Findings.Select(finding => (finding.Rule, finding.Severity, finding.Subject())));
        });
    }

    [Theory]
    [MemberData(nameof(BuiltIn.AuoNames), MemberType = typeof(BuiltIn))]
    public void Backlight_before_video_is_always_rejected(string name)
    {
        var panel = PanelCatalog.Load(name);
        var interval = panel.Sequence.Intervals
            .Single(row => (row.From.Signal, row.To.Signal) == (Signal.Video, Signal.BacklightEnable));
        SequenceGenerators.Breaking(panel, new(interval, IntervalFault.Order)).ForAll(20, sample =>
        {
            var result = SequenceOracle.Check(panel, sample.Trace);
            Assert.Contains(result.Errors(), error => (error.Rule.Id, error.Subject()) == ("sequence-order", interval.Name));
            Assert.Contains(result.Intervals, row => row.Name == interval.Name && row.Measured?.Milliseconds < 0);
        });
    }

    private static IEnumerable<string> FaultsByReference(PanelModel panel, Trace trace) =>
        ReferenceSequence.BrokenIntervals(panel.Sequence, trace).Select(interval => interval.Name)
            .Concat(ReferenceSequence.UnpoweredInputs(panel.Sequence, trace).Select(signal => signal.Name));
}
