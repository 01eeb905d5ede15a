namespace PanelCheck.Edid;

/// <summary>
/// Codes 1 to 14 are the format codes; from <see cref="Extended"/> on, the values are 16 more than the extension codes.
/// </summary>
public enum AudioFormat
{
    Reserved,
    Pcm,
    Ac3,
    Mpeg1,
    Mp3,
    Mpeg2,
    AacLc,
    Dts,
    Atrac,
    OneBit,
    EnhancedAc3,
    DtsHd,
    Mat,
    Dst,
    WmaPro,
    Extended = 16,
    HeAac = Extended + 4,
    HeAacV2,
    Mpeg4AacLc,
    Dra,
    HeAacSurround,
    AacLcSurround = Extended + 10,
    MpegH,
    Ac4,
    Pcm3D,
    AuroCx,
    Usac,
}

/// <summary>Three bytes of an audio data block (CTA-861-H, 7.5.2).</summary>
public readonly ref struct ShortAudioDescriptor(ReadOnlySpan<byte> bytes)
{
    public const int Size = 3;

    private readonly ReadOnlySpan<byte> bytes = bytes.Exactly(Size);

    public AudioFormat Format =>
        bytes[0].Field(6, 3) is < 15 and var code ? (AudioFormat)code : AudioFormat.Extended + bytes[2].Field(7, 3);

    public bool IsDefined => Format is (>= AudioFormat.Pcm and <= AudioFormat.WmaPro)
        or (>= AudioFormat.HeAac and <= AudioFormat.HeAacSurround) or (>= AudioFormat.AacLcSurround and <= AudioFormat.Usac);

    /// <summary>Null for the formats that give these bits another use.</summary>
    public int? Channels => Format switch
    {
        AudioFormat.MpegH or AudioFormat.Ac4 or AudioFormat.AuroCx => null,
        AudioFormat.Pcm3D => 1 + bytes[0].Field(2, 0) + (bytes[0].Field(7, 7) << 3) + (bytes[1].Field(7, 7) << 4),
        _ => 1 + bytes[0].Field(2, 0),
    };

    public int? MpegHLevel => Format == AudioFormat.MpegH ? bytes[0].Field(2, 0) : null;

    /// <summary>From bit 0: 32, 44.1, 48, 88.2, 96, 176.4 and 192 kHz.</summary>
    public int SampleRates => bytes[1].Field(6, 0);

    /// <summary>From bit 0: 16, 20 and 24 bits. Only PCM has them.</summary>
    public int? SampleSizes => Format is AudioFormat.Pcm or AudioFormat.Pcm3D ? bytes[2].Field(2, 0) : null;

    public int? MaxKilobitsPerSecond => Format is >= AudioFormat.Ac3 and <= AudioFormat.Atrac ? 8 * bytes[2] : null;

    /// <summary>The last byte's bits, where the format's own standard gives their meaning.</summary>
    public int? Options => Format is <= AudioFormat.Atrac or AudioFormat.Pcm3D ? null
        : Format < AudioFormat.Extended ? bytes[2] : bytes[2].Field(2, 0);
}

/// <summary>The room configuration data block (CTA-861-H, 7.5.15).</summary>
public readonly ref struct RoomConfiguration(ReadOnlySpan<byte> payload)
{
    private readonly ReadOnlySpan<byte> payload = payload;

    public bool HasDisplayPosition => payload.OrZero(0).Bit(7);

    public int? SpeakerCount => payload.OrZero(0).Bit(6) ? 1 + payload[0].Field(4, 0) : null;

    public bool HasSpeakerLocations => payload.OrZero(0).Bit(5);

    public int Speakers => SpeakerAllocation.Mask(payload.From(1));

    /// <summary>From the listener to the furthest speaker along each axis.</summary>
    public (int X, int Y, int Z)? ExtentDecimetres => payload.Length >= 7 ? (payload[4], payload[5], payload[6]) : null;

    /// <summary>In 64ths of the extent.</summary>
    public (int X, int Y, int Z)? DisplayPosition =>
        payload.Length >= 10 ? ((sbyte)payload[7], (sbyte)payload[8], (sbyte)payload[9]) : null;
}

/// <summary>The speaker allocation data block (CTA-861-H, 7.5.3).</summary>
public static class SpeakerAllocation
{
    /// <summary>A bit for each speaker or pair, from the front pair at bit 0.</summary>
    public static int Mask(ReadOnlySpan<byte> payload) => payload.TripleOrZero(0);
}

/// <param name="Index">Of the entry's first byte in the payload.</param>
/// <param name="Position">In 64ths of the room's extent.</param>
public readonly record struct SpeakerLocation(
    int Index, int Channel, bool IsActive, int SpeakerId, (int X, int Y, int Z)? Position);

/// <summary>The entries of a speaker location data block (CTA-861-H, 7.5.16), for <c>foreach</c>.</summary>
public ref struct SpeakerLocations(ReadOnlySpan<byte> payload)
{
    private readonly ReadOnlySpan<byte> payload = payload;
    private int next;

    public SpeakerLocation Current { get; private set; }

    public readonly SpeakerLocations GetEnumerator() => this;

    public bool MoveNext()
    {
        if (payload[next..] is not [var flags, var speaker, .. var rest])
        {
            return false;
        }

        var placed = flags.Bit(6) && rest.Length >= 3;
        (int, int, int)? position = placed ? ((sbyte)rest[0], (sbyte)rest[1], (sbyte)rest[2]) : null;
        Current = new(next, flags.Field(4, 0), flags.Bit(5), speaker.Field(4, 0), position);
        next += placed ? 5 : 2;
        return true;
    }
}

/// <summary>The head of the HDMI audio data block (HDMI 2.0, 10.3.3).</summary>
public readonly ref struct HdmiAudio(ReadOnlySpan<byte> payload)
{
    private readonly ReadOnlySpan<byte> payload = payload;

    public int MaxStreams => 1 + payload.OrZero(0).Field(1, 0);

    public bool SupportsUnmixedStreams => payload.OrZero(0).Bit(2);

    /// <summary>Of 3D audio formats.</summary>
    public int DescriptorCount => payload.OrZero(1).Field(2, 0);
}
