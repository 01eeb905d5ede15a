using System.Globalization;
using System.Runtime.CompilerServices;

namespace PanelCheck.Edid;

/// <summary>
/// A video mode. A damaged descriptor can give a negative back porch. In an interlaced mode <see cref="VActive"/> counts the
/// lines of a frame, and the other vertical figures those of a field, less the half line.
/// </summary>
public readonly record struct EdidTiming(
    int PixelClockKhz,
    int HActive,
    int HFrontPorch,
    int HSync,
    int HBackPorch,
    int VActive,
    int VFrontPorch,
    int VSync,
    int VBackPorch)
{
    /// <summary>On each side of the picture, between it and the porch.</summary>
    public int HBorder { get; init; }

    public int VBorder { get; init; }

    public bool HSyncPositive { get; init; }

    public bool VSyncPositive { get; init; }

    public bool Interlaced { get; init; }

    /// <summary>Interlaced with no half line, as only VIC 39 is.</summary>
    public bool EqualFields { get; init; }

    public int HBlanking
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => HFrontPorch + HSync + HBackPorch + (2 * HBorder);
    }

    public int VBlanking
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => VFrontPorch + VSync + VBackPorch + (2 * VBorder);
    }

    public int HTotal => HActive + HBlanking;

    /// <summary>The lines of a whole frame.</summary>
    public int VTotal
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Interlaced ? VActive + (2 * VBlanking) + (EqualFields ? 0 : 1) : VActive + VBlanking;
    }

    /// <summary>0 where the line has no length.</summary>
    public double LineRateHz
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => HTotal > 0 ? PixelClockKhz * 1000.0 / HTotal : 0;
    }

    /// <summary>Fields per second if interlaced, else frames; 0 where the frame has no length.</summary>
    public double RefreshHz
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get =>
            HTotal > 0 && VTotal > 0 ? PixelClockKhz * (Interlaced ? 2000.0 : 1000.0) / ((double)HTotal * VTotal) : 0;
    }

    public override string ToString() =>
        string.Create(CultureInfo.InvariantCulture, $"{HActive}x{VActive}{(Interlaced ? "i" : "")} at {RefreshHz:0.##} Hz");
}
