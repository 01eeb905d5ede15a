namespace PanelCheck.Edid;

/// <summary>A CIE 1931 point, in 1024ths.</summary>
public readonly record struct ColorPoint(int XCode, int YCode)
{
    public double X => XCode / 1024.0;

    public double Y => YCode / 1024.0;

    /// <summary>The nearest point that an EDID can hold.</summary>
    public static ColorPoint Nearest(double x, double y) => new((int)Math.Round(x * 1024), (int)Math.Round(y * 1024));

    /// <summary>Ten-bit coordinates: the high eight bits of each, and a nibble with the low two of both.</summary>
    internal static ColorPoint Join(byte x, byte y, int lowBits) => new((x << 2) | (lowBits >> 2), (y << 2) | (lowBits & 3));
}

/// <summary>The primaries and the white point (E-EDID 1.4, 3.7).</summary>
public readonly ref struct Chromaticity(ReadOnlySpan<byte> bytes)
{
    public const int Size = 10;

    private readonly ReadOnlySpan<byte> bytes = bytes.Exactly(Size);

    /// <summary>Red 0.640, 0.330; green 0.300, 0.600; blue 0.150, 0.060; white 0.3127, 0.3290.</summary>
    public static Chromaticity Srgb => new(SrgbBytes);

    public ColorPoint Red => ColorPoint.Join(bytes[2], bytes[3], bytes[0].Field(7, 4));

    public ColorPoint Green => ColorPoint.Join(bytes[4], bytes[5], bytes[0].Field(3, 0));

    public ColorPoint Blue => ColorPoint.Join(bytes[6], bytes[7], bytes[1].Field(7, 4));

    public ColorPoint White => ColorPoint.Join(bytes[8], bytes[9], bytes[1].Field(3, 0));

    public bool IsSrgb => bytes.SequenceEqual(SrgbBytes);

    private static ReadOnlySpan<byte> SrgbBytes => [0xEE, 0x91, 0xA3, 0x54, 0x4C, 0x99, 0x26, 0x0F, 0x50, 0x54];
}
