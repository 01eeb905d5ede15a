using System.Runtime.CompilerServices;

namespace PanelCheck.Edid;

/// <summary>One data block (CTA-861-H, 7.5). <see cref="Kind"/> says which view of <see cref="Payload"/> applies.</summary>
public readonly ref struct CtaDataBlock
{
    private const int OuiSize = 3;

    private readonly int head;
    private readonly byte header;

    /// <param name="bytes">From the block's first byte to the end of the space that it may fill.</param>
    /// <param name="offset">Of that byte in the whole EDID.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public CtaDataBlock(ReadOnlySpan<byte> bytes, int offset = 0)
    {
        header = bytes.OrZero(0);
        Bytes = bytes = bytes.AtMost(1 + DeclaredLength);
        Offset = offset;
        (Kind, head) = Tag is 3 or 7 ? Classify(bytes) : ((CtaDataBlockKind)Tag, 1);
        Payload = bytes.From(head);
    }

    /// <summary>With the header. Fewer than it declares where the block <see cref="Overruns"/>.</summary>
    public ReadOnlySpan<byte> Bytes { get; }

    public int Offset { get; }

    public CtaDataBlockKind Kind { get; }

    public int Tag => header.Field(7, 5);

    public int? ExtendedTag => Tag == 7 ? Bytes.OrNull(1) : null;

    /// <summary>The bytes that the header says follow it.</summary>
    public int DeclaredLength => header.Field(4, 0);

    public bool Overruns => DeclaredLength >= Bytes.Length;

    /// <summary>The vendor's IEEE identifier; null unless this is a vendor block with room for one.</summary>
    public int? Oui =>
        (Tag == 3 || ExtendedTag is 0x01 or 0x11) && Bytes.Length >= head ? Bytes.TripleOrZero(head - OuiSize) : null;

    /// <summary>What follows the tags and the vendor's identifier.</summary>
    public ReadOnlySpan<byte> Payload { get; }

    public int PayloadOffset => Offset + head;

    public string Name => CtaDataBlockKinds.NameOf(Kind);

    /// <summary>The kind and header length of a vendor block, or of one with an extended tag.</summary>
    private static (CtaDataBlockKind Kind, int Head) Classify(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [< 0x80, ..] => (CtaDataBlockKinds.OfVendor(OuiAt(bytes, 1)), 1 + OuiSize),
        [_, 0x01 or 0x11, ..] => (CtaDataBlockKinds.OfExtendedVendor(bytes[1], OuiAt(bytes, 2)), 2 + OuiSize),
        // Two reserved bytes line its fields up with those of the HDMI Forum's vendor block.
        [_, 0x79, ..] => (CtaDataBlockKind.SinkCapability, 4),
        [_, var extended, ..] => (CtaDataBlockKinds.OfExtendedTag(extended), 2),
        _ => (CtaDataBlockKind.MissingExtendedTag, 1),
    };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int OuiAt(ReadOnlySpan<byte> bytes, int index) =>
        bytes.Length >= index + OuiSize ? bytes.Word(index) | (bytes[index + 2] << 16) : 0;
}
