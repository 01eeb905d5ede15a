using System.Buffers.Binary;

namespace PanelCheck.Edid;

/// <summary>Three bytes, the first most significant: PNP letters in version 1, an IEEE OUI in version 2.</summary>
public readonly record struct DisplayIdVendor(int Code)
{
    public static DisplayIdVendor Vesa => new(0x3A_02_92);

    public bool IsLetters => IsLetter(Code >> 16) && IsLetter(Code >> 8) && IsLetter(Code);

    /// <summary>In CTA-861's byte order, which some vendors use here too.</summary>
    public DisplayIdVendor Reversed => new(BinaryPrimitives.ReverseEndianness(Code) >>> 8);

    /// <summary>Null unless this is one of the OUIs that are seen in EDIDs.</summary>
    public string? Owner => CtaDataBlockKinds.VendorOf(Code);

    /// <summary>Whether the bytes are this OUI, in either order.</summary>
    public bool Is(DisplayIdVendor vendor) => this == vendor || Reversed == vendor;

    public override string ToString() => IsLetters
        ? $"{(char)(Code >> 16)}{(char)(byte)(Code >> 8)}{(char)(byte)Code}"
        : $"{Code >> 16:X2}-{(byte)(Code >> 8):X2}-{(byte)Code:X2}";

    private static bool IsLetter(int value) => char.IsAsciiLetterUpper((char)(byte)value);
}

/// <summary>The product identification of either version (DisplayID 1.3 and 2.0, 4.1).</summary>
public readonly ref struct DisplayIdProduct(DisplayIdDataBlock data)
{
    public const int WeekIndex = 9;
    public const int NameIndex = 12;

    private readonly ReadOnlySpan<byte> bytes = data.Payload.Exactly(NameIndex);

    public DisplayIdVendor Vendor { get; } = data.Vendor;

    /// <summary>Shorter than <see cref="DeclaredNameLength"/> where the data block ends first.</summary>
    public DescriptorText Name { get; } = new(data.Payload.From(NameIndex).AtMost(data.Payload.OrZero(NameIndex - 1)));

    public int ProductCode => bytes.Word(3);

    public uint SerialNumber => BinaryPrimitives.ReadUInt32LittleEndian(bytes[5..]);

    /// <summary>0 if unstated; <see cref="BaseBlock.ModelYearWeek"/> makes the year a model year.</summary>
    public int Week => bytes[WeekIndex];

    public int Year => 2000 + bytes[WeekIndex + 1];

    public int DeclaredNameLength => bytes[NameIndex - 1];
}

/// <summary>VESA's own vendor block, which tells an eDP source how a segmented panel is driven.</summary>
public readonly ref struct VesaPanelData(DisplayIdDataBlock data)
{
    private readonly ReadOnlySpan<byte> bytes = data.Payload;

    /// <summary>0 for eDP, 1 for DisplayPort.</summary>
    public int StructureType => bytes.OrZero(3).Field(2, 0);

    /// <summary>Otherwise the panel takes unlabelled video as sRGB.</summary>
    public bool DefaultsToNativeColor => bytes.OrZero(3).Bit(7);

    /// <summary>The pixels that each segment shares with its neighbour.</summary>
    public int OverlapPixels => bytes.OrZero(4).Field(3, 0);

    /// <summary>Of multi-SST operation: 1, 2 or 4; null for the reserved code.</summary>
    public int? Segments => bytes.OrZero(4).Field(6, 5) is < 3 and var code ? 1 << code : null;

    /// <summary>What timings that pass DSC through are compressed to.</summary>
    public double? DscBitsPerPixel => bytes.Length < 7 ? null : bytes[5].Field(5, 0) + (bytes[6].Field(3, 0) / 16.0);
}
