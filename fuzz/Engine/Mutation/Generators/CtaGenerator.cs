using PanelCheck.Edid;

namespace PanelCheck.Fuzzing;

/// <summary>Writes CTA-861 blocks and their data blocks (CTA-861-H, 7.3 and 7.5).</summary>
internal sealed class CtaGenerator(Rng random, BaseGenerator basics)
{
    public const int HeaderSize = 4;
    public const int LongestPayload = 31;

    private const int Room = EdidBlock.ChecksumOffset - HeaderSize;
    private const int Audio = 1, Video = 2, Vendor = 3, Speakers = 4, Extended = 7;

    private static readonly byte[] ExtendedTags =
        [0, 2, 5, 6, 7, 8, 0x0D, 0x0E, 0x0F, 0x12, 0x13, 0x14, 0x20, 0x21, 0x22, 0x23, 0x2A, 0x78, 0x79, 0x7A];

    // HDMI, the HDMI Forum, AMD, Microsoft, the UHD Alliance, Dolby and HDR10+.
    private static readonly int[] Ouis = [0x000C03, 0xC45DD8, 0x00001A, 0xCA125C, 0x1ABBFB, 0x00D046, 0x90848B];

    /// <summary>
    /// The video capability and colorimetry blocks, without which a host must guess the range and the primaries.
    /// </summary>
    public static byte[][] Essentials => [DataBlock(Extended, [0x00, 0x4A]), DataBlock(Extended, [0x05, 0x00, 0x20])];

    /// <summary>A block of revision 3 with as many of the parts as fit.</summary>
    public static byte[] Assemble(byte flags, IEnumerable<byte[]> dataBlocks, IEnumerable<byte[]> timings)
    {
        List<byte> body = [];
        void Add(IEnumerable<byte[]> parts) =>
            parts.ToList().ForEach(part => body.AddRange(body.Count + part.Length <= Room ? part : []));
        Add(dataBlocks);
        var timingsStart = HeaderSize + body.Count;
        Add(timings);
        return [(byte)ExtensionTag.Cta861, 3, (byte)timingsStart, flags, .. body, .. new byte[Room - body.Count + 1]];
    }

    /// <param name="isFirst">A later block repeats none of what may be said only once.</param>
    public byte[] Conformant(byte flags, bool isFirst, bool isHdmi)
    {
        List<byte[]> blocks = isFirst ? [.. Essentials] : [];
        foreach (var kind in Enumerable.Range(0, 6).Where(_ => isFirst && random.OneIn(2)))
        {
            blocks.Insert(random.Between(0, blocks.Count), Optional(kind, hasAudio: (flags & 0x40) != 0, isHdmi));
        }

        if (random.OneIn(4))
        {
            blocks.Add(DataBlock(Vendor, [0x4B, 0x04, 0x00, .. random.Bytes(random.Edgy(0, LongestPayload - 3))]));
        }

        return Assemble(flags, blocks, Rng.Repeat(random.Edgy(0, 6), basics.Timing));
    }

    /// <summary>Well framed, but with any content.</summary>
    public byte[] Wild() =>
        Assemble(
            random.Byte(), Rng.Repeat(random.Between(1, 8), WildDataBlock), Rng.Repeat(random.Below(3), basics.Timing));

    public byte[] WildDataBlock()
    {
        var oui = random.Pick(Ouis);
        byte[] owner = [(byte)oui, (byte)(oui >> 8), (byte)(oui >> 16)];
        var (tag, start) = random.Below(8) switch
        {
            0 or 1 => (random.Below(8), []),
            2 or 3 => (Vendor, owner),
            4 => (Extended, [random.Pick<byte>(0x01, 0x11), .. owner]),
            _ => (Extended, new[] { random.Pick(ExtendedTags) }),
        };
        return DataBlock(
            tag, [.. start, .. Rng.Repeat(random.Edgy(0, LongestPayload - start.Length), () => (byte)random.Edgy(0, 255))]);
    }

    private static byte[] DataBlock(int tag, byte[] payload) => [(byte)((tag << 5) | payload.Length), .. payload];

    private byte[] Optional(int kind, bool hasAudio, bool isHdmi) => kind switch
    {
        0 or 1 when !hasAudio => [],
        0 => DataBlock(Audio, [.. Rng.Repeat(random.Edgy(1, 10), LinearPcm).SelectMany(format => format)]),
        1 => DataBlock(Speakers, [(byte)(random.Below(16) | 1), 0, 0]),
        2 => VideoCodes(1, 127),
        3 => VideoCodes(193, 219),
        4 => isHdmi ? DataBlock(Vendor, [0x03, 0x0C, 0x00, (byte)(random.Between(1, 15) << 4), 0x00]) : [],
        _ => DataBlock(Extended, [0x06, (byte)(random.Below(16) | 1), 0x01, .. random.Bytes(random.Below(2))]),
    };

    private byte[] LinearPcm() => [(byte)(0x08 | random.Below(8)), (byte)(random.Below(0x80) | 7), (byte)random.Between(1, 7)];

    private byte[] VideoCodes(int first, int last) =>
        DataBlock(Video, [.. Rng.Repeat(random.Edgy(1, LongestPayload), () => (byte)random.Between(first, last)).Distinct()]);
}
