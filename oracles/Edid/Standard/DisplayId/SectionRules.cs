using PanelCheck.Edid;

namespace PanelCheck.Oracles.Edid;

/// <summary>A DisplayID section's header, checksum, filler and padding.</summary>
internal static class SectionRules
{
    private const string Clause = "DisplayID 1.3 and 2.0, 2";

    private static readonly Rule Header = new(
        "displayid-header", Severity.Warning,
        "The first section states a product type and counts the others; these state neither, and have its version.",
        "Hosts find the sections by their EDID tags, so most work regardless. Some choose features by the product type.", Clause);

    private static readonly Rule Checksum = new(
        "displayid-checksum", Severity.Error, "A section has its own checksum, besides that of the EDID block around it.",
        "Hosts may skip a section with a wrong sum, and the modes in it are lost. Editors often correct only the block's sum.",
        Clause);

    private static readonly Rule Layout = new(
        "displayid-layout", Severity.Error, "A section fits its block, its data blocks fit the section, and the rest is zeros.",
        "Hosts stop reading at a length that does not fit. Where no timing is lost by that, it is a warning.", Clause);

    public static readonly FaultKind NoProductType = FaultKind.InBlock(
        Header, _ => "The first DisplayID section has product type 0, which is for the sections that follow it.");

    public static readonly FaultKind ReservedProductType = FaultKind.InBlock(
        Header, at => new("The product type is a reserved one.", $"1 to {at.Expected}", $"{at.Bytes[0]}"));

    public static readonly FaultKind WrongCount = FaultKind.InBlock(
        Header, at => new("The first DisplayID section miscounts those that follow it.", $"{at.Expected}", $"{at.Bytes[0]}"));

    public static readonly FaultKind LaterProductType = FaultKind.InBlock(
        Header, at => new("Only the first DisplayID section may state a product type.", "0", $"{at.Bytes[0]}"));

    public static readonly FaultKind LaterCount = FaultKind.InBlock(
        Header, at => new("Only the first DisplayID section may count further sections.", "0", $"{at.Bytes[0]}"));

    public static readonly FaultKind MixedVersions = FaultKind.InBlock(Header, at => new(
        "This section has another DisplayID version than the first.",
        $"{new DisplayIdVersion((byte)at.Expected)}", $"{new DisplayIdVersion(at.Bytes[0])}"));

    public static readonly FaultKind UnknownVersion = FaultKind.Advice(
        Header,
        at => $"DisplayID {new DisplayIdVersion(at.Bytes[0])} is not a known version, and is judged as version {at.Actual}.",
        Severity.Warning);

    public static readonly FaultKind WrongChecksum = FaultKind.InBlock(Checksum, at => new(
        $"The checksum of the DisplayID section in block {at.Block} does not fit its bytes.",
        $"0x{at.Expected:X2}", $"0x{at.Hex}"));

    public static readonly FaultKind TooLong = FaultKind.InBlock(Layout, at => new(
        "The section is longer than an EDID block can hold, so it has no checksum.",
        $"at most {DisplayIdSection.MostContent} bytes", $"{at.Bytes[0]} bytes"));

    public static readonly FaultKind TimingsOverrun = FaultKind.InBlock(Layout, Overruns);

    public static readonly FaultKind Overrun = FaultKind.InBlock(Layout, Overruns, Severity.Warning);

    public static readonly FaultKind WrappedOverrun = FaultKind.InBlock(
        Layout,
        at => new(
            $"The CTA-861 {at.Data().Name} data block runs past the end of the DisplayID block around it, and is not judged.",
            $"a length of at most {at.Bytes.Length - 1}", $"{at.Data().DeclaredLength}"),
        Severity.Warning);

    public static readonly FaultKind DirtyFiller = FaultKind.InBlock(
        Layout, _ => "The bytes after the section's last data block are not all 0.", Severity.Warning);

    public static readonly FaultKind DirtyPadding = FaultKind.InBlock(
        Layout, _ => "The bytes after the section's checksum are not all 0.", Severity.Warning);

    public static Rule[] All => [Header, Checksum, Layout];

    public static void CheckFirst(ref EdidScan scan, DisplayIdSection first, int sections)
    {
        var lastType = first.Version.Generation == 1 ? 6 : 8;
        if (first.ProductType == 0 || first.ProductType > lastType)
        {
            var kind = first.ProductType == 0 ? NoProductType : ReservedProductType;
            scan.Add(kind, first.Offset + DisplayIdSection.ProductTypeOffset, expected: lastType);
        }

        // The blocks that a truncated dump lacks may be sections.
        var missing = scan.Edid.DeclaredBlockCount - scan.Edid.BlockCount;
        if (first.ExtensionCount < sections - 1 || first.ExtensionCount > sections - 1 + missing)
        {
            scan.Add(WrongCount, first.Offset + DisplayIdSection.ExtensionCountOffset, expected: sections - 1);
        }

        if (!first.Version.IsPublished)
        {
            scan.Add(UnknownVersion, first.Offset + DisplayIdSection.VersionOffset, actual: first.Version.Generation);
        }
    }

    public static void CheckLater(ref EdidScan scan, DisplayIdSection section, DisplayIdSection first)
    {
        if (section.Version != first.Version)
        {
            scan.Add(MixedVersions, section.Offset + DisplayIdSection.VersionOffset, expected: first.Version.Code);
        }

        if (section.ProductType != 0)
        {
            scan.Add(LaterProductType, section.Offset + DisplayIdSection.ProductTypeOffset);
        }

        if (section.ExtensionCount != 0)
        {
            scan.Add(LaterCount, section.Offset + DisplayIdSection.ExtensionCountOffset);
        }
    }

    /// <param name="rest">What follows the last whole data block.</param>
    public static void CheckEnd(ref EdidScan scan, DisplayIdSection section, ReadOnlySpan<byte> rest, int restOffset)
    {
        if (rest.ContainsAnyExcept((byte)0))
        {
            var cut = new DisplayIdDataBlock(rest);
            var kind = rest is not [_, _, > 0, ..] ? DirtyFiller : cut.Timings.EntrySize > 1 ? TimingsOverrun : Overrun;
            scan.Add(kind, restOffset, rest.Length);
        }

        if (section.DeclaredLength > DisplayIdSection.MostContent)
        {
            scan.Add(TooLong, section.Offset + DisplayIdSection.LengthOffset);
        }
        else if (section.ExpectedChecksum is var expected && expected != section.Checksum)
        {
            scan.Add(WrongChecksum, section.Offset + section.ChecksumOffset, expected: expected);
        }

        if (section.Padding.ContainsAnyExcept((byte)0))
        {
            scan.Add(DirtyPadding, section.Offset + section.ChecksumOffset + 1, section.Padding.Length);
        }
    }

    private static Wording Overruns(FaultSite at) => new(
        $"The {((DisplayIdTag)at.Bytes[0]).Name()} data block runs past the end of the section, and is not judged.",
        $"at most {at.Bytes.Length - DisplayIdDataBlock.HeaderSize} bytes of payload", $"{at.Bytes[2]} bytes");
}
