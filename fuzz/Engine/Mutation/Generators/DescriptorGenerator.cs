using PanelCheck.Edid;

namespace PanelCheck.Fuzzing;

/// <summary>Writes the 18-byte descriptors that are not timings (E-EDID 1.4, 3.10.3).</summary>
internal sealed class DescriptorGenerator(Rng random, int revision)
{
    // Tag 0 belongs to Dell's layout, and 0x0E to the Embedded Panel Interface.
    private static readonly int[] ManufacturerTags = [.. Enumerable.Range(1, 0x0D), 0x0F];

    /// <summary>Any that the revision allows, wherever it stands.</summary>
    public byte[] Optional() => random.Below(revision >= 4 ? 11 : 8) switch
    {
        0 => Name(),
        1 => DescriptorEncoder.SerialNumber(random.Word()),
        2 => DescriptorEncoder.Text(random.Word()),
        3 => DescriptorEncoder.Dummy(),
        4 => DescriptorEncoder.Manufacturer(
            random.Pick(ManufacturerTags), random.Bytes(Descriptor.DataSize)),
        5 => DescriptorEncoder.StandardTimings(random.StandardModes(6, revision), revision),
        6 => DescriptorEncoder.WhitePoints(White(), random.OneIn(2) ? White() : default),
        7 => DescriptorEncoder.ColorManagement(Response(), Response(), Response()),
        8 => DescriptorEncoder.EstablishedTimings(random.Flags(EstablishedTimings.ListThreeCount)),
        9 => DescriptorEncoder.CvtCodes(Rng.Repeat(random.Between(1, CvtCodes.Count), Code)),
        _ => Range(isContinuous: false),
    };

    /// <summary>Any data under a tag that means something, which chance alone seldom gives.</summary>
    public static byte[] Wild(Rng random)
    {
        if (random.OneIn(8))
        {
            return new byte[Descriptor.Size];
        }

        var tag = random.OneIn(3)
            ? random.Pick(0x00, 0x0E, 0x10, 0x11, 0xFD, 0xFD)
            : random.Between(0xF6, 0xFF);
        byte CodeOrCharacter() => random.Pick<byte>(0, 1, 2, 4, 0x0A, 0x20, 0x41);
        var data = random.OneIn(2)
            ? Rng.Repeat(Descriptor.DataSize + 1, random.EdgyByte)
            : random.Noise(Descriptor.DataSize + 1, CodeOrCharacter);
        return [0, 0, 0, (byte)tag, .. data];
    }

    public byte[] Name() => DescriptorEncoder.ProductName(random.Word());

    public byte[] Range(bool isContinuous)
    {
        var most = revision >= 4 && random.OneIn(2) ? 510 : 255;
        var (refresh, line) = (random.Edgy(1, most), random.Edgy(1, most));
        var range = new RateRange(
            random.Edgy(1, refresh), refresh, random.Edgy(1, line), line, 10 * random.Edgy(1, 255));
        var formula = revision < 4 ? RangeFormula.DefaultGtf
            : !isContinuous ? RangeFormula.LimitsOnly
            : random.Pick(RangeFormula.DefaultGtf, RangeFormula.LimitsOnly, RangeFormula.Cvt);
        return DescriptorEncoder.RangeLimits(
            range, formula, formula == RangeFormula.Cvt ? CvtSupport() : []);
    }

    /// <summary>A Dell or SPWG panel's third descriptor. Punctuation would hide it.</summary>
    public byte[] PanelIdentity(byte panelRevision) => DescriptorEncoder.PanelIdentity(
        random.Alphanumeric(5), panelRevision, random.Alphanumeric(random.Edgy(1, 7)));

    public byte[] DellFeatures() =>
        DescriptorEncoder.Manufacturer(0, [.. random.Bytes(10), .. "\n  "u8]);

    public byte[] SpwgFeatures()
    {
        var brightnessSteps = random.Bytes(8);
        var (channels, selfTest) = ((byte)random.Between(1, 2), random.Bits(1));
        return [0, 0, 0, 0xFE, 0, .. brightnessSteps, channels, selfTest, .. "\n  "u8];
    }

    // CVT 1.1, the clock's precision, the widest line, aspect ratios, blanking, scaling, the rate.
    private byte[] CvtSupport() =>
    [
        0x11, random.Byte(), random.Byte(),
        random.Bits(0xF8), random.Bits(0x78), random.Bits(0xF0), random.Byte(),
    ];

    private WhitePoint White() => new(random.Edgy(1, 255), random.Point(), new(random.Byte()));

    private ColorResponse Response() =>
        new((short)random.Below(1 << 16), (short)random.Below(1 << 16));

    // From 770 lines, with the preferred rate among those supported.
    private CvtCode Code()
    {
        var preferred = random.Below(4);
        var rates = (preferred << 5) | random.Below(32) | (0x10 >> preferred);
        return new((byte)random.Between(0x80, 0xFF), (byte)(random.Between(4, 15) << 2), (byte)rates);
    }
}
