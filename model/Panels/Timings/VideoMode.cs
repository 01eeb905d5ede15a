using System.Globalization;

namespace PanelCheck.Panels;

/// <summary>One direction of a mode, in pixels or lines.</summary>
/// <param name="IsSyncPositive">Null where the source does not say.</param>
public readonly record struct ModeAxis(int Active, int FrontPorch, int Sync, int BackPorch, bool? IsSyncPositive = null)
{
    public int Blanking => FrontPorch + Sync + BackPorch;

    public int Total => Active + Blanking;
}

/// <summary>A mode as a source sends it: the clock and the counts are of pixels, however many a link carries at once.</summary>
public sealed record VideoMode(Frequency PixelClock, ModeAxis Horizontal, ModeAxis Vertical)
{
    public bool IsInterlaced { get; init; }

    public long PixelsPerFrame => (long)Horizontal.Total * Vertical.Total;

    /// <summary>Zero for a mode with no pixels.</summary>
    public Frequency FrameRate => new(PixelsPerFrame > 0 ? PixelClock.Hertz / PixelsPerFrame : 0);

    public override string ToString() => string.Create(
        CultureInfo.InvariantCulture,
        $"{Horizontal.Active}x{Vertical.Active}{(IsInterlaced ? "i" : "")} at {FrameRate.Hertz:0.00} Hz, "
        + $"{PixelClock.Megahertz:0.###} MHz");
}
