using PanelCheck.Oracles;
using PanelCheck.Panels;
using static PanelCheck.Tests.Modes.SamplePanels;

namespace PanelCheck.Tests.Modes;

public class ModeOracleTests : IRuleExamples
{
    private static PanelModel Pixels =>
        With("geometry = { horizontal-pixels = 800, vertical-pixels = 480 }");

    public static IEnumerable<Finding> Findings()
    {
        var typical = Mode(BuiltIn.Han, 141_000_000, 2104, 1116);
        var range = new ModeRange(Mode(BuiltIn.Han, 141_000_000, 1990, 1116), typical);
        return
        [
            .. Check(BuiltIn.V8, typical),
            .. Check(BuiltIn.Xtn, Mode(BuiltIn.Xtn, 0, 1400, 2000)),
            .. Check(BuiltIn.Han, typical with { PixelClock = Frequency.FromMegahertz(300) }),
            .. ModeRangeOracle.Check(BuiltIn.Han, range, ModeOracle.Check(BuiltIn.Han, typical)).Findings,
        ];
    }

    [Theory]
    [InlineData("B156XW04-V6", 65_000_000, 1400, 780, "")]
    [InlineData("B156XW04-V6", 64_999_999, 1400, 780, "mode-clock")]
    [InlineData("B156XW04-V6", 80_000_000, 1600, 833, "")]
    [InlineData("B156XW04-V6", 80_000_001, 1600, 833, "mode-clock")]
    [InlineData("B156XW04-V6", 65_500_000, 1399, 780, "mode-period mode-blanking")]
    [InlineData("B156XW04-V6", 65_500_000, 1400, 779, "mode-period mode-blanking")]
    [InlineData("B156XW04-V8", 79_900_000, 1541, 865, "")]
    [InlineData("B156XW04-V8", 79_900_000, 1692, 788, "")]
    [InlineData("B156XW04-V8", 79_900_000, 1693, 788, "mode-formula")]
    [InlineData("G156HAN01.0", 141_000_000, 2000, 1090, "")]
    [InlineData("G156HAN01.0", 141_000_000, 2320, 3080, "")]
    [InlineData("G156HAN01.0", 141_000_000, 2321, 3080, "mode-period mode-blanking")]
    [InlineData("G156HAN01.0", 141_000_000, 2320, 3081, "mode-period mode-blanking")]
    [InlineData("G156HAN01.0", 240_000_000, 2104, 1116, "")]
    [InlineData("G156HAN01.0", 240_000_001, 2104, 1116, "mode-link-capacity")]
    [InlineData("G156XTN02.0", 72_000_000, 1500, 1000, "")]
    [InlineData("G156XTN02.0", 71_999_999, 1500, 1000, "mode-frame-rate mode-formula")]
    [InlineData("CountingClocks", 160_000_000, 2400, 1100, "")]
    [InlineData("CountingClocks", 160_000_001, 2400, 1100, "mode-clock")]
    [InlineData("CountingClocks", 160_000_000, 2402, 1100, "mode-period")]
    [InlineData("CountingClocks", 120_000_000, 2000, 1090, "")]
    [InlineData("CountingClocks", 119_999_999, 2000, 1090, "mode-clock")]
    [InlineData("CountingClocks", 120_000_000, 1998, 1090, "mode-period")]
    [InlineData("CountingPixels", 160_000_000, 2400, 1100, "")]
    [InlineData("CountingPixels", 160_000_001, 2402, 1100, "mode-clock mode-period")]
    [InlineData("CountingPixels", 143_000_000, 2000, 1100, "")]
    [InlineData("CountingPixels", 143_000_001, 2000, 1100, "mode-frame-rate")]
    public void A_limit_holds_to_the_hertz_and_the_pixel(string name, int hertz, int width, int height, string errors)
    {
        var panel = Named(name);
        var found = Check(panel, Mode(panel, hertz, width, height)).Where(finding => finding.Severity == Severity.Error);
        Assert.Equal(errors, string.Join(' ', found.Select(finding => finding.Rule.Id)));
    }

    [Theory]
    [InlineData(72_720_000, false)]
    [InlineData(72_720_001, true)]
    [InlineData(71_280_000, false)]
    [InlineData(71_279_999, true)]
    public void More_than_one_percent_off_a_typical_rate_is_a_warning(int hertz, bool warns) => Assert.Equal(
        warns ? [("mode-frame-rate", Severity.Warning)] : [],
        Check(BuiltIn.V6, Mode(BuiltIn.V6, hertz, 1500, 800)).Select(finding => (finding.Rule.Id, finding.Severity)));

    [Fact]
    public void An_overclocked_mode_fails_with_the_margin()
    {
        var result = ModeOracle.Check(BuiltIn.V6, Mode(BuiltIn.V6, 85_500_000, 1792, 795));
        Assert.Equal("The pixel clock is 5.5 MHz over the maximum of 80 MHz.", Assert.Single(result.Assessment.Findings).Message);
        Assert.Equal(-5_500_000, result.Checks[0].Margin);
    }

    [Theory]
    [InlineData(998, Severity.Warning)]
    [InlineData(999, Severity.Error)]
    public void A_mode_from_the_datasheets_own_edid_breaks_the_formula_only_with_a_warning(int height, Severity severity) =>
        Assert.Contains(
            Check(BuiltIn.Xtk, Mode(BuiltIn.Xtk, 77_000_000, 1606, height)),
            finding => (finding.Rule.Id, finding.Severity) == ("mode-formula", severity));

    [Fact]
    public void A_line_of_half_a_dual_channel_clock_is_a_warning()
    {
        var finding =
            Assert.Single(Check(CountingPixels, Mode(CountingPixels, 140_000_000, 2101, 1110)));
        Assert.Equal(("mode-shape", Severity.Warning), (finding.Rule.Id, finding.Severity));
        Assert.Equal(("a multiple of 2", "2101 pixels"), (finding.Expected, finding.Actual));
    }

    [Theory]
    [InlineData(1365, 768, false)]
    [InlineData(1366, 769, false)]
    [InlineData(1366, 768, true)]
    public void Another_resolution_is_the_only_finding_and_leaves_the_timing_unchecked(int width, int height, bool interlaced)
    {
        var mode = new VideoMode(default, new(width, 1, 1, 1), new(height, 1, 1, 1)) { IsInterlaced = interlaced };
        var result = ModeOracle.Check(BuiltIn.V6, mode);
        Assert.Equal(
            ModeRules.Resolution.At("the mode", "The panel shows 1366x768 progressive only.", "1366x768", mode.ToString()),
            Assert.Single(result.Assessment.Findings));
        Assert.Equal([new("the timing of the mode", "the limits hold for the panel's own resolution")], Gaps(BuiltIn.V6, mode));
        Assert.False(ModeOracle.HasResolutionOf(BuiltIn.V6, mode));
    }

    [Fact]
    public void The_timing_table_gives_the_resolution_where_the_geometry_does_not()
    {
        var panel = With("timing = { horizontal-active = 800, vertical-active = 480 }");
        Assert.True(ModeOracle.HasResolutionOf(panel, Wvga(30_000_000)));
        Assert.False(ModeOracle.HasResolutionOf(panel, Mode(BuiltIn.V6, 72_000_000, 1500, 800)));
    }

    [Fact]
    public void A_model_without_figures_passes_nothing_in_silence() => Assert.Equal(
        [
            new("resolution", "the model has no pixel count"),
            new(
                "clock, horizontal period, horizontal blanking, horizontal front porch, horizontal sync width, "
                + "horizontal back porch, vertical period, vertical blanking, vertical front porch, vertical sync width, "
                + "vertical back porch, frame rate",
                "the datasheet gives no limit"),
            new("link capacity", "the model lacks the link's type, lanes, lane rate or colour depth"),
        ],
        Gaps(With(""), Wvga(30_000_000)));

    [Theory]
    [InlineData("min", "highest clock")]
    [InlineData("max", "lowest clock")]
    public void A_clock_bounded_on_one_side_leaves_the_other_unchecked(string side, string gap) => Assert.Equal(
        [gap],
        Gaps(With($"timing.clock = {{ {side} = 30, unit = \"MHz\" }}"), Wvga(30_000_000)).Select(one => one.What)
            .Where(what => what.Contains("clock")));

    [Theory]
    [InlineData("B156XW04-V8")]
    [InlineData("CountingClocks")]
    public void No_bounded_row_of_a_table_is_left_unchecked(string name) => Assert.DoesNotContain(
        Gaps(Named(name), Mode(Named(name), 72_000_000, 2100, 1100)).SelectMany(gap => gap.Keys),
        key => Parameters.Find(key) is { } row && Named(name).Get(row).IsBounded());

    [Theory]
    [InlineData("horizontal-period = 1000", "horizontal period", "the datasheet gives only a typical figure")]
    [InlineData("horizontal-period = { min = 900 }", "horizontal sync width", "the datasheet gives no limit")]
    [InlineData("horizontal-period = { min = 900 }", "highest horizontal period", "the datasheet gives no maximum")]
    [InlineData(
        "horizontal-period = { min = 900, max = '800+B' }", "highest horizontal period",
        "a note bounds it, which the model lacks")]
    public void Each_row_of_an_axis_that_has_no_bound_is_listed(string rows, string name, string why) => Assert.Equal(
        why, Assert.Single(
            Gaps(With($"timing = {{ {rows} }}"), Wvga(30_000_000)),
            gap => gap.Names.Contains(name)).Why);

    [Theory]
    [InlineData(0, 0, 0, null)]
    [InlineData(-1, 5, 6, "front porch -1, sync 5, back porch 6")]
    [InlineData(4, -1, 6, "front porch 4, sync -1, back porch 6")]
    [InlineData(4, 5, -1, "front porch 4, sync 5, back porch -1")]
    public void A_porch_or_sync_may_be_empty_but_not_negative(int front, int sync, int back, string? actual)
    {
        var mode = Wvga(30_000_000) with { Horizontal = new(800, front, sync, back), Vertical = new(480, front, sync, back) };
        Finding Negative(string axis) =>
            ModeRules.Shape.At("the mode", $"The {axis} sync does not lie inside the blanking.", "no negative part", actual);
        Assert.Equal(
            actual is null ? [] : [Negative("horizontal"), Negative("vertical")],
            Check(Pixels, mode));
    }

    [Fact]
    public void A_mode_needs_a_clock()
    {
        Assert.Empty(Check(Pixels, Wvga(1)));
        Assert.Equal(
            [ModeRules.Shape.At("the mode", "The mode has no pixel clock.", "above 0 Hz", "0 Hz")],
            Check(Pixels, Wvga(0)));
    }

    [Theory]
    [InlineData(15_000_000, null)]
    [InlineData(30_300_000, null)]
    [InlineData(30_300_001, "1")]
    [InlineData(33_000_000, "10")]
    public void A_clock_with_no_maximum_may_be_one_percent_above_the_typical(int hertz, string? percent) => Assert.Equal(
        percent is null ? [] : [$"Warning mode-clock at the mode: The pixel clock is {percent}% above the typical 30 MHz. "
            + "With no maximum printed, the datasheet neither allows nor forbids it."],
        Check(With("timing.clock = \"30 MHz\""), Wvga(hertz)).Select(finding => finding.ToString()));

    [Theory]
    [InlineData(60_000_000, "The frame rate is 16.67% below the typical 60 Hz. With no minimum", "50 Hz")]
    [InlineData(79_200_000, "The frame rate is 10% above the typical 60 Hz. With no maximum", "66 Hz")]
    public void A_rate_off_the_typical_is_told_how_far_and_which_way(int hertz, string start, string actual)
    {
        var finding = Check(BuiltIn.V6, Mode(BuiltIn.V6, hertz, 1500, 800))[^1];
        Assert.StartsWith(start, finding.Message);
        Assert.Equal(("within 1% of 60 Hz (section 6.4.1)", actual), (finding.Expected, finding.Actual));
    }

    [Fact]
    public void A_typical_rate_of_zero_vouches_for_nothing() =>
        Assert.Equal(
            ModeRules.NothingJudged,
            Assert.Single(Check(With("timing.frame-rate = '0 Hz'"), Wvga(30_000_000))).Rule);

    [Fact]
    public void A_dual_channel_panels_findings_count_its_own_clocks() => Assert.Equal(
        [
            "The clock, at 2 pixels each, is 1 MHz over the maximum of 80 MHz.",
            "The horizontal period is 2 clocks over the maximum of 1200 clocks.",
        ],
        Check(CountingClocks, Mode(CountingClocks, 162_000_000, 2404, 1100)).Select(finding => finding.Message));

    [Fact]
    public void A_formula_that_contradicts_the_table_is_not_applied()
    {
        var result = ModeOracle.Check(BuiltIn.Han, Mode(BuiltIn.Han, 141_000_000, 2104, 1116));
        Assert.Empty(result.Assessment.Findings);
        Assert.Contains(
            new("the clock formula in section 6.3.1, note 2", "it contradicts the timing table, which is used instead"),
            result.Assessment.NotChecked);
    }

    [Theory]
    [InlineData("<", 1000, true)]
    [InlineData("<=", 1000, false)]
    [InlineData("<=", 1002, true)]
    public void The_formula_counts_the_links_clocks_and_keeps_its_sign(string sign, int width, bool fails)
    {
        var panel = With($"timing = {{ pixels-per-clock = 2, clock-note.formula = \"(400+B)*(480+A)*60 {sign} 15 MHz\" }}");
        var result = ModeOracle.Check(panel, Wvga(30_000_000) with { Horizontal = new(800, 0, 0, width - 800) });
        Assert.Equal(fails ? ["mode-formula"] : [], result.Assessment.Findings.Select(finding => finding.Rule.Id));
        Assert.Equal(width / 2 * 500 * 60, result.Checks[^1].Value);
    }

    [Theory]
    [InlineData(76_990_000, Severity.Error)]
    [InlineData(76_990_001, Severity.Warning)]
    [InlineData(77_009_999, Severity.Warning)]
    [InlineData(77_010_000, Severity.Error)]
    public void A_clock_within_one_edid_step_is_still_the_datasheets_own_mode(int hertz, Severity severity)
    {
        var finding = Check(BuiltIn.Xtk, Mode(BuiltIn.Xtk, hertz, 1606, 998))[^1];
        Assert.StartsWith("The product 1606 x 998 x 60 Hz is ", finding.Message);
        Assert.Equal(severity, finding.Severity);
        Assert.Equal(severity == Severity.Warning, finding.Message.Contains("own EDID lists this mode"));
    }

    [Theory]
    [InlineData(23_999_999, 30, Severity.Error)]
    [InlineData(24_000_000, 30, Severity.Warning)]
    [InlineData(29_699_999, 30, Severity.Warning)]
    [InlineData(29_700_000, 30, Severity.Error)]
    [InlineData(27_999_999, 28, Severity.Warning)]
    [InlineData(28_000_000, 28, Severity.Error)]
    public void A_slower_rate_that_the_table_allows_breaks_the_formula_only_with_a_warning(int hertz, int cap, Severity severity)
    {
        var panel = With($$"""
            [timing]
            pixels-per-clock = 2
            frame-rate = { min = 48, max = 60, unit = "Hz" }
            clock-note.formula = "(400+B)*(480+A)*60 < {{cap / 2}} MHz"
            """);
        var finding = Assert.Single(Check(panel, Wvga(hertz)), finding => finding.Rule.Id == "mode-formula");
        Assert.Equal(severity, finding.Severity);
        Assert.Equal(severity == Severity.Warning, finding.Message.Contains("own, lower rate"));
    }

    [Fact]
    public void A_clock_past_the_links_capacity_is_shown_the_sum_and_its_caveats()
    {
        var result = ModeOracle.Check(BuiltIn.Han, Mode(BuiltIn.Han, 241_000_000, 2104, 1116));
        var finding = result.Assessment.Findings[^1];
        Assert.StartsWith("The pixel clock is 1 MHz over the maximum of 240", finding.Message);
        Assert.Contains("2.7 Gbps is inferred", finding.Message);
        Assert.Equal("at most 240 MHz (2 lanes of 2.7 Gbps at 18 bits a pixel)", finding.Expected);
        Assert.Equal(("link.capacity", -1_000_000), (result.Checks[^1].Limit.Parameter.Key, result.Checks[^1].Margin));
    }

    private static IReadOnlyList<Finding> Check(PanelModel panel, VideoMode mode) =>
        ModeOracle.Check(panel, mode).Assessment.Findings;

    private static IReadOnlyList<NotChecked> Gaps(PanelModel panel, VideoMode mode) =>
        ModeOracle.Check(panel, mode).Assessment.NotChecked;
}
