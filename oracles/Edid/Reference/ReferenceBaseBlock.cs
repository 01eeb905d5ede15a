namespace PanelCheck.Oracles.Edid.Reference;

/// <summary>E-EDID 1.4, sections 3.3 to 3.9 and 3.11.</summary>
internal static class ReferenceBaseBlock
{
    // Bytes 0x23 to 0x25, from bit 7 down.
    private static readonly ReferenceMode[] Established =
    [
        new(720, 400, 70), new(720, 400, 88), new(640, 480, 60), new(640, 480, 67),
        new(640, 480, 72), new(640, 480, 75), new(800, 600, 56), new(800, 600, 60),
        new(800, 600, 72), new(800, 600, 75), new(832, 624, 75), new(1024, 768, 87),
        new(1024, 768, 60), new(1024, 768, 70), new(1024, 768, 75), new(1280, 1024, 75),
        new(1152, 870, 75),
    ];

    private static readonly string[] SignalLevels = ["(700, 300)", "(714, 286)", "(1000, 400)", "(700, 0)"];
    private static readonly string[] ColorDepths = ["", "6", "8", "10", "12", "14", "16", ""];

    public static void Decode(byte[] b, ReferenceEdid edid)
    {
        int revision = b[0x13];
        edid.Set("header", Convert.ToHexString(b, 0, 8) == "00FFFFFFFFFFFF00");
        edid.Set("version", $"{b[0x12]}.{revision}");
        edid.Set("extensions", b[0x7E]);
        edid.Set("checksum", b[0x7F]);
        Identification(b, edid);
        VideoInput(b, revision, edid);
        Screen(b, revision, edid);
        Features(b, revision, edid);

        edid.Points["red"] = Point(b[0x1B], b.Bits(0x19, 7, 6), b[0x1C], b.Bits(0x19, 5, 4));
        edid.Points["green"] = Point(b[0x1D], b.Bits(0x19, 3, 2), b[0x1E], b.Bits(0x19, 1, 0));
        edid.Points["blue"] = Point(b[0x1F], b.Bits(0x1A, 7, 6), b[0x20], b.Bits(0x1A, 5, 4));
        edid.Points["white"] = Point(b[0x21], b.Bits(0x1A, 3, 2), b[0x22], b.Bits(0x1A, 1, 0));

        edid.Modes.AddRange(Flagged(Established, b[0x23..0x26]));
        edid.Set("manufacturer timings", b.Bits(0x25, 6, 0));
        edid.Set("standard timings", StandardTimings(b[0x26..0x36], revision));
        ReferenceDescriptors.Decode([.. b[0x36..0x7E].Chunk(18)], revision, edid);
    }

    public static (double X, double Y) Point(int xHigh, int xLow, int yHigh, int yLow) =>
        (((xHigh * 4) + xLow) / 1024.0, ((yHigh * 4) + yLow) / 1024.0);

    public static object Gamma(byte stored) => stored == 0xFF ? "" : (stored + 100) / 100m;

    public static IEnumerable<ReferenceMode> Flagged(ReferenceMode[] modes, byte[] flags) =>
        modes.Where((_, index) => flags.Bit(index / 8, 7 - (index % 8)));

    public static string StandardTimings(byte[] codes, int revision)
    {
        (int H, int V)[] aspects = [revision < 3 ? (1, 1) : (16, 10), (4, 3), (5, 4), (16, 9)];
        return string.Join(' ',
            from code in codes.Chunk(2)
            where code[0] > 1
            let width = (code[0] + 31) * 8
            let aspect = aspects[code.Bits(1, 7, 6)]
            select $"{width}x{width * aspect.V / aspect.H}@{code.Bits(1, 5, 0) + 60}");
    }

    private static void Identification(byte[] b, ReferenceEdid edid)
    {
        int[] letters = [b.Bits(0x08, 6, 2), (b.Bits(0x08, 1, 0) * 8) + b.Bits(0x09, 7, 5), b.Bits(0x09, 4, 0)];
        edid.Manufacturer = string.Concat(letters.Select(letter => (char)('A' + letter - 1)));
        edid.ProductCode = (int)b.Number(0x0A, 2);
        edid.Set("serial number", b.Number(0x0C, 4));
        edid.Set("week", b[0x10]);
        edid.Set("year", b[0x11] + 1990);
    }

    private static void VideoInput(byte[] b, int revision, ReferenceEdid edid)
    {
        var digital = b.Bit(0x14, 7);
        edid.Set("digital", digital);
        edid.Set("signal level", digital ? "" : SignalLevels[b.Bits(0x14, 6, 5)]);
        edid.Set("setup", !digital && b.Bit(0x14, 4));
        edid.Set("sync", digital ? "" : b.Bits(0x14, 3, 0));
        edid.Set("bits per color", digital && revision >= 4 ? ColorDepths[b.Bits(0x14, 6, 4)] : "");
        edid.Set("interface", digital && revision >= 4 ? b.Bits(0x14, 3, 0) : "");
        edid.Set("DFP", digital && revision is 2 or 3 && b.Bit(0x14, 0));
    }

    private static void Screen(byte[] b, int revision, ReferenceEdid edid)
    {
        int horizontal = b[0x15], vertical = b[0x16];
        var landscape = revision >= 4 && horizontal != 0 && vertical == 0;
        var portrait = revision >= 4 && horizontal == 0 && vertical != 0;
        edid.Set("size", horizontal != 0 && vertical != 0 ? (horizontal, vertical) : "");
        edid.Set("aspect ratio", landscape ? (horizontal + 99) / 100.0 : portrait ? 100.0 / (vertical + 99) : "");
        edid.Set("gamma", Gamma(b[0x17]));
    }

    private static void Features(byte[] b, int revision, ReferenceEdid edid)
    {
        var hasEncodings = revision >= 4 && b.Bit(0x14, 7);
        edid.Set("standby, suspend, off", (b.Bit(0x18, 7), b.Bit(0x18, 6), b.Bit(0x18, 5)));
        edid.Set("color type", hasEncodings ? "" : b.Bits(0x18, 4, 3));
        edid.Set("encodings", hasEncodings ? b.Bits(0x18, 4, 3) : "");
        edid.Set("sRGB", b.Bit(0x18, 2));
        edid.Set("preferred timing", b.Bit(0x18, 1));
        edid.Set("continuous frequency", revision >= 4 && b.Bit(0x18, 0));
        edid.Set("default GTF", revision < 4 && b.Bit(0x18, 0));
    }
}
