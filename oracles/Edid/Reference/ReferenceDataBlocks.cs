namespace PanelCheck.Oracles.Edid.Reference;

/// <summary>CTA-861-H, section 7.5. Bytes are numbered from the data block's header, and those past its end read as 0.</summary>
internal static class ReferenceDataBlocks
{
    private static readonly int[] Multiples = [1, 2, 4, 8, 12, 16];

    public static void Decode(byte[] block, Action<string, object> set)
    {
        byte[] b = [.. block, .. new byte[64]];
        var tag = b.Bits(0, 7, 5);
        int? extended = tag == 7 && block.Length > 1 ? b[1] : null;
        var vendor = If(tag == 3 && block.Length >= 4, b.Number(1, 3))
            ?? If(extended is 1 or 17 && block.Length >= 5, b.Number(2, 3));
        set("tags", (tag, extended, vendor));
        switch (tag, extended, vendor)
        {
            case (1, _, _): set("audio", List(block[1..].Chunk(3).Where(sad => sad.Length == 3).Select(Audio))); break;
            case (2, _, _): set("codes", List(block[1..].Select(VideoCode))); break;
            case (3, _, 0x000C03): ReferenceVendorBlocks.Hdmi(b, block.Length, set); break;
            case (3, _, 0xC45DD8) or (7, 121, _): ReferenceVendorBlocks.HdmiForum(b, set); break;
            case (3, _, 0x00001A): ReferenceVendorBlocks.FreeSync(b, block.Length, set); break;
            case (3, _, 0xCA125C): ReferenceVendorBlocks.Microsoft(b, set); break;
            case (4, _, _): set("speakers", b.Number(1, 3)); break;
            case (6, _, _): Formats(b, block.Length, set); break;
            case (7, 0, _):
                set("capability", (b.Bit(2, 7), b.Bit(2, 6), b.Bits(2, 5, 4), b.Bits(2, 3, 2), b.Bits(2, 1, 0)));
                break;
            case (7, 1, 0x90848B): set("HDR10+", (b.Bits(5, 1, 0), b.Bits(5, 3, 2), b.Bits(5, 7, 4))); break;
            case (7, 1, 0x00D046): ReferenceVendorBlocks.DolbyVision(b, set); break;
            case (7, 5, _): set("colorimetry", b[2] + (256 * b.Bits(3, 0, 0)) + (4096 * b.Bits(3, 7, 4))); break;
            case (7, 6, _): HdrStatic(b, block.Length, set); break;
            case (7, 7, _): set("dynamic HDR", List(HdrDynamic(block[2..]))); break;
            case (7, 8, _): Native(b, set); break;
            case (7, 13, _): set("preferences", List(block[2..].Select(Reference))); break;
            case (7, 14, _): set("4:2:0 codes", List(block[2..].Select(VideoCode))); break;
            case (7, 18, _): set("HDMI audio", (b.Bits(2, 1, 0) + 1, b.Bit(2, 2), b.Bits(3, 2, 0))); break;
            case (7, 19, _): Room(b, block.Length, set); break;
            case (7, 20, _): set("locations", List(Locations(block[2..]))); break;
            case (7, 33, _): set("product", (Convert.ToHexString(b[2..5]), b[5], List(block.Skip(6)))); break;
            case (7, 122, _):
                set("tone mapping", (b.Bits(2, 3, 0), b.Bits(2, 6, 5), If(b.Bit(2, 7) && block.Length > 3, b.Bits(3, 2, 0))));
                break;
        }
    }

    public static string List<T>(IEnumerable<T> items) => string.Join(' ', items);

    public static T? If<T>(bool condition, T value)
        where T : struct => condition ? value : null;

    public static double MaxLuminance(int code) => 50 * Math.Pow(2, code / 32.0);

    public static double MinLuminance(int maxCode, int code) => MaxLuminance(maxCode) * Math.Pow(code / 255.0, 2) / 100;

    /// <summary>Six figures, so that the order of a formula's steps does not show.</summary>
    public static string Figure(double? value) => FormattableString.Invariant($"{value + 1e-9:G6}");

    private static (int Code, bool Native) VideoCode(byte svd) => svd is >= 129 and <= 192 ? (svd - 128, true) : (svd, false);

    private static object Audio(byte[] s)
    {
        var code = s.Bits(0, 6, 3);
        var extension = If(code == 15, s.Bits(2, 7, 3));
        var channels = 1 + s.Bits(0, 2, 0) + (extension == 13 ? (8 * s.Bits(0, 7, 7)) + (16 * s.Bits(1, 7, 7)) : 0);
        return (16 + extension ?? code, If(extension is not (11 or 12 or 14), channels), s.Bits(1, 6, 0),
            If(code == 1 || extension == 13, s.Bits(2, 2, 0)), If(code is >= 2 and <= 8, 8 * s[2]));
    }

    private static string Reference(byte svr) => svr switch
    {
        0 or 128 or (>= 176 and <= 192) or 255 => $"Reserved {svr}",
        >= 129 and <= 144 => $"DetailedTiming {svr - 128}",
        >= 145 and <= 160 => $"TimingBlock {svr - 144}",
        >= 161 and <= 175 => $"FrameRate {"24 25 30 48 50 60 100 120 144 200 240 300 360 400 480".Split(' ')[svr - 161]}",
        254 => "FirstTimingCode 254",
        _ => $"VideoCode {svr}",
    };

    private static void Native(byte[] b, Action<string, object> set)
    {
        var tenths = !b.Bit(3, 0) ? 0 : b.Bit(3, 7) ? 10 : 1;
        set("native", (Reference(b[2]), tenths * b.Number(4, 2), tenths * b.Number(6, 2)));
    }

    private static void Formats(byte[] b, int length, Action<string, object> set)
    {
        var size = b.Bits(1, 1, 0) + 1;
        var descriptors = b[..length].Skip(2).Chunk(size).Where(vfd => vfd.Length == size);
        set("formats", (b.Bit(1, 7), b.Bit(1, 6), List(descriptors.Select(vfd => (vfd.Bits(0, 5, 0), List(Rates(vfd)))))));
    }

    private static IEnumerable<int> Rates(byte[] vfd)
    {
        byte[] f = vfd.Length == 1 ? [vfd[0], 0b1000_0011, 0] : [.. vfd, 0];
        var multiples = Multiples.Where((_, bit) => f.Bit(1, bit)).ToList();
        int?[] rates =
        [
            If(f.Bit(0, 6), 24), If(f.Bit(2, 0), 48), If(f.Bit(1, 6), 144),
            .. multiples.Select(multiple => If(f.Bit(0, 7), 25 * multiple)),
            .. multiples.Select(multiple => If(f.Bit(1, 7), 30 * multiple)),
        ];
        return f.Bits(0, 5, 0) is >= 1 and <= 28 ? rates.OfType<int>().Order() : [];
    }

    private static void HdrStatic(byte[] b, int length, Action<string, object> set) => set("static HDR", (
        b.Bits(2, 5, 0), b[3], Figure(If(length > 4, MaxLuminance(b[4]))), Figure(If(length > 5, MaxLuminance(b[5]))),
        Figure(If(length > 6, MinLuminance(b[4], b[6])))));

    private static IEnumerable<object> HdrDynamic(byte[] rest)
    {
        for (; rest.Length > 0 && rest[0] >= 2 && rest[0] < rest.Length; rest = rest[(1 + rest[0])..])
        {
            yield return (rest.Number(1, 2), rest[0] > 2 ? rest.Bits(3, 3, 0) : (int?)null);
        }
    }

    private static void Room(byte[] b, int length, Action<string, object> set) => set("room", (
        b.Bit(2, 7), If(b.Bit(2, 6), b.Bits(2, 4, 0) + 1), b.Bit(2, 5), b.Number(3, 3),
        If(length > 8, (b[6], b[7], b[8])), If(length > 11, Position(b[9..]))));

    private static IEnumerable<object> Locations(byte[] rest)
    {
        while (rest.Length >= 2)
        {
            var placed = rest.Bit(0, 6) && rest.Length >= 5;
            yield return (rest.Bits(0, 4, 0), rest.Bit(0, 5), rest.Bits(1, 4, 0), placed ? $"{Position(rest[2..])}" : "");
            rest = rest[(placed ? 5 : 2)..];
        }
    }

    private static (sbyte, sbyte, sbyte) Position(byte[] xyz) => ((sbyte)xyz[0], (sbyte)xyz[1], (sbyte)xyz[2]);
}
