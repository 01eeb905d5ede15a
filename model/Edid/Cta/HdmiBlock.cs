using System.Runtime.CompilerServices;

namespace PanelCheck.Edid;

/// <summary>The values are the bits of the block's sixth byte.</summary>
[Flags]
public enum HdmiFeatures
{
    None = 0,
    DualLinkDvi = 0x01,
    DeepColorYCbCr444 = 0x08,
    DeepColor30 = 0x10,
    DeepColor36 = 0x20,
    DeepColor48 = 0x40,
    AudioInfo = 0x80,
}

/// <summary>Two latency codes: 0 for unknown, 255 for no such output, else 1 more than half the milliseconds.</summary>
public readonly record struct HdmiLatency(int VideoCode, int AudioCode)
{
    public int? VideoMs => Milliseconds(VideoCode);

    public int? AudioMs => Milliseconds(AudioCode);

    private static int? Milliseconds(int code) => code is >= 1 and <= 251 ? 2 * (code - 1) : null;
}

/// <summary>The HDMI vendor block (HDMI 1.4b, 8.3.2). Indexes count from the byte after the vendor's identifier.</summary>
public readonly ref struct HdmiBlock(ReadOnlySpan<byte> payload)
{
    public const int ClockIndex = 3;
    public const int LatencyIndex = 5;

    private readonly ReadOnlySpan<byte> payload = payload;

    /// <summary>Four hexadecimal digits, the first at the top.</summary>
    public int PhysicalAddress => (payload.OrZero(0) << 8) | payload.OrZero(1);

    public HdmiFeatures Features => (HdmiFeatures)(payload.OrZero(2) & 0xF9);

    /// <summary>0 where it is not stated.</summary>
    public int MaxTmdsMhz => 5 * payload.OrZero(ClockIndex);

    /// <summary>From bit 0: graphics, photo, cinema and game.</summary>
    public int ContentTypes => Present.Field(3, 0);

    public HdmiLatency? Latency => LatencyLength >= 2 ? LatencyAt(LatencyIndex) : null;

    public HdmiLatency? InterlacedLatency => LatencyLength == 4 ? LatencyAt(LatencyIndex + 2) : null;

    public bool HasVideoFields => Present.Bit(5);

    public int VideoIndex => LatencyIndex + LatencyLength;

    public bool Supports3D => Video.OrZero(0).Bit(7);

    public ScreenSizeMeaning ScreenSize => (ScreenSizeMeaning)Video.OrZero(0).Field(4, 3);

    public int CodesIndex => VideoIndex + 2;

    /// <summary>See <see cref="Vic.OfHdmiCode"/>.</summary>
    public ReadOnlySpan<byte> Codes => Video.From(2).AtMost(CodeCount);

    public int StereoIndex => CodesIndex + CodeCount;

    /// <summary>A bit for each 3D structure that the first 16 video codes have, or those in <see cref="StereoMask"/>.</summary>
    public int? StereoStructures => SharedStereoLength >= 2 && Stereo is [var high, var low, ..] ? (high << 8) | low : null;

    public int? StereoMask => SharedStereoLength == 4 && Stereo is [_, _, var high, var low, ..] ? (high << 8) | low : null;

    public HdmiStereoEntries StereoEntries => new(Stereo.From(SharedStereoLength), StereoIndex + SharedStereoLength);

    /// <summary>The length of payload that the flags and counts call for.</summary>
    public int AnnouncedLength => HasVideoFields ? StereoIndex + StereoLength : LatencyLength > 0 ? VideoIndex : 0;

    private byte Present => payload.OrZero(4);

    private int LatencyLength
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => !Present.Bit(7) ? 0 : Present.Bit(6) ? 4 : 2;
    }

    private ReadOnlySpan<byte> Video => HasVideoFields ? payload.From(VideoIndex) : [];

    private int CodeCount => Video.OrZero(1).Field(7, 5);

    private int StereoLength => Video.OrZero(1).Field(4, 0);

    private ReadOnlySpan<byte> Stereo => payload.From(StereoIndex).AtMost(StereoLength);

    private int SharedStereoLength => Video.OrZero(0).Field(6, 5) switch { 1 => 2, 2 => 4, _ => 0 };

    private HdmiLatency? LatencyAt(int index) => payload.From(index) is [var video, var audio, ..] ? new(video, audio) : null;
}

/// <summary>A 3D structure for one video code.</summary>
/// <param name="Index">Of the entry's first byte in the payload.</param>
/// <param name="Position">Of the code among those of the video data blocks, from 0.</param>
/// <param name="Detail">The subsampling, which structures from 8 on have.</param>
public readonly record struct HdmiStereoEntry(int Index, int Position, int Structure, int? Detail);

public ref struct HdmiStereoEntries(ReadOnlySpan<byte> bytes, int index)
{
    private readonly ReadOnlySpan<byte> bytes = bytes;
    private int next;

    public HdmiStereoEntry Current { get; private set; }

    public readonly HdmiStereoEntries GetEnumerator() => this;

    public bool MoveNext()
    {
        if (next >= bytes.Length)
        {
            return false;
        }

        var hasDetail = bytes[next].Bit(3);
        var detail = hasDetail ? bytes.OrNull(next + 1) >> 4 : null;
        Current = new(index + next, bytes[next].Field(7, 4), bytes[next].Field(3, 0), detail);
        next += hasDetail ? 2 : 1;
        return true;
    }
}
