using FsCheck;
using FsCheck.Fluent;
using PanelCheck.Edid;
using static PanelCheck.Testing.EdidGen;

namespace PanelCheck.Testing;

/// <summary>Generators of EDIDs with CTA-861 extensions, as televisions and HDMI monitors have them.</summary>
public static class CtaGen
{
    private const int Room = EdidBlock.ChecksumOffset - CtaBlock.HeaderSize;

    // Underscan, basic audio and both kinds of YCbCr, with no native timing.
    private const byte Flags = 0xF0;

    // What follows the header of each kind of data block: the tag, then any extended tag and IEEE identifier.
    private static readonly byte[][] Heads =
    [
        [0], [1], [2], [2], [3], [4], [5], [6], [7], [3, 0x03, 0x0C, 0x00], [3, 0x03, 0x0C, 0x00], [3, 0xD8, 0x5D, 0xC4],
        [3, 0x1A, 0, 0], [3, 0x5C, 0x12, 0xCA], [7, 0x01, 0x8B, 0x84, 0x90], [7, 0x01, 0x46, 0xD0, 0x00],
        [7, 0x11, 0x46, 0xD0, 0x00],
        .. new byte[] { 0, 2, 5, 6, 7, 8, 13, 14, 15, 18, 19, 20, 32, 33, 34, 35, 42, 120, 121, 122 }.Select(
            tag => new byte[] { 7, tag }),
    ];

    /// <summary>EDIDs that conform to the letter, with one CTA-861 extension. Those of version 1.3 are HDMI displays.</summary>
    public static Gen<byte[]> WellFormed =>
        from description in Description
        from codes in Codes(1, 92, 10)
        from hdmi in description.Revision == 3 ? Hdmi : Gen.Constant<byte[]>([])
        from capability in Gen.Elements<byte>(0x4A, 0x4F, 0xC9, 0xCB, 0xFB)
        from extras in Extras(codes.Length)
        from timings in UpTo(2, Timing)
        let required = (byte[])[.. Data([2], [1, .. codes.Except([(byte)1])]), .. hdmi, .. Data([7, 0x00], [capability])]
        let descriptors = timings.Select(
            timing => DescriptorEncoder.Timing(timing, 10 * description.WidthCm, 10 * description.HeightCm))
        select EdidEncoder.Encode(description with { Extensions = [Block(3, Flags, [required, .. extras], [.. descriptors])] });

    /// <summary>Well-formed and damaged EDIDs, and ones whose data blocks have real tags over random content.</summary>
    public static Gen<byte[]> AnyBytes => Gen.OneOf(WellFormed, Damage(WellFormed), Noisy, Noisy, Damage(Noisy));

    private static Gen<byte[]> Noisy =>
        from description in Description
        from count in Gen.Elements(1, 1, 2)
        from blocks in NoisyBlock.ArrayOf(count)
        select EdidEncoder.Encode(description with { Extensions = blocks });

    private static Gen<byte[]> NoisyBlock =>
        from revision in Gen.Elements<byte>(3, 3, 3, 3, 3, 3, 3, 3, 0, 1, 2, 4)
        from flags in AnyByte
        from data in UpTo(12, NoisyData)
        from descriptors in UpTo(3, DescriptorGen.Noise)
        select Block(revision, flags, data, descriptors);

    private static Gen<byte[]> NoisyData =>
        from head in Gen.Elements(Heads)
        from payload in Gen.OneOf(UpTo(8, AnyByte), UpTo(32 - head.Length, AnyByte))
        select Data(head, payload);

    // With a fixed rate link, no mode is too fast.
    private static Gen<byte[]> Hdmi =>
        from address in AnyByte.ArrayOf(2)
        from features in Masked(0xF9)
        from content in Masked(0x0F)
        from latency in Gen.Choose(0, 251).Select(code => (byte)code).ArrayOf(2)
        from head in Gen.Elements<byte[]>([3, 0xD8, 0x5D, 0xC4], [7, 0x79, 0, 0])
        from flags in AnyByte
        from link in Gen.Choose(1, 6)
        from lowest in Gen.Choose(1, 48)
        from highest in Gen.Choose(100, 1023)
        select (byte[])
        [
            .. Data([3, 0x03, 0x0C, 0x00], [.. address, features, 68, (byte)(0x80 | content), .. latency]),
            .. Data(head, [1, 120, flags, (byte)(link << 4), 0x02, (byte)(((highest >> 8) << 6) | lowest), (byte)highest]),
        ];

    private static Gen<byte[]> AudioFormat =>
        from format in Gen.Choose(1, 14)
        from channels in Gen.Choose(0, 7)
        from rates in Masked(0x7F)
        from last in Masked(format is 1 or 14 ? 0x07 : 0xFF)
        select new[] { (byte)((format << 3) | channels), rates, last };

    private static Gen<byte[][]> Extras(int codeCount) =>
        from audio in Gen.Choose(1, 4).SelectMany(count => AudioFormat.ArrayOf(count))
        from speakers in Masked(0x7F)
        from bytes in AnyByte.ArrayOf(5)
        from curves in Masked(0x0F)
        from luminances in UpTo(3, AnyByte)
        from only420 in Codes(96, 127, 4)
        from marked in Gen.Choose(1, (1 << Math.Min(codeCount, 8)) - 1)
        from chosen in Gen.SubListOf(
            Data([1], [.. audio.SelectMany(format => format)]),
            Data([4], [speakers, 0, 0]),
            Data([7, 0x05], [bytes[0], (byte)(bytes[1] & 0xF1)]),
            Data([7, 0x06], [curves, 1, .. luminances]),
            Data([7, 0x07], [3, 4, 0, 1]),
            Data([7, 0x0D], [1, 129]),
            Data([7, 0x0E], only420),
            Data([7, 0x0F], [(byte)marked]),
            Data([3, 0x1A, 0, 0], [1, 1, bytes[2], bytes[3], 0]),
            Data([7, 0x01, 0x8B, 0x84, 0x90], [bytes[4]]))
        select chosen.ToArray();

    private static Gen<byte[]> Codes(int first, int last, int most) =>
        from count in Gen.Choose(1, most)
        from codes in Gen.Choose(first, last).ArrayOf(count)
        select codes.Distinct().Select(code => (byte)code).ToArray();

    private static Gen<byte> Masked(int mask) => AnyByte.Select(value => (byte)(value & mask));

    private static byte[] Data(byte[] head, byte[] payload) =>
        [(byte)((head[0] << 5) | (head.Length - 1 + payload.Length)), .. head[1..], .. payload];

    /// <summary>Leaves out whatever does not fit.</summary>
    private static byte[] Block(byte revision, byte flags, byte[][] data, byte[][] descriptors)
    {
        var collection = Fit(data, Room);
        var start = (byte)(CtaBlock.HeaderSize + collection.Length);
        return [(byte)ExtensionTag.Cta861, revision, start, flags, .. collection, .. Fit(descriptors, Room - collection.Length)];
    }

    private static byte[] Fit(byte[][] parts, int room) =>
        parts.Aggregate(Array.Empty<byte>(), (kept, part) => kept.Length + part.Length <= room ? [.. kept, .. part] : kept);
}
