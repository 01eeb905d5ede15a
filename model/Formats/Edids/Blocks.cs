using PanelCheck.Edid;

namespace PanelCheck.Formats.Edids;

/// <summary>The little of an EDID's structure that it takes to tell where one ends.</summary>
internal static class Blocks
{
    private const int Size = EdidBlock.Size;

    public static int DeclaredLength(ReadOnlySpan<byte> edid) => Size * new EdidView(edid).DeclaredBlockCount;

    /// <summary>Whether the bytes start with a whole block whose checksum is right.</summary>
    public static bool IsSound(ReadOnlySpan<byte> bytes) => bytes.Length >= Size && EdidBlock.Sum(bytes[..Size]) == 0;

    public static bool IsBlank(ReadOnlySpan<byte> bytes) =>
        !bytes.ContainsAnyExcept((byte)0x00) || !bytes.ContainsAnyExcept((byte)0xFF);

    public static bool IsKnownExtension(ReadOnlySpan<byte> bytes) =>
        IsSound(bytes) && EdidBlock.NameOf((ExtensionTag)bytes[0]) is not null;
}
