using PanelCheck.Oracles;
using PanelCheck.Tests.Modes;
using static PanelCheck.Tests.Measurements.Sheets;

namespace PanelCheck.Tests.Measurements;

/// <summary>What follows from readings, on B156XW04-V6: 2.8 W for the backlight, 3.4 W in all, 16 ms, and 300:1.</summary>
public class DerivedFigureTests
{
    [Theory]
    [InlineData("VLED,14,V|VLED current,200,mA", "")]
    [InlineData("VLED,12,V|VLED current,400,mA", "Error line 2 to line 3: 4.8 W, Error line 2 to line 3: 4.8 W")]
    [InlineData("VLED current,400,mA", "")]
    [InlineData("VLED current,401,mA", "Error line 2: 2.807 W")]
    [InlineData("VLED,7,V|VLED current,380,mA|VLED,21,V|VLED current,130,mA", "")]
    [InlineData("VLED current,380,mA|VLED current,130,mA|VLED,7,V|VLED,21,V", "")]
    [InlineData("VLED,12,V|VLED current,200,mA|VLED current,240,mA", "Error line 2 to line 4: 2.88 W")]
    [InlineData("VLED,12,V|VLED current,240,mA|VLED,7,V", "Error line 2 to line 3: 2.88 W")]
    [InlineData("VLED,7,V|VLED,12,V|VLED current,100,mA|VLED current,110,mA|VLED current,240,mA", "Warning line 3 to line 6: 2.88 W")]
    [InlineData("rise time,16,ms", "")]
    [InlineData("fall time,16.1,ms", "Error line 2: 16.1 ms")]
    [InlineData("Tr,6,ms|Tr,7,ms|Tf,10,ms", "Error line 3 to line 4: 17 ms")]
    [InlineData("luminance,200,nits|luminance,201,nits|luminance,2,nits,black", "Error line 2 to line 4: 100, Error line 3 to line 4: 100.5")]
    public void What_follows_from_readings_is_judged(string rows, string findings) => Assert.Equal(
        findings,
        string.Join(", ", Check(BuiltIn.V6, rows).Assessment.Findings.Where(finding => finding.Rule.Id == "measure-limit")
            .Select(finding => $"{finding.Severity} {finding.Where}: {finding.Actual}")));

    [Theory]
    [InlineData("supply.total-power = { max = 3, unit = 'W' }", "logic power,1,W|backlight power,2,W", "")]
    [InlineData("supply.total-power = { max = 3, unit = 'W' }", "VDD,3,V|IDD,334,mA|backlight power,2,W", "measure-limit")]
    [InlineData("supply.total-power = { max = 3, unit = 'W' }", "backlight power,2,W", "measure-nothing-judged")]
    [InlineData("supply.current = { max = 200, unit = 'mA' }", "VDD,3,V|logic power,0.6,W", "")]
    [InlineData("supply.current = { max = 200, unit = 'mA' }", "VDD,3,V|logic power,0.61,W", "measure-limit")]
    [InlineData("absolute.vdd = { max = 4, unit = 'V' }", "VDD,4,V", "")]
    [InlineData("absolute.vdd = { max = 4, unit = 'V' }", "VDD,4.1,V", "measure-limit")]
    [InlineData("absolute.backlight-control = { min = -0.3, unit = 'V' }", "PWM low level,-0.4,V", "measure-limit")]
    public void A_limit_is_judged_from_other_readings(string model, string rows, string rules) =>
        Assert.Equal(rules, Rules(Check(SamplePanels.With(model), rows)));

    [Theory]
    [InlineData("a,20,ms|b,30,ms", "")]
    [InlineData("a,20,ms|b,31,ms", "measure-limit")]
    [InlineData("b,51,ms", "measure-limit")]
    public void An_interval_is_the_sum_of_two_that_make_it_up(string rows, string rules) => Assert.Equal(rules, Rules(Check(
        SamplePanels.With("""
            [sequence.intervals]
            a = { from = "VDD rise 90%", to = "HPD rise", min = 1, unit = "ms" }
            b = { from = "HPD rise", to = "VIDEO rise", min = 1, unit = "ms" }
            c = { from = "VDD rise 90%", to = "VIDEO rise", max = 50, unit = "ms" }
            """),
        rows)));

    [Fact]
    public void A_brighter_second_round_of_points_does_not_save_a_dim_first()
    {
        static string Round(int nits) => string.Join('|', Enumerable.Range(1, 5).Select(point => $"luminance,{nits},nits,P{point}"));
        Assert.Equal("160 cd/m2", Assert.Single(Check(BuiltIn.V6, $"{Round(160)}|{Round(195)}").Assessment.Findings).Actual);
    }

    [Theory]
    [InlineData("viewing angle up,90,deg", null)]
    [InlineData("viewing angle up,91,deg", Severity.Error)]
    [InlineData("PWM low level,-0.5,V", null)]
    [InlineData("PWM low level,-5,V", Severity.Error)]
    [InlineData("LVDS low threshold,-50,mV", null)]
    [InlineData("luminance,2000,nits", null)]
    [InlineData("luminance,2001,nits", Severity.Warning)]
    [InlineData("luminance,200000,nits", Severity.Error)]
    [InlineData("contrast,1e9", Severity.Error)]
    [InlineData("weight,-400,g", Severity.Error)]
    public void A_reading_that_no_panel_could_give_is_not_judged(string row, Severity? severity)
    {
        var result = Check(BuiltIn.V6, row);

        Assert.Equal(severity, result.Assessment.Findings.SingleOrDefault(finding => finding.Rule.Id == "measure-impossible")?.Severity);
        Assert.Equal(severity is null, result.Checks.Count > 0);
    }
}
