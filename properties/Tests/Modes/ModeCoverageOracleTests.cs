using PanelCheck.Edid;
using PanelCheck.Formats.Modes;
using PanelCheck.Oracles;
using PanelCheck.Panels;
using static PanelCheck.Tests.Modes.SamplePanels;

namespace PanelCheck.Tests.Modes;

/// <summary>What is judged of a text's modes, and what is said of the rest.</summary>
public class ModeCoverageOracleTests
{
    private const string Pixels = "geometry = { horizontal-pixels = 800, vertical-pixels = 480 }\n";

    [Theory]
    [InlineData("", true, null, true)]
    [InlineData("", null, false, true)]
    [InlineData("", null, null, false)]
    [InlineData("timing.de-only = true", true, true, false)]
    public void A_polarity_is_listed_unless_the_panel_ignores_it(
        string row, bool? across, bool? down, bool isListed)
    {
        var mode = Wvga(30_000_000);
        mode = mode with
        {
            Horizontal = mode.Horizontal with { IsSyncPositive = across },
            Vertical = mode.Vertical with { IsSyncPositive = down },
        };

        Assert.Equal(
            isListed ? [new("sync polarity", "panel models do not give it")] : [],
            ModeOracle.Check(With(Pixels + row), mode).Assessment.NotChecked.Where(
                gap => gap.Remedy == Remedy.None));
    }

    [Theory]
    [InlineData("type = 'lvds', lanes = 1, bits-per-color = 6", 3, true)]
    [InlineData("type = 'edp', lanes = 1, bits-per-color = 6, lane-rate = '2.7 Gbps'", 3, false)]
    public void Only_a_lane_rate_that_is_assumed_is_listed_of_a_link(
        string link, int judged, bool isAssumed)
    {
        var panel = With($"{Pixels}timing.pixels-per-clock = 1\nlink = {{ {link} }}");
        var result = ModeOracle.Check(panel, Wvga(30_000_000)).Assessment;

        Assert.Equal(
            (judged, !isAssumed),
            (result.Judged, result.JudgedKeys.Contains("link.bits-per-color")));
        Assert.Equal(
            isAssumed
                ? [new("bit rate of a lane", "the model has none, so the fastest usual receiver is assumed")]
                : [],
            result.NotChecked.Where(gap => gap.Why != Reason.NoLimit.Why));
    }

    [Fact]
    public void Offered_modes_of_other_sizes_are_set_aside_unless_all_are()
    {
        FoundMode own = new(Wvga(30_000_000), "modetest", null, 1) { IsOffered = true };
        var other =
            own with { Mode = own.Mode with { Horizontal = new(640, 16, 96, 48) }, Line = 2 };
        List<JudgedMode> Judged(params FoundMode[] modes) =>
            [.. ModeJudge.Check(With(Pixels), modes)];

        Assert.Contains(
            new("1 listed mode", "of another resolution, so scaled or another display's"),
            Assert.Single(Judged(own, other)).Result.Assessment.NotChecked);
        Assert.DoesNotContain(
            Judged(own)[0].Result.Assessment.NotChecked, gap => gap.What.Contains("listed"));
        Assert.True(Assert.Single(Judged(other)).Result.Assessment.HasErrors);
        Assert.Equal(2, Judged(own, other with { IsOffered = false }).Count);
    }

    [Fact]
    public void The_extremes_of_triplets_add_to_the_count()
    {
        var panel =
            With(Pixels + "timing.clock = { max = 40, unit = 'MHz' }\ntiming.vertical-sync = 5");
        FoundMode plain = new(Wvga(30_000_000), "device tree", null, 1);
        var ranged =
            plain with { Range = new(Wvga(20_000_000) with { Vertical = new(480, 5, 4, 10) }, Wvga(35_000_000)) };

        Assert.Equal(
            [3, 5],
            ModeJudge.Check(panel, [plain, ranged]).Select(mode => mode.Result.Assessment.Judged));
    }

    [Theory]
    [InlineData("Modeline \"a\" 30 800 840 888 952 240 246 248 262 DoubleScan")]
    [InlineData("30 800 840 888 952 240 246 248 262 -hsync doublescan")]
    [InlineData("""
        struct drm_display_mode a = { .clock = 30000, .hdisplay = 800, .hsync_start = 840, .hsync_end = 888,
            .htotal = 952, .vdisplay = 240, .vsync_start = 246, .vsync_end = 248, .vtotal = 262,
            .flags = DRM_MODE_FLAG_DBLSCAN };
        """)]
    [InlineData("""
        panel-timing { clock-frequency = <30000000>; hactive = <800>; hfront-porch = <40>; hsync-len = <48>;
            hback-porch = <64>; vactive = <240>; vfront-porch = <6>; vsync-len = <2>; vback-porch = <14>; doublescan; };
        """)]
    public void Double_scan_sends_each_line_twice(string text)
    {
        var down = Assert.Single(ModeReader.Parse(text, "mode")).Mode.Vertical;
        Assert.Equal((480, 12, 4, 28), (down.Active, down.FrontPorch, down.Sync, down.BackPorch));
    }

    [Theory]
    [InlineData("", null, DigitalInterface.DisplayPort, "1920 8 Edp Inferred")]
    [InlineData("link.frc = true", "smudged", DigitalInterface.Undefined, "1920 6  Uncertain")]
    [InlineData(
        "timing.horizontal-active = 960\nlink.type = 'lvds'", null, DigitalInterface.DisplayPort,
        " 8 Lvds Inferred")]
    public void A_models_edid_fills_the_rows_that_it_lacks(
        string rows, string? doubt, DigitalInterface input, string facts)
    {
        var bytes = EdidEncoder.Encode(new EdidDescription
        {
            Manufacturer = "ABC",
            Input = EdidEncoder.DigitalInput(8, input),
            Red = new(0, 0),
            Descriptors =
                [DescriptorEncoder.Timing(new(141_000, 1920, 16, 16, 152, 1080, 3, 14, 19), 344, 193)],
        });
        var panel =
            (With(rows) with { Edid = new(bytes, default) { Doubt = doubt } }).WithEdidFacts();
        var depth = panel.Get(Parameters.Link.BitsPerColor).Typical;

        Assert.Equal(
            facts,
            $"{panel.CountOf(Parameters.Geometry.HorizontalPixels)} {depth} "
            + $"{panel.LinkType} {depth.Certainty}");
        Assert.Equal(doubt ?? "the datasheet's EDID says so", depth.Remark);
        Assert.True(panel.Get(Parameters.Optical.RedX).IsBlank);
    }
}
