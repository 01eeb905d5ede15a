using PanelCheck.Oracles;
using PanelCheck.Panels;
using PanelCheck.Tests.Modes;
using static PanelCheck.Tests.Measurements.Sheets;

namespace PanelCheck.Tests.Measurements;

/// <summary>
/// What follows from readings, on B156XW04-V6: 2.8 W for the backlight, 3.4 W in all, 16 ms, and
/// 300:1.
/// </summary>
public class DerivedFigureTests
{
    [Theory]
    [InlineData("VLED,14,V|VLED current,200,mA", "")]
    [InlineData("VLED,12,V|VLED current,400,mA", "Error line 2; line 3: 4.8 W, Error line 2; line 3: 4.8 W")]
    [InlineData("VLED current,400,mA", "")]
    [InlineData("VLED current,401,mA", "Error line 2: 2.807 W")]
    [InlineData("VLED,7,V|VLED current,380,mA|VLED,21,V|VLED current,130,mA", "")]
    [InlineData("VLED current,380,mA|VLED current,130,mA|VLED,7,V|VLED,21,V", "")]
    [InlineData("VLED,12,V|VLED current,200,mA|VLED current,240,mA", "Error line 2; line 4: 2.88 W")]
    [InlineData("VLED,12,V|VLED current,240,mA|VLED,7,V", "Error line 2; line 3: 2.88 W")]
    [InlineData("VLED,7,V|VLED,12,V|VLED current,240,mA", "Error line 3; line 4: 2.88 W")]
    [InlineData("VLED,7,V|VLED,12,V|VLED,21,V|VLED current,200,mA", "Warning line 4; line 5: 4.2 W")]
    [InlineData("VLED,12,V|VLED,21,V|VLED current,200,mA,VLED 12 V", "")]
    [InlineData("VLED,12,V|VLED current,330,mA,at 7V", "")]
    [InlineData("VLED current,240,mA,VDD = 3.3 V; VLED=12.0V", "Error line 2: 2.88 W")]
    [InlineData("VLED,12,V|VLED current,240,mA,VDD 3.3 V", "Error line 2; line 3: 2.88 W")]
    [InlineData("Tr,6,ms|Tr,7,ms|Tf,8,ms|Tf,9,ms|Tf,10,ms", "Warning line 3 to line 6: 17 ms")]
    [InlineData("luminance,200,nits,P3|luminance,2,nits,black P3", "Error line 2 to line 3: 100")]
    [InlineData("luminance,190,nits,P1|luminance,200,nits,P2|luminance,2,nits,black", "Error line 3 to line 4: 100")]
    [InlineData(
        "luminance,200,nits|luminance,0.5,nits,black P3|luminance,1,nits,black P1",
        "Warning line 2 to line 4: 200")]
    [InlineData("rise time,16,ms", "")]
    [InlineData("fall time,16.1,ms", "Error line 2: 16.1 ms")]
    [InlineData("Tr,6,ms|Tr,7,ms|Tf,10,ms", "Error line 3 to line 4: 17 ms")]
    [InlineData(
        "luminance,200,nits|luminance,201,nits|luminance,2,nits,black",
        "Error line 2 to line 4: 100, Error line 3 to line 4: 100.5")]
    public void What_follows_from_readings_is_judged(string rows, string findings) => Assert.Equal(
        findings,
        string.Join(", ", Check(BuiltIn.V6, rows).Assessment.Findings.Where(finding => finding.Rule.Id == "measure-limit")
            .Select(finding => $"{finding.Severity} {finding.Where}: {finding.Actual}")));

    [Theory]
    [InlineData("supply.total-power = { max = 3, unit = 'W' }", "logic power,1,W|backlight power,2,W", "")]
    [InlineData(
        "supply.total-power = { max = 3, unit = 'W' }", "VDD,3,V|IDD,334,mA|backlight power,2,W",
        "measure-limit")]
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

    [Theory]
    [InlineData("G156HAN01.0", "VDD,3.3,V|IDD,480,mA", "Warning")]
    [InlineData("G156HAN01.0", "VDD,3.45,V|IDD,465,mA", "Warning")]
    [InlineData("B156XTK01.0", "VDD,3.3,V|IDD,300,mA", "Error")]
    [InlineData("B156XW04-V6", "total power,1,W|backlight power,2.7,W", "Warning")]
    [InlineData("B156XW04-V6", "total power,2.6,W|backlight power,2.7,W", "")]
    [InlineData("B156XW04-V6", "IDD,0,mA|backlight power,0,W", "Error")]
    [InlineData("B156XW04-V6", "VDD,3.3,V|backlight power,0,W", "")]
    [InlineData("B156XW04-V6", "horizontal active,1366", "")]
    [InlineData("B156XW04-V6", "horizontal active,1280", "Error")]
    [InlineData("B156XW04-V6", "horizontal period,1500|vertical period,800|frame rate,60,Hz", "")]
    [InlineData("B156XW04-V6", "horizontal period,1670|vertical period,800|frame rate,60,Hz", "Warning")]
    [InlineData("B156XW04-V6", "horizontal period,1800|vertical period,900|frame rate,60,Hz", "Error")]
    [InlineData("B156XW04-V8", "horizontal period,1800|vertical period,900", "Error")]
    [InlineData("G156XTN02.0", "horizontal period,1500|vertical period,800|clock,72,MHz", "")]
    public void What_a_datasheet_does_not_plainly_forbid_is_no_error(
        string panel, string rows, string severities) =>
        Assert.Equal(
            severities,
            string.Join(
                ' ', Check(PanelCatalog.Load(panel), rows).Assessment.Findings.Select(
                    one => one.Severity)));

    [Fact]
    public void A_figure_in_doubt_is_shown_as_inconclusive() => Assert.Equal(
        Standing.Doubtful, Check(BuiltIn.Han, "VDD,3.3,V|IDD,480,mA").Checks[^1].Check.Standing);

    [Fact]
    public void A_brighter_second_round_of_points_does_not_save_a_dim_first()
    {
        static string Round(int nits) =>
            string.Join(
                '|', Enumerable.Range(1, 5).Select(point => $"luminance,{nits},nits,P{point}"));
        Assert.Equal(
            "160 cd/m2",
            Assert.Single(
                Check(BuiltIn.V6, $"{Round(160)}|{Round(195)}").Assessment.Findings).Actual);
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
    [InlineData("thickness,0,mm", Severity.Error)]
    [InlineData("flatness,0,mm", null)]
    [InlineData("frame rate,1e12,GHz", Severity.Error)]
    public void A_reading_that_no_panel_could_give_is_not_judged(string row, Severity? severity)
    {
        var result = Check(BuiltIn.V6, row);

        Assert.Equal(
            severity,
            result.Assessment.Findings.SingleOrDefault(
                finding => finding.Rule.Id == "measure-impossible")?.Severity);
        Assert.Equal(severity is null, result.Checks.Count > 0);
    }
}
