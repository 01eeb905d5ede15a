namespace PanelCheck.Oracles.Edid.Reference;

/// <summary>A DisplayID section. A data block's addresses count from its tag, as in the standard's tables.</summary>
internal static class ReferenceDisplayId
{
    public static void Decode(byte[] block, int index, ReferenceEdid edid)
    {
        var length = Math.Min((int)block[2], 121);
        var sum = block[1..(5 + length + 1)].Sum(value => value) % 256;
        edid.Set(
            $"block {index} section", ($"{block.Bits(1, 7, 4)}.{block.Bits(1, 3, 0)}", block[2], block[3], block[4], sum == 0));

        var rest = block[5..(5 + length)];
        for (var number = 0; rest.Length >= 3 && rest.Length >= 3 + rest[2] && !(rest[0] == 0 && rest[2] == 0); number++)
        {
            var data = rest[..(3 + rest[2])];
            var name = $"block {index} data {number}";
            edid.Set(name, (data[0], data.Bits(1, 2, 0), data[2]));
            if (Content(data) is { } content)
            {
                edid.Set($"{name} content", content);
            }

            foreach (var (place, timing) in ReferenceDisplayIdTimings.Of(data).Index())
            {
                edid.Set($"{name} timing {place}", timing);
            }

            rest = rest[data.Length..];
        }
    }

    private static object? Content(byte[] d) => (Tag: d[0], Length: d[2]) switch
    {
        (0x00 or 0x20, >= 12) => Product(d),
        (0x01, 12) => ParametersV1(d),
        (0x21, 29) => ParametersV2(d),
        (0x02, >= 1) when d[2] == 1 + (d.Bits(3, 6, 4) == 0 ? 1 : 0) + (3 * (d.Bits(3, 6, 4) + d.Bits(3, 3, 0))) => Colors(d),
        (0x09, 15) => RangeV1(d),
        (0x25, 9) => RangeV2(d),
        (0x0C, 13) => Device(d),
        (0x0D, 6) => Power(d),
        (0x0F, 10) => Link(d),
        (0x26, >= 9) => Features(d),
        (0x10 or 0x27, >= 2) => (d[4], d.Bit(1, 6) ? string.Join(' ', StereoCodes([.. d.Skip(4 + d[3])])) : ""),
        (0x12 or 0x28, 22) => Tiling(d),
        (0x2B, _) => string.Join(' ', ReferenceDisplayIdTimings.Entries(d, 6 + d.Bits(1, 6, 4)).Select(AdaptiveSync)),
        (0x2E, 6) => (Luminance(d, 3), Luminance(d, 5), Luminance(d, 7)),
        (0x7E, >= 5) when d[3..6] is [0x3A, 0x02, 0x92] => Vesa(d),
        _ => null,
    };

    private static object Product(byte[] d) => (
        Convert.ToHexString(d[3..6]), d.Number(6, 2), d.Number(8, 4), d[0x0C], 2000 + d[0x0D],
        Convert.ToHexString([.. d.Skip(0x0F).Take(d[0x0E])]));

    private static object ParametersV1(byte[] d) => (
        (d.Number(3, 2), d.Number(5, 2)), (d.Number(7, 2), d.Number(9, 2)), d[0x0B], Gamma(d[0x0C]), d.Bits(0x0E, 3, 0) + 1,
        d.Bits(0x0E, 7, 4) + 1, (d[0x0D] + 100) / 100m);

    private static object ParametersV2(byte[] d)
    {
        var tenths = d.Bit(1, 7) ? 10 : 1;
        int?[] depths = [null, 6, 8, 10, 12, 16, null, null];
        return (
            (d.Number(3, 2) * tenths, d.Number(5, 2) * tenths), (d.Number(7, 2), d.Number(9, 2)), d.Bits(0x0B, 4, 3),
            d.Bit(0x0B, 6),
            (Point(d, 0x0C), Point(d, 0x0F), Point(d, 0x12), Point(d, 0x15)),
            (Luminance(d, 0x18), Luminance(d, 0x1A), Luminance(d, 0x1C)),
            depths[d.Bits(0x1E, 2, 0)], d.Bits(0x1E, 6, 4), Gamma(d[0x1F]));
    }

    private static object Colors(byte[] d)
    {
        var (primaries, whites) = (d.Bits(3, 6, 4), d.Bits(3, 3, 0));
        var points = Enumerable.Range(0, primaries + whites).Select(point => Point(d, (primaries == 0 ? 5 : 4) + (3 * point)));
        return (d.Bit(1, 7), d.Bits(1, 6, 3), primaries, primaries == 0 ? d[4] : (int?)null, string.Join(' ', points));
    }

    private static object RangeV1(byte[] d) => (
        ((d.Number(3, 3) + 1) * 10, (d.Number(6, 3) + 1) * 10), (d[0x0D], d[0x0E]), (d[0x09], d[0x0A]),
        (d.Number(0x0B, 2), d.Number(0x0F, 2)), d.Bits(0x11, 7, 4));

    private static object RangeV2(byte[] d) => (
        (d.Number(3, 3) + 1, d.Number(6, 3) + 1), (d[0x09], d[0x0A] + (d.Bits(1, 2, 0) == 0 ? 0 : 256 * d.Bits(0x0B, 1, 0))),
        d.Bit(0x0B, 7));

    private static object AdaptiveSync(byte[] e) =>
        (e.Bit(0, 0), e.Bits(0, 3, 2), !e.Bit(0, 4), (e[2], e[3] + (256 * e.Bits(4, 1, 0)) + 1), (e[1] / 4m, e[5] / 4m));

    private static object Device(byte[] d) => (
        d[3], (d.Number(5, 2) == 0 ? 0 : d.Number(5, 2) + 1, d.Number(7, 2) == 0 ? 0 : d.Number(7, 2) + 1), (d[9] + 100) / 100m,
        d[0x0B], (d[0x0C] / 100m, d[0x0D] / 100m), d.Bits(0x0E, 3, 0) + 1, d.Bits(0x0F, 6, 0));

    private static object Power(byte[] d) => (
        (d.Bits(3, 7, 4) / 10m, d.Bits(3, 3, 0) * 2), d.Bits(4, 5, 0) * 2, d.Bits(5, 5, 0) * 2,
        d.Bits(6, 6, 0) * 10, d.Bits(7, 5, 0) * 10, d.Bits(8, 5, 0) * 10);

    private static object Link(byte[] d) => (
        d.Bits(3, 7, 4), d.Bits(3, 7, 4) == 0 ? (int?)null : d.Bits(3, 3, 0), (d.Bits(4, 7, 4), d.Bits(4, 3, 0)),
        (Depths(d, 5, 6), Depths(d, 6, 6), Depths(d, 7, 8)), d.Bits(8, 3, 0), (d.Bits(0x0A, 7, 6), d.Bits(0x0A, 3, 0) / 10m));

    private static object Features(byte[] d) => (
        (Depths(d, 3, 6), Depths(d, 4, 6), Depths(d, 5, 8), Depths(d, 6, 8)), d[7] * 74_250, d.Bits(8, 7, 5), d.Bits(9, 6, 0),
        Convert.ToHexString([.. d.Skip(0x0C).Take(d[0x0B]).Take(7)]));

    private static object Tiling(byte[] d) => (
        (d.Bit(3, 7), d.Bit(3, 6), d.Bits(3, 2, 0)),
        ((16 * d.Bits(6, 7, 6)) + d.Bits(4, 7, 4) + 1, (16 * d.Bits(6, 5, 4)) + d.Bits(4, 3, 0) + 1),
        ((16 * d.Bits(6, 3, 2)) + d.Bits(5, 7, 4), (16 * d.Bits(6, 1, 0)) + d.Bits(5, 3, 0)),
        (d.Number(7, 2) + 1, d.Number(9, 2) + 1),
        (d[0x0B] * d[0x0C] / 10m, d[0x0B] * d[0x0D] / 10m, d[0x0B] * d[0x0E] / 10m, d[0x0B] * d[0x0F] / 10m),
        (Convert.ToHexString(d[0x10..0x13]), d.Number(0x13, 2), d.Number(0x15, 4)));

    private static object Vesa(byte[] d) => (
        d.Bits(6, 2, 0), d.Bit(6, 7), d.Bits(7, 3, 0), ((int?[])[1, 2, 4, null])[d.Bits(7, 6, 5)],
        d[2] >= 7 ? d.Bits(8, 5, 0) + (d.Bits(9, 3, 0) / 16.0) : (double?)null);

    private static IEnumerable<object> StereoCodes(byte[] lists)
    {
        for (; lists.Length > 0 && lists.Length > lists.Bits(0, 4, 0); lists = lists[(1 + lists.Bits(0, 4, 0))..])
        {
            foreach (var code in lists[1..(1 + lists.Bits(0, 4, 0))])
            {
                yield return (lists.Bits(0, 7, 6), code);
            }
        }
    }

    // Bit 0 is the lowest depth, and each further bit two more.
    private static string Depths(byte[] d, int address, int lowest) => string.Join(
        '/', Enumerable.Range(0, 8).Where(bit => d.Bit(address, bit)).Select(bit => lowest + (2 * bit))
            .Where(bits => bits <= 16));

    private static (double, double) Point(byte[] d, int at) =>
        ((d[at] + (256 * d.Bits(at + 1, 3, 0))) / 4096.0, (d.Bits(at + 1, 7, 4) + (16 * d[at + 2])) / 4096.0);

    private static decimal? Gamma(byte code) => code == 0xFF ? null : (code + 100) / 100m;

    // IEEE 754 half precision: a sign, five bits of exponent and ten of fraction.
    private static double? Luminance(byte[] d, int at)
    {
        var (exponent, fraction) = (d.Bits(at + 1, 6, 2), (d[at] + (256 * d.Bits(at + 1, 1, 0))) / 1024.0);
        return d.Bit(at + 1, 7) ? null : exponent switch
        {
            0 => fraction * Math.Pow(2, -14),
            31 => fraction == 0 ? double.PositiveInfinity : double.NaN,
            _ => (1 + fraction) * Math.Pow(2, exponent - 15),
        };
    }
}
