using PanelCheck.Oracles;
using PanelCheck.Panels;
using static PanelCheck.Tests.Modes.SamplePanels;

namespace PanelCheck.Tests.Modes;

public class ModeRangeOracleTests
{
    private static readonly VideoMode Typical = Mode(BuiltIn.Xtn, 72_000_000, 1500, 800);

    private static readonly NotChecked Combinations =
        new("frame rate and clock formula at the triplets' extremes", "they depend on which figures a driver combines");

    [Fact]
    public void Extremes_on_the_limits_pass_whatever_frame_rate_and_product_they_make()
    {
        var assessment = Check(Mode(BuiltIn.Xtn, 65_000_000, 1426, 780), Mode(BuiltIn.Xtn, 80_000_000, 2000, 1000));
        Assert.Empty(assessment.Findings);
        Assert.Equal([Combinations], assessment.NotChecked);
    }

    [Fact]
    public void Each_extreme_past_a_limit_is_a_warning() => Assert.Equal(
        [
            "Warning mode-range at the mode: At its least, the clock is 0.1 MHz under the minimum of 65 MHz.",
            "Warning mode-range at the mode: At its most, the clock is 0.1 MHz over the maximum of 80 MHz.",
        ],
        Check(Typical with { PixelClock = new(64_900_000) }, Typical with { PixelClock = new(80_100_000) })
            .Findings.Select(finding => finding.ToString()));

    [Fact]
    public void A_fault_that_the_typical_mode_shares_is_not_said_again()
    {
        var fast = Typical with { PixelClock = new(81_000_000) };
        Assert.Empty(Check(Typical, fast, typical: fast).Findings);
    }

    [Fact]
    public void An_extreme_of_another_resolution_is_not_checked() => Assert.Equal(
        [new("the triplets at their least", "that is another resolution"), Combinations],
        Check(Wvga(30_000_000), Typical).NotChecked);

    [Fact]
    public void The_extremes_of_a_mode_for_another_panel_add_nothing()
    {
        var assessment = Check(Typical with { PixelClock = new(1) }, Typical, typical: Wvga(30_000_000));
        Assert.Equal((0, 0), (assessment.Findings.Count, assessment.NotChecked.Count));
    }

    private static Assessment Check(VideoMode least, VideoMode most, VideoMode? typical = null) =>
        ModeRangeOracle.Check(BuiltIn.Xtn, new(least, most), ModeOracle.Check(BuiltIn.Xtn, typical ?? Typical));
}
