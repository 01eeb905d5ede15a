using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace PanelCheck.Edid;

/// <summary>Block 0 of EDID 1.0 to 1.4 (E-EDID 1.4, table 3.1). Fewer than 128 bytes read as all zeros.</summary>
public readonly ref struct BaseBlock(ReadOnlySpan<byte> bytes)
{
    public const int ManufacturerOffset = 0x08;
    public const int ProductCodeOffset = 0x0A;
    public const int SerialNumberOffset = 0x0C;
    public const int WeekOffset = 0x10;
    public const int YearOffset = 0x11;
    public const int VersionOffset = 0x12;
    public const int InputOffset = 0x14;
    public const int ScreenSizeOffset = 0x15;
    public const int GammaOffset = 0x17;
    public const int FeaturesOffset = 0x18;
    public const int ChromaticityOffset = 0x19;
    public const int EstablishedTimingsOffset = 0x23;
    public const int StandardTimingsOffset = 0x26;
    public const int ExtensionCountOffset = 0x7E;
    public const int DescriptorCount = 4;

    /// <summary>The week that turns the year of manufacture into a model year.</summary>
    public const int ModelYearWeek = 0xFF;
    public const int FirstYear = 1990;

    private readonly ref readonly byte start = ref bytes.StartOfExactly(EdidBlock.Size);

    public ReadOnlySpan<byte> Bytes => MemoryMarshal.CreateReadOnlySpan(in start, EdidBlock.Size);

    public bool HasHeader => Bytes.StartsWith(EdidBlock.Header);

    public ManufacturerId Manufacturer => new(BinaryPrimitives.ReadUInt16BigEndian(Bytes[ManufacturerOffset..]));

    public int ProductCode => Bytes.Word(ProductCodeOffset);

    public uint SerialNumber => BinaryPrimitives.ReadUInt32LittleEndian(Bytes[SerialNumberOffset..]);

    /// <summary>0 where it is not stated; see also <see cref="ModelYearWeek"/>.</summary>
    public int Week => Bytes[WeekOffset];

    public int Year => FirstYear + Bytes[YearOffset];

    public int Version => Bytes[VersionOffset];

    /// <summary>The 4 of EDID 1.4.</summary>
    public int Revision => Bytes[VersionOffset + 1];

    public VideoInput Input
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(Bytes[InputOffset], Revision);
    }

    public ScreenSize ScreenSize
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(Bytes[ScreenSizeOffset], Bytes[ScreenSizeOffset + 1], Revision);
    }

    public Gamma Gamma => new(Bytes[GammaOffset]);

    public FeatureSupport Features
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(Bytes[FeaturesOffset], Input);
    }

    public Chromaticity Chromaticity => new(Bytes[ChromaticityOffset..]);

    public EstablishedTimings EstablishedTimings => EstablishedTimings.OfBaseBlock(Bytes[EstablishedTimingsOffset..]);

    /// <summary>Seven bits whose meaning is the manufacturer's own.</summary>
    public int ManufacturerTimings => Bytes[EstablishedTimingsOffset + 2].Field(6, 0);

    public StandardTimings StandardTimings => new(Bytes.Slice(StandardTimingsOffset, 16), Revision);

    /// <summary>As written here; <see cref="EdidView.DeclaredBlockCount"/> heeds an extension that overrides it.</summary>
    public int ExtensionCount => Bytes[ExtensionCountOffset];

    public int Checksum => Bytes[EdidBlock.ChecksumOffset];

    public bool FirstTimingIsPreferred => Revision >= 4 || Features.PreferredTimingBit;

    /// <summary>Whether standard timings that DMT lacks follow CVT rather than GTF.</summary>
    public bool SupportsCvt => Revision >= 4 && Find(DescriptorKind.RangeLimits) is >= 0 and var slot
        && Descriptor(slot).RangeLimits(Revision).Formula == RangeFormula.Cvt;

    /// <summary>The SPWG notebook layout has no mark of its own: two timings, then two text descriptors that hold data.</summary>
    public bool IsSpwg => Descriptor(3).SpwgFeatures.IsPlausible && Descriptor(0).IsTiming && Descriptor(1).IsTiming
        && Descriptor(2).Kind == DescriptorKind.Text && Descriptor(3).Kind == DescriptorKind.Text;

    private bool EndsWithDellPair =>
        Descriptor(3).Tag == 0 && Descriptor(2).Kind == DescriptorKind.Text && KindOfText(2) == DescriptorKind.DellIdentity;

    public static int DescriptorOffset(int slot) => 0x36 + (slot * Edid.Descriptor.Size);

    /// <param name="slot">0 to 3.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Descriptor Descriptor(int slot) => new(Bytes.Slice(DescriptorOffset(slot), Edid.Descriptor.Size));

    /// <summary>SPWG keeps a module revision in the second timing's last byte, and the flags of both in the first's.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public DetailedTiming DetailedTiming(int slot) => slot == 1 && IsSpwg
        ? new(Descriptor(1).Bytes, Descriptor(0).Bytes[^1])
        : new(Descriptor(slot).Bytes);

    /// <summary>
    /// Like <see cref="Edid.Descriptor.Kind"/>, but also tells the Dell and SPWG descriptors by their neighbours.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public DescriptorKind KindOf(int slot) => Descriptor(slot).Kind switch
    {
        DescriptorKind.Text => KindOfText(slot),
        DescriptorKind.Manufacturer when slot == 3 && EndsWithDellPair => DescriptorKind.DellFeatures,
        var kind => kind,
    };

    /// <summary>The first slot of a kind, or -1.</summary>
    public int Find(DescriptorKind kind)
    {
        for (var slot = 0; slot < DescriptorCount; slot++)
        {
            if (KindOf(slot) == kind)
            {
                return slot;
            }
        }

        return -1;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private DescriptorKind KindOfText(int slot) =>
        slot >= 2 && IsSpwg ? slot == 2 ? DescriptorKind.SpwgIdentity : DescriptorKind.SpwgFeatures
        : Descriptor(slot).PanelIdentity.IsPlausible ? DescriptorKind.DellIdentity
        : DescriptorKind.Text;
}
