namespace PanelCheck.Fuzzing;

/// <summary>Writes CTA-861 data blocks (CTA-861-H, 7.5). All conform but the wild one.</summary>
internal sealed class CtaDataGenerator(Rng random)
{
    public const int LongestPayload = 31;

    private const int AudioTag = 1, VideoTag = 2, VendorTag = 3, SpeakersTag = 4, ExtendedTag = 7;
    private const int CapabilityTag = 0x00, VendorVideoTag = 0x01, ColorimetryTag = 0x05;
    private const int HdrStaticTag = 0x06, HdrDynamicTag = 0x07, PreferenceTag = 0x0D;
    private const int Only420Tag = 0x0E, Map420Tag = 0x0F, VendorAudioTag = 0x11;
    private const int SinkCapabilityTag = 0x79;

    private const int HdmiOui = 0x000C03, ForumOui = 0xC45DD8, AmdOui = 0x00001A;
    private const int MicrosoftOui = 0xCA125C, UhdAllianceOui = 0x1ABBFB, DolbyOui = 0x00D046;
    private const int Hdr10PlusOui = 0x90848B, NvidiaOui = 0x00044B;

    private const int LinearPcm = 1, WmaPro = 14;

    private static readonly int[] ExtendedTags =
    [
        0x00, 0x02, 0x05, 0x06, 0x07, 0x08, 0x0D, 0x0E, 0x0F, 0x12,
        0x13, 0x14, 0x20, 0x21, 0x22, 0x23, 0x2A, 0x78, 0x79, 0x7A,
    ];

    private static readonly int[] Ouis =
        [HdmiOui, HdmiOui, ForumOui, AmdOui, MicrosoftOui, UhdAllianceOui, DolbyOui, Hdr10PlusOui];

    /// <summary>Without these two, a host must guess the RGB range and the primaries.</summary>
    public static byte[][] Essentials =>
        [Extended(CapabilityTag, 0x4A), Extended(ColorimetryTag, 0x00, 0x20)];

    public static byte[] Video(byte[] codes) => DataBlock(VideoTag, codes);

    public static byte[] Only420(byte[] codes) => Extended(Only420Tag, codes);

    /// <summary>Version 1 of metadata type 4.</summary>
    public static byte[] HdrDynamic() => Extended(HdrDynamicTag, 3, 4, 0, 1);

    /// <summary>VIC 1, then the first detailed timing.</summary>
    public static byte[] Preference() => Extended(PreferenceTag, 1, 129);

    /// <summary>A selectable RGB range, and no overscan of computer formats.</summary>
    public byte[] Capability() =>
        Extended(CapabilityTag, random.Pick<byte>(0x4A, 0x4F, 0xC9, 0xCB, 0xFB));

    public byte[] Colorimetry() => Extended(ColorimetryTag, random.EdgyByte(), random.Bits(0xF1));

    public byte[] Audio() =>
        DataBlock(AudioTag, BlockSpace.Joined(Rng.Repeat(random.Edgy(1, 10), AudioFormat)));

    public byte[] Speakers() => DataBlock(SpeakersTag, [random.Bits(0x7F), 0, 0]);

    /// <summary>Transfer functions, metadata type 1, and up to three luminances.</summary>
    public byte[] HdrStatic() =>
        Extended(HdrStaticTag, [random.Bits(0x0F), 1, .. random.Bytes(random.Between(0, 3))]);

    /// <summary>Marks some of the first eight video codes.</summary>
    public byte[] Map420(int codeCount) =>
        Extended(Map420Tag, (byte)random.Between(1, (1 << Math.Min(codeCount, 8)) - 1));

    /// <summary>Version 1.1, and the lowest and highest refresh rate.</summary>
    public byte[] FreeSync() => Vendor(AmdOui, [1, 1, .. random.Bytes(2), 0]);

    public byte[] Hdr10Plus() => Extended(VendorVideoTag, [.. Oui(Hdr10PlusOui), random.Byte()]);

    /// <summary>A vendor's block whose content no rule knows.</summary>
    public byte[] OtherVendor() =>
        Vendor(NvidiaOui, random.Bytes(random.Edgy(0, LongestPayload - 3)));

    /// <summary>The shortest HDMI block: an address, and no limit on the clock.</summary>
    public byte[] BareHdmi() => Vendor(HdmiOui, random.EdgyByte(), random.EdgyByte());

    /// <summary>Two data blocks, which must stand together: HDMI's, and the HDMI Forum's.</summary>
    /// <param name="isInBlockOne">Only there may the second be a sink capability block.</param>
    public byte[] HdmiWithForum(bool isInBlockOne)
    {
        const byte Tmds340Mhz = 68, Tmds600Mhz = 120, HasLatency = 0x80;
        var (address, features) = (random.Bytes(2), random.Bits(0xF9));
        var content = (byte)(HasLatency | random.Bits(0x0F));
        var latencies = Rng.Repeat(2, () => (byte)random.Edgy(0, 251));
        var hdmi = Vendor(HdmiOui, [.. address, features, Tmds340Mhz, content, .. latencies]);

        // With a fixed rate link, no mode is too fast.
        var linkRate = (byte)(random.Between(1, 6) << 4);
        var (lowestHz, highestHz) = (random.Edgy(1, 48), random.Edgy(100, 1023));
        byte[] refresh = [(byte)(((highestHz >> 8) << 6) | lowestHz), (byte)highestHz];
        byte[] fields = [1, Tmds600Mhz, random.Byte(), linkRate, 0x02, .. refresh];
        var forum = isInBlockOne && random.OneIn(2)
            ? Extended(SinkCapabilityTag, [0, 0, .. fields])
            : Vendor(ForumOui, fields);
        return [.. hdmi, .. forum];
    }

    /// <summary>Any content, mostly under real tags and vendors.</summary>
    public byte[] Wild()
    {
        var (tag, head) = random.Below(8) switch
        {
            0 or 1 => (random.Below(8), []),
            2 or 3 => (VendorTag, Oui(random.Pick(Ouis))),
            4 => (ExtendedTag, ExtendedVendorHead()),
            _ => (ExtendedTag, new[] { (byte)random.Pick(ExtendedTags) }),
        };
        var length = random.OneIn(3)
            ? random.Between(0, 8)
            : random.Edgy(0, LongestPayload - head.Length);
        return DataBlock(tag, [.. head, .. Rng.Repeat(length, random.EdgyByte)]);
    }

    private static byte[] DataBlock(int tag, byte[] payload) =>
        [(byte)((tag << 5) | payload.Length), .. payload];

    private static byte[] Extended(int tag, params byte[] payload) =>
        DataBlock(ExtendedTag, [(byte)tag, .. payload]);

    private static byte[] Vendor(int oui, params byte[] payload) =>
        DataBlock(VendorTag, [.. Oui(oui), .. payload]);

    private static byte[] Oui(int oui) => [(byte)oui, (byte)(oui >> 8), (byte)(oui >> 16)];

    // Only Dolby and HDR10+ define such blocks, so they come most often.
    private byte[] ExtendedVendorHead() =>
    [
        (byte)random.Pick(VendorVideoTag, VendorAudioTag),
        .. Oui(random.Pick(DolbyOui, Hdr10PlusOui, random.Pick(Ouis))),
    ];

    private byte[] AudioFormat()
    {
        var format = random.OneIn(3) ? LinearPcm : random.Between(LinearPcm, WmaPro);
        var (channels, rates) = (random.Bits(0x07), random.Bits(0x7F));
        var options = random.Bits(format is LinearPcm or WmaPro ? 0x07 : 0xFF);
        return [(byte)((format << 3) | channels), rates, options];
    }
}
