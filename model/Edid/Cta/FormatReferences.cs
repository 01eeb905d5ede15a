namespace PanelCheck.Edid;

public enum ReferenceTarget
{
    Reserved,
    VideoCode,

    /// <summary>An 18-byte timing, numbered from 1 through the whole EDID.</summary>
    DetailedTiming,

    /// <summary>A type VII or type X timing, numbered from 1.</summary>
    TimingBlock,

    /// <summary>The first video format descriptor, at a frame rate.</summary>
    FrameRate,

    /// <summary>The first code of the first type VIII block.</summary>
    FirstTimingCode,
}

/// <summary>One byte of a format preference or native resolution block (CTA-861-H, 7.5.12).</summary>
public readonly record struct ShortVideoReference(byte Value)
{
    public ReferenceTarget Target => Value switch
    {
        (>= 1 and <= 127) or (>= 193 and <= 253) => ReferenceTarget.VideoCode,
        >= 129 and <= 144 => ReferenceTarget.DetailedTiming,
        >= 145 and <= 160 => ReferenceTarget.TimingBlock,
        >= 161 and <= 175 => ReferenceTarget.FrameRate,
        254 => ReferenceTarget.FirstTimingCode,
        _ => ReferenceTarget.Reserved,
    };

    /// <summary>The code, the timing's number or the rate in hertz.</summary>
    public int Number => Target switch
    {
        ReferenceTarget.DetailedTiming => Value - 128,
        ReferenceTarget.TimingBlock => Value - 144,
        ReferenceTarget.FrameRate => VideoFormat.AllRates[Value - 161],
        _ => Value,
    };

    public override string ToString() => Target switch
    {
        ReferenceTarget.VideoCode => $"VIC {Number}",
        ReferenceTarget.DetailedTiming => $"detailed timing {Number}",
        ReferenceTarget.TimingBlock => $"type VII or X timing {Number}",
        ReferenceTarget.FrameRate => $"the first video format at {Number} Hz",
        ReferenceTarget.FirstTimingCode => "the first type VIII timing",
        _ => $"reserved ({Value})",
    };
}

/// <summary>The native video resolution data block (CTA-861-I, 7.5.18).</summary>
public readonly ref struct NativeResolution(ReadOnlySpan<byte> payload)
{
    public const int LengthWithSize = 6;

    private readonly ReadOnlySpan<byte> payload = payload;

    public ShortVideoReference Format => new(payload.OrZero(0));

    public bool HasSize => payload.OrZero(1).Bit(0);

    public int WidthTenthsMm => Size(2);

    public int HeightTenthsMm => Size(4);

    private int Size(int index) => HasSize ? payload.WordOrZero(index) * (payload[1].Bit(7) ? 10 : 1) : 0;
}
