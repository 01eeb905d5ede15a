namespace PanelCheck.Edid;

/// <summary>The video format data block of CTA-861.6: resolutions by ID, each with a set of frame rates.</summary>
public readonly ref struct VideoFormats(ReadOnlySpan<byte> payload)
{
    private readonly ReadOnlySpan<byte> payload = payload;

    public bool SupportsYCbCr420 => payload.OrZero(0).Bit(7);

    public bool PrefersFractionalRates => payload.OrZero(0).Bit(6);

    public int EntrySize => 1 + payload.OrZero(0).Field(1, 0);

    public int Count => payload.From(1).Length / EntrySize;

    public VideoFormat this[int index] => new(payload.From(1 + (index * EntrySize)).AtMost(EntrySize));
}

public readonly ref struct VideoFormat(ReadOnlySpan<byte> bytes)
{
    // One byte alone stands for base rate 60, at half and at full speed.
    private const byte DefaultRates = 0x83;

    // By resolution ID, from 1. The codes, where there are any, are those of the first eight of AllRates.
    private static readonly (int Width, int Height, byte[] Codes)[] Resolutions =
    [
        (1280, 720, [60, 61, 62, 108, 19, 4, 41, 47]), (1280, 720, [65, 66, 67, 109, 68, 69, 70, 71]),
        (1680, 720, [79, 80, 81, 110, 82, 83, 84, 85]), (1920, 1080, [32, 33, 34, 111, 31, 16, 64, 63]),
        (1920, 1080, [72, 73, 74, 112, 75, 76, 77, 78]), (2560, 1080, [86, 87, 88, 113, 89, 90, 91, 92]),
        (3840, 1080, []), (2560, 1440, []), (3440, 1440, []), (5120, 1440, []),
        (3840, 2160, [93, 94, 95, 114, 96, 97, 117, 118]), (3840, 2160, [103, 104, 105, 116, 106, 107, 119, 120]),
        (5120, 2160, [121, 122, 123, 124, 125, 126, 127, 193]),
        (7680, 2160, []), (5120, 2880, []), (5120, 2880, []), (6880, 2880, []), (10240, 2880, []),
        (7680, 4320, [194, 195, 196, 197, 198, 199, 200, 201]), (7680, 4320, [202, 203, 204, 205, 206, 207, 208, 209]),
        (10240, 4320, [210, 211, 212, 213, 214, 215, 216, 217]),
        (15360, 4320, []), (11520, 6480, []), (11520, 6480, []), (15360, 6480, []),
        (15360, 8640, []), (15360, 8640, []), (20480, 8640, []),
    ];

    private static readonly int[] RatesHz = [24, 25, 30, 48, 50, 60, 100, 120, 144, 200, 240, 300, 360, 400, 480];

    public static ReadOnlySpan<int> AllRates => RatesHz;

    public ReadOnlySpan<byte> Bytes { get; } = bytes;

    public int ResolutionId => Bytes.OrZero(0).Field(5, 0);

    public bool IsDefined => ResolutionId >= 1 && ResolutionId <= Resolutions.Length;

    private static ReadOnlySpan<byte> Multiples => [1, 2, 4, 8, 12, 16];

    private byte Rates => Bytes.Length > 1 ? Bytes[1] : DefaultRates;

    public bool Supports(int rateHz) => IsDefined && AllRates.Contains(rateHz) && rateHz switch
    {
        24 => Bytes[0].Bit(6),
        48 => Bytes.OrZero(2).Bit(0),
        144 => Rates.Bit(6),
        _ when rateHz % 25 == 0 => Bytes[0].Bit(7) && HasMultiple(rateHz / 25),
        _ => Rates.Bit(7) && HasMultiple(rateHz / 30),
    };

    /// <summary>The VIC that already names this resolution at a rate, or 0.</summary>
    public int CodeAt(int rateHz) =>
        IsDefined ? OptionalBytes.OrZero(Resolutions[ResolutionId - 1].Codes, AllRates.IndexOf(rateHz)) : 0;

    /// <summary>Null at a rate that the format does not have.</summary>
    public EdidTiming? Timing(int rateHz) =>
        Supports(rateHz) ? Ovt.Timing(Resolutions[ResolutionId - 1].Width, Resolutions[ResolutionId - 1].Height, rateHz) : null;

    private bool HasMultiple(int multiple) => Multiples.IndexOf((byte)multiple) is >= 0 and var bit && Rates.Bit(bit);
}
