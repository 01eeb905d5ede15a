using PanelCheck.Edid;

namespace PanelCheck.Oracles.Edid;

/// <summary>The three bytes that start every DisplayID data block: tag, revision and length.</summary>
internal static class DisplayIdBlockRules
{
    private const string Clause = "DisplayID 1.3 and 2.0, 3";
    private const int Any = byte.MaxValue;

    private static readonly Rule Tag = new(
        "displayid-block-tag", Severity.Warning, "A data block has a tag of its section's version, and a known revision.",
        "A host that goes by the version skips a block from the other one. An unknown revision or flag is only noted.", Clause);

    private static readonly Rule Length = new(
        "displayid-block-length", Severity.Warning, "A data block has the length that its tag and its own counts call for.",
        "Hosts skip a block of another length, or read its fields from the next one.", Clause);

    public static readonly FaultKind ForeignTag = FaultKind.InBlock(Tag, at =>
        $"The {Name(at)} data block has a tag of version {((DisplayIdTag)at.Bytes[0]).Generation()}, "
        + $"in a DisplayID {new DisplayIdVersion((byte)at.Actual)} section.");

    public static readonly FaultKind UnknownRevision = FaultKind.Advice(Tag, at => new(
        $"The {Name(at)} data block has an unexpected revision.", Between(at.Actual, at.Expected), $"{at.Bytes[1] & 7}"));

    public static readonly FaultKind UnknownFlags = FaultKind.Advice(
        Tag, at => $"The {Name(at)} data block sets the reserved bits 0x{at.Actual:X2} beside its revision.");

    public static readonly FaultKind WrongLength = FaultKind.InBlock(Length, at => new(
        $"The {Name(at)} data block has the wrong length.", $"{Between(at.Actual, at.Expected)} bytes", $"{at.Bytes[2]} bytes"));

    public static readonly FaultKind PartialEntry = FaultKind.Advice(
        Length, at => $"The {Name(at)} data block ends inside an entry, which is not judged.", Severity.Warning);

    public static readonly FaultKind UncheckedData = FaultKind.Unchecked(
        at => $"The DisplayID {Name(at)} data block at EDID byte 0x{at.Offset:X2}", "its layout is not known here");

    private static readonly FaultKind UncheckedLength = FaultKind.Unchecked(
        at => $"The DisplayID {Name(at)} data block at EDID byte 0x{at.Offset:X2}", "it has the wrong length");

    public static Rule[] All => [Tag, Length];

    /// <returns>Whether the payload can be judged.</returns>
    public static bool CheckHeader(ref EdidScan scan, DisplayIdDataBlock data, DisplayIdVersion version)
    {
        if (data.Tag.Generation() is > 0 and var generation && generation != version.Generation)
        {
            Add(ref scan, ForeignTag, data, version.Code);
        }

        if (ShapeOf(data) is not { } shape)
        {
            Add(ref scan, UncheckedData, data);
            return false;
        }

        if (data.Revision < shape.FirstRevision || data.Revision > shape.LastRevision)
        {
            Add(ref scan, UnknownRevision, data, shape.FirstRevision, shape.LastRevision);
        }

        if ((data.Flags & ~(shape.Flags | 7)) is not 0 and var flags)
        {
            Add(ref scan, UnknownFlags, data, flags);
        }

        var fits = data.Payload.Length >= shape.Least && data.Payload.Length <= shape.Most;
        if (!fits)
        {
            Add(ref scan, WrongLength, data, shape.Least, shape.Most);
            Add(ref scan, UncheckedLength, data);
        }

        return fits;
    }

    /// <summary>Notes a fault of a whole data block.</summary>
    public static void Add(ref EdidScan scan, FaultKind kind, DisplayIdDataBlock data, int actual = 0, int expected = 0) =>
        scan.Add(kind, data.Offset, data.Length, actual, expected);

    /// <summary>Of the data block whose fault was noted through <see cref="Add"/>.</summary>
    public static string Name(FaultSite at) => ((DisplayIdTag)at.Bytes[0]).Name();

    private static Shape? ShapeOf(DisplayIdDataBlock data) => data.Tag switch
    {
        DisplayIdTag.TimingTypeI or DisplayIdTag.TimingTypeIII => new(0, Any, LastRevision: 1),
        DisplayIdTag.TimingTypeIV => new(0, Any, 1, 1, Flags: 0xC0),
        DisplayIdTag.TimingTypeVII => new(0, Any, 0, 2, Flags: data.Revision == 0 ? 0 : 0x78),
        DisplayIdTag.TimingTypeVIII => new(0, Any, 0, 1, Flags: data.Revision == 0 ? 0xC8 : 0xE8),
        DisplayIdTag.TimingTypeX or DisplayIdTag.AdaptiveSync => new(0, Any, Flags: 0x70),
        DisplayIdTag.TimingTypeII or DisplayIdTag.TimingTypeV or DisplayIdTag.TimingTypeVI or DisplayIdTag.TimingTypeIX
            or DisplayIdTag.DmtBitmap or DisplayIdTag.VicBitmap or DisplayIdTag.SerialNumber or DisplayIdTag.Text
            or DisplayIdTag.Cta => new(0, Any),
        DisplayIdTag.ProductV1 or DisplayIdTag.ProductV2 => new(DisplayIdProduct.NameIndex, Any),
        DisplayIdTag.ParametersV1 => Exactly(DisplayIdParameters.SizeV1),
        DisplayIdTag.ParametersV2 => Exactly(DisplayIdParameters.SizeV2) with { LastRevision = 1, Flags = 0x80 },
        DisplayIdTag.ColorCharacteristics => new(0, Any, 1, 1, Flags: 0xF8),
        DisplayIdTag.TransferCurves => new(1, Any, 1, 1, Flags: 0xF0),
        DisplayIdTag.RangeLimitsV1 => Exactly(DisplayIdRange.SizeV1),
        DisplayIdTag.RangeLimitsV2 => Exactly(DisplayIdRange.SizeV2) with { LastRevision = 1 },
        DisplayIdTag.DeviceData => Exactly(DeviceData.Size),
        DisplayIdTag.PowerSequencing => Exactly(PowerSequencing.Size),
        DisplayIdTag.DisplayInterface => Exactly(DisplayInterface.Size),
        DisplayIdTag.InterfaceFeatures => new(InterfaceFeatures.FixedSize, Any),
        DisplayIdTag.StereoV1 or DisplayIdTag.StereoV2 => new(0, Any, 1, 1, Flags: 0xC0),
        DisplayIdTag.TilingV1 or DisplayIdTag.TilingV2 => Exactly(TiledTopology.Size),
        DisplayIdTag.ContainerId => Exactly(16),
        DisplayIdTag.Headset => Exactly(79),
        DisplayIdTag.HeadsetLayer => Exactly(20),
        DisplayIdTag.BrightnessRange => Exactly(BrightnessRange.Size),
        DisplayIdTag.VendorV2 when data.Vendor.Is(DisplayIdVendor.Vesa) => new(5, 7),
        DisplayIdTag.VendorV1 or DisplayIdTag.VendorV2 => new(3, Any, 0, 7, Flags: 0xF8),
        _ => null,
    };

    private static Shape Exactly(int length) => new(length, length);

    private static string Between(int least, int most) =>
        least == most ? $"{least}" : most == Any ? $"at least {least}" : $"{least} to {most}";

    /// <summary>What a tag allows: the payload's length, the revisions, and the bits beside the revision.</summary>
    private readonly record struct Shape(int Least, int Most, int FirstRevision = 0, int LastRevision = 0, int Flags = 0);
}
