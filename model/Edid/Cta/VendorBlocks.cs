namespace PanelCheck.Edid;

/// <summary>AMD's vendor block. It has no published standard; these are the fields that open drivers and tools read.</summary>
public readonly ref struct FreeSyncBlock(ReadOnlySpan<byte> payload)
{
    private readonly ReadOnlySpan<byte> payload = payload;

    public int Version => payload.OrZero(0);

    public int MinRefreshHz => payload.OrZero(2);

    public int MaxRefreshHz => Version >= 3 && payload.Length >= 12 ? payload.Word(10) & 0x3FF : payload.OrZero(3);

    public bool HasLocalDimming => Version >= 2 && payload.OrZero(1).Bit(3);

    /// <summary>In cd/m².</summary>
    public double? MaxLuminance =>
        Version >= 2 && payload.Length >= 10 && payload[1].Bit(1) ? HdrStaticMetadata.Maximum(payload[6]) : null;

    public double? MinLuminance => HdrStaticMetadata.Minimum(MaxLuminance, payload.OrNull(7));
}

/// <summary>Microsoft's vendor block for headsets and other specialised displays.</summary>
public readonly ref struct MicrosoftBlock(ReadOnlySpan<byte> payload)
{
    public const int Length = 18;

    private readonly ReadOnlySpan<byte> payload = payload;

    public int Version => payload.OrZero(0);

    public bool IsForDesktop => Version >= 3 && payload.OrZero(1).Bit(6);

    public bool IsForThirdParties => Version >= 3 && payload.OrZero(1).Bit(5);

    public int UseCase => payload.OrZero(1).Field(4, 0);

    public ReadOnlySpan<byte> ContainerId => payload.From(2).AtMost(16);
}

public readonly ref struct Hdr10PlusBlock(ReadOnlySpan<byte> payload)
{
    private readonly byte value = payload.OrZero(0);

    public int Version => value.Field(1, 0);

    public int FullFramePeakIndex => value.Field(3, 2);

    public int PeakIndex => value.Field(7, 4);
}

/// <summary>Dolby's vendor video block, whose layout changes with each version. The primaries are not decoded.</summary>
public readonly ref struct DolbyVisionBlock(ReadOnlySpan<byte> payload)
{
    private readonly ReadOnlySpan<byte> payload = payload;

    public int Version => payload.OrZero(0).Field(7, 5);

    public bool Supports12Bit422 => payload.OrZero(0).Bit(0);

    public bool SupportsLowLatency => Version == 2 || (Version == 1 && payload.OrZero(3).Bit(0));

    /// <summary>Of the display that the content is mapped to, in cd/m²; null in an unknown version.</summary>
    public double? MaxLuminance => Version switch
    {
        0 => FromPq((payload.OrZero(15) << 4) | payload.OrZero(13).Field(3, 0)),
        1 => 100 + (50 * payload.OrZero(1).Field(7, 1)),
        2 => FromPq(2055 + (65 * payload.OrZero(2).Field(7, 3))),
        _ => null,
    };

    public double? MinLuminance => Version switch
    {
        0 => FromPq((payload.OrZero(14) << 4) | payload.OrZero(13).Field(7, 4)),
        1 => Math.Pow(payload.OrZero(2).Field(7, 1) / 127.0, 2),
        2 => FromPq(20 * payload.OrZero(1).Field(7, 3)),
        _ => null,
    };

    // The curve of SMPTE ST 2084, from a 12-bit code.
    private static double FromPq(int code)
    {
        var power = Math.Pow(code / 4095.0, 1 / 78.84375);
        return 10_000 * Math.Pow(Math.Max(power - 0.8359375, 0) / (18.8515625 - (18.6875 * power)), 1 / 0.1593017578125);
    }
}

/// <summary>The product information data block of CTA-861.7, which names makers that have no three-letter ID.</summary>
public readonly ref struct ProductInformation(ReadOnlySpan<byte> payload)
{
    public const int NameIndex = 4;

    private readonly ReadOnlySpan<byte> payload = payload;

    public int CompanyId => (payload.OrZero(0) << 16) | (payload.OrZero(1) << 8) | payload.OrZero(2);

    public int Version => payload.OrZero(3);

    public ReadOnlySpan<byte> Name => payload.From(NameIndex);
}
