namespace PanelCheck.Formats.Edids;

/// <summary>The little of an EDID's structure that it takes to tell where one ends.</summary>
internal static class Blocks
{
    public const int Size = 128;

    private const int ExtensionCount = 0x7E;

    public static int DeclaredLength(ReadOnlySpan<byte> edid) => Size * (1 + edid switch
    {
        { Length: <= ExtensionCount } => 0,

        // HDMI 2.1, 10.3.6: the override is the first data block of the first CTA extension.
        { Length: > Size } when edid[ExtensionCount] > 0
            && edid[Size..] is [0x02, >= 3, >= 7, _, >= 0xE2, 0x78, > 0 and var count, ..] => Math.Max(count, edid[ExtensionCount]),
        _ => edid[ExtensionCount],
    });

    /// <summary>Whether the bytes start with a whole block whose checksum is right.</summary>
    public static bool IsSound(ReadOnlySpan<byte> bytes) => bytes.Length >= Size && Sum(bytes[..Size]) == 0;

    public static bool IsBlank(ReadOnlySpan<byte> bytes) => !bytes.ContainsAnyExcept((byte)0) || !bytes.ContainsAnyExcept((byte)0xFF);

    /// <summary>A sound block with one of the tags of E-EDID 1.4, table 2.7, or DisplayID's.</summary>
    public static bool IsKnownExtension(ReadOnlySpan<byte> bytes) =>
        bytes is [0x02 or 0x10 or 0x20 or 0x40 or 0x50 or 0x60 or 0x70 or 0xF0 or 0xFF, ..] && IsSound(bytes);

    public static byte Sum(ReadOnlySpan<byte> bytes)
    {
        byte sum = 0;
        foreach (var value in bytes)
        {
            sum += value;
        }

        return sum;
    }
}
