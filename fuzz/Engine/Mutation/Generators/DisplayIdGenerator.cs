using PanelCheck.Edid;
using static PanelCheck.Edid.DisplayIdEncoder;

namespace PanelCheck.Fuzzing;

/// <summary>Writes DisplayID 1.x and 2.0 sections as extension blocks.</summary>
internal sealed class DisplayIdGenerator(Rng random, BaseGenerator basics)
{
    /// <summary>The extension's tag, then the section's version, length, product type and extension count.</summary>
    public const int HeaderSize = 5;
    public const int LengthOffset = 2;
    public const int DataHeaderSize = 3;

    private static readonly DisplayIdTag[] Tags = Enum.GetValues<DisplayIdTag>();

    /// <summary>What a first section must hold: the product, its parameters and a preferred timing.</summary>
    public byte[] Conformant()
    {
        static byte[] Word(int value) => [(byte)value, (byte)(value >> 8)];
        var version = Version();
        var isV1 = version < 0x20;
        var name = basics.Word().Select(letter => (byte)letter).ToArray();
        byte[] product = [.. "ABC"u8, .. random.Bytes(6), (byte)random.Edgy(0, 52), 20, (byte)name.Length, .. name];
        var parameters = random.Bytes(isV1 ? DisplayIdParameters.SizeV1 : DisplayIdParameters.SizeV2);
        byte[] screen = [.. Word(10 * basics.Size.WidthMm), .. Word(10 * basics.Size.HeightMm), .. Word(1920), .. Word(1080), 0];
        screen.CopyTo(parameters, 0);
        return Assemble(version, (byte)random.Between(2, 4),
        [
            DataBlock(isV1 ? DisplayIdTag.ProductV1 : DisplayIdTag.ProductV2, 0, product),
            DataBlock(isV1 ? DisplayIdTag.ParametersV1 : DisplayIdTag.ParametersV2, 0, parameters),
            Timings(isV1),
        ]);
    }

    /// <summary>Well framed, but with any content.</summary>
    public byte[] Wild() => Assemble(Version(), (byte)random.Below(9), Rng.Repeat(random.Between(1, 5), WildDataBlock));

    private static byte[] Assemble(byte version, byte productType, byte[][] dataBlocks)
    {
        var length = 0;
        return Section(
            version, productType, 0,
            [.. dataBlocks.TakeWhile(block => (length += block.Length) <= DisplayIdSection.MostContent)]);
    }

    private byte Version() => random.Pick<byte>(0x12, 0x13, 0x20, 0x20);

    private byte[] Timings(bool isV1)
    {
        var modes = Rng.Repeat(random.Between(1, 2), basics.AnyMode);
        byte[] payload = [.. modes.SelectMany((mode, index) => isV1 ? TypeI(mode, index == 0) : TypeVII(mode, index == 0))];
        return isV1 ? DataBlock(DisplayIdTag.TimingTypeI, 1, payload) : DataBlock(DisplayIdTag.TimingTypeVII, 0, payload);
    }

    private byte[] WildDataBlock()
    {
        var tag = random.OneIn(16) ? (DisplayIdTag)random.Byte() : random.Pick(Tags);

        // The lengths of the blocks that have but one.
        var length = random.OneIn(2) ? random.Edgy(0, 32) : random.Pick(6, 9, 10, 12, 13, 15, 16, 20, 22, 29);
        var payload = tag switch
        {
            DisplayIdTag.VendorV2 when random.OneIn(2) => [0x3A, 0x02, 0x92, .. random.Bytes(random.Between(2, 4))],
            DisplayIdTag.Cta => new CtaGenerator(random, basics).WildDataBlock(),
            _ => Rng.Repeat(length, () => (byte)random.Edgy(0, 255)),
        };
        return DataBlock(tag, random.OneIn(4) ? random.Byte() : (byte)random.Below(3), payload);
    }
}
