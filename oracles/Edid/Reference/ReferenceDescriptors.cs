using static PanelCheck.Oracles.Edid.Reference.ReferenceBaseBlock;

namespace PanelCheck.Oracles.Edid.Reference;

/// <summary>E-EDID 1.4, section 3.10.3, and the panel makers' uses of it.</summary>
internal static class ReferenceDescriptors
{
    // Bytes 6 to 11, from bit 7 down. Where a mode stands twice, the first has reduced blanking.
    public static readonly ReferenceMode[] EstablishedThree =
    [
        new(640, 350, 85), new(640, 400, 85), new(720, 400, 85), new(640, 480, 85),
        new(848, 480, 60), new(800, 600, 85), new(1024, 768, 85), new(1152, 864, 75),
        new(1280, 768, 60), new(1280, 768, 60), new(1280, 768, 75), new(1280, 768, 85),
        new(1280, 960, 60), new(1280, 960, 85), new(1280, 1024, 60), new(1280, 1024, 85),
        new(1360, 768, 60), new(1440, 900, 60), new(1440, 900, 60), new(1440, 900, 75),
        new(1440, 900, 85), new(1400, 1050, 60), new(1400, 1050, 60), new(1400, 1050, 75),
        new(1400, 1050, 85), new(1680, 1050, 60), new(1680, 1050, 60), new(1680, 1050, 75),
        new(1680, 1050, 85), new(1600, 1200, 60), new(1600, 1200, 65), new(1600, 1200, 70),
        new(1600, 1200, 75), new(1600, 1200, 85), new(1792, 1344, 60), new(1792, 1344, 75),
        new(1856, 1392, 60), new(1856, 1392, 75), new(1920, 1200, 60), new(1920, 1200, 60),
        new(1920, 1200, 75), new(1920, 1200, 85), new(1920, 1440, 60), new(1920, 1440, 75),
    ];

    private static readonly string[] CvtAspects = ["4:3", "16:9", "16:10", "5:4", "15:9", "", "", ""];
    private static readonly (int H, int V)[] CodeAspects = [(4, 3), (16, 9), (16, 10), (15, 9)];
    private static readonly string[] CodeRates = ["Standard50", "Standard60", "Standard75", "Standard85"];

    public static void Decode(byte[][] all, int revision, ReferenceEdid edid)
    {
        var spwg = all.Select(Tag).SequenceEqual([null, null, 0xFE, 0xFE]) && all[3][13] is 1 or 2 && all[3][14] is 0 or 1;
        foreach (var (slot, d) in all.Index())
        {
            void Set(string field, object value) => edid.Set($"descriptor {slot} {field}", value);
            switch (Tag(d))
            {
                case null when spwg && slot == 1:
                    ReferenceDetailedTiming.Decode([.. d[..17], all[0][17]], "descriptor 1", edid);
                    break;
                case null: ReferenceDetailedTiming.Decode(d, $"descriptor {slot}", edid); break;
                case 0xFF: Set("serial number", Text(d[5..])); break;
                case 0xFE when spwg && slot == 3: Set("SPWG", (Convert.ToHexString(d[5..13]), d[13], d[14] == 1)); break;
                case 0xFE when spwg || IsDell(d): Set("panel", (Text(d[5..10]), d[10], Text(d[11..]))); break;
                case 0xFE: Set("text", Text(d[5..])); break;
                case 0xFD: RangeLimits(d, revision, Set); break;
                case 0xFC: Set("product name", Text(d[5..])); break;
                case 0xFB: Set("white points", (WhitePoint(d[5..10]), WhitePoint(d[10..15]))); break;
                case 0xFA: Set("standard timings", StandardTimings(d[5..17], revision)); break;
                case 0xF9: Set("color management", (d[5], string.Join(' ', d[6..].Chunk(2).Select(Signed)))); break;
                case 0xF8: Set("CVT codes", (d[5], string.Join(' ', d[6..].Chunk(3).Select(CvtCode)))); break;
                case 0xF7: edid.Modes.AddRange(Flagged(EstablishedThree, d[6..12])); break;
                case 0x0E: Epi(d, Set); break;
                case 0x00 when slot == 3 && IsDell(all[2]) && d.Any(value => value != 0):
                    Set("Dell", (d[5], d[6], d[7], d[8], d[9], Convert.ToHexString(d[10..12]), Convert.ToHexString(d[12..15])));
                    break;
                default: Set("other", (d[3], Convert.ToHexString(d[5..]))); break;
            }
        }
    }

    private static int? Tag(byte[] d) => d[0] == 0 && d[1] == 0 ? d[3] : null;

    private static bool IsDell(byte[] d) => Tag(d) == 0xFE && d[10] is not (>= 0x20 and <= 0x7E)
        && d[5..10].Append(d[11]).All(value => char.IsAsciiLetterOrDigit((char)value));

    private static string Text(byte[] field) =>
        string.Concat(field.TakeWhile(value => value is not (0x0A or 0x00 or 0xFF)).Select(value => (char)value));

    private static long Signed(byte[] pair) => pair.Number(0, 2) - (pair.Bit(1, 7) ? 65536 : 0);

    private static object WhitePoint(byte[] w) => (w[0], Point(w[2], w.Bits(1, 3, 2), w[3], w.Bits(1, 1, 0)), Gamma(w[4]));

    private static object CvtCode(byte[] c)
    {
        var height = 2 * (c[0] + (256 * c.Bits(1, 7, 4)) + 1);
        var aspect = CodeAspects[c.Bits(1, 3, 2)];
        var preferred = c.Bits(2, 6, 5) == 1 && c.Bit(2, 0) ? "Reduced60" : CodeRates[c.Bits(2, 6, 5)];
        return (8 * (height * aspect.H / aspect.V / 8), height, c.Bits(2, 4, 0), preferred);
    }

    private static void RangeLimits(byte[] d, int revision, Action<string, object> set)
    {
        var vertical = revision >= 4 ? d.Bits(4, 1, 0) : 0;
        var horizontal = revision >= 4 ? d.Bits(4, 3, 2) : 0;
        set("refresh", (d[5] + (vertical == 0b11 ? 255 : 0), d[6] + (vertical >= 0b10 ? 255 : 0)));
        set("line rate", (d[7] + (horizontal == 0b11 ? 255 : 0), d[8] + (horizontal >= 0b10 ? 255 : 0)));
        set("pixel clock", 10 * d[9]);
        set("formula", d[10]);
        if (d[10] == 0x02)
        {
            set("curve", (2 * d[12], d[13] / 2.0, d.Number(14, 2), d[16], d[17] / 2.0));
        }

        if (d[10] == 0x04)
        {
            set("CVT version", (d.Bits(11, 7, 4), d.Bits(11, 3, 0)));
            set("CVT clock reduction", 250 * d.Bits(12, 7, 2));
            set("CVT width", 8 * (d[13] + (256 * d.Bits(12, 1, 0))));
            set("CVT aspects", string.Join(' ', CvtAspects[..5].Where((_, index) => d.Bit(14, 7 - index))));
            set("CVT preferred aspect", CvtAspects[d.Bits(15, 7, 5)]);
            set("CVT reduced, standard blanking", (d.Bit(15, 4), d.Bit(15, 3)));
            set("CVT scaling", d.Bits(16, 7, 4));
            set("CVT refresh", d[17]);
        }
    }

    private static void Epi(byte[] d, Action<string, object> set)
    {
        set("EPI bits", d.Bits(5, 2, 0) switch { 0 => 18, 1 => 24, 2 => 30, _ => "" });
        set("EPI pixels", d.Bits(5, 4, 3) switch { 0 => 1, 1 => 2, 2 => 4, _ => "" });
        set("EPI conventional", d.Bits(5, 6, 5) switch { 0 => true, 1 => false, _ => "" });
        set("EPI link", (d.Bits(6, 3, 0), d.Bit(6, 4), d.Bit(6, 5)));
        set("EPI flips", (d.Bit(7, 0), d.Bit(7, 1)));
        set("EPI delays", ((10 * d.Bits(8, 3, 0), 10 * d.Bits(8, 7, 4)), (10 * d.Bits(9, 3, 0), 10 * d.Bits(9, 7, 4))));
        set("EPI controls", (d.Bit(10, 7), d.Bit(10, 6), d.Bit(11, 7)));
        set("EPI version", (d.Bits(17, 7, 4), d.Bits(17, 3, 0)));
    }
}
