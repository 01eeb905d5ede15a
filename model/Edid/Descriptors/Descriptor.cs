using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace PanelCheck.Edid;

/// <summary>Where a kind has one tag, that is its value (E-EDID 1.4, table 3.23).</summary>
public enum DescriptorKind
{
    /// <summary>Eighteen zeros.</summary>
    Empty = 0x00,

    /// <summary>The Embedded Panel Interface's use of a manufacturer's tag.</summary>
    Epi = 0x0E,
    Dummy = 0x10,
    EstablishedTimings = 0xF7,
    CvtCodes = 0xF8,
    ColorManagement = 0xF9,
    StandardTimings = 0xFA,
    WhitePoints = 0xFB,
    ProductName = 0xFC,
    RangeLimits = 0xFD,
    Text = 0xFE,
    SerialNumber = 0xFF,
    DetailedTiming,

    /// <summary>Tags 0x00 to 0x0F.</summary>
    Manufacturer,

    /// <summary>Tags 0x11 to 0xF6.</summary>
    Reserved,
    DellIdentity,
    DellFeatures,
    SpwgIdentity,
    SpwgFeatures,
}

/// <summary>
/// Eighteen bytes: a detailed timing or a tagged descriptor. <see cref="Kind"/> says which view of them applies.
/// </summary>
public readonly ref struct Descriptor(ReadOnlySpan<byte> bytes)
{
    public const int Size = 18;
    public const int TagOffset = 3;
    public const int DataOffset = 5;
    public const int DataSize = Size - DataOffset;

    private readonly ref readonly byte start = ref bytes.StartOfExactly(Size);

    public ReadOnlySpan<byte> Bytes => MemoryMarshal.CreateReadOnlySpan(in start, Size);

    /// <summary>Only the pixel clock decides: a timing's third byte is 0 whenever its width is a multiple of 256.</summary>
    public bool IsTiming => Bytes.Word(0) != 0;

    public int Tag => Bytes[TagOffset];

    public ReadOnlySpan<byte> Data => Bytes[DataOffset..];

    public DescriptorKind Kind
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => IsTiming ? DescriptorKind.DetailedTiming : Tag switch
        {
            >= 0xF7 or 0x10 or 0x0E => (DescriptorKind)Tag,
            > 0x10 => DescriptorKind.Reserved,
            _ => IsEmpty ? DescriptorKind.Empty : DescriptorKind.Manufacturer,
        };
    }

    internal bool IsEmpty
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => !IsTiming && Vector128.Create(Bytes[2..]) == Vector128<byte>.Zero;
    }

    public DescriptorText Text => new(Data);

    public EstablishedTimings EstablishedTimings => EstablishedTimings.OfDescriptor(Data[1..]);

    public CvtCodes CvtCodes => new(Bytes);

    public ColorManagement ColorManagement => new(Bytes);

    public WhitePoints WhitePoints => new(Bytes);

    public PanelIdentity PanelIdentity => new(Bytes);

    public DellFeatures DellFeatures => new(Bytes);

    public SpwgFeatures SpwgFeatures => new(Bytes);

    public EpiSettings Epi => new(Bytes);

    public RangeLimits RangeLimits(int revision) => new(Bytes, revision);

    public StandardTimings StandardTimings(int revision) => new(Data[..12], revision);
}
