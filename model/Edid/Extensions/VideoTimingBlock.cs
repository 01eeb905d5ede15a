namespace PanelCheck.Edid;

/// <summary>
/// A VTB-EXT block: three counts, then 18-byte timings, CVT codes and standard timings. Only the entries that fit are given.
/// </summary>
public readonly ref struct VideoTimingBlock
{
    public const int CountsOffset = 2;
    public const int CvtCodeSize = 3;

    private const int HeaderSize = 5;

    private readonly ReadOnlySpan<byte> bytes;

    public VideoTimingBlock(ReadOnlySpan<byte> bytes)
    {
        this.bytes = bytes = bytes.Exactly(EdidBlock.Size);
        CvtStart = HeaderSize + (bytes[2] * Descriptor.Size);
        StandardStart = CvtStart + (bytes[3] * CvtCodeSize);
        End = StandardStart + (bytes[4] * 2);
    }

    public int Version => bytes[1];

    public int CvtStart { get; }

    public int StandardStart { get; }

    /// <summary>Where the counts say that the padding starts, which may be beyond the block.</summary>
    public int End { get; }

    public int DetailedCount => Between(HeaderSize, CvtStart).Length / Descriptor.Size;

    public int CvtCount => Between(CvtStart, StandardStart).Length / CvtCodeSize;

    public ReadOnlySpan<byte> Padding => Between(End, EdidBlock.Size);

    public static int DetailedStart(int index) => HeaderSize + (index * Descriptor.Size);

    public DetailedTiming DetailedTiming(int index) => new(bytes.From(DetailedStart(index)));

    public CvtCode CvtCode(int index)
    {
        var code = bytes.From(CvtStart + (index * CvtCodeSize)).Exactly(CvtCodeSize);
        return new(code[0], code[1], code[2]);
    }

    /// <param name="revision">The base block's.</param>
    public StandardTimings StandardTimings(int revision) => new(Between(StandardStart, End), revision);

    internal static void Collect(EdidView edid, int index, EdidInventory inventory)
    {
        var block = new VideoTimingBlock(edid.Block(index));
        var offset = index * EdidBlock.Size;
        for (var slot = 0; slot < block.DetailedCount; slot++)
        {
            inventory.Add(block.DetailedTiming(slot), offset + DetailedStart(slot));
        }

        for (var slot = 0; slot < block.CvtCount; slot++)
        {
            BaseInventory.Collect(block.CvtCode(slot), offset + block.CvtStart + (slot * CvtCodeSize), inventory);
        }

        BaseInventory.Collect(block.StandardTimings(edid.Base.Revision), offset + block.StandardStart, edid.Base, inventory);
    }

    private ReadOnlySpan<byte> Between(int start, int end) => bytes.AtMost(Math.Min(end, EdidBlock.ChecksumOffset)).From(start);
}
