using FsCheck;
using FsCheck.Fluent;
using PanelCheck.Edid;

namespace PanelCheck.Testing;

/// <summary>Generators of EDIDs, for testing any code that reads them.</summary>
public static partial class EdidGen
{
    /// <summary>Base blocks of EDID 1.1 to 1.4 that conform to the letter, with every kind of descriptor.</summary>
    public static Gen<EdidDescription> Description =>
        from revision in Gen.Elements(1, 2, 3, 3, 4, 4, 4, 4)
        from identity in Identity(revision)
        from input in Input(revision)
        from widthMm in Gen.Choose(100, 2540)
        from heightMm in Gen.Choose(100, 2540)
        from gamma in Gen.Choose(100, 355)
        from features in AnyByte
        from points in Point.ArrayOf(4)
        from established in Gen.SubListOf(Enumerable.Range(0, EstablishedTimings.BaseCount))
        from standard in UpTo(8, StandardMode(revision))
        let continuous = revision >= 4 && (features & 1) != 0
        from descriptors in DescriptorGen.Set(revision, continuous, new(widthMm, heightMm))
        select identity with
        {
            Input = input,
            WidthCm = (widthMm + 5) / 10,
            HeightCm = (heightMm + 5) / 10,
            Gamma = gamma == 355 ? null : gamma / 100m,
            Features = (byte)((features & ~0x04) | 0x02), // Not sRGB, and the first timing is preferred.
            Red = points[0],
            Green = points[1],
            Blue = points[2],
            White = points[3],
            EstablishedTimings = [.. established],
            StandardTimings = standard,
            Descriptors = descriptors,
        };

    public static Gen<byte[]> WellFormed => Description.Select(EdidEncoder.Encode);

    /// <summary>Well-formed EDIDs with a few bytes changed and the checksum put right, so that a parser reads on.</summary>
    public static Gen<byte[]> Damaged => Damage(WellFormed);

    /// <summary>Well-formed, damaged and random bytes, of any length up to three blocks.</summary>
    public static Gen<byte[]> AnyBytes => Gen.OneOf(
        WellFormed,
        Damaged,
        Damaged.SelectMany(_ => UpTo(2 * EdidBlock.Size, AnyByte), (edid, tail) => edid.Concat(tail).ToArray()),
        DescriptorGen.Noise.ArrayOf(BaseBlock.DescriptorCount).SelectMany(
            _ => Description, (noise, edid) => EdidEncoder.Encode(edid with { Descriptors = noise })),
        UpTo(3 * EdidBlock.Size, AnyByte));

    /// <summary>Any mode that a detailed timing can hold, with no part of length 0.</summary>
    public static Gen<EdidTiming> Timing =>
        from clock in Gen.Choose(1_000, 65_535)
        from active in Gen.Choose(1, 4095).ArrayOf(2)
        from h in Gen.Choose(1, 1023).ArrayOf(3)
        from v in Gen.Choose(1, 63).ArrayOf(2)
        from vBack in Gen.Choose(1, 3900)
        from flags in Gen.Choose(0, 31)
        let interlaced = flags >= 28
        select new EdidTiming(10 * clock, active[0], h[0], h[1], h[2], active[1] * (interlaced ? 2 : 1), v[0], v[1], vBack)
        {
            Interlaced = interlaced,
            HSyncPositive = (flags & 1) != 0,
            VSyncPositive = (flags & 2) != 0,
        };

    internal static Gen<byte> AnyByte => Gen.Choose(0, 255).Select(value => (byte)value);

    internal static Gen<ColorPoint> Point => Gen.Choose(0, 1023).Two().Select(xy => new ColorPoint(xy.Item1, xy.Item2));

    /// <summary>Changes one to six bytes of each EDID, and seals it again.</summary>
    public static Gen<byte[]> Damage(Gen<byte[]> edids) =>
        from edid in edids
        from count in Gen.Choose(1, 6)
        from changes in Gen.Choose(0, edid.Length - 1).Zip(
            Gen.OneOf(AnyByte, Gen.Elements<byte>(0, 1, 0x0A, 0x20, 0xFF))).ArrayOf(count)
        select Apply(edid, changes);

    internal static Gen<T[]> UpTo<T>(int count, Gen<T> item) => Gen.Choose(0, count).SelectMany(length => item.ArrayOf(length));

    // From 800 pixels, where GTF always leaves a front porch.
    internal static Gen<StandardMode> StandardMode(int revision) =>
        from code in Gen.OneOf(Gen.Choose(0x4500, 0xFFFF), Gen.Elements(0x3140, 0x4540, 0x6140, 0x8180, 0x81C0, 0xA940, 0xD1C0))
        let timing = new StandardTiming((ushort)code, revision)
        select new StandardMode(timing.Width, timing.Height, timing.RefreshHz);

    private static Gen<EdidDescription> Identity(int revision) =>
        from letters in Gen.Choose('A', 'Z').Select(letter => (char)letter).ArrayOf(3)
        where letters is not ['C', 'I', 'D'] // This ID says that an extension names the manufacturer.
        from product in Gen.Choose(0, ushort.MaxValue)
        from serial in AnyByte.ArrayOf(4)
        from week in Gen.Choose(0, revision >= 4 ? 55 : 53)
        from year in Gen.Choose(BaseBlock.FirstYear, 2025)
        select new EdidDescription
        {
            Manufacturer = new(letters),
            ProductCode = product,
            SerialNumber = BitConverter.ToUInt32(serial),
            Week = week == 55 ? BaseBlock.ModelYearWeek : week,
            Year = year,
            Revision = revision,
        };

    private static Gen<byte> Input(int revision) => Gen.OneOf(
        Gen.Choose(0x00, 0x7F).Select(analog => (byte)analog),
        revision < 4
            ? Gen.Choose(0x80, revision >= 2 ? 0x81 : 0x80).Select(digital => (byte)digital)
            : Gen.Elements<int?>(null, 6, 8, 10, 12, 14, 16).Zip(
                Gen.Elements(Enum.GetValues<DigitalInterface>()), EdidEncoder.DigitalInput));

    private static byte[] Apply(byte[] edid, (int Offset, byte Value)[] changes)
    {
        byte[] copy = [.. edid];
        Array.ForEach(changes, change => copy[change.Offset] = change.Value);
        EdidBlock.Seal(copy);
        return copy;
    }
}
