using PanelCheck.Edid;

namespace PanelCheck.Fuzzing;

/// <summary>Makes up modes, and the detailed timings of one screen (E-EDID 1.4, 3.10.2).</summary>
/// <param name="screen">0 by 0 if the EDID states no size.</param>
internal sealed class TimingGenerator(Rng random, ImageSize screen)
{
    private const int MostCount = 4095;
    private const byte Interlaced = 0x80, Stereo = 0x60, SyncKind = 0x18, Polarities = 0x06;

    private static readonly EdidTiming[] CommonModes =
    [
        new(25_170, 640, 16, 96, 48, 480, 10, 2, 33),
        new(74_250, 1280, 110, 40, 220, 720, 5, 5, 20),
        new(148_500, 1920, 88, 44, 148, 1080, 4, 5, 36),
        new(74_250, 1920, 88, 44, 148, 1080, 2, 5, 15) { Interlaced = true },
        new(241_500, 2560, 48, 32, 80, 1440, 3, 5, 33),
        new(533_250, 3840, 48, 32, 80, 2160, 3, 5, 54),
    ];

    /// <summary>Any mode that a detailed timing can hold, with no border or empty part.</summary>
    public static EdidTiming Borderless(Rng random) => Mode(random, hBorder: 0, vBorder: 0);

    public EdidTiming AnyMode()
    {
        var border = random.OneIn(16) ? random.Edgy(1, 255) : 0;
        return Mode(random, border, random.OneIn(2) ? border : 0);
    }

    /// <summary>The screen's size, now and then rounded as the base block has it.</summary>
    public ImageSize Image() => random.OneIn(4)
        ? new(10 * Centimetres(screen.WidthMm), 10 * Centimetres(screen.HeightMm))
        : screen;

    public static int Centimetres(int millimetres) => (millimetres + 5) / 10;

    public byte[] Descriptor()
    {
        var mode = random.OneIn(4) ? random.Pick(CommonModes) : AnyMode();
        var image = Image();
        var bytes = DescriptorEncoder.Timing(mode, image.WidthMm, image.HeightMm);

        // Usually separate digital syncs, which have both bits set, and no stereo.
        var sync = random.OneIn(4) ? random.Bits(SyncKind) : SyncKind;
        var stereo = random.OneIn(8) ? random.Bits(Stereo) : 0;
        bytes[^1] = (byte)((bytes[^1] & Interlaced) | stereo | sync | random.Bits(Polarities));
        return bytes;
    }

    private static EdidTiming Mode(Rng random, int hBorder, int vBorder)
    {
        var fields = random.OneIn(10) ? 2 : 1;

        // A multiple of 256 puts a 0 in the third byte, as in a descriptor that is no timing.
        var width = random.OneIn(8) ? 256 * random.Between(1, 15) : random.Edgy(1, MostCount);
        var (hFront, hSync) = (random.Edgy(1, 1023), random.Edgy(1, 1023));
        var (vFront, vSync) = (random.Edgy(1, 63), random.Edgy(1, 63));
        var hBack = random.Edgy(1, MostCount - hFront - hSync - (2 * hBorder));
        var vBack = random.Edgy(1, MostCount - vFront - vSync - (2 * vBorder));
        return new(
            10 * random.Edgy(1000, ushort.MaxValue),
            width, hFront, hSync, hBack,
            fields * random.Edgy(1, MostCount), vFront, vSync, vBack)
        {
            Interlaced = fields == 2,
            HBorder = hBorder,
            VBorder = vBorder,
            HSyncPositive = random.OneIn(2),
            VSyncPositive = random.OneIn(2),
        };
    }
}
