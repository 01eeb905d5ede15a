using PanelCheck.Oracles;
using PanelCheck.Panels;
using PanelCheck.Testing;
using static PanelCheck.Tests.Measurements.Sheets;

namespace PanelCheck.Tests.Measurements;

public class MeasurementOracleTests : IRuleExamples
{
    public static IEnumerable<Finding> Findings() =>
    [
        .. Check(BuiltIn.V6, "VDD,5,V|IDD,-1,A|uniformity 5,0.9|DCR_EN high,1,V|duty index,9,%|L0 power,1,P|L9 power,1,P")
        .Assessment.Findings,
        .. Check(BuiltIn.V6, "duty index,85,%,L0|duty index,55,%,L63").Assessment.Findings,
        .. Check(BuiltIn.V8, "duty index,60,%").Assessment.Findings,
    ];

    [Theory]
    [InlineData("cyan x,0.276,,L48", "measure-limit")]
    [InlineData("cyan x,0.276,,L63", "measure-nothing-judged")]
    [InlineData("uniformity 5,80,%", "measure-uniformity-inverted")]
    [InlineData("uniformity 5,0.79", "measure-uniformity-inverted measure-limit")]
    [InlineData("luminance,180,nits|luminance,0.6,nits,black", "")]
    [InlineData("luminance,180,nits|luminance,0.61,nits,black", "measure-limit")]
    [InlineData("luminance,50,nits,L32", "measure-nothing-judged")]
    [InlineData("Tr,6,ms|Tf,10,ms", "")]
    [InlineData("Tr,6,ms|Tf,10.1,ms", "measure-limit")]
    [InlineData("T7,499,ms", "measure-limit")]
    [InlineData("VDD,3.3,V|IDD,-900,mA", "measure-impossible")]
    [InlineData("VDD,,V|NTSC,45,%", "measure-nothing-judged")]
    public void Readings_are_judged_exactly(string rows, string rules) => Assert.Equal(rules, Rules(Check(BuiltIn.V6, rows)));

    [Theory]
    [InlineData("B156XW04-V6", "160 200 180 180 180", "uniformity-5 Within 1.25, luminance Within 180")]
    [InlineData("B156XW04-V6", "160 201 160 160 164", "uniformity-5 Outside 1.256, luminance Outside 169")]
    [InlineData("B156XW04-V6", "200 200 200", "")]
    [InlineData("B156XW04-V6", "200 100", "uniformity-5 Outside 2")]
    [InlineData("B156XW04-V6", "200 0 200 200 200", "uniformity-5 Outside 200000000, luminance Outside 160")]
    [InlineData(
        "B156XW04-V6", "200 200 200 200 200 200 200 200 200 200 200 200 310", "uniformity-13 Within 1.55, luminance Within 200")]
    [InlineData("G156HAN01.0", "330 440 400 400 400 400 400 400 400", "uniformity-9 Within 0.75, luminance Within 330")]
    [InlineData("G156HAN01.0", "299 400 400 400 400 400 400 400 400", "uniformity-9 Outside 0.748")]
    public void Points_give_the_uniformity_as_the_panel_defines_it(string panel, string nits, string expected)
    {
        var rows = nits.Split(' ').Select((value, index) => $"luminance,{value},nits,P{index + 1}");
        var checks = Check(PanelCatalog.Load(panel), string.Join('|', rows)).Checks.Select(row => row.Check);
        Assert.Equal(
            expected,
            string.Join(", ", checks.Select(check => $"{check.Limit.Parameter.Name} {check.Standing} {check.Value:0.###}")));
    }

    [Fact]
    public void An_empty_cell_is_reported_as_not_measured()
    {
        var result = Check(BuiltIn.Xtk, "active touch power,0.6,W|idle touch power,,mW");
        Assert.Equal([Parameters.Touch.IdlePower], result.NotMeasured);
        Assert.Contains(new NotChecked("idle touch power", "not measured"), result.Assessment.NotChecked);
    }

    [Fact]
    public void Legal_dcr_readings_are_accepted() => ReadingGenerators.LegalDcr(BuiltIn.V6).ForAll(50, sheet =>
        Assert.Equal(
            Enumerable.Repeat(Standing.Within, 6),
            MeasurementOracle.Check(BuiltIn.V6, sheet).Checks.Select(row => row.Check.Standing)));

    [Theory]
    [MemberData(nameof(BuiltIn.Names), MemberType = typeof(BuiltIn))]
    public void Legal_sheets_are_accepted(string name)
    {
        var panel = PanelCatalog.Load(name);
        ReadingGenerators.Legal(panel)
            .ForAll(15, sheet => Assert.Empty(MeasurementOracle.Check(panel, sheet).Assessment.Findings));
    }

    [Theory]
    [MemberData(nameof(BuiltIn.Names), MemberType = typeof(BuiltIn))]
    public void Each_single_violation_is_rejected_under_exactly_its_name(string name)
    {
        var panel = PanelCatalog.Load(name);
        Assert.All(ReadingGenerators.Bounds(panel), bound => ReadingGenerators.Breaking(panel, bound).ForAll(2, sheet =>
        {
            var result = MeasurementOracle.Check(panel, sheet);
            var finding = Assert.Single(result.Assessment.Findings);
            var broken = Assert.Single(result.Checks, row => row.Check.Bound is not null).Check;
            Assert.Equal(
                (bound.RuleId, Severity.Error, bound.Limit, bound.Side),
                (finding.Rule.Id, finding.Severity, broken.Limit, broken.Bound.Value));
        }));
    }

    [Fact]
    public void Every_bound_of_the_dcr_table_has_a_generator_that_shrinks_to_one_reading()
    {
        var bounds = ReadingGenerators.DcrBounds(BuiltIn.V6);
        Assert.Equal((11, 0), (bounds.Count, ReadingGenerators.DcrBounds(BuiltIn.V8).Count));
        Assert.All(bounds, bound =>
        {
            var sheets = ReadingGenerators.Breaking(BuiltIn.V6, bound);
            sheets.ForAll(1, sheet => Assert.Equal(bound.Limit.Parameter, Assert.Single(sheets.Shrunk(sheet)).Parameter));
        });
    }
}
