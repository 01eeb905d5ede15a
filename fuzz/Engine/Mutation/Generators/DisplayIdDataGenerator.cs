using System.Text;
using PanelCheck.Edid;
using static PanelCheck.Edid.DisplayIdEncoder;
using static PanelCheck.Edid.DisplayIdTag;

namespace PanelCheck.Fuzzing;

/// <summary>
/// Writes DisplayID data blocks that conform. Most are random bytes, with the bits that a rule
/// constrains then put right.
/// </summary>
/// <param name="generation">1 for DisplayID 1.x, and 2 for 2.x.</param>
internal sealed class DisplayIdDataGenerator(Rng random, int generation)
{
    // The parameters and the device data must agree on these.
    private const int NativeWidth = 1920, NativeHeight = 1080;

    public static byte[] VesaOui => [0x3A, 0x02, 0x92];

    private bool IsV1 => generation == 1;

    public byte[] Product()
    {
        // Version 2 asks for an OUI, but letters are no breach.
        byte[] vendor = IsV1 || random.OneIn(4) ? [.. "ABC"u8] : [0x12, 0x34, 0x56];
        var codeAndSerial = random.Bytes(6);
        var (week, year) = ((byte)random.Edgy(0, 52), (byte)random.Edgy(15, 25));
        var name = Word();
        return DataBlock(
            IsV1 ? ProductV1 : ProductV2, 0,
            [.. vendor, .. codeAndSerial, week, year, (byte)name.Length, .. name]);
    }

    public byte[] Parameters(ImageSize image)
    {
        var features = random.OneIn(4) ? (byte)0 : random.Bits(0xC7);
        byte[] start =
        [
            .. Pair(10 * image.WidthMm, 10 * image.HeightMm),
            .. Pair(NativeWidth, NativeHeight),
            features,
        ];
        var size = IsV1 ? DisplayIdParameters.SizeV1 : DisplayIdParameters.SizeV2;
        return DataBlock(
            IsV1 ? ParametersV1 : ParametersV2, 0, [.. start, .. random.Bytes(size - start.Length)]);
    }

    /// <summary>The first is the preferred one.</summary>
    public byte[] Timings(EdidTiming[] modes)
    {
        Func<EdidTiming, bool, byte[]> encode = IsV1 ? TypeI : TypeVII;
        var entries = BlockSpace.Joined(modes.Select((mode, index) => encode(mode, index == 0)));
        return IsV1 ? DataBlock(TimingTypeI, 1, entries) : DataBlock(TimingTypeVII, 0, entries);
    }

    public byte[] Optional() => IsV1 ? OptionalV1() : OptionalV2();

    private static byte[] Pair(int first, int second) =>
        [(byte)first, (byte)(first >> 8), (byte)second, (byte)(second >> 8)];

    private byte[] OptionalV1() => random.Below(14) switch
    {
        0 => Random(TimingTypeII, 0, 11, b =>
        {
            b[3] &= 0x8C; // No stereo, and no interlacing.
            b[5] |= 0x80; // Blanking that has room for the porch and the sync.
            b[9] |= 0x40;
        }),
        1 => Random(TimingTypeIII, 1, 3, b =>
        {
            b[0] &= 0x97; // A defined formula and aspect ratio.
            b[1] |= 0x80; // Over 1024 pixels.
            b[2] = (byte)random.Edgy(49, 118);
        }),
        2 => Codes(TimingTypeIV, revision: 1),
        3 => DataBlock(TimingTypeV, 0, [0x10, 0, .. SizeAndRate()]),
        4 => Random(TimingTypeVI, 0, 14, b =>
        {
            b[2] &= 0xBF; // No image size follows.
            b[9] = (byte)((b[9] & 0x1F) | 4); // Blanking that has room for the porch and the sync.
            b[11] |= 0xC0;
            b[12] &= 0x7F;
            b[13] &= 0x0F;
        }),
        5 => Random(DmtBitmap, 0, 10, b => b[9] &= 0x03),
        6 => Random(VicBitmap, 0, 8),
        7 => Random(DisplayIdTag.ColorCharacteristics, 1, 13, b => b[0] = 0x31),

        // Each lowest figure is at most its highest.
        8 => Random(RangeLimitsV1, 0, DisplayIdRange.SizeV1, b =>
            (b[2], b[5], b[7], b[11]) = (0, 1, 255, 255)),
        9 => Random(DisplayIdTag.DeviceData, 0, Edid.DeviceData.Size, b =>
        {
            Pair(NativeWidth - 1, NativeHeight - 1).CopyTo(b, Edid.DeviceData.NativeIndex);
            b[7] = 0; // A defined scan direction.
        }),
        10 => Random(DisplayIdTag.PowerSequencing, 0, Edid.PowerSequencing.Size),
        11 => Random(DisplayIdTag.DisplayInterface, 0, Edid.DisplayInterface.Size),
        12 => DataBlock(Text, 0, Word()),
        _ => Tiling(TilingV1),
    };

    private byte[] OptionalV2() => random.Below(11) switch
    {
        0 => Codes(TimingTypeVIII, revision: 0),
        1 => DataBlock(TimingTypeIX, 0, [(byte)random.Between(0, 2), .. SizeAndRate()]),
        2 => DataBlock(TimingTypeX, 0, [(byte)random.Between(0, 3), .. SizeAndRate()]),

        // The eight-byte form, which tunes the third kind of reduced blanking.
        3 => DataBlock(
            TimingTypeX, 0x20,
            [(byte)(random.Bits(0x18) | 3), .. SizeAndRate(), random.Bits(0xFC), random.Bits(1)]),

        // Each lowest figure is at most its highest.
        4 => Random(RangeLimitsV2, 1, DisplayIdRange.SizeV2, b =>
            (b[2], b[5], b[8]) = (0, 9, (byte)((b[8] & 0x82) | 1))),
        5 => Random(AdaptiveSync, 0, 6, b => (b[0], b[4]) = ((byte)(b[0] & 0x37), 1)),

        // Byte 8 counts the bytes that follow it.
        6 => Random(DisplayIdTag.InterfaceFeatures, 0, 11, b => b[8] = 2),
        7 => Random(ContainerId, 0, 16),

        // Three luminances, in rising order.
        8 => Random(DisplayIdTag.BrightnessRange, 0, 6, b => (b[1], b[3], b[5]) = (0x40, 0x5C, 0x60)),
        9 => DataBlock(
            VendorV2, 0, [.. VesaOui, random.Bits(0x81), random.Bits(0x27), .. random.Bytes(2)]),
        _ => Tiling(TilingV2),
    };

    private byte[] Word() => Encoding.ASCII.GetBytes(random.Word());

    private byte[] Tiling(DisplayIdTag tag) => Random(tag, 0, TiledTopology.Size, b =>
    {
        b[2] &= b[1]; // The tile lies within the grid.
        b[3] &= 0xF0;
        var hasBezel = (b[0] & 0x40) != 0;
        b[TiledTopology.MultiplierIndex] = (byte)(hasBezel ? b[TiledTopology.MultiplierIndex] | 1 : 0);
        b[TiledTopology.SerialIndex] |= 1;
        "ABC"u8.CopyTo(b.AsSpan(13));
    });

    private byte[] Codes(DisplayIdTag tag, int revision)
    {
        var list = random.Between(0, 2);
        var last = list == (int)TimingCodeList.HdmiVic ? 4 : 0x4A;
        var codes = Rng.Repeat(3, () => (byte)random.Between(1, last));
        return DataBlock(tag, (byte)((list << 6) | revision), codes);
    }

    // Each figure is stored less one.
    private byte[] SizeAndRate() =>
    [
        .. Pair((8 * random.Edgy(100, 960)) - 1, random.Edgy(600, 4320) - 1),
        (byte)(random.Edgy(48, 240) - 1),
    ];

    private byte[] Random(DisplayIdTag tag, byte flags, int length, Action<byte[]>? putRight = null)
    {
        var payload = random.Bytes(length);
        putRight?.Invoke(payload);
        return DataBlock(tag, flags, payload);
    }
}
