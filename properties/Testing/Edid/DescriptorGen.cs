using FsCheck;
using FsCheck.Fluent;
using PanelCheck.Edid;
using static PanelCheck.Testing.EdidGen;

namespace PanelCheck.Testing;

/// <summary>Generators of 18-byte descriptors.</summary>
internal static class DescriptorGen
{
    /// <summary>Random data under each of the tags, which random bytes alone would hardly ever reach.</summary>
    public static Gen<byte[]> Noise =>
        from tag in Gen.OneOf(Gen.Choose(0xF7, 0xFF), Gen.Elements(0x00, 0x0E, 0x10, 0x11, 0xFD))
        from data in Gen.OneOf(AnyByte, Gen.Elements<byte>(0, 1, 2, 4, 0x0A, 0x20, 0x41)).ArrayOf(14)
        select (byte[])[0, 0, 0, (byte)tag, .. data];

    /// <summary>Timings first, then the descriptors that the revision requires and others in any order.</summary>
    public static Gen<byte[][]> Set(int revision, bool continuous, ImageSize size)
    {
        Gen<byte[]>[] required =
            revision == 3 ? [Name, Range(revision, continuous)] : continuous ? [Range(revision, continuous)] : [];
        var timing = EdidGen.Timing.Select(mode => DescriptorEncoder.Timing(mode, size.WidthMm, size.HeightMm));
        var usual =
            from count in Gen.Choose(1, BaseBlock.DescriptorCount - required.Length)
            from timings in timing.ArrayOf(count)
            from optional in Optional(revision).ArrayOf(BaseBlock.DescriptorCount - count - required.Length)
            from needed in Gen.CollectToArray(required)
            from others in Gen.Shuffle(needed.Concat(optional))
            select timings.Concat(others).ToArray();
        var panel = Gen.CollectToArray([timing, timing, PanelIdentity, Gen.OneOf(DellFeatures, SpwgFeatures)]);
        return required.Length > 0 ? usual : Gen.Frequency((4, usual), (1, panel));
    }

    private static Gen<byte[]> Name => Word(1, Descriptor.DataSize).Select(DescriptorEncoder.ProductName);

    // A revision of 0x00, 0x0A or 0xFF would end the string early for a host that knows neither layout.
    private static Gen<byte[]> PanelIdentity =>
        from part in Word(5, 5)
        from revision in Gen.Choose(0x80, 0xFE)
        from model in Word(1, 7)
        select DescriptorEncoder.PanelIdentity(part, (byte)revision, model);

    private static Gen<byte[]> DellFeatures =>
        AnyByte.ArrayOf(10).Select(data => DescriptorEncoder.Manufacturer(0, [.. data, .. "\n  "u8]));

    private static Gen<byte[]> SpwgFeatures =>
        from steps in AnyByte.ArrayOf(8)
        from link in Gen.Choose(2, 5)
        select (byte[])[0, 0, 0, 0xFE, 0, .. steps, (byte)(link / 2), (byte)(link % 2), .. "\n  "u8];

    private static Gen<WhitePoint> WhitePoint =>
        from index in Gen.Choose(1, 255)
        from point in Point
        from gamma in AnyByte
        select new WhitePoint(index, point, new(gamma));

    private static Gen<ColorResponse> Response =>
        Gen.Choose(short.MinValue, short.MaxValue).Two().Select(pair => new ColorResponse((short)pair.Item1, (short)pair.Item2));

    // From 770 lines up, with the preferred rate among those supported.
    private static Gen<CvtCode> CvtCode =>
        from lines in Gen.Choose(0x80, 0xFF)
        from shape in Gen.Choose(4, 15)
        from rates in Gen.Choose(0, 31)
        from preferred in Gen.Choose(0, 3)
        select new CvtCode((byte)lines, (byte)(shape << 2), (byte)((preferred << 5) | rates | (0x10 >> preferred)));

    private static Gen<byte[]> Optional(int revision)
    {
        Gen<byte[]>[] all =
        [
            Name,
            Word(1, Descriptor.DataSize).Select(DescriptorEncoder.SerialNumber),
            Word(1, Descriptor.DataSize).Select(DescriptorEncoder.Text),
            Gen.Constant(DescriptorEncoder.Dummy()),
            Gen.Choose(1, 0x0D).Zip(
                AnyByte.ArrayOf(Descriptor.DataSize), (tag, data) => DescriptorEncoder.Manufacturer(tag, data)),
            UpTo(6, StandardMode(revision)).Select(modes => DescriptorEncoder.StandardTimings(modes, revision)),
            WhitePoint.Zip(WhitePoint, DescriptorEncoder.WhitePoints),
            Response.ArrayOf(3).Select(rgb => DescriptorEncoder.ColorManagement(rgb[0], rgb[1], rgb[2])),
        ];
        return Gen.OneOf(revision < 4 ? all :
        [
            .. all,
            Range(revision, continuous: false),
            Gen.SubListOf(Enumerable.Range(0, EstablishedTimings.ListThreeCount)).Select(DescriptorEncoder.EstablishedTimings),
            Gen.Choose(1, CvtCodes.Count).SelectMany(count => CvtCode.ArrayOf(count)).Select(DescriptorEncoder.CvtCodes),
        ]);
    }

    private static Gen<byte[]> Range(int revision, bool continuous) =>
        from refresh in Gen.Choose(1, revision >= 4 ? 510 : 255).ArrayOf(2)
        from line in Gen.Choose(1, revision >= 4 ? 510 : 255).ArrayOf(2)
        from clock in Gen.Choose(1, 255)
        from formula in revision < 4 ? Gen.Constant(RangeFormula.DefaultGtf)
            : continuous ? Gen.Elements(RangeFormula.DefaultGtf, RangeFormula.LimitsOnly, RangeFormula.Cvt)
            : Gen.Constant(RangeFormula.LimitsOnly)
        from bits in AnyByte.ArrayOf(6)
        let cvt =
            (byte[])[0x11, bits[0], bits[1], (byte)(bits[2] & 0xF8), (byte)(bits[3] & 0x78), (byte)(bits[4] & 0xF0), bits[5]]
        select DescriptorEncoder.RangeLimits(
            new(refresh.Min(), refresh.Max(), line.Min(), line.Max(), 10 * clock), formula,
            formula == RangeFormula.Cvt ? cvt : []);

    private static Gen<string> Word(int shortest, int longest) =>
        from length in Gen.Choose(shortest, longest)
        from characters in Gen.Elements("ABCDEFGHJKLMNPQRSTUVWXYZabcxyz0123456789".ToCharArray()).ArrayOf(length)
        select new string(characters);
}
