using FsCheck;
using FsCheck.Fluent;
using PanelCheck.Edid;
using static PanelCheck.Edid.DisplayIdEncoder;
using static PanelCheck.Edid.DisplayIdTag;
using static PanelCheck.Testing.EdidGen;

namespace PanelCheck.Testing;

/// <summary>DisplayID data blocks. Most are random bytes, with the bits that a rule constrains then put right.</summary>
internal static class DisplayIdBlockGen
{
    /// <summary>Any bytes under a real tag, usually of a length that the tag allows.</summary>
    public static Gen<byte[]> Noise =>
        from tag in Gen.Elements(Enum.GetValues<DisplayIdTag>())
        from flags in Gen.OneOf(AnyByte, Gen.Elements<byte>(0, 1, 2, 0x10, 0x41))
        from length in Gen.Frequency((3, Gen.Constant(UsualLength(tag))), (1, Gen.Choose(0, 40)))
        from payload in Gen.Frequency((3, AnyByte), (1, Gen.Elements<byte>(0, 1, 2, 5))).ArrayOf(length)
        select DataBlock(tag, flags, payload);

    /// <summary>The identity, the parameters and a preferred timing.</summary>
    public static Gen<byte[][]> Required(int generation, ImageSize size) =>
        from product in Product(generation)
        from parameters in Parameters(generation, size)
        from timings in Timing.ArrayOf(2)
        select new[]
        {
            product, parameters,
            generation == 1
                ? DataBlock(TimingTypeI, 1, [.. TypeI(timings[0], preferred: true), .. TypeI(timings[1])])
                : DataBlock(TimingTypeVII, 0, [.. TypeVII(timings[0], preferred: true), .. TypeVII(timings[1])]),
        };

    public static Gen<byte[]> Optional(int generation) => generation == 1
        ? Gen.OneOf(
            Random(TimingTypeII, 0, 11, b =>
                (b[3], b[5], b[9]) = ((byte)(b[3] & 0x8C), (byte)(b[5] | 0x80), (byte)(b[9] | 0x40))),
            Random(TimingTypeIII, 1, 3, b =>
                (b[0], b[1], b[2]) = ((byte)(b[0] & 0x97), (byte)(b[1] | 0x80), (byte)(49 + (b[2] % 70)))),
            Picture(TimingTypeV, 0, (size, rate) => [0x10, 0, .. size, rate]),
            Random(TimingTypeVI, 0, 14, b => (b[2], b[9], b[11], b[12], b[13]) =
                ((byte)(b[2] & 0xBF), (byte)((b[9] & 0x1F) | 4), (byte)(b[11] | 0xC0), (byte)(b[12] & 0x7F),
                    (byte)(b[13] & 0x0F))),
            Codes(TimingTypeIV, 1), Random(DmtBitmap, 0, 10, b => b[9] &= 0x03), Random(VicBitmap, 0, 8),
            Random(DisplayIdTag.ColorCharacteristics, 1, 13, b => b[0] = 0x31),
            Random(RangeLimitsV1, 0, DisplayIdRange.SizeV1, b => (b[2], b[5], b[7], b[11]) = (0, 1, 255, 255)),
            Random(DisplayIdTag.DeviceData, 0, Edid.DeviceData.Size, b =>
                ((byte[])[0x7F, 0x07, 0x37, 0x04, b[6], 0]).CopyTo(b, 2)),
            Random(DisplayIdTag.PowerSequencing, 0, Edid.PowerSequencing.Size),
            Random(DisplayIdTag.DisplayInterface, 0, Edid.DisplayInterface.Size),
            Letters.Select(text => DataBlock(Text, 0, text)), Tiling(TilingV1))
        : Gen.OneOf(
            Codes(TimingTypeVIII, 0),
            Gen.Choose(0, 2).SelectMany(formula => Picture(TimingTypeIX, 0, (size, rate) => [(byte)formula, .. size, rate])),
            Gen.Choose(0, 3).SelectMany(formula => Picture(TimingTypeX, 0, (size, rate) => [(byte)formula, .. size, rate])),
            AnyByte.ArrayOf(3).SelectMany(b => Picture(
                TimingTypeX, 0x20, (size, rate) =>
                    [(byte)((b[0] & 0x18) | 3), .. size, rate, (byte)(b[1] & 0xFC), (byte)(b[2] & 1)])),
            Random(RangeLimitsV2, 1, DisplayIdRange.SizeV2, b => (b[2], b[5], b[8]) = (0, 9, (byte)((b[8] & 0x82) | 1))),
            Random(AdaptiveSync, 0, 6, b => (b[0], b[4]) = ((byte)(b[0] & 0x37), 1)),
            Random(DisplayIdTag.InterfaceFeatures, 0, 11, b => b[8] = 2), Random(ContainerId, 0, 16),
            Random(DisplayIdTag.BrightnessRange, 0, 6, b => (b[1], b[3], b[5]) = (0x40, 0x5C, 0x60)),
            Random(VendorV2, 0, 7, b => ((byte[])[0x3A, 0x02, 0x92, (byte)(b[3] & 0x81), (byte)(b[4] & 0x27)]).CopyTo(b, 0)),
            Tiling(TilingV2));

    private static Gen<byte[]> Letters => Gen.Choose(1, 13).SelectMany(
        length => Gen.Choose('A', 'Z').Select(letter => (byte)letter).ArrayOf(length));

    private static Gen<byte[]> Product(int generation) =>
        from code in AnyByte.ArrayOf(6)
        from week in Gen.Choose(0, 52)
        from year in Gen.Choose(15, 25)
        from name in Letters
        let vendor = generation == 1 ? "ABC"u8.ToArray() : [0x12, 0x34, 0x56]
        select DataBlock(
            generation == 1 ? ProductV1 : ProductV2, 0, [.. vendor, .. code, (byte)week, (byte)year, (byte)name.Length, .. name]);

    // Always 1920x1080, which the device data must repeat.
    private static Gen<byte[]> Parameters(int generation, ImageSize size) => Random(
        generation == 1 ? ParametersV1 : ParametersV2, 0,
        generation == 1 ? DisplayIdParameters.SizeV1 : DisplayIdParameters.SizeV2,
        b => ((byte[])[.. Word(10 * size.WidthMm), .. Word(10 * size.HeightMm), .. Word(1920), .. Word(1080),
            (byte)(b[8] & 0xC7)])
            .CopyTo(b, 0));

    private static Gen<byte[]> Tiling(DisplayIdTag tag) => Random(tag, 0, TiledTopology.Size, b =>
    {
        (b[2], b[3]) = ((byte)(b[2] & b[1]), (byte)(b[3] & 0xF0));
        b[TiledTopology.MultiplierIndex] = (byte)((b[0] & 0x40) == 0 ? 0 : b[TiledTopology.MultiplierIndex] | 1);
        b[TiledTopology.SerialIndex] |= 1;
        "ABC"u8.CopyTo(b.AsSpan(13));
    });

    private static Gen<byte[]> Codes(DisplayIdTag tag, int revision) =>
        from list in Gen.Choose(0, 2)
        from codes in Gen.Choose(1, list == (int)TimingCodeList.HdmiVic ? 4 : 0x4A).Select(code => (byte)code).ArrayOf(3)
        select DataBlock(tag, (byte)((list << 6) | revision), codes);

    private static Gen<byte[]> Picture(DisplayIdTag tag, byte flags, Func<byte[], byte, byte[]> entry) =>
        from width in Gen.Choose(100, 960)
        from height in Gen.Choose(600, 4320)
        from rate in Gen.Choose(48, 240)
        select DataBlock(tag, flags, entry([.. Word((8 * width) - 1), .. Word(height - 1)], (byte)(rate - 1)));

    private static Gen<byte[]> Random(DisplayIdTag tag, byte flags, int length, Action<byte[]>? putRight = null) =>
        AnyByte.ArrayOf(length).Select(random =>
        {
            byte[] payload = [.. random];
            putRight?.Invoke(payload);
            return DataBlock(tag, flags, payload);
        });

    private static byte[] Word(int value) => [(byte)value, (byte)(value >> 8)];

    private static int UsualLength(DisplayIdTag tag) => tag switch
    {
        ParametersV1 => DisplayIdParameters.SizeV1,
        ParametersV2 => DisplayIdParameters.SizeV2,
        RangeLimitsV1 => DisplayIdRange.SizeV1,
        RangeLimitsV2 or DisplayIdTag.InterfaceFeatures => DisplayIdRange.SizeV2,
        DisplayIdTag.DeviceData or DisplayIdTag.ColorCharacteristics => 13,
        DisplayIdTag.PowerSequencing or DisplayIdTag.BrightnessRange or AdaptiveSync or TimingTypeIX or TimingTypeIII
            or TimingTypeIV => 6,
        DisplayIdTag.DisplayInterface => 10,
        TilingV1 or TilingV2 => TiledTopology.Size,
        ContainerId => 16,
        Headset => 79,
        _ => 20,
    };
}
