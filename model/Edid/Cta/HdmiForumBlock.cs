namespace PanelCheck.Edid;

/// <summary>The flags of the HDMI Forum's block, in the order of its bits.</summary>
[Flags]
public enum HdmiForumFeatures
{
    None = 0,
    OsdDisparity3D = 1 << 0,
    DualView3D = 1 << 1,
    IndependentView3D = 1 << 2,
    ScramblingAtLowRates = 1 << 3,
    ContentDepthIndication = 1 << 4,
    CableStatus = 1 << 5,
    ReadRequest = 1 << 6,
    StatusChannel = 1 << 7,
    DeepColor420At30 = 1 << 8,
    DeepColor420At36 = 1 << 9,
    DeepColor420At48 = 1 << 10,
    UhdVic = 1 << 11,
    FapaStartsEarly = 1 << 12,
    AutoLowLatency = 1 << 13,
    FastVActive = 1 << 14,
    NegativeMvrr = 1 << 15,
    CinemaVrr = 1 << 16,
    MDelta = 1 << 17,
    QuickMediaSwitching = 1 << 18,
    FapaEndExtended = 1 << 19,
    Dsc10Bit = 1 << 20,
    Dsc12Bit = 1 << 21,
    Dsc16Bit = 1 << 22,
    DscAnyRate = 1 << 23,
    QmsLowestRate = 1 << 24,
    QmsHighestRate = 1 << 25,
    Dsc420 = 1 << 26,
    Dsc = 1 << 27,
}

/// <summary>What the HDMI Forum's vendor block and its sink capability block both hold (HDMI 2.1, 10.3.2).</summary>
public readonly ref struct HdmiForumBlock(ReadOnlySpan<byte> payload)
{
    private readonly ReadOnlySpan<byte> payload = payload;

    public int Version => payload.OrZero(0);

    /// <summary>0 where the rate is no more than 340 MHz.</summary>
    public int MaxTmdsMhz => 5 * payload.OrZero(1);

    public HdmiForumFeatures Features =>
        (HdmiForumFeatures)(payload.OrZero(2) | (payload.OrZero(3).Field(3, 0) << 8) | (payload.OrZero(4) << 12)
            | (payload.OrZero(7) << 20));

    /// <summary>The fixed rate link's code: 0 for none, then 9, 18, 24, 32, 40 and 48 Gbit/s.</summary>
    public int LinkRate => payload.OrZero(3).Field(7, 4);

    public int MinRefreshHz => payload.OrZero(5).Field(5, 0);

    public int MaxRefreshHz => (payload.OrZero(5).Field(7, 6) << 8) | payload.OrZero(6);

    /// <summary>Coded as <see cref="LinkRate"/> is.</summary>
    public int DscLinkRate => payload.OrZero(8).Field(7, 4);

    public int DscSliceCode => payload.OrZero(8).Field(3, 0);

    public int DscChunkBytes => payload.OrZero(9).Field(5, 0) is > 0 and var code ? 1024 * (1 + code) : 0;
}
