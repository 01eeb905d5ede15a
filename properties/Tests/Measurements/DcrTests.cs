using PanelCheck.Oracles;
using PanelCheck.Panels;
using static PanelCheck.Tests.Measurements.Sheets;

namespace PanelCheck.Tests.Measurements;

public class DcrTests
{
    [Theory]
    [InlineData("DCR_EN high,3.0,V|DCR_EN low,0.8,V|duty index,55,%|duty index,85,%", "")]
    [InlineData("DCR_EN high,2.999,V|DCR_EN low,0.801,V", "dcr-enable-level dcr-enable-level")]
    [InlineData("duty index,54.9,%|duty index,85.1,%", "dcr-duty-index dcr-duty-index")]
    [InlineData("L0 power,0.45,P|L0 power,0.65,P|L63 power,0.75,P|L63 power,0.95,P", "")]
    [InlineData("L0 power,0.651,P|L63 power,0.749,P", "dcr-power dcr-power")]
    [InlineData("L62 power,0.95,P|L1 power,0.45,P", "")]
    [InlineData("duty index,85,%,L0|duty index,55,%,L63", "dcr-direction")]
    [InlineData("duty index,70,%,L0|duty index,70,%,L63", "dcr-direction")]
    [InlineData("duty index,55,%,L0|duty index,85,%,L63|duty index,55,%,L0", "")]
    [InlineData("L10 power,0.6,P|L20 power,0.595,P", "")]
    [InlineData("L1 power,0.95,P|L62 power,0.45,P", "dcr-direction")]
    [InlineData("P,2.6,W|P,2.61,W|L0 power,2.6,W", "dcr-power dcr-power")]
    [InlineData("VLED,12,V|VLED current,200,mA|L0 power,2.4,W", "dcr-power")]
    [InlineData("L0 power,1.83,W", "dcr-power")]
    [InlineData("L1 power,0.449,P|L62 power,0.951,P", "dcr-envelope dcr-envelope")]
    [InlineData("P,2,W|L0 power,1300,mW", "")]
    [InlineData("P,2,W|L0 power,1301,mW", "dcr-power")]
    [InlineData("L0 power,1.5,W", "measure-nothing-judged")]
    [InlineData("L64 power,0.8,P|DCR power,0.8,P", "measure-nothing-judged")]
    public void Readings_are_judged_exactly(string rows, string rules) => Assert.Equal(rules, Rules(Check(BuiltIn.V6, rows)));

    [Theory]
    [InlineData("duty index,85,%,L0|duty index,55,%,L63", Severity.Error, "line 2; line 3")]
    [InlineData("duty index,55,%,L0|duty index,60,%,L63|duty index,61,%,L0", Severity.Error, "line 4; line 3")]
    [InlineData("duty index,85,%,L0|duty index,55,%,L62", Severity.Warning, "line 2; line 3")]
    [InlineData("DCR power,1.3,W,L0|DCR power,1.2,W,L63", Severity.Error, "line 2; line 3")]
    [InlineData("DCR power,1.3,W,L0|DCR power,1.29,W,L63", Severity.Warning, "line 2; line 3")]
    public void Dcr_that_runs_backwards_is_an_error_only_between_black_and_white(
        string rows, Severity severity, string where)
    {
        var finding = Check(BuiltIn.V6, rows).Assessment.Findings.First(
            finding => finding.Rule.Id == "dcr-direction");
        Assert.Equal((severity, where), (finding.Severity, finding.Where));
    }

    [Fact]
    public void Without_grey_levels_in_the_model_a_power_is_not_checked() => Assert.Contains(
        new NotChecked("DCR power", "the model lacks the DCR table's grey levels"),
        Check(
            BuiltIn.V6.With(Parameters.Dcr.BrightLevel.Blank),
            "L9 power,0.8,P").Assessment.NotChecked);

    [Fact]
    public void A_panel_without_dcr_says_so()
    {
        var result = Check(BuiltIn.V8, "duty index,60,%");
        Assert.Equal("dcr-unsupported measure-nothing-judged", Rules(result));
        Assert.StartsWith($"{BuiltIn.V8.Name} has no DCR", result.Assessment.Findings[0].Message);
        Assert.Contains(
            new("DCR duty index", "the datasheet has no DCR table"), result.Assessment.NotChecked);
    }

    [Fact]
    public void Watts_that_no_legal_P_could_excuse_say_so() => Assert.Equal(
        "DCR power at L0 (if P is its maximum, 2.8 W)",
        Assert.Single(Check(BuiltIn.V6, "L0 power,2,W").Checks).Name);

    [Theory]
    [InlineData("P,1,mW|DCR power,0.55,mW,L0", true)]
    [InlineData("P,0.999,mW|DCR power,0.55,mW,L0", false)]
    [InlineData("P,0,W|DCR power,1,W,L0", false)]
    [InlineData("P,2,W|P,2.1,W|DCR power,1,W,L0", true)]
    [InlineData("DCR power,1,W,L0", false)]
    public void Watts_are_judged_only_beside_a_reading_of_at_least_a_milliwatt_for_P(
        string rows, bool isJudged)
    {
        var result = Check(BuiltIn.V6, rows);
        Assert.Equal(isJudged, result.Checks.Any(row => row.Name == "DCR power at L0"));
        Assert.Equal(!isJudged, result.Assessment.NotChecked.Any(gap => gap.Why.Contains("watts need P")));
    }

    [Theory]
    [InlineData("L64 power,0.8,P")]
    [InlineData("DCR power,0.8,P")]
    public void A_power_outside_the_tables_grey_levels_is_not_checked(string row) => Assert.Contains(
        new NotChecked("DCR power", "it needs a grey level from 0 to 63"), Check(BuiltIn.V6, row).Assessment.NotChecked);

    [Theory]
    [InlineData(null, "dcr-power")]
    [InlineData(0, "dcr-power")]
    [InlineData(63, "")]
    public void A_readings_own_grey_level_overrides_the_row_that_it_names(int? level, string rules)
    {
        Reading reading = new(Parameters.Dcr.DarkPower, 0.8m) { GreyLevel = level };
        Assert.Equal(rules, Rules(MeasurementOracle.Check(BuiltIn.V6, [reading])));
    }

    [Fact]
    public void A_duty_index_is_no_power_although_it_has_a_grey_level() =>
        Assert.Equal("dcr-duty-index", Rules(Check(BuiltIn.V6, "duty index,50,%,L0")));
}
