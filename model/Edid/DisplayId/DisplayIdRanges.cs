namespace PanelCheck.Edid;

/// <summary>The range limits of either version (DisplayID 1.3, 4.5; DisplayID 2.0, 4.4). What a version lacks is null.</summary>
public readonly ref struct DisplayIdRange
{
    public const int SizeV1 = 15;
    public const int SizeV2 = 9;

    private readonly ReadOnlySpan<byte> bytes;
    private readonly bool isVersion2;
    private readonly int revision;

    public DisplayIdRange(DisplayIdDataBlock data)
    {
        (isVersion2, revision) = (data.Tag == DisplayIdTag.RangeLimitsV2, data.Revision);
        bytes = data.Payload.Exactly(isVersion2 ? SizeV2 : SizeV1);
    }

    public (int Min, int Max) PixelClockKhz => (Clock(0), Clock(3));

    public int RefreshIndex => isVersion2 ? 6 : 10;

    /// <summary>Revision 1 of version 2 widened the maximum to ten bits.</summary>
    public (int Min, int Max) RefreshHz =>
        (bytes[RefreshIndex], bytes.Word(RefreshIndex + 1) & (isVersion2 && revision > 0 ? 0x3FF : 0xFF));

    public (int Min, int Max)? LineRateKhz => isVersion2 ? null : (bytes[6], bytes[7]);

    public (int Pixels, int Lines)? LeastBlanking => isVersion2 ? null : (bytes.Word(8), bytes.Word(12));

    /// <summary>Whether the rate can change without a visible disturbance.</summary>
    public bool IsSeamless => isVersion2 && bytes[8].Bit(7);

    /// <summary>From the lowest bit: discrete frequencies only, CVT with reduced blanking, CVT, interlacing.</summary>
    public int? Support => isVersion2 ? null : bytes[14].Field(7, 4);

    private int Clock(int index) => (bytes.TripleOrZero(index) + 1) * (isVersion2 ? 1 : 10);
}

/// <summary>The spans over which the refresh rate may vary from frame to frame (DisplayID 2.1).</summary>
public readonly ref struct AdaptiveSyncRanges(DisplayIdDataBlock data)
{
    private readonly ReadOnlySpan<byte> bytes = data.Payload;

    public int EntrySize { get; } = 6 + data.Flags.Field(6, 4);

    public int Count => bytes.Length / EntrySize;

    public AdaptiveSyncRange this[int index] => new(bytes.From(index * EntrySize));
}

public readonly ref struct AdaptiveSyncRange(ReadOnlySpan<byte> bytes)
{
    private readonly ReadOnlySpan<byte> bytes = bytes.Exactly(6);

    /// <summary>Whether the panel itself follows the rate, with no frame buffer between.</summary>
    public bool IsNative => bytes[0].Bit(0);

    /// <summary>0 for a fixed average frame length only, 1 for an adaptive one as well.</summary>
    public int Modes => bytes[0].Field(3, 2);

    public bool IsSeamless => !bytes[0].Bit(4);

    public (int Min, int Max) RefreshHz => (bytes[2], (bytes.Word(3) & 0x3FF) + 1);

    /// <summary>How much longer, and how much shorter, one frame may be than the last; 0 for no limit.</summary>
    public (decimal Longer, decimal Shorter) StepMs => (bytes[1] / 4m, bytes[5] / 4m);
}
