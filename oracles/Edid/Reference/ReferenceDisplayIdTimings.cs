namespace PanelCheck.Oracles.Edid.Reference;

/// <summary>The timings of a DisplayID data block as it states them: no formula is worked out, and no code looked up.</summary>
internal static class ReferenceDisplayIdTimings
{
    private const int UnknownFormula = 4;

    private static readonly (int Across, int Down)[] Aspects =
        [(1, 1), (5, 4), (4, 3), (15, 9), (16, 9), (16, 10), (64, 27), (256, 135)];

    public static IEnumerable<object> Of(byte[] d) => d[0] switch
    {
        0x03 => Entries(d, 20).Select(e => Long(e, 10, preferred: e.Bit(3, 7))),
        0x04 => Entries(d, 11).Select(TypeII),
        0x05 => Entries(d, 3).Select(TypeIII),
        0x06 => Entries(d, 1).Select(e => Code(d.Bits(1, 7, 6), e[0])),
        0x07 => Bitmap(d, list: 0, codes: 80),
        0x08 => Bitmap(d, list: 1, codes: 64),
        0x11 => Entries(d, 7).Select(TypeV),
        0x13 => TypeVI(d[3..]),
        0x22 => Entries(d, 20 + d.Bits(1, 6, 4)).Select(e => Long(e, 1, preferred: d.Bits(1, 2, 0) < 2 && e.Bit(3, 7))),
        0x23 => Entries(d, d.Bit(1, 3) ? 2 : 1).Select(e => Code(d.Bits(1, 7, 6), e.Number(0, e.Length))),
        0x24 => Entries(d, 6).Select(TypeIX),
        0x2A => Entries(d, 6 + d.Bits(1, 6, 4)).Select(TypeX),
        _ => [],
    };

    public static IEnumerable<byte[]> Entries(byte[] d, int size) => d[3..].Chunk(size).Where(entry => entry.Length == size);

    private static object Long(byte[] e, int stepKhz, bool preferred) => SpeltOut(
        (e.Number(0, 3) + 1) * stepKhz,
        (e.Number(4, 2) + 1, e.Number(6, 2) + 1, e[8] + (256 * e.Bits(9, 6, 0)) + 1, e.Number(10, 2) + 1, e.Bit(9, 7)),
        (e.Number(12, 2) + 1, e.Number(14, 2) + 1, e[16] + (256 * e.Bits(17, 6, 0)) + 1, e.Number(18, 2) + 1, e.Bit(17, 7)),
        e.Bit(3, 4), preferred, e.Bits(3, 6, 5));

    private static object TypeII(byte[] e) => SpeltOut(
        (e.Number(0, 3) + 1) * 10,
        (8 * (e[4] + (256 * e.Bits(5, 0, 0)) + 1), 8 * (e.Bits(5, 7, 1) + 1), 8 * (e.Bits(6, 7, 4) + 1),
            8 * (e.Bits(6, 3, 0) + 1), e.Bit(3, 3)),
        (e[7] + (256 * e.Bits(8, 3, 0)) + 1, e[9] + 1, e.Bits(10, 7, 4) + 1, e.Bits(10, 3, 0) + 1, e.Bit(3, 2)),
        e.Bit(3, 4), e.Bit(3, 7), e.Bits(3, 6, 5));

    private static IEnumerable<object> TypeVI(byte[] e)
    {
        for (; e.Length >= 14 && (e.Length >= 17 || !e.Bit(2, 6)); e = e[(e.Bit(2, 6) ? 17 : 14)..])
        {
            var height = e.Bit(2, 6) ? (e[15] + (256 * e.Bits(16, 3, 0)) + 1) * (e.Bits(16, 7, 4) + 1) : 0;
            yield return SpeltOut(
                e.Number(0, 2) + (65536 * e.Bits(2, 5, 0)) + 1,
                (e[3] + (256 * e.Bits(4, 5, 0)) + 1, e[7] + (256 * e.Bits(9, 3, 0)) + 1, e[8] + (256 * e.Bits(9, 7, 4)) + 1,
                    e[10] + 1, e.Bit(4, 7)),
                (e[5] + (256 * e.Bits(6, 5, 0)) + 1, e[11] + 1, e[12] + 1, e.Bits(13, 3, 0) + 1, e.Bit(6, 7)),
                e.Bit(13, 7), e.Bit(2, 7), e.Bits(13, 6, 5), height == 0 ? null : ((int)(height * (e[14] * 3 / 256.0)), height));
        }
    }

    private static object TypeIII(byte[] e)
    {
        var (width, aspect) = (8 * (e[1] + 1), e.Bits(0, 3, 0));
        var height = aspect < Aspects.Length ? width * Aspects[aspect].Down / Aspects[aspect].Across : 0;
        return (width, height, e.Bits(2, 6, 0) + 1, e.Bits(0, 6, 4) <= 1 ? e.Bits(0, 6, 4) : UnknownFormula, e.Bit(0, 7), 0);
    }

    private static object TypeV(byte[] e) => (
        e.Number(2, 2) + 1, e.Number(4, 2) + 1, e[6] + 1, e.Bits(0, 1, 0) == 0 ? 2 : UnknownFormula, e.Bit(0, 7),
        e.Bits(0, 6, 5));

    private static object TypeIX(byte[] e) => (
        e.Number(1, 2) + 1, e.Number(3, 2) + 1, e[5] + 1, e.Bits(0, 2, 0) <= 2 ? e.Bits(0, 2, 0) : UnknownFormula, false,
        e.Bits(0, 6, 5));

    private static object TypeX(byte[] e) => (
        e.Number(1, 2) + 1, e.Number(3, 2) + 1, e[5] + (e.Length > 6 ? 256 * e.Bits(6, 1, 0) : 0) + 1,
        e.Bits(0, 2, 0) <= 3 ? e.Bits(0, 2, 0) : UnknownFormula, false, e.Bits(0, 6, 5));

    private static IEnumerable<object> Bitmap(byte[] d, int list, int codes) => Enumerable.Range(0, Math.Min(codes, 8 * d[2]))
        .Where(bit => d.Bit(3 + (bit / 8), bit % 8)).Select(bit => Code(list, bit + 1));

    private static object Code(int list, long number) => (list, number);

    // Vertical porches and syncs are given for a field.
    private static object SpeltOut(
        long clockKhz,
        (long Active, long Blanking, long Front, long Sync, bool Positive) h,
        (long Active, long Blanking, long Front, long Sync, bool Positive) v,
        bool interlaced, bool preferred, int stereo, (int, int)? imageMm = null)
    {
        var fields = interlaced ? 2 : 1;
        return (
            clockKhz, (h.Active, h.Front, h.Sync, h.Blanking - h.Front - h.Sync, h.Positive),
            (v.Active, v.Front / fields, v.Sync / fields, (v.Blanking - v.Front - v.Sync) / fields, v.Positive),
            interlaced, preferred, stereo, imageMm);
    }
}
