using PanelCheck.Edid;

namespace PanelCheck.Fuzzing;

/// <summary>Writes base blocks that conform, with every field spread over its range and crowded at its edges.</summary>
internal sealed class BaseGenerator(Rng random, int revision)
{
    /// <summary>The number of 640x480 at 60 Hz among the established timings.</summary>
    public const int Vga = 2;

    private const string Characters = "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789abcdefghijklmnopqrstuvwxyz-._%";

    private static readonly EdidTiming[] CommonModes =
    [
        new(25_170, 640, 16, 96, 48, 480, 10, 2, 33),
        new(74_250, 1280, 110, 40, 220, 720, 5, 5, 20),
        new(148_500, 1920, 88, 44, 148, 1080, 4, 5, 36),
        new(74_250, 1920, 88, 44, 148, 1080, 2, 5, 15) { Interlaced = true },
        new(241_500, 2560, 48, 32, 80, 1440, 3, 5, 33),
        new(533_250, 3840, 48, 32, 80, 2160, 3, 5, 54),
    ];

    public ImageSize Size { get; } = new(random.Edgy(100, 2540), random.Edgy(100, 2540));

    public EdidDescription Description()
    {
        var features = (byte)((random.Byte() & ~0x04) | 0x02); // Not sRGB, and the first timing is preferred.
        var sizeForm = revision >= 4 ? random.Below(16) : -1; // EDID 1.4 may give an aspect ratio, or nothing, for the size.
        return new()
        {
            Manufacturer = new(Rng.Repeat(3, () => (char)('@' + random.Edgy(1, 26)))),
            ProductCode = random.Edgy(0, ushort.MaxValue),
            SerialNumber = random.OneIn(2)
                ? 0
                : (uint)((random.Edgy(0, ushort.MaxValue) << 16) | random.Edgy(0, ushort.MaxValue)),
            Week = revision >= 4 && random.OneIn(8) ? BaseBlock.ModelYearWeek : random.Edgy(0, revision >= 4 ? 54 : 53),
            Year = BaseBlock.FirstYear + random.Edgy(0, 35),
            Revision = revision,
            Input = Input(),
            WidthCm = sizeForm is 0 or 1 ? 0 : (Size.WidthMm + 5) / 10,
            HeightCm = sizeForm is 0 or 2 ? 0 : (Size.HeightMm + 5) / 10,
            Gamma = random.OneIn(12) ? null : (100 + random.Edgy(0, 254)) / 100m,
            Features = features,
            Red = Point(),
            Green = Point(),
            Blue = Point(),
            White = Point(),
            EstablishedTimings = Flags(EstablishedTimings.BaseCount),
            StandardTimings = Rng.Repeat(random.Edgy(0, 8), StandardMode),
            Descriptors = Descriptors(isContinuous: revision >= 4 && (features & 1) != 0),
        };
    }

    public byte[] Timing()
    {
        var mode = random.OneIn(4) ? random.Pick(CommonModes) : AnyMode();
        var image = random.OneIn(12) ? default : Size;
        var bytes = DescriptorEncoder.Timing(mode, image.WidthMm, image.HeightMm);

        // Any kind of sync and polarity, and now and then stereo.
        bytes[^1] = (byte)((bytes[^1] & 0x80) | (random.Byte() & (random.OneIn(8) ? 0x7E : 0x1E)) | (random.OneIn(4) ? 0 : 0x18));
        return bytes;
    }

    /// <summary>Any descriptor but a timing.</summary>
    public byte[] Descriptor() => random.Below(revision >= 4 ? 11 : 8) switch
    {
        0 => DescriptorEncoder.ProductName(Word()),
        1 => DescriptorEncoder.SerialNumber(Word()),
        2 => DescriptorEncoder.Text(Word()),
        3 => DescriptorEncoder.Dummy(),
        4 => DescriptorEncoder.Manufacturer(random.Pick(1, 2, 0x0D, 0x0F), random.Bytes(13)),
        5 => DescriptorEncoder.StandardTimings(Rng.Repeat(random.Edgy(0, 6), StandardMode), revision),
        6 => DescriptorEncoder.WhitePoints(new(random.Edgy(1, 255), Point(), new(random.Byte()))),
        7 => DescriptorEncoder.ColorManagement(Response(), Response(), Response()),
        8 => DescriptorEncoder.EstablishedTimings(Flags(EstablishedTimings.ListThreeCount)),
        9 => DescriptorEncoder.CvtCodes(Rng.Repeat(random.Between(1, CvtCodes.Count), Code)),
        _ => Range(isContinuous: false),
    };

    public string Word(int longest = Edid.Descriptor.DataSize) =>
        new(Rng.Repeat(random.Edgy(1, longest), () => Characters[random.Below(Characters.Length)]));

    public EdidTiming AnyMode()
    {
        var fields = random.OneIn(12) ? 2 : 1;
        var border = random.OneIn(16) ? random.Edgy(1, 255) : 0;
        return new(
            10 * random.Edgy(1000, ushort.MaxValue),
            random.OneIn(8) ? 256 * random.Between(1, 15) : random.Edgy(1, 4095),
            random.Edgy(1, 1023), random.Edgy(1, 1023), random.Edgy(1, 1500),
            fields * random.Edgy(1, 4095), random.Edgy(1, 63), random.Edgy(1, 63), random.Edgy(1, 3400))
        {
            Interlaced = fields == 2,
            HBorder = border,
            VBorder = random.OneIn(2) ? border : 0,
        };
    }

    /// <summary>Timings first, then the descriptors that the revision requires among others.</summary>
    private byte[][] Descriptors(bool isContinuous)
    {
        List<byte[]> others = revision == 3 ? [DescriptorEncoder.ProductName(Word()), Range(isContinuous)]
            : isContinuous ? [Range(isContinuous)]
            : [];
        var timings = Rng.Repeat(random.Between(1, BaseBlock.DescriptorCount - others.Count), Timing);
        while (timings.Length + others.Count < BaseBlock.DescriptorCount)
        {
            others.Insert(random.Between(0, others.Count), Descriptor());
        }

        return [.. timings, .. others];
    }

    private byte[] Range(bool isContinuous)
    {
        var most = revision >= 4 && random.OneIn(3) ? 510 : 255;
        var (refresh, line) = (random.Edgy(1, most), random.Edgy(1, most));
        var range = new RateRange(random.Edgy(1, refresh), refresh, random.Edgy(1, line), line, 10 * random.Edgy(1, 255));
        var formula = revision < 4 ? RangeFormula.DefaultGtf
            : isContinuous ? random.Pick(RangeFormula.DefaultGtf, RangeFormula.LimitsOnly, RangeFormula.Cvt)
            : RangeFormula.LimitsOnly;
        var bits = random.Bytes(6);
        byte[] cvt = [0x11, bits[0], bits[1], (byte)(bits[2] & 0xF8), (byte)(bits[3] & 0x78), (byte)(bits[4] & 0xF0), bits[5]];
        return DescriptorEncoder.RangeLimits(range, formula, formula == RangeFormula.Cvt ? cvt : []);
    }

    private byte Input() => random.OneIn(4) ? (byte)random.Below(0x80)
        : revision < 4 ? (byte)(0x80 | random.Below(revision >= 2 ? 2 : 1))
        : (byte)(0x80 | (random.Below(7) << 4) | random.Below(6));

    /// <summary>None, one alone, all, or any.</summary>
    private int[] Flags(int count) => random.Below(6) switch
    {
        0 => [],
        1 or 2 => [random.Below(count)],
        3 => [.. Enumerable.Range(0, count)],
        _ => [.. Enumerable.Range(0, count).Where(_ => random.OneIn(2))],
    };

    private ColorPoint Point() => new(random.Edgy(0, 1023), random.Edgy(0, 1023));

    private ColorResponse Response() => new((short)random.Below(1 << 16), (short)random.Below(1 << 16));

    // From 800 pixels, where GTF always leaves a front porch.
    private StandardMode StandardMode()
    {
        var timing = new StandardTiming((ushort)((random.Edgy(0x45, 0xFF) << 8) | random.Edgy(0, 0xFF)), revision);
        return new(timing.Width, timing.Height, timing.RefreshHz);
    }

    // From 770 lines, with the preferred rate among those supported.
    private CvtCode Code()
    {
        var preferred = random.Below(4);
        var rates = (preferred << 5) | random.Below(32) | (0x10 >> preferred);
        return new((byte)random.Between(0x80, 0xFF), (byte)(random.Between(4, 15) << 2), (byte)rates);
    }
}
