using PanelCheck.Formats.Measurements;
using PanelCheck.Oracles;
using PanelCheck.Panels;
using PanelCheck.Testing;

namespace PanelCheck.Tests.Measurements;

public class MeasurementOracleTests : IRuleExamples
{
    public static IEnumerable<Finding> Findings() =>
    [
        .. Check(BuiltIn.V6, "VDD,5,V|IDD,-1,A|uniformity 5,0.9|DCR_EN high,1,V|duty index,9,%|L0 power,1,P|L9 power,1,P")
        .Assessment.Findings,
        .. Check(BuiltIn.V8, "duty index,60,%").Assessment.Findings,
    ];

    [Theory]
    [InlineData("DCR_EN high,3.0,V|DCR_EN low,0.8,V|duty index,55,%|duty index,85,%", "")]
    [InlineData("DCR_EN high,2.999,V|DCR_EN low,0.801,V", "dcr-enable-level dcr-enable-level")]
    [InlineData("duty index,54.9,%|duty index,85.1,%", "dcr-duty-index dcr-duty-index")]
    [InlineData("L0 power,0.45,P|L0 power,0.65,P|L63 power,0.75,P|L63 power,0.95,P", "")]
    [InlineData("L0 power,0.651,P|L63 power,0.749,P", "dcr-power dcr-power")]
    [InlineData("L1 power,0.95,P|L62 power,0.45,P", "")]
    [InlineData("L1 power,0.449,P|L62 power,0.951,P", "dcr-envelope dcr-envelope")]
    [InlineData("P,2,W|L0 power,1300,mW", "")]
    [InlineData("P,2,W|L0 power,1301,mW", "dcr-power")]
    [InlineData("L0 power,1.5,W", "measure-nothing-judged")]
    [InlineData("L64 power,0.8,P|DCR power,0.8,P", "measure-nothing-judged")]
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

    [Fact]
    public void A_panel_without_dcr_says_so() =>
        Assert.Equal("dcr-unsupported measure-nothing-judged", Rules(Check(BuiltIn.V8, "L0 power,0.55,P")));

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

    private static MeasurementResult Check(PanelModel panel, string rows) =>
        MeasurementOracle.Check(
            panel, MeasurementReader.Parse($"quantity,value,unit,conditions\n{rows.Replace('|', '\n')}", "sheet", panel));

    private static string Rules(MeasurementResult result) =>
        string.Join(' ', result.Assessment.Findings.Select(finding => finding.Rule.Id));
}
