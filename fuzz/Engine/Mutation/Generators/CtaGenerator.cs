using PanelCheck.Edid;

namespace PanelCheck.Fuzzing;

/// <summary>Writes CTA-861 extensions (CTA-861-H, 7.3).</summary>
internal sealed class CtaGenerator(Rng random, BaseGenerator basics)
{
    private const int Room = EdidBlock.ChecksumOffset - CtaBlock.HeaderSize;
    private const byte Underscan = 0x80, BasicAudio = 0x40, YCbCr = 0x30, OneNativeTiming = 0x01;
    private const byte VgaCode = 1;

    private readonly CtaDataGenerator data = new(random);

    /// <summary>A block with as many of the parts as fit.</summary>
    public static byte[] Assemble(
        byte flags, IEnumerable<byte[]> dataBlocks, IEnumerable<byte[]> descriptors, byte revision = 3)
    {
        var first = BlockSpace.Joined(BlockSpace.Fitting(dataBlocks, Room));
        var second = BlockSpace.Joined(BlockSpace.Fitting(descriptors, Room - first.Length));
        var start = (byte)(CtaBlock.HeaderSize + first.Length);
        byte[] block = [(byte)ExtensionTag.Cta861, revision, start, flags, .. first, .. second];
        Array.Resize(ref block, EdidBlock.Size);
        return block;
    }

    /// <summary>Gives an EDID without extensions one or more that conform.</summary>
    /// <param name="isHdmi">Only for EDID 1.3.</param>
    /// <param name="withDisplayId">DisplayID will follow, and name the native resolution.</param>
    public EdidDescription Extend(EdidDescription edid, int count, bool isHdmi, bool withDisplayId)
    {
        var isFirstInterlaced = new DetailedTiming(edid.Descriptors[0]).Interlaced;
        var hasNative = !withDisplayId && !isFirstInterlaced && !random.OneIn(3);
        var flags = (byte)(Underscan | random.Pick(0, YCbCr) | random.Pick(0, BasicAudio, BasicAudio)
            | (hasNative ? OneNativeTiming : 0));

        // Every sink must take 640x480, by a video code or as an established timing.
        var hasVgaCode = random.OneIn(2);
        var established = hasVgaCode
            ? edid.EstablishedTimings
            : [.. edid.EstablishedTimings.Union([BaseGenerator.Vga])];

        // With any other extension, a block map takes block 1.
        byte[] hdmi = !isHdmi ? []
            : random.OneIn(3) ? data.BareHdmi()
            : data.HdmiWithForum(isInBlockOne: count == 1 && !withDisplayId);
        var first = FirstDataBlocks(hasAudio: (flags & BasicAudio) != 0, hasVgaCode, hdmi);

        // A later block repeats none of what may be said only once.
        var later = Rng.Repeat(
            count - 1, () => Assemble(flags, random.OneIn(4) ? [data.OtherVendor()] : [], Timings()));
        return edid with
        {
            EstablishedTimings = established,
            Extensions = [Assemble(flags, first, Timings()), .. later],
        };
    }

    /// <summary>Well framed, but with any content.</summary>
    public byte[] Wild()
    {
        var descriptors = Rng.Repeat(random.Between(0, 3), () =>
            random.OneIn(2) ? basics.Timings.Descriptor() : DescriptorGenerator.Wild(random));
        var revision = random.OneIn(5) ? random.Pick<byte>(0, 1, 2, 4) : (byte)3;
        return Assemble(
            random.Byte(), Rng.Repeat(random.Between(0, 12), data.Wild), descriptors, revision);
    }

    private byte[][] Timings() => Rng.Repeat(random.Edgy(0, 6), basics.Timings.Descriptor);

    private byte[][] FirstDataBlocks(bool hasAudio, bool hasVgaCode, byte[] hdmi)
    {
        // Some blocks are crowded, and some leave room for six timings.
        var rarity = random.Pick(2, 2, 2, 8);
        byte[] Maybe(Func<byte[]> make) => random.OneIn(rarity) ? make() : [];

        const int MostCodes = CtaDataGenerator.LongestPayload;
        var low = Maybe(() => Codes(1, 127, MostCodes));
        low = hasVgaCode ? [.. low.Prepend(VgaCode).Distinct().Take(MostCodes)] : low;
        var high = Maybe(() => Codes(193, 219, MostCodes));
        byte[] only420 = [.. Maybe(() => Codes(96, 127, 4)).Except(low)];
        var codeCount = low.Length + high.Length;

        // These always fit, so the optional ones can rely on them.
        byte[][] required =
        [
            data.Capability(),
            hdmi,
            low is [] ? [] : CtaDataGenerator.Video(low),
            high is [] ? [] : CtaDataGenerator.Video(high),
        ];
        byte[][] optional =
        [
            random.OneIn(3) ? [] : data.Colorimetry(),
            hasAudio ? Maybe(data.Audio) : [],
            hasAudio ? Maybe(data.Speakers) : [],
            only420 is [] ? [] : CtaDataGenerator.Only420(only420),
            codeCount > 0 ? Maybe(() => data.Map420(codeCount)) : [],
            Maybe(data.HdrStatic),
            Maybe(CtaDataGenerator.HdrDynamic),
            Maybe(CtaDataGenerator.Preference),
            Maybe(data.FreeSync),
            Maybe(data.Hdr10Plus),
            random.OneIn(4) ? data.OtherVendor() : [],
        ];
        return random.Shuffled(BlockSpace.Fitting([.. required, .. optional], Room));
    }

    private byte[] Codes(int first, int last, int most) =>
        [.. Rng.Repeat(random.Edgy(1, most), () => (byte)random.Between(first, last)).Distinct()];
}
