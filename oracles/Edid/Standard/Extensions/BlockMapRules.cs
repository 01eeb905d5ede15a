using PanelCheck.Edid;

namespace PanelCheck.Oracles.Edid;

/// <summary>A block map lists the tags of the 126 blocks that follow it.</summary>
internal static class BlockMapRules
{
    private const int SecondMap = 128;
    private const int MostMappedBlocks = 255;

    public static readonly Rule Rule = new(
        "edid-block-map", Severity.Warning,
        "Block maps stand in blocks 1 and 128 and list the blocks that follow. EDID 1.3 needs one with two or more extensions.",
        "Most hosts read every block regardless, but one that trusts the map misses those that it lists wrongly.",
        "E-EDID 1.4, 2.2");

    public static readonly FaultKind Missing = FaultKind.AcrossBlocks(
        Rule, at => $"An EDID 1.3 of {at.Edid.DeclaredBlockCount} blocks needs a block map in block {at.Expected}.");

    public static readonly FaultKind Misplaced = FaultKind.InBlock(
        Rule, at => $"Block {at.Block} is a block map, which belongs in block 1, or in block 128 after one in block 1.");

    public static readonly FaultKind WrongTag = FaultKind.InBlock(Rule, at => new(
        $"The block map does not give the tag that block {at.Actual} has.", $"0x{at.Expected:X2}", $"0x{at.Hex}"));

    public static readonly FaultKind Surplus = FaultKind.InBlock(
        Rule, at => $"The block map lists a block {at.Actual}, but the EDID ends with block {at.Edid.DeclaredBlockCount - 1}.");

    public static readonly FaultKind Unmapped = FaultKind.AcrossBlocks(
        Rule, _ => $"The EDID has 256 blocks, and two block maps can list only {MostMappedBlocks}.");

    /// <summary>HDMI's override of the extension count takes the place of a map.</summary>
    public static void CheckPresence(ref EdidScan scan)
    {
        var edid = scan.Edid;
        if (scan.Revision == 3 && edid.DeclaredBlockCount > 2 && BaseBlockOverrides.ExtensionCount(edid.Bytes) is null)
        {
            Require(ref scan, 1);
            Require(ref scan, SecondMap);
        }
    }

    public static void Check(ref EdidScan scan, int index)
    {
        var edid = scan.Edid;
        var offset = index * EdidBlock.Size;
        if (index is not (1 or SecondMap) || edid.Tag(1) != ExtensionTag.BlockMap)
        {
            scan.Add(Misplaced, offset);
            return;
        }

        var tags = edid.Block(index)[1..EdidBlock.ChecksumOffset];
        for (int entry = 0, block = index + 1; entry < tags.Length && block < edid.BlockCount; entry++, block++)
        {
            if (tags[entry] != (byte)edid.Tag(block))
            {
                scan.Add(WrongTag, offset + 1 + entry, 1, block, (int)edid.Tag(block));
            }
        }

        var used = Math.Min(tags.Length, edid.DeclaredBlockCount - index - 1);
        if (tags[used..].IndexOfAnyExcept((byte)0) is >= 0 and var extra)
        {
            scan.Add(Surplus, offset + 1 + used + extra, 1, index + 1 + used + extra);
        }

        if (index == SecondMap && edid.DeclaredBlockCount > MostMappedBlocks)
        {
            scan.Add(Unmapped, BaseBlock.ExtensionCountOffset);
        }
    }

    private static void Require(ref EdidScan scan, int index)
    {
        if (index < scan.Edid.BlockCount && scan.Edid.Tag(index) != ExtensionTag.BlockMap)
        {
            scan.Add(Missing, BaseBlock.ExtensionCountOffset, expected: index);
        }
    }
}
