namespace PanelCheck.Edid;

/// <summary>A chromaticity point, in 4096ths.</summary>
public readonly record struct FineColorPoint(int XCode, int YCode)
{
    public double X => XCode / 4096.0;

    public double Y => YCode / 4096.0;

    internal static FineColorPoint At(ReadOnlySpan<byte> bytes, int index) =>
        new(bytes.TripleOrZero(index) & 0xFFF, bytes.TripleOrZero(index) >> 12);
}

/// <summary>A luminance as a 16-bit floating-point number.</summary>
public readonly record struct HalfLuminance(int Code)
{
    /// <summary>Minus zero says that there is no figure.</summary>
    public bool IsWithheld => Code == 0x8000;

    /// <summary>In cd/m²; null where withheld, and for the other negative codes, which are reserved.</summary>
    public double? Nits => Code < 0x8000 ? (double)BitConverter.UInt16BitsToHalf((ushort)Code) : null;
}

/// <summary>The display parameters of either version (DisplayID 1.3 and 2.0, 4.2). What a version lacks is null.</summary>
public readonly ref struct DisplayIdParameters
{
    public const int SizeV1 = 12;
    public const int SizeV2 = 29;
    public const int NativeIndex = 4;
    public const int FeaturesIndex = 8;

    private readonly ReadOnlySpan<byte> bytes;
    private readonly int sizeStep;

    public DisplayIdParameters(DisplayIdDataBlock data)
    {
        IsVersion2 = data.Tag == DisplayIdTag.ParametersV2;
        bytes = data.Payload.Exactly(IsVersion2 ? SizeV2 : SizeV1);
        sizeStep = IsVersion2 && data.Flags.Bit(7) ? 10 : 1;
    }

    public bool IsVersion2 { get; }

    public (int Width, int Height) ImageTenthsMm => (bytes.Word(0) * sizeStep, bytes.Word(2) * sizeStep);

    /// <summary>Both 0 for a display with no fixed pixels.</summary>
    public (int Width, int Height) NativePixels => (bytes.Word(NativeIndex), bytes.Word(NativeIndex + 2));

    /// <summary>Eight flags in version 1. Version 2 has the scan order in bits 2 to 0 and the fields below.</summary>
    public byte Features => bytes[FeaturesIndex];

    public Gamma Gamma => new(bytes[IsVersion2 ? 28 : 9]);

    /// <summary>What the panel itself shows, without dithering.</summary>
    public int? NativeBitsPerColor => !IsVersion2 ? bytes[11].Field(3, 0) + 1 : bytes[27].Field(2, 0) switch
    {
        >= 1 and <= 4 and var code => 4 + (2 * code),
        5 => 16,
        _ => null,
    };

    public int? OverallBitsPerColor => IsVersion2 ? null : bytes[11].Field(7, 4) + 1;

    public decimal? AspectRatio => IsVersion2 ? null : (bytes[10] + 100) / 100m;

    /// <summary>0 where the luminances are guaranteed minima, 1 where they guide the source.</summary>
    public int? LuminanceUse => IsVersion2 ? Features.Field(4, 3) : null;

    /// <summary>Whether the points are u', v' and not x, y.</summary>
    public bool UsesCie1976 => IsVersion2 && Features.Bit(6);

    /// <summary>1 for an active-matrix LCD, 2 for OLED.</summary>
    public int? Technology => IsVersion2 ? bytes[27].Field(6, 4) : null;

    public HalfLuminance? FullScreenLuminance => Luminance(21);

    /// <summary>Over a tenth of the screen.</summary>
    public HalfLuminance? PeakLuminance => Luminance(23);

    public HalfLuminance? LeastLuminance => Luminance(25);

    /// <summary>The three primaries, then white.</summary>
    public FineColorPoint? Point(int index) => IsVersion2 && (uint)index < 4 ? FineColorPoint.At(bytes, 9 + (3 * index)) : null;

    private HalfLuminance? Luminance(int index) => IsVersion2 ? new(bytes.Word(index)) : null;
}

/// <summary>The span of a brightness control for SDR content (DisplayID 2.1).</summary>
public readonly ref struct BrightnessRange(DisplayIdDataBlock data)
{
    public const int Size = 6;

    private readonly ReadOnlySpan<byte> bytes = data.Payload.Exactly(Size);

    public HalfLuminance Least => new(bytes.Word(0));

    public HalfLuminance Suggested => new(bytes.Word(2));

    public HalfLuminance Boost => new(bytes.Word(4));
}

/// <summary>How the panel is built (DisplayID 1.3, 4.8).</summary>
public readonly ref struct DeviceData(DisplayIdDataBlock data)
{
    public const int Size = 13;
    public const int NativeIndex = 2;

    private readonly ReadOnlySpan<byte> bytes = data.Payload.Exactly(Size);

    /// <summary>The family in the high four bits, the kind in the low four.</summary>
    public byte Technology => bytes[0];

    public (int Width, int Height) NativePixels => (Count(NativeIndex), Count(NativeIndex + 2));

    public decimal AspectRatio => (bytes[6] + 100) / 100m;

    public int SubpixelLayout => bytes[8];

    public (decimal Across, decimal Down) PitchMm => (bytes[9] / 100m, bytes[10] / 100m);

    public int BitsPerColor => bytes[11].Field(3, 0) + 1;

    public int ResponseMs => bytes[12].Field(6, 0);

    // Stored less 1, except that 0 means no fixed pixels.
    private int Count(int index) => bytes.Word(index) is > 0 and var code ? code + 1 : 0;
}
