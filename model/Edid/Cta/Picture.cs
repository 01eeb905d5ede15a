namespace PanelCheck.Edid;

public enum ScanBehavior
{
    /// <summary>The formats are not supported; for the preferred format, that it behaves as the others of its kind do.</summary>
    None,
    Overscanned,
    Underscanned,
    Either,
}

/// <summary>The video capability data block (CTA-861-H, 7.5.6).</summary>
public readonly ref struct VideoCapability(ReadOnlySpan<byte> payload)
{
    private readonly byte value = payload.OrZero(0);

    public bool SelectableYccRange => value.Bit(7);

    public bool SelectableRgbRange => value.Bit(6);

    public ScanBehavior PreferredScan => (ScanBehavior)value.Field(5, 4);

    public ScanBehavior ItScan => (ScanBehavior)value.Field(3, 2);

    public ScanBehavior CeScan => (ScanBehavior)value.Field(1, 0);
}

/// <summary>The values are the bits of the colorimetry data block.</summary>
[Flags]
public enum ColorSpaces
{
    None = 0,
    XvYcc601 = 1 << 0,
    XvYcc709 = 1 << 1,
    SYcc601 = 1 << 2,
    OpYcc601 = 1 << 3,
    OpRgb = 1 << 4,
    Bt2020ConstantYcc = 1 << 5,
    Bt2020Ycc = 1 << 6,
    Bt2020Rgb = 1 << 7,
    GamutMetadata = 1 << 8,
    DefaultRgb = 1 << 12,
    Srgb = 1 << 13,
    ICtCp = 1 << 14,
    St2113Rgb = 1 << 15,
}

/// <summary>The colorimetry data block (CTA-861-H, 7.5.5).</summary>
public static class Colorimetry
{
    public static ColorSpaces Spaces(ReadOnlySpan<byte> payload) => (ColorSpaces)(payload.WordOrZero(0) & 0xF1FF);
}

/// <summary>The HDR static metadata data block (CTA-861-H, 7.5.13). Luminances are in cd/m², and null where left out.</summary>
public readonly ref struct HdrStaticMetadata(ReadOnlySpan<byte> payload)
{
    private readonly ReadOnlySpan<byte> payload = payload;

    /// <summary>From bit 0: SDR gamma, HDR gamma, SMPTE ST 2084 and hybrid log-gamma.</summary>
    public int TransferFunctions => payload.OrZero(0).Field(5, 0);

    /// <summary>Bit 0 stands for type 1.</summary>
    public int MetadataTypes => payload.OrZero(1);

    public double? MaxLuminance => Maximum(payload.OrNull(2));

    public double? MaxAverageLuminance => Maximum(payload.OrNull(3));

    public double? MinLuminance => Minimum(MaxLuminance, payload.OrNull(4));

    internal static double? Maximum(int? code) => code is { } value ? 50 * Math.Pow(2, value / 32.0) : null;

    internal static double? Minimum(double? maximum, int? code) => maximum * code * code / (255.0 * 255 * 100);
}

/// <param name="Version">Null where the entry has no flags.</param>
public readonly record struct HdrDynamicEntry(int Type, int? Version);

/// <summary>The entries of an HDR dynamic metadata data block (CTA-861-H, 7.5.14), for <c>foreach</c>.</summary>
public ref struct HdrDynamicMetadata(ReadOnlySpan<byte> payload)
{
    /// <summary>The bytes not yet read. After the last entry, those that make no whole entry.</summary>
    public ReadOnlySpan<byte> Rest { get; private set; } = payload;

    public HdrDynamicEntry Current { get; private set; }

    public readonly HdrDynamicMetadata GetEnumerator() => this;

    public bool MoveNext()
    {
        if (Rest is not [>= 2 and var length, .. var entry] || length > entry.Length)
        {
            return false;
        }

        Current = new(entry.Word(0), entry[..length].OrNull(2) & 0x0F);
        Rest = entry[length..];
        return true;
    }
}

/// <summary>
/// The head of the HDMI Forum's block for source-based tone mapping. The primaries and peaks after it are not decoded.
/// </summary>
public readonly ref struct ToneMapping(ReadOnlySpan<byte> payload)
{
    private readonly ReadOnlySpan<byte> payload = payload;

    public int Version => payload.OrZero(0).Field(3, 0);

    /// <summary>The general reference display: 0 for none, 1 for SDR, 2 for HDR.</summary>
    public int GeneralModel => payload.OrZero(0).Field(6, 5);

    /// <summary>0 for the display's own figures, then 600, 1,000, 4,000 and 10,000 cd/m²; null without a device model.</summary>
    public int? GamingModel => payload.OrZero(0).Bit(7) ? payload.OrNull(1) & 7 : null;
}
