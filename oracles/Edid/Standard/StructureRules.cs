using System.Runtime.CompilerServices;
using PanelCheck.Edid;

namespace PanelCheck.Oracles.Edid;

/// <summary>The frame around the content: header, checksums, length and block types.</summary>
internal static class StructureRules
{
    private static readonly Rule Header = new(
        "edid-header", Severity.Error, "An EDID starts with 00 FF FF FF FF FF FF 00.",
        "Hosts recognise an EDID by its header, and may discard one without it.", "E-EDID 1.4, 3.3");

    private static readonly Rule Checksum = new(
        "edid-checksum", Severity.Error, "The 128 bytes of each block sum to 0.",
        "Hosts discard a block with a wrong sum. Either the read was faulty, or the data was edited and not summed again.",
        "E-EDID 1.4, 3.11");

    private static readonly Rule Truncated = new(
        "edid-truncated", Severity.Error, "Every block that the EDID declares is there in full.",
        "Modes and features in the missing part cannot be judged. Many tools save only the first 128 or 256 bytes; "
        + "if the display itself stops short, its extension count is wrong.", "E-EDID 1.4, 3.11");

    private static readonly Rule TrailingData = new(
        "edid-trailing-data", Severity.Warning, "Only padding follows the declared blocks.",
        "Hosts read no further than the extension count says, so whatever is there has no effect.", "E-EDID 1.4, 3.11");

    private static readonly Rule ExtensionType = new(
        "edid-extension-type", Severity.Warning, "Each extension block has a tag that is in use.",
        "Hosts skip a block that they do not know. A blank one usually means that the extension count is too high.",
        "E-EDID 1.4, 2.2.4");

    public static readonly FaultKind WrongHeader = FaultKind.InBlock(
        Header, at => new("The fixed header is damaged.", "00 FF FF FF FF FF FF 00", at.Hex));

    public static readonly FaultKind WrongChecksum = FaultKind.InBlock(Checksum, at => new(
        $"The checksum of block {at.Block} does not fit its bytes.",
        $"0x{EdidBlock.ChecksumFor(at.Edid.Block(at.Block)):X2}", $"0x{at.Hex}"));

    public static readonly FaultKind CutShort = FaultKind.AcrossBlocks(Truncated, at => new(
        at.Actual % EdidBlock.Size != 0 || at.Actual == 0
            ? $"The dump is truncated: it ends inside block {at.Edid.BlockCount}."
            : $"The dump is truncated: it has {at.Edid.BlockCount} of the {at.Edid.DeclaredBlockCount} blocks that it declares.",
        $"{at.Edid.DeclaredBlockCount * EdidBlock.Size} bytes", $"{at.Actual} bytes"));

    public static readonly FaultKind UndeclaredBlock = FaultKind.AcrossBlocks(TrailingData, at => new(
        $"An intact {EdidBlock.NameOf((ExtensionTag)at.Bytes[0])} block is not declared: the extension count is too low.",
        $"at least {at.Edid.DeclaredBlockCount}", $"{at.Edid.DeclaredBlockCount - 1}"));

    public static readonly FaultKind StrayBytes = FaultKind.Advice(
        TrailingData, at => $"{at.Bytes.Length} bytes that are not padding follow the declared blocks.", Severity.Warning);

    public static readonly FaultKind UnassignedTag = FaultKind.InBlock(ExtensionType, at =>
        at.Edid.Block(at.Block).ContainsAnyExcept(at.Bytes[0])
            ? $"Block {at.Block} has the tag 0x{at.Hex}, which names no extension that is in use."
            : $"Block {at.Block} is blank: every byte is 0x{at.Hex}.");

    public static readonly FaultKind UncheckedBlock = FaultKind.Unchecked(
        at => $"The content of EDID block {at.Block} ({at.Edid.BlockType(at.Block)})",
        "there are no rules for this type of block");

    private static readonly FaultKind UncheckedRest = FaultKind.Unchecked(
        at => $"The EDID from byte 0x{at.Offset:X2} on", "it is missing or incomplete");

    private static readonly FaultKind UncheckedShifted = FaultKind.Unchecked(
        at => $"The content of EDID block {at.Block}", "after a shifted read, its fields are not where they belong");

    public static Rule[] All => [Header, Checksum, Truncated, TrailingData, ExtensionType];

    /// <returns>Whether the content is worth judging.</returns>
    public static bool CheckFraming(ref EdidScan scan)
    {
        var edid = scan.Edid;
        if (!edid.HasBaseBlock)
        {
            CheckLength(ref scan);
            return false;
        }

        if (!edid.Base.HasHeader)
        {
            scan.Add(WrongHeader, 0, EdidBlock.Header.Length);
        }

        var baseIsIntact = CheckSum(ref scan, 0);
        if (!baseIsIntact && ShiftedRead.Check(ref scan))
        {
            for (var index = 0; index < edid.BlockCount; index++)
            {
                scan.Add(UncheckedShifted, index * EdidBlock.Size, EdidBlock.Size);
            }

            return false;
        }

        for (var index = 1; index < edid.BlockCount; index++)
        {
            CheckSum(ref scan, index);
        }

        if (edid.Bytes.Length != edid.DeclaredBlockCount * EdidBlock.Size)
        {
            CheckLength(ref scan);
        }

        return true;
    }

    public static void NoteUnclaimed(ref EdidScan scan)
    {
        for (var index = 1; index < scan.Edid.BlockCount; index++)
        {
            if (scan.IsClaimed(index))
            {
                continue;
            }

            var tag = scan.Edid.Tag(index);
            var blank = !scan.Edid.Block(index).ContainsAnyExcept((byte)tag);
            if (blank || tag == ExtensionTag.Edid2 || EdidBlock.NameOf(tag) is null)
            {
                scan.Add(UnassignedTag, index * EdidBlock.Size);
            }

            scan.Add(UncheckedBlock, index * EdidBlock.Size, EdidBlock.Size);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool CheckSum(ref EdidScan scan, int index)
    {
        var intact = EdidBlock.Sum(scan.Edid.Block(index)) == 0;
        if (!intact)
        {
            scan.Add(WrongChecksum, (index * EdidBlock.Size) + EdidBlock.ChecksumOffset);
        }

        return intact;
    }

    private static void CheckLength(ref EdidScan scan)
    {
        var edid = scan.Edid;
        var end = edid.BlockCount * EdidBlock.Size;
        if (edid.BlockCount < edid.DeclaredBlockCount)
        {
            scan.Add(
                CutShort, edid.Bytes.Length, (edid.DeclaredBlockCount * EdidBlock.Size) - edid.Bytes.Length, edid.Bytes.Length);
            scan.Add(UncheckedRest, end, 0);
        }
        else if (edid.WithoutPadding.Length > end)
        {
            var next = edid.Surplus[..Math.Min(edid.Surplus.Length, EdidBlock.Size)];
            var isBlock = next.Length == EdidBlock.Size && EdidBlock.Sum(next) == 0
                && EdidBlock.NameOf((ExtensionTag)next[0]) is not null;
            scan.Add(isBlock ? UndeclaredBlock : StrayBytes, end, edid.Surplus.Length);
        }
    }
}
