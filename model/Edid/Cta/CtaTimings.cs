namespace PanelCheck.Edid;

/// <summary>The DisplayID timings of a type VII, VIII or X data block (CTA-861-H, 7.5.17). Other blocks have none.</summary>
public readonly ref struct CtaTimings(CtaDataBlock data)
{
    private readonly ReadOnlySpan<byte> payload = data.Payload;
    private readonly CtaDataBlockKind kind = data.Kind;
    private readonly DisplayIdTag type = (DisplayIdTag)(data.ExtendedTag ?? 0);
    private readonly int offset = data.PayloadOffset;

    public int EntrySize => kind switch
    {
        CtaDataBlockKind.TimingTypeVII => 20 + Flags.Field(6, 4),
        CtaDataBlockKind.TimingTypeVIII => Flags.Bit(3) ? 2 : 1,
        CtaDataBlockKind.TimingTypeX => 6 + Flags.Field(6, 4),
        _ => 0,
    };

    public int Revision => Flags.Field(2, 0);

    /// <summary>Type VIII may hold only DMT codes here.</summary>
    public bool HasForeignCodes => kind == CtaDataBlockKind.TimingTypeVIII && Flags.Field(7, 6) != 0;

    public int Count => EntrySize == 0 || HasForeignCodes ? 0 : payload.From(1).Length / EntrySize;

    private byte Flags => payload.OrZero(0);

    /// <summary>Null for an entry that is not there or names no timing.</summary>
    public EdidTiming? this[int index] => (uint)index < (uint)Count ? Stated(index).Timing : null;

    /// <summary>An entry with its options. The extended tags of these blocks are their DisplayID tags.</summary>
    public DisplayIdTiming Stated(int index) => new(type, Flags, Entry(index), offset + 1 + (index * EntrySize));

    public ReadOnlySpan<byte> Entry(int index) => payload.From(1 + (index * EntrySize)).AtMost(EntrySize);
}
