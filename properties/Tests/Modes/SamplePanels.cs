using PanelCheck.Panels;

namespace PanelCheck.Tests.Modes;

/// <summary>Made-up dual-channel LVDS panels, with the kinds of limit that no built-in panel has.</summary>
public static class SamplePanels
{
    /// <summary>Its table counts one channel's clocks: 960 to a line of 1920 pixels.</summary>
    public static PanelModel CountingClocks { get; } = DualChannel("""
        horizontal-active = 960
        horizontal-period = { min = 1000, max = 1200 }
        horizontal-front-porch = { min = 8, max = 200 }
        horizontal-sync = { min = 4, max = 200 }
        horizontal-back-porch = { above = 10, below = 200 }
        """);

    /// <summary>Its table counts pixels, yet quotes one channel's clock.</summary>
    public static PanelModel CountingPixels { get; } = DualChannel("""
        horizontal-active = 1920
        horizontal-period = { min = 2000, max = 2400 }
        """);

    public static TheoryData<string> Names => [.. PanelCatalog.Names, nameof(CountingClocks), nameof(CountingPixels)];

    public static PanelModel Named(string name) => name switch
    {
        nameof(CountingClocks) => CountingClocks,
        nameof(CountingPixels) => CountingPixels,
        _ => PanelCatalog.Load(name),
    };

    /// <summary>A panel with nothing but these lines.</summary>
    public static PanelModel With(string toml) => PanelFile.Parse($"format = 1\npanel.name = \"BARE\"\n{toml}", "bare.toml");

    /// <summary>800x480 in a raster of 1000x500, so 30 MHz gives 60 Hz.</summary>
    public static VideoMode Wvga(int hertz) => new(Frequency.FromHertz(hertz), new(800, 80, 40, 80), new(480, 5, 5, 10));

    /// <summary>A mode of the panel's resolution with these totals.</summary>
    public static VideoMode Mode(PanelModel panel, int hertz, int width, int height)
    {
        static ModeAxis Axis(int active, int blanking) =>
            new(active, blanking / 3, blanking / 3, blanking - (2 * (blanking / 3)));
        var (across, down) =
            (panel.CountOf(Parameters.Geometry.HorizontalPixels).Value, panel.CountOf(Parameters.Geometry.VerticalPixels).Value);
        return new(Frequency.FromHertz(hertz), Axis(across, width - across), Axis(down, height - down));
    }

    private static PanelModel DualChannel(string horizontal) => PanelFile.Parse(
        $$"""
        format = 1
        panel.name = "DUAL"
        geometry = { horizontal-pixels = 1920, vertical-pixels = 1080 }
        link = { type = "lvds", lanes = 2 }
        [timing]
        clock = { min = 60, typ = 70, max = 80, unit = "MHz" }
        frame-rate = { min = 50, typ = 60, max = 65, unit = "Hz" }
        vertical-active = 1080
        vertical-period = { min = 1090, max = 1300 }
        {{horizontal}}
        """,
        "dual.toml");
}
