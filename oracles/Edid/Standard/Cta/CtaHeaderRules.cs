using PanelCheck.Edid;

namespace PanelCheck.Oracles.Edid;

/// <summary>An extension's first four bytes, and the padding at its end.</summary>
internal static class CtaHeaderRules
{
    private const string Clause = "CTA-861-H, 7.3";

    private static readonly Rule Revision = new(
        "cta-revision", Severity.Warning, "A CTA-861 extension has a revision in use, and only what that revision defines.",
        "Hosts read data blocks from revision 3 on, so an older extension loses its audio, HDMI and video codes.", Clause);

    private static readonly Rule Layout = new(
        "cta-layout", Severity.Error, "Byte 2 points at the end of the data blocks, and only zeros follow the last descriptor.",
        "Hosts drop a data block that crosses that point, and read timings from the wrong bytes. Stray padding is a warning.",
        Clause);

    private static readonly Rule Flags = new(
        "cta-flags", Severity.Warning, "Byte 3 is the same in every CTA-861 extension.",
        "These flags describe the whole display, and hosts differ on which copy they believe.", Clause);

    public static readonly FaultKind RevisionZero = FaultKind.InBlock(Revision, _ => new("There is no revision 0.", "3", "0"));

    public static readonly FaultKind RevisionTwo = FaultKind.InBlock(
        Revision, _ => new("Revision 2 has been withdrawn.", "3", "2"));

    public static readonly FaultKind RevisionUnknown = FaultKind.Advice(
        Revision, at => $"Revision {at.Bytes[0]} is newer than any known, and is read as revision 3.");

    public static readonly FaultKind FlagsTooNew = FaultKind.InBlock(
        Revision, at => new("Revision 1 reserves byte 3, so hosts ignore its flags.", "0x00", $"0x{at.Hex}"));

    public static readonly FaultKind DataTooNew = FaultKind.InBlock(Revision, at =>
        $"{at.Bytes.Length} bytes stand before the descriptors, but data blocks came with revision 3, so hosts ignore them.");

    public static readonly FaultKind StartOutside = FaultKind.InBlock(
        Layout, at => new("The descriptors are said to start outside the block's content.", "0, or 4 to 127", $"{at.Bytes[0]}"));

    public static readonly FaultKind Overrun = FaultKind.InBlock(Layout, at => new(
        $"The {at.Data().Name} data block runs past the point where byte 2 says that the descriptors start.",
        $"a length of at most {at.Bytes.Length - 1}", $"{at.Data().DeclaredLength}"));

    public static readonly FaultKind StrayPadding = FaultKind.InBlock(
        Layout, _ => "The padding at the end of the block is not all zeros.", Severity.Warning);

    public static readonly FaultKind FlagsDiffer = FaultKind.InBlock(
        Flags, at => new("Byte 3 differs from that of the first CTA-861 extension.", $"0x{at.Expected:X2}", $"0x{at.Hex}"));

    private static readonly FaultKind UncheckedContent = FaultKind.Unchecked(
        at => $"The content of EDID block {at.Block} (CTA-861)", "its header does not say how to read it");

    public static Rule[] All => [Revision, Layout, Flags];

    public static void Check(ref EdidScan scan, in CtaSurvey survey, CtaBlock block)
    {
        if (block.Revision != 3)
        {
            CheckRevision(ref scan, block);
        }

        var outside = block.DescriptorStart is (> 0 and < CtaBlock.HeaderSize) or > EdidBlock.ChecksumOffset;
        if (outside)
        {
            scan.Add(StartOutside, block.Offset + CtaBlock.DescriptorStartOffset);
        }

        if (outside || block.Revision == 0)
        {
            scan.Add(UncheckedContent, block.Offset + CtaBlock.HeaderSize, EdidBlock.ChecksumOffset - CtaBlock.HeaderSize);
        }

        if (block.Offset == survey.FlagsBlock && !block.UnderscansItFormats)
        {
            scan.Add(PictureRules.OverscansByDefault, block.Offset + CtaBlock.FlagsOffset);
        }
        else if (block.Offset != survey.FlagsBlock && block.Revision >= 2 && survey.Header(scan.Edid).Flags != block.Flags)
        {
            scan.Add(FlagsDiffer, block.Offset + CtaBlock.FlagsOffset, expected: survey.Header(scan.Edid).Flags);
        }

        if (survey.Present.Contains(CtaDataBlockKind.Hdmi))
        {
            HdmiRules.CheckExtension(ref scan, survey, block);
        }
    }

    public static void CheckPadding(ref EdidScan scan, CtaBlock block, int descriptorCount)
    {
        if (block.Revision == 0 || block.DescriptorStart > EdidBlock.ChecksumOffset)
        {
            return;
        }

        var start = Math.Max(block.DescriptorStart, CtaBlock.HeaderSize) + (descriptorCount * Descriptor.Size);
        var padding = block.Bytes[start..EdidBlock.ChecksumOffset];
        if (padding.ContainsAnyExcept((byte)0))
        {
            scan.Add(StrayPadding, block.Offset + start, padding.Length);
        }
    }

    private static void CheckRevision(ref EdidScan scan, CtaBlock block)
    {
        if (block.Revision != 1)
        {
            scan.Add(block.Revision switch { 0 => RevisionZero, 2 => RevisionTwo, _ => RevisionUnknown },
                block.Offset + CtaBlock.RevisionOffset);
        }
        else if (block.Bytes[CtaBlock.FlagsOffset] != 0)
        {
            scan.Add(FlagsTooNew, block.Offset + CtaBlock.FlagsOffset);
        }

        // The old revisions kept this space for 8-byte timings, which were never defined.
        if (block is { Revision: < 3, HasContent: true, DescriptorStart: >= CtaBlock.HeaderSize + 8 })
        {
            scan.Add(DataTooNew, block.Offset + CtaBlock.HeaderSize, block.DescriptorStart - CtaBlock.HeaderSize);
        }
    }
}
