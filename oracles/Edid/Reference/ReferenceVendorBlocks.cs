using static PanelCheck.Oracles.Edid.Reference.ReferenceDataBlocks;

namespace PanelCheck.Oracles.Edid.Reference;

/// <summary>The vendors' data blocks. Bytes are numbered from the header, and <c>length</c> of them are really there.</summary>
internal static class ReferenceVendorBlocks
{
    // HDMI 1.4b, 8.3.2.
    public static void Hdmi(byte[] b, int length, Action<string, object> set)
    {
        set("address", Convert.ToHexString(b[4..6]));
        set("features", (8 * b.Bits(6, 7, 3)) + b.Bits(6, 0, 0));
        set("TMDS", 5 * b[7]);
        set("content", b.Bits(8, 3, 0));

        var pairs = !b.Bit(8, 7) ? 0 : b.Bit(8, 6) ? 2 : 1;
        set("latencies", List(b[..length].Skip(9).Chunk(2).Take(pairs).Where(pair => pair.Length == 2).Select(
            pair => (Latency(pair[0]), Latency(pair[1])))));
        if (!b.Bit(8, 5))
        {
            return;
        }

        var at = 9 + (2 * pairs);
        var (codes, stereo) = (b.Bits(at + 1, 7, 5), b.Bits(at + 1, 4, 0));
        set("3D and size", (b.Bit(at, 7), b.Bits(at, 4, 3)));
        set("HDMI codes", List(b[..length].Skip(at + 2).Take(codes)));
        Stereo([.. b[..length].Skip(at + 2 + codes).Take(stereo)], b.Bits(at, 6, 5), set);
    }

    // HDMI 2.1, 10.3.2.
    public static void HdmiForum(byte[] b, Action<string, object> set)
    {
        set("version and TMDS", (b[4], 5 * b[5]));
        set("flags", $"{b[11]:X2}{b[8]:X2}{b.Bits(7, 3, 0):X}{b[6]:X2}");
        set("link", b.Bits(7, 7, 4));
        set("VRR", (b.Bits(9, 5, 0), (256 * b.Bits(9, 7, 6)) + b[10]));
        set("DSC", (b.Bits(12, 7, 4), b.Bits(12, 3, 0), b.Bits(13, 5, 0) == 0 ? 0 : 1024 * (1 + b.Bits(13, 5, 0))));
    }

    public static void FreeSync(byte[] b, int length, Action<string, object> set)
    {
        var hasLuminance = b[4] >= 2 && b.Bit(5, 1) && length >= 14;
        set("FreeSync",
            (b[4], b[6], b[4] >= 3 && length >= 16 ? b[14] + (256 * b.Bits(15, 1, 0)) : b[7], b[4] >= 2 && b.Bit(5, 3)));
        set("luminance", (Figure(If(hasLuminance, MaxLuminance(b[10]))), Figure(If(hasLuminance, MinLuminance(b[10], b[11])))));
    }

    public static void Microsoft(byte[] b, Action<string, object> set) =>
        set("Microsoft", (b[4], b[4] >= 3 && b.Bit(5, 6), b[4] >= 3 && b.Bit(5, 5), b.Bits(5, 4, 0)));

    public static void DolbyVision(byte[] b, Action<string, object> set)
    {
        var version = b.Bits(5, 7, 5);
        set("Dolby Vision", (version, b.Bit(5, 0), version == 2 || (version == 1 && b.Bit(8, 0))));
        set("luminance", version switch
        {
            0 => (Figure(Pq((16 * b[20]) + b.Bits(18, 3, 0))), Figure(Pq((16 * b[19]) + b.Bits(18, 7, 4)))),
            1 => (Figure(100 + (50 * b.Bits(6, 7, 1))), Figure(b.Bits(7, 7, 1) * b.Bits(7, 7, 1) / (127.0 * 127))),
            2 => (Figure(Pq(2055 + (65 * b.Bits(7, 7, 3)))), Figure(Pq(20 * b.Bits(6, 7, 3)))),
            _ => ("", ""),
        });
    }

    private static int? Latency(int code) => If(code is > 0 and < 252, (code - 1) * 2);

    private static void Stereo(byte[] s, int multi, Action<string, object> set)
    {
        set("3D structures", (multi is 1 or 2 && s.Length >= 2 ? (256 * s[0]) + s[1] : (int?)null,
            multi == 2 && s.Length >= 4 ? (256 * s[2]) + s[3] : (int?)null));
        var entries = new List<object>();
        for (var at = multi is 1 or 2 ? 2 * multi : 0; at < s.Length; at += s.Bits(at, 3, 0) >= 8 ? 2 : 1)
        {
            var hasDetail = s.Bits(at, 3, 0) >= 8 && at + 1 < s.Length;
            entries.Add((s.Bits(at, 7, 4), s.Bits(at, 3, 0), hasDetail ? s.Bits(at + 1, 7, 4) : (int?)null));
        }

        set("3D entries", List(entries));
    }

    // SMPTE ST 2084.
    private static double Pq(int code)
    {
        const double m1 = 2610 / 16384.0, m2 = 2523 / 32.0, c2 = 2413 / 128.0, c3 = 2392 / 128.0, c1 = c3 - c2 + 1;
        var root = Math.Pow(code / 4095.0, 1 / m2);
        return root <= c1 ? 0 : 10_000 * Math.Pow((root - c1) / (c2 - (c3 * root)), 1 / m1);
    }
}
