using static PanelCheck.Panels.Parameters;

namespace PanelCheck.Panels;

/// <summary>One direction of a timing table.</summary>
/// <param name="Name">"horizontal" or "vertical".</param>
/// <param name="Pixels">The panel's pixel count in this direction.</param>
/// <param name="PixelsPerCount">2 where a dual-channel table counts 960 clocks for 1920 pixels.</param>
public sealed record TimingAxis(
    string Name,
    Limit<Count> Pixels,
    int PixelsPerCount,
    Limit<Count> Period,
    Limit<Count> Active,
    Limit<Count> Blanking,
    Limit<Count> FrontPorch,
    Limit<Count> Sync,
    Limit<Count> BackPorch)
{
    /// <summary>The active count in the table's own units; from the pixel count where the table omits it.</summary>
    public Figure ActiveFigure => Active.Nominal.Value is null ? Pixels.Nominal : Active.Nominal;
}

/// <summary>A panel's timing rows, with the factors that turn the datasheet's clocks into pixels.</summary>
public sealed class TimingTable
{
    public TimingTable(PanelModel panel)
    {
        var isLvds = panel.LinkType == LinkType.Lvds;
        var channels = isLvds ? panel.CountOf(Link.Lanes) ?? 1 : 1;
        var pixelsPerCount = PixelsPerCount(panel.CountOf(Geometry.HorizontalPixels), panel.CountOf(Timing.HorizontalActive));
        Horizontal = new(
            "horizontal", panel.Get(Geometry.HorizontalPixels), pixelsPerCount,
            panel.Get(Timing.HorizontalPeriod), panel.Get(Timing.HorizontalActive), panel.Get(Timing.HorizontalBlanking),
            panel.Get(Timing.HorizontalFrontPorch), panel.Get(Timing.HorizontalSync), panel.Get(Timing.HorizontalBackPorch));
        Vertical = new(
            "vertical", panel.Get(Geometry.VerticalPixels), 1,
            panel.Get(Timing.VerticalPeriod), panel.Get(Timing.VerticalActive), panel.Get(Timing.VerticalBlanking),
            panel.Get(Timing.VerticalFrontPorch), panel.Get(Timing.VerticalSync), panel.Get(Timing.VerticalBackPorch));
        Clock = panel.Get(Timing.Clock);
        FrameRate = panel.Get(Timing.FrameRate);

        // Some dual-channel tables count whole pixels yet quote one channel's clock, too slow for the active pixels alone.
        var activeRate = Horizontal.ActiveFigure.Value * Vertical.ActiveFigure.Value * FrameRate.Nominal.Value;
        var derived = pixelsPerCount > 1 ? pixelsPerCount : Clock.Nominal.Value < activeRate ? channels : 1;
        PixelsPerClock = Math.Max(1, panel.CountOf(Timing.PixelsPerClock) ?? derived);
    }

    public TimingAxis Horizontal { get; }

    public TimingAxis Vertical { get; }

    public Limit<Frequency> Clock { get; }

    public Limit<Frequency> FrameRate { get; }

    /// <summary>The pixel clock over the clock that the table quotes: 2 for dual-channel LVDS.</summary>
    public int PixelsPerClock { get; }

    private static int PixelsPerCount(int? pixels, int? active) =>
        active > 0 && pixels % active == 0 && pixels / active is (2 or 4) and int factor ? factor : 1;
}
