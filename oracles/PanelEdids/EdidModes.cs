using PanelCheck.Edid;
using PanelCheck.Panels;

namespace PanelCheck.Oracles;

public static class EdidModes
{
    /// <summary>The mode that a source sends for a timing. A panel sees borders as part of the porches.</summary>
    public static VideoMode ToMode(this EdidTiming timing) => new(
        Frequency.FromKilohertz(timing.PixelClockKhz),
        new(timing.HActive, timing.HFrontPorch + timing.HBorder, timing.HSync, timing.HBackPorch + timing.HBorder,
            timing.HSyncPositive),
        new(timing.VActive, timing.VFrontPorch + timing.VBorder, timing.VSync, timing.VBackPorch + timing.VBorder,
            timing.VSyncPositive))
    {
        IsInterlaced = timing.Interlaced,
    };
}
