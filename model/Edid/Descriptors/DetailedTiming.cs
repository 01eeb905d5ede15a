using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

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

    private readonly ref readonly byte start;
    private readonly byte flags;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public DetailedTiming(ReadOnlySpan<byte> bytes)
    {
        start = ref bytes.StartOfExactly(Descriptor.Size);
        flags = Bytes[17];
    }

    internal DetailedTiming(ReadOnlySpan<byte> bytes, byte flags)
        : this(bytes) => this.flags = flags;

    public ReadOnlySpan<byte> Bytes => MemoryMarshal.CreateReadOnlySpan(in start, Descriptor.Size);

    /// <summary>
    /// Revisions disagree on borders. This reads them as displays write them: counted in the blanking, but not in the
    /// front porch.
    /// </summary>
    public EdidTiming Timing =>
        new(PixelClockKhz, HActive, HFrontPorch, HSync, HBackPorch, VActive, VFrontPorch, VSync, VBackPorch)
        {
            HBorder = HBorder,
            VBorder = VBorder,
            Interlaced = Interlaced,
            HSyncPositive = HSyncPositive,
            VSyncPositive = VSyncPositive,
        };

    public int PixelClockKhz => Bytes.Word(0) * 10;

    public int HActive => Join(2, 4, 7, 4);

    public int HBlanking => Join(3, 4, 3, 0);

    public int HFrontPorch => Join(8, 11, 7, 6);

    public int HSync => Join(9, 11, 5, 4);

    public int HBackPorch
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => HBlanking - HFrontPorch - HSync - (2 * HBorder);
    }

    public int HBorder => Bytes[BorderOffset];

    /// <summary>The lines of a frame; the other vertical figures are those of a field.</summary>
    public int VActive
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Join(5, 7, 7, 4) << flags.Field(7, 7);
    }

    public int VBlanking => Join(6, 7, 3, 0);

    public int VFrontPorch
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Bytes[10].Field(7, 4) | (Bytes[11].Field(3, 2) << 4);
    }

    public int VSync
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Bytes[10].Field(3, 0) | (Bytes[11].Field(1, 0) << 4);
    }

    public int VBackPorch
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => VBlanking - VFrontPorch - VSync - (2 * VBorder);
    }

    public int VBorder => Bytes[BorderOffset + 1];

    public bool Interlaced => flags.Bit(7);

    /// <summary>Only a digital sync has a polarity.</summary>
    public bool HSyncPositive => (flags & 0b1_0010) == 0b1_0010;

    /// <summary>Only separate digital syncs have a vertical one.</summary>
    public bool VSyncPositive => (flags & 0b1_1100) == 0b1_1100;

    public int WidthMm => Join(12, 14, 7, 4);

    public int HeightMm => Join(13, 14, 3, 0);

    public SyncType Sync => (SyncType)flags.Field(4, 3);

    public bool IsSerrated => Sync != SyncType.DigitalSeparate && flags.Bit(2);

    public bool SyncsOnGreenOnly => Sync < SyncType.DigitalComposite && !flags.Bit(1);

    public StereoMode Stereo => flags.Field(6, 5) == 0 ? StereoMode.None : (StereoMode)((flags.Field(6, 5) << 1) | (flags & 1));

    /// <summary>A byte, topped with some bits of another.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Join(int lowByte, int highByte, int high, int low) => Bytes[lowByte] | (Bytes[highByte].Field(high, low) << 8);
}
