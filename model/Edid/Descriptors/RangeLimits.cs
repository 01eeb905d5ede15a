namespace PanelCheck.Edid;

/// <summary>How a host may work out modes within the limits. Other values are reserved.</summary>
public enum RangeFormula
{
    DefaultGtf = 0,
    LimitsOnly = 1,
    SecondaryGtf = 2,
    Cvt = 4,
}

/// <summary>The GTF blanking curve from a line rate upwards, under the formula's own names for its parameters.</summary>
public readonly record struct GtfCurve(int StartKhz, double C, int M, int K, double J);

/// <summary>The rates that a display accepts (E-EDID 1.4, 3.10.3.3).</summary>
public readonly ref struct RangeLimits(ReadOnlySpan<byte> descriptor, int revision)
{
    public const int FormulaOffset = 10;

    private readonly ReadOnlySpan<byte> bytes = descriptor.Exactly(Descriptor.Size);

    public int MinRefreshHz => bytes[5] + Extension(0b0011);

    public int MaxRefreshHz => bytes[6] + Extension(0b0010);

    public int MinLineRateKhz => bytes[7] + Extension(0b1100);

    public int MaxLineRateKhz => bytes[8] + Extension(0b1000);

    /// <summary>Rounded up to 10 MHz; 0 where it is not stated.</summary>
    public int MaxPixelClockMhz => bytes[9] * 10;

    public RangeFormula Formula => (RangeFormula)bytes[FormulaOffset];

    /// <summary>Applies with <see cref="RangeFormula.SecondaryGtf"/>.</summary>
    public GtfCurve SecondaryCurve => new(bytes[12] * 2, bytes[13] / 2.0, bytes.Word(14), bytes[16], bytes[17] / 2.0);

    /// <summary>Applies with <see cref="RangeFormula.Cvt"/>.</summary>
    public CvtSupport Cvt => new(bytes);

    // EDID 1.4 adds 255 to a rate through flags in byte 4. A minimum can be raised only with its maximum.
    private int Extension(int flags) => revision >= 4 && (bytes[4] & flags) == flags ? 255 : 0;
}
