using System.Runtime.CompilerServices;

namespace PanelCheck.Edid;

/// <summary>Bytes 0x15 and 0x16: a size, or in EDID 1.4 an aspect ratio where one of them is 0 (E-EDID 1.4, 3.6.2).</summary>
public readonly record struct ScreenSize(int WidthCm, int HeightCm, int Revision)
{
    public bool IsStated => WidthCm != 0 && HeightCm != 0;

    /// <summary>Width over height, where the bytes hold a ratio rather than a size.</summary>
    public double? AspectRatio => (Revision, WidthCm, HeightCm) switch
    {
        ( >= 4, > 0, 0) => (WidthCm + 99) / 100.0,
        ( >= 4, 0, > 0) => 100.0 / (HeightCm + 99),
        _ => null,
    };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ImageSize? InMillimetres(ScreenSizeMeaning meaning)
    {
        var unit = meaning == ScreenSizeMeaning.FiveCentimetreUnits ? 50 : 10;
        return IsStated ? new(WidthCm * unit, HeightCm * unit) : null;
    }
}

public readonly record struct ImageSize(int WidthMm, int HeightMm)
{
    public double DiagonalInches => double.Hypot(WidthMm, HeightMm) / 25.4;
}
