namespace PanelCheck.Edid;

/// <summary>The choices that reduced blanking version 3 leaves to the display.</summary>
/// <param name="EarlyVSync">The sync comes halfway through the blanking, not at its end.</param>
public readonly record struct CvtBlanking(int HorizontalPixels, int VerticalMicroseconds, bool EarlyVSync)
{
    public CvtBlanking()
        : this(80, 460, false)
    {
    }
}

public static partial class Cvt
{
    /// <summary>With reduced blanking, version 2: any width, and a clock in whole kHz.</summary>
    public static EdidTiming ReducedV2(int width, int height, int refreshHz)
    {
        var timing = ReducedRaster(width, height, refreshHz, new());
        return timing with { PixelClockKhz = (int)((long)refreshHz * timing.HTotal * timing.VTotal / 1000) };
    }

    /// <summary>With reduced blanking, version 3, whose clock is rounded up so that the rate is always reached.</summary>
    public static EdidTiming ReducedV3(int width, int height, int refreshHz, CvtBlanking blanking)
    {
        var timing = ReducedRaster(width / Cell * Cell, height, refreshHz, blanking);
        return timing with { PixelClockKhz = (int)((((long)refreshHz * timing.HTotal * timing.VTotal) + 999) / 1000) };
    }

    private static EdidTiming ReducedRaster(int width, int height, int refreshHz, CvtBlanking blanking)
    {
        const int hFront = 8, hSync = 32, leastFront = 1, vSync = 8, usualBack = 6;
        var lineUs = ((1e6 / refreshHz) - blanking.VerticalMicroseconds) / height;
        var needed = (int)(blanking.VerticalMicroseconds / lineUs) + 1;
        var porches = Math.Max(needed - vSync, leastFront + usualBack);
        var vBack = blanking.EarlyVSync ? Math.Min(needed / 2, porches - leastFront) : usualBack;
        return new(0, width, hFront, hSync, blanking.HorizontalPixels - hFront - hSync, height, porches - vBack, vSync, vBack)
        {
            HSyncPositive = true,
        };
    }
}
