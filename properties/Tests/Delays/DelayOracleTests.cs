using System.Text.RegularExpressions;
using PanelCheck.Formats.Delays;
using PanelCheck.Oracles;
using PanelCheck.Panels;

namespace PanelCheck.Tests.Delays;

public class DelayOracleTests : IRuleExamples
{
    /// <summary>
    /// Another vendor's table: other labels, a backlight timed at its supply, and intervals that span several steps.
    /// </summary>
    private static readonly PanelModel Other = PanelFile.Parse(
        """
        format = 1
        panel.name = "OTHER"
        link.type = "edp"
        backlight.pwm-frequency = { min = 800, max = 10000, unit = "Hz" }
        [sequence.intervals]
        T2 = { from = "VDD rise 90%", to = "HPD rise", max = 100, unit = "ms", owner = "sink" }
        tA = { from = "VIDEO rise", to = "VLED rise 90%", min = 80, unit = "ms" }
        tB = { from = "BL_EN fall 50%", to = "VIDEO fall", min = 100, unit = "ms" }
        tC = { from = "BL_EN fall", to = "VDD fall 90%", above = 150, unit = "ms" }
        tD = { from = "VDD rise 90%", to = "BL_EN rise", min = 200, unit = "ms" }
        """,
        "other.toml");

    public static IEnumerable<Finding> Findings() =>
    [
        .. Check(BuiltIn.V8, ".hpd_absent = 100, .unprepare = 500,").Assessment.Findings,
        .. Check(BuiltIn.V6, Coreboot(up: 900)).Assessment.Findings,
        .. Check(BuiltIn.V6, "hpd-absent-delay-ms = <200>;").Assessment.Findings,
    ];

    [Theory]
    [InlineData("delay_200_500_e50")]
    [InlineData("delay_200_500_p2e80")]
    [InlineData("delay_200_500_e200_d200")]
    public void A_correct_kernel_entry_passes_on_every_edp_panel(string delay) => Assert.All(
        BuiltIn.Auo.Where(panel => panel.LinkType == LinkType.Edp),
        panel => Assert.False(Check(panel, $"EDP_PANEL_ENTRY('A', 'U', 'O', 0x1, &{delay}, \"X\")").Assessment.HasErrors));

    [Fact]
    public void Hpd_absent_alone_fails_the_off_time_and_warns_that_nothing_covers_the_picture()
    {
        var result = Check(BuiltIn.V8, "struct panel_delay d = { .hpd_absent = 200 };");
        Assert.Equal(["T12"], Failed(result));
        Assert.EndsWith("Set unprepare to at least 500 (ms).", Only(result, Severity.Error).Message);
        Assert.Matches(
            "T7 .* no wait after the video covers it. Set enable to at least 50", Only(result, Severity.Warning).Message);
    }

    [Theory]
    [InlineData(80, 100, 800, "")]
    [InlineData(1, 100, 800, "Set backlight_on_delay_ms to at least 80 (ms).")]
    [InlineData(79, 100, 800, "Set backlight_on_delay_ms to at least 80 (ms).")]
    [InlineData(80, 0, 800, "Set backlight_off_delay_ms to at least 100 (ms).")]
    [InlineData(80, 100, 250, "Set backlight_pwm_hz to between 800 and 10000 (Hz).")]
    [InlineData(80, 100, 10_001, "Set backlight_pwm_hz to between 800 and 10000 (Hz).")]
    public void A_short_backlight_delay_or_a_wrong_pwm_fails_with_the_value_that_would_pass(
        int on, int off, int hertz, string advice)
    {
        var errors = Check(Other, Coreboot(on: on, off: off, hertz: hertz))
            .Assessment.Findings.Where(finding => finding.Severity == Severity.Error);
        Assert.Equal(advice, string.Concat(
            errors.Select(finding => finding.Message[finding.Message.IndexOf("Set ", StringComparison.Ordinal)..])));
    }

    [Theory]
    [InlineData(
        "register \"gpu_panel_power_cycle_delay\" = \"5\"",
        "Set gpu_panel_power_cycle_delay to at least 6 (x 100 ms, plus one).")]
    [InlineData("Power Sequence: T3 2100 T7 500 T9 500 T10 500 T12 4999", "Set T12 to at least 5000 (x 100 us).")]
    [InlineData("vbt t1_t3 2100 t8 500 t9 500 t10 500 t11_t12 5000", "Set vbt t11_t12 to at least 6000 (x 100 us, plus 1000).")]
    [InlineData("Power Sequence: T3 2100 T7 500 T9 500 T10 5001 T12 5100", "Set T10 to at most 5000 (x 100 us).")]
    [InlineData("p { compatible = \"edp-panel\"; no-hpd; };", "Set hpd-absent-delay-ms to at least 200 (ms).")]
    [InlineData(
        "b { compatible = \"pwm-backlight\"; pwms = <&p 0 25000>; };",
        "Set the period in pwms to between 100000 and 5000000 (ns).")]
    public void Advice_is_in_the_fields_own_unit(string text, string advice) =>
        Assert.Contains(
            Check(BuiltIn.V8, text).Assessment.Findings, finding => finding.Message.EndsWith(advice, StringComparison.Ordinal));

    [SeededProperty(40)]
    public void Following_the_advice_always_ends_in_a_pass(byte up, byte on, byte off, byte down, byte cycle, byte which)
    {
        var panel = BuiltIn.Auo.Append(Other).ElementAt(which % 6);
        var text = Coreboot(up * 4, on * 4, off * 4, down * 4, cycle * 4, hertz: 1000);
        Finding FirstError() => Check(panel, text).Assessment.Findings.FirstOrDefault(found => found.Severity == Severity.Error);
        for (var round = 0; round < 8 && FirstError() is { } error; round++)
        {
            var advice = Regex.Match(error.Message, @"Set (\w+) to at \w+ (\d+)");
            text = Regex.Replace(text, $@"\.{advice.Groups[1]} = \d+", $".{advice.Groups[1]} = {advice.Groups[2]}");
        }

        Assert.Empty(Failed(Check(panel, text)));
    }

    [Theory]
    [InlineData(50, 300, 300, 500, "")]
    [InlineData(51, 300, 300, 500, "T2")]
    [InlineData(50, 299, 300, 500, "T3")]
    [InlineData(50, 300, 299, 499, "T4 T7")]
    public void An_lvds_panel_is_matched_by_its_events(int prepare, int enable, int disable, int unprepare, string failed) =>
        Assert.Equal(
        failed,
        string.Join(' ', Failed(Check(
            BuiltIn.V6, $".prepare = {prepare}, .enable = {enable}, .disable = {disable}, .unprepare = {unprepare}"))));

    [Theory]
    [InlineData(199, IntervalStatus.Fail)]
    [InlineData(200, IntervalStatus.Pass)]
    [InlineData(900, IntervalStatus.Pass)]
    [InlineData(0, IntervalStatus.NotMeasured)]
    public void The_wait_for_hpd_must_reach_the_maximum(int absent, IntervalStatus status) =>
        Assert.Equal(status, Row(Check(BuiltIn.V8, $".hpd_absent = {absent}, .unprepare = 500"), "T3").Status);

    [Theory]
    [InlineData(129, IntervalStatus.Fail)]
    [InlineData(130, IntervalStatus.Pass)]
    [InlineData(499, IntervalStatus.Pass)]
    public void An_uncertain_off_time_warns_between_its_two_readings(int unprepare, IntervalStatus status)
    {
        var result = Check(BuiltIn.Xtn, $".hpd_absent = 210, .enable = 50, .unprepare = {unprepare}");
        Assert.Equal(status, Row(result, "T12").Status);
        Assert.Equal(unprepare < 130 ? Severity.Error : Severity.Warning, Assert.Single(result.Assessment.Findings).Severity);
    }

    [Fact]
    public void Waits_add_up_across_a_long_interval_and_part_of_one_cannot_fail_it()
    {
        Assert.Equal((IntervalStatus.Fail, 150m), Outcome(Check(Other, Coreboot(off: 100, down: 50)), "tC"));
        Assert.Equal((IntervalStatus.Pass, 151m), Outcome(Check(Other, Coreboot(off: 100, down: 51)), "tC"));
        Assert.Equal((IntervalStatus.Inconclusive, 100m), Outcome(Check(Other, ".hpd_absent = 100, .disable = 100"), "tC"));
        Assert.Equal(
            (IntervalStatus.Inconclusive, 0m), Outcome(Check(Other, ".hpd_absent = 100, .prepare_to_enable = 80"), "tA"));
    }

    [Theory]
    [InlineData(509, 1)]
    [InlineData(510, 0)]
    public void The_supplys_fall_comes_out_of_the_off_time(int unprepare, int warnings) =>
        Assert.Equal(
            warnings, Check(BuiltIn.V8, $".hpd_absent = 210, .enable = 50, .unprepare = {unprepare}").Assessment.Findings.Count);

    [Fact]
    public void The_command_lists_every_interval_and_says_which_were_not_measured()
    {
        var run = CliRun.Json("delays", Repository.Corpus("delays/panel-edp-struct.c"), "--panel", "B156XW04-V8");
        var intervals = run.Reports[0]["intervals"].AsArray();
        Assert.Equal((0, 20), (run.Status, intervals.Count));
        Assert.Equal(
            ["T3 200", "T7 50", "T8 50", "T9 20", "T12 500"],
            intervals.Where(row => (string)row["status"] != "not-measured").Select(row => $"{row["name"]} {row["measuredMs"]}"));
    }

    private static string Coreboot(int up = 200, int on = 80, int off = 100, int down = 200, int cycle = 600, int hertz = 200) =>
        $$"""
        register "panel_cfg" = "{ .up_delay_ms = {{up}}, .backlight_on_delay_ms = {{on}}, .backlight_off_delay_ms = {{off}},
            .down_delay_ms = {{down}}, .cycle_delay_ms = {{cycle}}, .backlight_pwm_hz = {{hertz}} }"
        """;

    private static DelayResult Check(PanelModel panel, string text) =>
        DelayOracle.Check(panel, Assert.Single(DelayReader.Parse(text, "text")));

    private static IntervalResult Row(DelayResult result, string name) => result.Intervals.Single(row => row.Name == name);

    private static (IntervalStatus, decimal) Outcome(DelayResult result, string name) =>
        (Row(result, name).Status, Row(result, name).Measured.Value.Milliseconds);

    private static IEnumerable<string> Failed(DelayResult result) =>
        result.Intervals.Where(row => row.Status == IntervalStatus.Fail).Select(row => row.Name);

    private static Finding Only(DelayResult result, Severity severity) =>
        Assert.Single(result.Assessment.Findings, finding => finding.Severity == severity);
}
