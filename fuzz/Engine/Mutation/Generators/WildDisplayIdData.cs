using PanelCheck.Edid;
using static PanelCheck.Edid.DisplayIdTag;

namespace PanelCheck.Fuzzing;

/// <summary>DisplayID data blocks of any content, mostly with a real tag and its length.</summary>
internal static class WildDisplayIdData
{
    private static readonly DisplayIdTag[] Tags = Enum.GetValues<DisplayIdTag>();

    public static byte[] Next(Rng random)
    {
        var tag = random.OneIn(16) ? (DisplayIdTag)random.Byte() : random.Pick(Tags);
        var flags = random.OneIn(3) ? random.Byte() : random.Pick<byte>(0, 0, 1, 1, 2, 0x10, 0x41);
        var payload = tag switch
        {
            VendorV2 when random.OneIn(2) =>
                [.. DisplayIdDataGenerator.VesaOui, .. random.Bytes(random.Between(2, 4))],
            Cta when !random.OneIn(4) => new CtaDataGenerator(random).Wild(),
            _ => Content(random, random.OneIn(3) ? random.Edgy(0, 40) : UsualLength(tag)),
        };
        return DisplayIdEncoder.DataBlock(tag, flags, payload);
    }

    private static byte[] Content(Rng random, int length) => random.OneIn(2)
        ? Rng.Repeat(length, random.EdgyByte)
        : random.Noise(length, () => random.Pick<byte>(0, 1, 2, 5));

    private static int UsualLength(DisplayIdTag tag) => tag switch
    {
        ParametersV1 => DisplayIdParameters.SizeV1,
        ParametersV2 => DisplayIdParameters.SizeV2,
        RangeLimitsV1 => DisplayIdRange.SizeV1,
        RangeLimitsV2 or DisplayIdTag.InterfaceFeatures => DisplayIdRange.SizeV2,
        DisplayIdTag.DeviceData or DisplayIdTag.ColorCharacteristics => 13,
        DisplayIdTag.PowerSequencing or DisplayIdTag.BrightnessRange or AdaptiveSync => 6,
        TimingTypeIII or TimingTypeIV or TimingTypeIX or TimingTypeX => 6,
        TimingTypeII => 11,
        TimingTypeV or TimingTypeVI => 14,
        DisplayIdTag.DisplayInterface or DmtBitmap => 10,
        VicBitmap => 8,
        TilingV1 or TilingV2 => TiledTopology.Size,
        ContainerId => 16,
        Headset => 79,
        _ => 20,
    };
}
