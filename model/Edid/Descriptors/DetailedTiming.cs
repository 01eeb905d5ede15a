namespace PanelCheck.Edid;

public enum SyncType
{
    AnalogComposite,
    BipolarAnalogComposite,
    DigitalComposite,
    DigitalSeparate,
}

/// <summary>The values are bits 6, 5 and 0 of a detailed timing's last byte.</summary>
public enum StereoMode
{
    None = 0,
    FieldSequentialRight = 2,
    InterleavedRightOnEven = 3,
    FieldSequentialLeft = 4,
    InterleavedLeftOnEven = 5,
    FourWayInterleaved = 6,
    SideBySide = 7,
}

/// <summary>The 18-byte timing of the base block and of extensions (E-EDID 1.4, 3.10.2).</summary>
public readonly ref struct DetailedTiming
{
    public const int ImageSizeOffset = 12;
    public const int BorderOffset = 15;

    private readonly ReadOnlySpan<byte> bytes;
    private readonly byte flags;

    public DetailedTiming(ReadOnlySpan<byte> bytes)
    {
        this.bytes = bytes.Exactly(Descriptor.Size);
        flags = this.bytes[17];
    }

    internal DetailedTiming(ReadOnlySpan<byte> bytes, byte flags)
        : this(bytes) => this.flags = flags;

    /// <summary>
    /// Revisions disagree on borders. This reads them as displays write them: counted in the blanking, but not in the
    /// front porch.
    /// </summary>
    public EdidTiming Timing
    {
        get
        {
            var b = bytes[..Descriptor.Size];
            var hBlanking = b[3] | (b[4].Field(3, 0) << 8);
            var vBlanking = b[6] | (b[7].Field(3, 0) << 8);
            var hFront = b[8] | (b[11].Field(7, 6) << 8);
            var hSync = b[9] | (b[11].Field(5, 4) << 8);
            var vFront = b[10].Field(7, 4) | (b[11].Field(3, 2) << 4);
            var vSync = b[10].Field(3, 0) | (b[11].Field(1, 0) << 4);
            var fieldLines = b[5] | (b[7].Field(7, 4) << 8);
            return new(
                b.Word(0) * 10,
                b[2] | (b[4].Field(7, 4) << 8), hFront, hSync, hBlanking - hFront - hSync - (2 * b[15]),
                flags.Bit(7) ? 2 * fieldLines : fieldLines, vFront, vSync, vBlanking - vFront - vSync - (2 * b[16]))
            {
                HBorder = b[15],
                VBorder = b[16],
                Interlaced = flags.Bit(7),
                HSyncPositive = Sync >= SyncType.DigitalComposite && flags.Bit(1),
                VSyncPositive = Sync == SyncType.DigitalSeparate && flags.Bit(2),
            };
        }
    }

    public int WidthMm => bytes[12] | (bytes[14].Field(7, 4) << 8);

    public int HeightMm => bytes[13] | (bytes[14].Field(3, 0) << 8);

    public SyncType Sync => (SyncType)flags.Field(4, 3);

    public bool IsSerrated => Sync != SyncType.DigitalSeparate && flags.Bit(2);

    public bool SyncsOnGreenOnly => Sync < SyncType.DigitalComposite && !flags.Bit(1);

    public StereoMode Stereo => flags.Field(6, 5) == 0 ? StereoMode.None : (StereoMode)((flags.Field(6, 5) << 1) | (flags & 1));
}
