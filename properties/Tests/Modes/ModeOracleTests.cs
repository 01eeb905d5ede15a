using PanelCheck.Oracles;
using PanelCheck.Panels;

namespace PanelCheck.Tests.Modes;

public class ModeOracleTests : IRuleExamples
{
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
        var panel = SamplePanels.Named(name);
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
            Assert.Single(Check(SamplePanels.CountingPixels, Mode(SamplePanels.CountingPixels, 140_000_000, 2101, 1110)));
        Assert.Equal(("mode-shape", Severity.Warning), (finding.Rule.Id, finding.Severity));
    }

    private static IReadOnlyList<Finding> Check(PanelModel panel, VideoMode mode) =>
        ModeOracle.Check(panel, mode).Assessment.Findings;

    private static VideoMode Mode(PanelModel panel, int hertz, int width, int height)
    {
        static ModeAxis Axis(int active, int blanking) =>
            new(active, blanking / 3, blanking / 3, blanking - (2 * (blanking / 3)));
        var (across, down) =
            (panel.CountOf(Parameters.Geometry.HorizontalPixels).Value, panel.CountOf(Parameters.Geometry.VerticalPixels).Value);
        return new(Frequency.FromHertz(hertz), Axis(across, width - across), Axis(down, height - down));
    }
}
