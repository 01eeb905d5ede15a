using System.Runtime.Intrinsics;

namespace PanelCheck.Edid;

/// <summary>The first byte of an extension block (E-EDID 1.4, 2.2.4).</summary>
public enum ExtensionTag
{
    Cta861 = 0x02,
    VideoTiming = 0x10,
    Edid2 = 0x20,
    DisplayInformation = 0x40,
    LocalizedString = 0x50,
    DigitalPacketVideoLink = 0x60,
    DisplayId = 0x70,
    BlockMap = 0xF0,
    Manufacturer = 0xFF,
}

/// <summary>What all 128-byte blocks have in common.</summary>
public static class EdidBlock
{
    public const int Size = 128;
    public const int ChecksumOffset = Size - 1;

    public static ReadOnlySpan<byte> Header => [0x00, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0x00];

    /// <summary>The sum of the bytes, modulo 256. It is 0 for an intact block.</summary>
    public static byte Sum(ReadOnlySpan<byte> bytes)
    {
        if (!Vector128.IsHardwareAccelerated || bytes.Length != Size)
        {
            return PortableSum(bytes);
        }

        // Byte lanes wrap modulo 256, as the checksum does.
        var low = Vector128.Create(bytes) + Vector128.Create(bytes[16..])
            + Vector128.Create(bytes[32..]) + Vector128.Create(bytes[48..]);
        var high = Vector128.Create(bytes[64..]) + Vector128.Create(bytes[80..])
            + Vector128.Create(bytes[96..]) + Vector128.Create(bytes[112..]);
        return Vector128.Sum(low + high);
    }

    /// <summary><see cref="Sum"/> without vector instructions.</summary>
    public static byte PortableSum(ReadOnlySpan<byte> bytes)
    {
        var sum = 0;
        foreach (var value in bytes)
        {
            sum += value;
        }

        return (byte)sum;
    }

    /// <summary>The last byte that would make the block sum to 0.</summary>
    public static byte ChecksumFor(ReadOnlySpan<byte> block) => block.IsEmpty ? (byte)0 : (byte)(block[^1] - Sum(block));

    /// <summary>Corrects the checksum of every whole block.</summary>
    public static void Seal(Span<byte> edid)
    {
        for (; edid.Length >= Size; edid = edid[Size..])
        {
            edid[ChecksumOffset] = ChecksumFor(edid[..Size]);
        }
    }

    /// <summary>The name of an extension's standard, or null for a tag that VESA has not assigned.</summary>
    public static string? NameOf(ExtensionTag tag) => tag switch
    {
        ExtensionTag.Cta861 => "CTA-861",
        ExtensionTag.VideoTiming => "VTB-EXT",
        ExtensionTag.Edid2 => "EDID 2.0",
        ExtensionTag.DisplayInformation => "DI-EXT",
        ExtensionTag.LocalizedString => "LS-EXT",
        ExtensionTag.DigitalPacketVideoLink => "DPVL-EXT",
        ExtensionTag.DisplayId => "DisplayID",
        ExtensionTag.BlockMap => "block map",
        ExtensionTag.Manufacturer => "manufacturer-specific",
        _ => null,
    };
}
