using PanelCheck.Edid;

namespace PanelCheck.Fuzzing;

/// <summary>Writes DisplayID 1.3 and 2.0 sections as extension blocks.</summary>
internal sealed class DisplayIdGenerator(Rng random, BaseGenerator basics)
{
    /// <summary>The extension's tag, then the section's version, length, product type and extension count.</summary>
    public const int HeaderSize = 5;
    public const int LengthOffset = 2;
    public const int DataHeaderSize = 3;

    private const int Room = EdidBlock.Size - HeaderSize - 2;

    public byte[] Conformant()
    {
        var timings = random.Repeat(random.Edgy(1, 5), () => Timing(clockStepKhz: 10));
        timings[0][3] |= 0x80; // Preferred.
        return Assemble(0x13, productType: 3, [DataBlock(0x03, revision: 1, [.. timings.SelectMany(timing => timing)])]);
    }

    /// <summary>Well framed, but with any content.</summary>
    public byte[] Wild()
    {
        var version = random.Pick<byte>(0x12, 0x13, 0x20, 0x20);
        return Assemble(version, (byte)random.Below(9), random.Repeat(random.Between(1, 5), () => WildDataBlock(version)));
    }

    private static byte[] Assemble(byte version, byte productType, byte[][] dataBlocks)
    {
        List<byte> body = [];
        Array.ForEach(dataBlocks, block => body.AddRange(body.Count + block.Length <= Room ? block : []));
        return [(byte)ExtensionTag.DisplayId, version, Room, productType, 0, .. body, .. new byte[Room - body.Count + 2]];
    }

    private static byte[] DataBlock(int tag, int revision, byte[] payload) =>
        [(byte)tag, (byte)revision, (byte)payload.Length, .. payload];

    private byte[] WildDataBlock(byte version)
    {
        var tag =
            random.OneIn(8) ? random.Pick(0x7E, 0x7F, 0x81) : version < 0x20 ? random.Below(0x14) : random.Between(0x20, 0x32);
        byte[] payload = tag switch
        {
            0x03 or 0x22 when random.OneIn(2) => Timing(clockStepKhz: tag == 0x03 ? 10 : 1),
            0x7E when random.OneIn(2) => [0x3A, 0x02, 0x92, .. random.Bytes(random.Between(2, 4))],
            0x81 => new CtaGenerator(random, basics).WildDataBlock(),
            _ => random.Repeat(random.Edgy(0, 32), () => (byte)random.Edgy(0, 255)),
        };
        return DataBlock(tag, random.OneIn(4) ? random.Byte() : random.Below(3), payload);
    }

    /// <summary>Types I and VII, in which every figure is stored less one.</summary>
    private byte[] Timing(int clockStepKhz)
    {
        static byte[] Word(int figure) => [(byte)(figure - 1), (byte)((figure - 1) >> 8)];
        var mode = basics.AnyMode();
        var clock = mode.PixelClockKhz / clockStepKhz;
        return
        [
            .. Word(clock), (byte)((clock - 1) >> 16), 0x08,
            .. Word(mode.HActive), .. Word(mode.HBlanking), .. Word(mode.HFrontPorch), .. Word(mode.HSync),
            .. Word(mode.VActive), .. Word(mode.VBlanking), .. Word(mode.VFrontPorch), .. Word(mode.VSync),
        ];
    }
}
