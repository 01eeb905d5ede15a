using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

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

    private readonly ref readonly byte start = ref descriptor.StartOfExactly(Descriptor.Size);

    public int MinRefreshHz
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Bytes[5] + Extension(0b0011);
    }

    public int MaxRefreshHz
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Bytes[6] + Extension(0b0010);
    }

    public int MinLineRateKhz
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Bytes[7] + Extension(0b1100);
    }

    public int MaxLineRateKhz
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Bytes[8] + Extension(0b1000);
    }

    /// <summary>Rounded up to 10 MHz; 0 where it is not stated.</summary>
    public int MaxPixelClockMhz
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Bytes[9] * 10;
    }

    public RangeFormula Formula => (RangeFormula)Bytes[FormulaOffset];

    /// <summary>Applies with <see cref="RangeFormula.SecondaryGtf"/>.</summary>
    public GtfCurve SecondaryCurve => new(Bytes[12] * 2, Bytes[13] / 2.0, Bytes.Word(14), Bytes[16], Bytes[17] / 2.0);

    /// <summary>Applies with <see cref="RangeFormula.Cvt"/>.</summary>
    public CvtSupport Cvt => new(Bytes);

    private ReadOnlySpan<byte> Bytes => MemoryMarshal.CreateReadOnlySpan(in start, Descriptor.Size);

    // EDID 1.4 adds 255 to a rate through flags in byte 4. A minimum can be raised only with its maximum.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Extension(int flags) => (Bytes[4] & flags) == flags && revision >= 4 ? 255 : 0;
}
