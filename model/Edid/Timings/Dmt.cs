using System.Runtime.CompilerServices;

namespace PanelCheck.Edid;

/// <summary>The VESA Display Monitor Timings (DMT 1.0, revision 13), whose IDs run from 1 to <see cref="LastId"/>.</summary>
public static class Dmt
{
    public const int LastId = 0x58;

    // ID; two-byte standard timing code, or 0; clock in kHz; active, front porch, sync and back porch, horizontal then vertical.
    private static readonly (int Id, ushort Code, EdidTiming Timing)[] Table =
    [
        (0x01, 0x0000, Mode(31_500, 640, 32, 64, 96, 350, 32, 3, 60, "+-")),
        (0x02, 0x3119, Mode(31_500, 640, 32, 64, 96, 400, 1, 3, 41, "-+")),
        (0x03, 0x0000, Mode(35_500, 720, 36, 72, 108, 400, 1, 3, 42, "-+")),
        (0x04, 0x3140, Mode(25_175, 640, 8, 96, 40, 480, 2, 2, 25, "--") with { HBorder = 8, VBorder = 8 }),
        (0x05, 0x314C, Mode(31_500, 640, 16, 40, 120, 480, 1, 3, 20, "--") with { HBorder = 8, VBorder = 8 }),
        (0x06, 0x314F, Mode(31_500, 640, 16, 64, 120, 480, 1, 3, 16, "--")),
        (0x07, 0x3159, Mode(36_000, 640, 56, 56, 80, 480, 1, 3, 25, "--")),
        (0x08, 0x0000, Mode(36_000, 800, 24, 72, 128, 600, 1, 2, 22, "++")),
        (0x09, 0x4540, Mode(40_000, 800, 40, 128, 88, 600, 1, 4, 23, "++")),
        (0x0A, 0x454C, Mode(50_000, 800, 56, 120, 64, 600, 37, 6, 23, "++")),
        (0x0B, 0x454F, Mode(49_500, 800, 16, 80, 160, 600, 1, 3, 21, "++")),
        (0x0C, 0x4559, Mode(56_250, 800, 32, 64, 152, 600, 1, 3, 27, "++")),
        (0x0D, 0x0000, Mode(73_250, 800, 48, 32, 80, 600, 3, 4, 29, "+-")),
        (0x0E, 0x0000, Mode(33_750, 848, 16, 112, 112, 480, 6, 8, 23, "++")),
        (0x0F, 0x0000, Mode(44_900, 1024, 8, 176, 56, 768, 0, 4, 20, "++") with { Interlaced = true }),
        (0x10, 0x6140, Mode(65_000, 1024, 24, 136, 160, 768, 3, 6, 29, "--")),
        (0x11, 0x614A, Mode(75_000, 1024, 24, 136, 144, 768, 3, 6, 29, "--")),
        (0x12, 0x614F, Mode(78_750, 1024, 16, 96, 176, 768, 1, 3, 28, "++")),
        (0x13, 0x6159, Mode(94_500, 1024, 48, 96, 208, 768, 1, 3, 36, "++")),
        (0x14, 0x0000, Mode(115_500, 1024, 48, 32, 80, 768, 3, 4, 38, "+-")),
        (0x15, 0x714F, Mode(108_000, 1152, 64, 128, 256, 864, 1, 3, 32, "++")),
        (0x16, 0x0000, Mode(68_250, 1280, 48, 32, 80, 768, 3, 7, 12, "+-")),
        (0x17, 0x0000, Mode(79_500, 1280, 64, 128, 192, 768, 3, 7, 20, "-+")),
        (0x18, 0x0000, Mode(102_250, 1280, 80, 128, 208, 768, 3, 7, 27, "-+")),
        (0x19, 0x0000, Mode(117_500, 1280, 80, 136, 216, 768, 3, 7, 31, "-+")),
        (0x1A, 0x0000, Mode(140_250, 1280, 48, 32, 80, 768, 3, 7, 35, "+-")),
        (0x1B, 0x0000, Mode(71_000, 1280, 48, 32, 80, 800, 3, 6, 14, "+-")),
        (0x1C, 0x8100, Mode(83_500, 1280, 72, 128, 200, 800, 3, 6, 22, "-+")),
        (0x1D, 0x810F, Mode(106_500, 1280, 80, 128, 208, 800, 3, 6, 29, "-+")),
        (0x1E, 0x8119, Mode(122_500, 1280, 80, 136, 216, 800, 3, 6, 34, "-+")),
        (0x1F, 0x0000, Mode(146_250, 1280, 48, 32, 80, 800, 3, 6, 38, "+-")),
        (0x20, 0x8140, Mode(108_000, 1280, 96, 112, 312, 960, 1, 3, 36, "++")),
        (0x21, 0x8159, Mode(148_500, 1280, 64, 160, 224, 960, 1, 3, 47, "++")),
        (0x22, 0x0000, Mode(175_500, 1280, 48, 32, 80, 960, 3, 4, 50, "+-")),
        (0x23, 0x8180, Mode(108_000, 1280, 48, 112, 248, 1024, 1, 3, 38, "++")),
        (0x24, 0x818F, Mode(135_000, 1280, 16, 144, 248, 1024, 1, 3, 38, "++")),
        (0x25, 0x8199, Mode(157_500, 1280, 64, 160, 224, 1024, 1, 3, 44, "++")),
        (0x26, 0x0000, Mode(187_250, 1280, 48, 32, 80, 1024, 3, 7, 50, "+-")),
        (0x27, 0x0000, Mode(85_500, 1360, 64, 112, 256, 768, 3, 6, 18, "++")),
        (0x28, 0x0000, Mode(148_250, 1360, 48, 32, 80, 768, 3, 5, 37, "+-")),
        (0x29, 0x0000, Mode(101_000, 1400, 48, 32, 80, 1050, 3, 4, 23, "+-")),
        (0x2A, 0x9040, Mode(121_750, 1400, 88, 144, 232, 1050, 3, 4, 32, "-+")),
        (0x2B, 0x904F, Mode(156_000, 1400, 104, 144, 248, 1050, 3, 4, 42, "-+")),
        (0x2C, 0x9059, Mode(179_500, 1400, 104, 152, 256, 1050, 3, 4, 48, "-+")),
        (0x2D, 0x0000, Mode(208_000, 1400, 48, 32, 80, 1050, 3, 4, 55, "+-")),
        (0x2E, 0x0000, Mode(88_750, 1440, 48, 32, 80, 900, 3, 6, 17, "+-")),
        (0x2F, 0x9500, Mode(106_500, 1440, 80, 152, 232, 900, 3, 6, 25, "-+")),
        (0x30, 0x950F, Mode(136_750, 1440, 96, 152, 248, 900, 3, 6, 33, "-+")),
        (0x31, 0x9519, Mode(157_000, 1440, 104, 152, 256, 900, 3, 6, 39, "-+")),
        (0x32, 0x0000, Mode(182_750, 1440, 48, 32, 80, 900, 3, 6, 44, "+-")),
        (0x33, 0xA940, Mode(162_000, 1600, 64, 192, 304, 1200, 1, 3, 46, "++")),
        (0x34, 0xA945, Mode(175_500, 1600, 64, 192, 304, 1200, 1, 3, 46, "++")),
        (0x35, 0xA94A, Mode(189_000, 1600, 64, 192, 304, 1200, 1, 3, 46, "++")),
        (0x36, 0xA94F, Mode(202_500, 1600, 64, 192, 304, 1200, 1, 3, 46, "++")),
        (0x37, 0xA959, Mode(229_500, 1600, 64, 192, 304, 1200, 1, 3, 46, "++")),
        (0x38, 0x0000, Mode(268_250, 1600, 48, 32, 80, 1200, 3, 4, 64, "+-")),
        (0x39, 0x0000, Mode(119_000, 1680, 48, 32, 80, 1050, 3, 6, 21, "+-")),
        (0x3A, 0xB300, Mode(146_250, 1680, 104, 176, 280, 1050, 3, 6, 30, "-+")),
        (0x3B, 0xB30F, Mode(187_000, 1680, 120, 176, 296, 1050, 3, 6, 40, "-+")),
        (0x3C, 0xB319, Mode(214_750, 1680, 128, 176, 304, 1050, 3, 6, 46, "-+")),
        (0x3D, 0x0000, Mode(245_500, 1680, 48, 32, 80, 1050, 3, 6, 53, "+-")),
        (0x3E, 0xC140, Mode(204_750, 1792, 128, 200, 328, 1344, 1, 3, 46, "-+")),
        (0x3F, 0xC14F, Mode(261_000, 1792, 96, 216, 352, 1344, 1, 3, 69, "-+")),
        (0x40, 0x0000, Mode(333_250, 1792, 48, 32, 80, 1344, 3, 4, 72, "+-")),
        (0x41, 0xC940, Mode(218_250, 1856, 96, 224, 352, 1392, 1, 3, 43, "-+")),
        (0x42, 0xC94F, Mode(288_000, 1856, 128, 224, 352, 1392, 1, 3, 104, "-+")),
        (0x43, 0x0000, Mode(356_500, 1856, 48, 32, 80, 1392, 3, 4, 74, "+-")),
        (0x44, 0x0000, Mode(154_000, 1920, 48, 32, 80, 1200, 3, 6, 26, "+-")),
        (0x45, 0xD100, Mode(193_250, 1920, 136, 200, 336, 1200, 3, 6, 36, "-+")),
        (0x46, 0xD10F, Mode(245_250, 1920, 136, 208, 344, 1200, 3, 6, 46, "-+")),
        (0x47, 0xD119, Mode(281_250, 1920, 144, 208, 352, 1200, 3, 6, 53, "-+")),
        (0x48, 0x0000, Mode(317_000, 1920, 48, 32, 80, 1200, 3, 6, 62, "+-")),
        (0x49, 0xD140, Mode(234_000, 1920, 128, 208, 344, 1440, 1, 3, 56, "-+")),
        (0x4A, 0xD14F, Mode(297_000, 1920, 144, 224, 352, 1440, 1, 3, 56, "-+")),
        (0x4B, 0x0000, Mode(380_500, 1920, 48, 32, 80, 1440, 3, 4, 78, "+-")),
        (0x4C, 0x0000, Mode(268_500, 2560, 48, 32, 80, 1600, 3, 6, 37, "+-")),
        (0x4D, 0x0000, Mode(348_500, 2560, 192, 280, 472, 1600, 3, 6, 49, "-+")),
        (0x4E, 0x0000, Mode(443_250, 2560, 208, 280, 488, 1600, 3, 6, 63, "-+")),
        (0x4F, 0x0000, Mode(505_250, 2560, 208, 280, 488, 1600, 3, 6, 73, "-+")),
        (0x50, 0x0000, Mode(552_750, 2560, 48, 32, 80, 1600, 3, 6, 85, "+-")),
        (0x51, 0x0000, Mode(85_500, 1366, 70, 143, 213, 768, 3, 3, 24, "++")),
        (0x52, 0xD1C0, Mode(148_500, 1920, 88, 44, 148, 1080, 4, 5, 36, "++")),
        (0x53, 0xA9C0, Mode(108_000, 1600, 24, 80, 96, 900, 1, 3, 96, "++")),
        (0x54, 0xE1C0, Mode(162_000, 2048, 26, 80, 96, 1152, 1, 3, 44, "++")),
        (0x55, 0x81C0, Mode(74_250, 1280, 110, 40, 220, 720, 5, 5, 20, "++")),
        (0x56, 0x0000, Mode(72_000, 1366, 14, 56, 64, 768, 1, 3, 28, "++")),
        (0x57, 0x0000, Mode(556_744, 4096, 8, 32, 40, 2160, 48, 8, 6, "+-")),
        (0x58, 0x0000, Mode(556_188, 4096, 8, 32, 40, 2160, 48, 8, 6, "+-")),
    ];

    // Rows of 256. Row 0 gives the row for a standard timing code's first byte, and that row the ID for its second.
    private static readonly byte[] Ids = IndexByCode();

    // On their own, to be searched with vector instructions.
    private static readonly int[] Clocks = Array.ConvertAll(Table, row => row.Timing.PixelClockKhz);

    public static EdidTiming? Find(int id) => id is >= 1 and <= LastId ? Table[id - 1].Timing : null;

    /// <summary>The ID of the mode that has this standard timing code, or 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int IdOfCode(ushort code) => Ids[(Ids[code >> 8] << 8) | (code & 0xFF)];

    /// <summary>The ID of a mode with the same clock, picture and totals, wherever its sync pulses lie; or 0.</summary>
    public static int IdOfRaster(in EdidTiming timing)
    {
        for (var id = 0; Clocks.AsSpan(id).IndexOf(timing.PixelClockKhz) is >= 0 and var skipped;)
        {
            id += skipped + 1;
            ref readonly var mode = ref Table[id - 1].Timing;
            if ((mode.HActive, mode.VActive, mode.HTotal, mode.VTotal, mode.Interlaced)
                == (timing.HActive, timing.VActive, timing.HTotal, timing.VTotal, timing.Interlaced))
            {
                return id;
            }
        }

        return 0;
    }

    internal static EdidTiming Get(int id) => Table[id - 1].Timing;

    /// <param name="polarities">Of the horizontal and the vertical sync.</param>
    internal static EdidTiming Mode(
        int clock, int width, int hFront, int hSync, int hBack, int height, int vFront, int vSync, int vBack,
        string polarities) =>
        new(clock, width, hFront, hSync, hBack, height, vFront, vSync, vBack)
        {
            HSyncPositive = polarities[0] == '+',
            VSyncPositive = polarities[1] == '+',
        };

    private static byte[] IndexByCode()
    {
        // Row 1 stays empty, for the widths that no mode has.
        const int empty = 1, widths = 16;
        var ids = new byte[(2 + widths) << 8];
        ids.AsSpan(0, 256).Fill(empty);
        var lastRow = (byte)empty;
        foreach (var (id, code, _) in Table)
        {
            if (code != 0)
            {
                ref var row = ref ids[code >> 8];
                row = row == empty ? ++lastRow : row;
                ids[(row << 8) | (code & 0xFF)] = (byte)id;
            }
        }

        return ids;
    }
}
