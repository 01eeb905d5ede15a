using PanelCheck.Edid;

namespace PanelCheck.Fuzzing;

/// <summary>What a bad cable, a short read or a larger EEPROM does to an EDID after it was written.</summary>
internal static class Misreads
{
    public static (string Name, byte[] Bytes) Apply(Rng random, byte[] edid)
    {
        var at = random.Below(edid.Length);
        return random.Below(7) switch
        {
            0 => ("cut short", edid[..random.Edgy(0, edid.Length - 1)]),
            1 => ("cut short", edid[..^random.Pick(1, 2, EdidBlock.Size - 1, EdidBlock.Size)]),
            2 => ("padded", [.. edid, .. Enumerable.Repeat(random.Pick<byte>(0x00, 0xFF), random.Pick(1, 128, 128, 384, 4096))]),
            3 => ("read twice", [.. edid, .. edid]),
            4 => ("byte repeated", [.. edid.AsSpan(..(at + 1)), .. edid.AsSpan(at..^1)]),
            5 => ("header damaged", Flip(edid, random.Below(EdidBlock.Header.Length), random)),
            _ => ("bit flipped", Flip(edid, at, random)),
        };
    }

    private static byte[] Flip(byte[] edid, int at, Rng random) =>
        [.. edid.AsSpan(..at), (byte)(edid[at] ^ (1 << random.Below(8))), .. edid.AsSpan(at + 1)];
}
