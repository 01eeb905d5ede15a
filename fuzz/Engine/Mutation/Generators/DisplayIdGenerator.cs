using PanelCheck.Edid;

namespace PanelCheck.Fuzzing;

/// <summary>Writes DisplayID 1.x and 2.x sections as extension blocks.</summary>
internal sealed class DisplayIdGenerator(Rng random, BaseGenerator basics)
{
    /// <summary>
    /// Adds sections that conform: one with what a display must state, and up to two with more.
    /// </summary>
    public EdidDescription Extend(EdidDescription edid)
    {
        var version = Version();
        var data = new DisplayIdDataGenerator(random, new DisplayIdVersion(version).Generation);
        var later = Rng.Repeat(
            random.Between(0, 2), () => Section(version, 0, 0, Rng.Repeat(4, data.Optional)));
        byte[][] required =
        [
            data.Product(),
            data.Parameters(basics.Timings.Image()),
            data.Timings(Rng.Repeat(random.Between(1, 2), basics.Timings.AnyMode)),
        ];
        var first = Section(version, productType: random.Between(2, 4), later.Length, required);
        return edid with { Extensions = [.. edid.Extensions, first, .. later] };
    }

    /// <summary>Well framed, but with any content.</summary>
    public byte[] Wild() => Section(
        Version(), productType: random.Between(0, 9), 0,
        Rng.Repeat(random.Between(1, 6), () => WildDisplayIdData.Next(random)));

    private static byte[] Section(byte version, int productType, int later, byte[][] dataBlocks) =>
        DisplayIdEncoder.Section(
            version, (byte)productType, (byte)later,
            BlockSpace.Fitting(dataBlocks, DisplayIdSection.MostContent));

    private byte Version() => random.Pick<byte>(0x12, 0x13, 0x20, 0x20, 0x21);
}
