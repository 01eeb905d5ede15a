namespace PanelCheck.Edid;

[Flags]
public enum CvtRates : byte
{
    None = 0,
    Reduced60 = 1,
    Standard85 = 2,
    Standard75 = 4,
    Standard60 = 8,
    Standard50 = 16,
}

/// <summary>A picture size and its refresh rates in three bytes (E-EDID 1.4, table 3.35).</summary>
public readonly record struct CvtCode(byte Lines, byte Shape, byte Refresh)
{
    public static ReadOnlySpan<CvtRates> AllRates =>
        [CvtRates.Standard50, CvtRates.Standard60, CvtRates.Standard75, CvtRates.Standard85, CvtRates.Reduced60];

    public bool IsUsed => this != default;

    public int Height => 2 * ((Lines | (Shape.Field(7, 4) << 8)) + 1);

    /// <summary>Rounded down to a multiple of 8.</summary>
    public int Width => ~7 & (Shape.Field(3, 2) switch
    {
        0 => Height * 4 / 3,
        1 => Height * 16 / 9,
        2 => Height * 16 / 10,
        _ => Height * 15 / 9,
    });

    public CvtRates Rates => (CvtRates)Refresh.Field(4, 0);

    /// <summary>At 60 Hz, reduced blanking is preferred where it is supported.</summary>
    public CvtRates PreferredRate => Refresh.Field(6, 5) == 1 && Supports(CvtRates.Reduced60)
        ? CvtRates.Reduced60
        : (CvtRates)((int)CvtRates.Standard50 >> Refresh.Field(6, 5));

    public bool Supports(CvtRates rate) => (Rates & rate) != 0;

    public EdidTiming Timing(CvtRates rate) => rate switch
    {
        CvtRates.Standard50 => Cvt.Standard(Width, Height, 50),
        CvtRates.Standard60 => Cvt.Standard(Width, Height, 60),
        CvtRates.Standard75 => Cvt.Standard(Width, Height, 75),
        CvtRates.Standard85 => Cvt.Standard(Width, Height, 85),
        _ => Cvt.Reduced(Width, Height, 60),
    };
}

/// <summary>A descriptor of up to four CVT codes (E-EDID 1.4, 3.10.3.8).</summary>
public readonly ref struct CvtCodes(ReadOnlySpan<byte> descriptor)
{
    public const int Count = 4;

    private readonly ReadOnlySpan<byte> bytes = descriptor.Exactly(Descriptor.Size);

    /// <summary>Only version 1 is defined.</summary>
    public int Version => bytes[5];

    public CvtCode this[int index] => new(bytes[6 + (3 * index)], bytes[7 + (3 * index)], bytes[8 + (3 * index)]);
}
