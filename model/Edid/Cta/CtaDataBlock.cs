namespace PanelCheck.Edid;

/// <summary>One data block (CTA-861-H, 7.5). <see cref="Kind"/> says which view of <see cref="Payload"/> applies.</summary>
public readonly ref struct CtaDataBlock
{
    private const int OuiSize = 3;

    private readonly int head;

    /// <param name="bytes">From the block's first byte to the end of the space that it may fill.</param>
    /// <param name="offset">Of that byte in the whole EDID.</param>
    public CtaDataBlock(ReadOnlySpan<byte> bytes, int offset = 0)
    {
        Bytes = bytes = bytes.AtMost(1 + bytes.OrZero(0).Field(4, 0));
        Offset = offset;
        (Kind, head) = Tag switch
        {
            3 => (CtaDataBlockKinds.OfVendor(OuiAt(bytes, 1)), 1 + OuiSize),
            7 when bytes.Length > 1 => bytes[1] switch
            {
                0x01 or 0x11 => (CtaDataBlockKinds.OfExtendedVendor(bytes[1], OuiAt(bytes, 2)), 2 + OuiSize),

                // Two reserved bytes line its fields up with those of the HDMI Forum's vendor block.
                0x79 => (CtaDataBlockKind.SinkCapability, 4),
                var extended => (CtaDataBlockKinds.OfExtendedTag(extended), 2),
            },
            var tag => ((CtaDataBlockKind)tag, 1),
        };
    }

    /// <summary>With the header. Fewer than it declares where the block <see cref="Overruns"/>.</summary>
    public ReadOnlySpan<byte> Bytes { get; }

    public int Offset { get; }

    public CtaDataBlockKind Kind { get; }

    public int Tag => Bytes.OrZero(0).Field(7, 5);

    public int? ExtendedTag => Tag == 7 ? Bytes.OrNull(1) : null;

    /// <summary>The bytes that the header says follow it.</summary>
    public int DeclaredLength => Bytes.OrZero(0).Field(4, 0);

    public bool Overruns => DeclaredLength >= Bytes.Length;

    /// <summary>The vendor's IEEE identifier; null unless this is a vendor block with room for one.</summary>
    public int? Oui =>
        (Tag == 3 || ExtendedTag is 0x01 or 0x11) && Bytes.Length >= head ? Bytes.TripleOrZero(head - OuiSize) : null;

    /// <summary>What follows the tags and the vendor's identifier.</summary>
    public ReadOnlySpan<byte> Payload => Bytes.From(head);

    public int PayloadOffset => Offset + head;

    public string Name => CtaDataBlockKinds.NameOf(Kind);

    private static int OuiAt(ReadOnlySpan<byte> bytes, int index) =>
        bytes.Length >= index + OuiSize ? bytes.Word(index) | (bytes[index + 2] << 16) : 0;
}
