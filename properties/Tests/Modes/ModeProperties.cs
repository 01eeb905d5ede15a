using PanelCheck.Oracles;
using PanelCheck.Panels;
using PanelCheck.Testing;

namespace PanelCheck.Tests.Modes;

public class ModeProperties
{
    [Theory]
    [MemberData(nameof(SamplePanels.Names), MemberType = typeof(SamplePanels))]
    public void Legal_modes_are_accepted_and_some_lie_on_a_limit(string name)
    {
        var (panel, onALimit) = (SamplePanels.Named(name), 0);
        ModeGenerators.Legal(panel).ForAll(50, mode =>
        {
            var result = ModeOracle.Check(panel, mode);
            Assert.DoesNotContain(result.Assessment.Findings, finding => finding.Severity == Severity.Error);
            onALimit += result.Checks.Any(check => check.Margin == 0) ? 1 : 0;
        });
        Assert.InRange(onALimit, 10, int.MaxValue);
    }

    [Theory]
    [MemberData(nameof(SamplePanels.Names), MemberType = typeof(SamplePanels))]
    public void Each_violation_is_rejected_under_exactly_its_name(string name)
    {
        var panel = SamplePanels.Named(name);
        Assert.All(ModeGenerators.Bounds(panel), bound => ModeGenerators.Breaking(panel, bound).ForAll(4, violation =>
        {
            var result = ModeOracle.Check(panel, violation.Mode);
            var errors = result.Assessment.Findings.Where(finding => finding.Severity == Severity.Error)
                .Select(finding => finding.Rule.Id);
            Assert.Contains(bound, violation.Broken);
            Assert.Equal(violation.Broken.Select(broken => broken.RuleId).Order(), errors.Order());
            Assert.Equal(
                violation.Broken.Select(broken => (broken.Limit.Parameter.Key, broken.Side)).Order(),
                result.Checks.Where(check => check.Bound is not null)
                    .Select(check => (check.Limit.Parameter.Key, check.Bound.Value)).Order());
        }));
    }

    [Fact]
    public void A_bound_that_can_be_broken_alone_is_broken_alone()
    {
        var panel = SamplePanels.CountingClocks;
        var bounds = ModeGenerators.Bounds(panel).Where(bound => bound.RuleId != "mode-link-capacity").ToList();
        Assert.Equal(14, bounds.Count);
        Assert.All(
            bounds,
            bound => ModeGenerators.Breaking(panel, bound).ForAll(3, violation => Assert.Equal([bound], violation.Broken)));
    }

    [Fact]
    public void A_legal_mode_shrinks_to_the_least_blanking()
    {
        var modes = ModeGenerators.Legal(BuiltIn.V6);
        var least = modes.Shrunk(new VideoMode(Frequency.FromKilohertz(69_300), new(1366, 48, 32, 80), new(768, 3, 6, 14)));
        Assert.Equal((69m, 1400, 780), (least.PixelClock.Megahertz, least.Horizontal.Total, least.Vertical.Total));
    }
}
