using PanelCheck.Edid;

namespace PanelCheck.Fuzzing;

/// <summary>
/// Finds the structure in bytes that may be damaged. It trusts no count, and so sees more than a decoder would.
/// </summary>
internal static class Framing
{
    public static int BlockCount(byte[] edid) => edid.Length / EdidBlock.Size;

    /// <summary>The offsets of the extensions that have a tag.</summary>
    public static int[] Blocks(byte[] edid, ExtensionTag tag) =>
        [.. Enumerable.Range(0, BlockCount(edid)).Skip(1).Select(n => n * EdidBlock.Size).Where(at => edid[at] == (byte)tag)];

    /// <summary>The offsets of a CTA-861 block's data blocks.</summary>
    public static IEnumerable<int> CtaDataBlocks(byte[] edid, int block)
    {
        var end = block + Math.Min((int)edid[block + 2], EdidBlock.ChecksumOffset);
        for (var at = block + CtaBlock.HeaderSize; at < end; at += 1 + (edid[at] & CtaDataGenerator.LongestPayload))
        {
            yield return at;
        }
    }

    /// <summary>The offsets of a DisplayID section's data blocks, and of the padding after them.</summary>
    public static IEnumerable<int> DisplayIdDataBlocks(byte[] edid, int block)
    {
        const int Header = DisplayIdDataBlock.HeaderSize;
        var (start, end) = (block + DisplayIdSection.ContentOffset, block + EdidBlock.Size);
        for (var at = start; at + Header < end; at += Header + edid[at + 2])
        {
            yield return at;
            if (edid[at] == 0 && edid[at + 2] == 0)
            {
                break;
            }
        }
    }

    /// <summary>The offsets of the base block's four descriptors, and of those that CTA-861 blocks use.</summary>
    public static int[] Descriptors(byte[] edid) =>
    [
        .. Enumerable.Range(0, BaseBlock.DescriptorCount).Select(BaseBlock.DescriptorOffset),
        .. Blocks(edid, ExtensionTag.Cta861).SelectMany(block => Enumerable.Range(0, 6)
            .Select(slot => block + Math.Max((int)edid[block + 2], CtaBlock.HeaderSize) + (slot * Descriptor.Size))
            .TakeWhile(at => at + Descriptor.Size < block + EdidBlock.Size && IsTiming(edid, at))),
    ];

    public static bool IsTiming(byte[] edid, int descriptor) => edid[descriptor] != 0 || edid[descriptor + 1] != 0;

    /// <summary>Replaces some extensions by others, and makes the base block count them.</summary>
    public static byte[] Splice(byte[] edid, int index, int removed, ReadOnlySpan<byte> added)
    {
        byte[] result = [.. edid.AsSpan(0, index * EdidBlock.Size), .. added, .. edid.AsSpan((index + removed) * EdidBlock.Size)];
        result[BaseBlock.ExtensionCountOffset] = (byte)Math.Min(BlockCount(result) - 1, byte.MaxValue);
        return result;
    }

    /// <summary>Corrects the checksum of each DisplayID section, then of each block.</summary>
    public static void Seal(byte[] edid)
    {
        foreach (var block in Blocks(edid, ExtensionTag.DisplayId))
        {
            DisplayIdSection.Seal(edid.AsSpan(block, EdidBlock.Size));
        }

        EdidBlock.Seal(edid);
    }
}
