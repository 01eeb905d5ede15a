using PanelCheck.Edid;
using static PanelCheck.Oracles.Edid.FieldCheck;

namespace PanelCheck.Oracles.Edid;

/// <summary>The two data blocks of AR and VR headsets. Indexes count from the tag, as the standard's tables do.</summary>
internal static class HeadsetRules
{
    public static readonly Rule Rule = new(
        "displayid-headset", Severity.Warning,
        "A headset's data uses defined codes, offers only what it supports, and stands in a DisplayID of its own.",
        "A host renders for the lenses and layers that these blocks describe.", "DisplayID 2.1, ARVR_HMD and ARVR_Layer");

    public static readonly FaultKind InExtension = FaultKind.InBlock(
        Rule, at => $"A headset may not give its {DisplayIdBlockRules.Name(at)} data block in an extension of an EDID.");

    public static readonly FieldChecks HeadsetFields = new(
        Rule, Breach.Block, "The headset data",
        Reserved(0x03, 0x8C),
        When(0x03, b => (b[0x03] & 0x62) == 0x62, "gives the extended frame the reserved code 3"),
        Code(0x04, 0x0F, 3, "the number of displays"),
        Code(0x04, 0xF0, 1, "the number of streams"),
        Code(0x05, 0x0F, 1, "the number of layers"),
        When(0x05, b => (b[0x05] & 0x10) == 0 && b[0x05] >= 0x40, "replicates first-line metadata that it does not support"),
        Reserved(0x12, 0x88),
        Code(0x19, 0x06, 2, "the lenses' motion"),
        Reserved(0x19, 0xE0),
        When(0x1C, b => (b[0x19] & 1) == 0 && !IsZero(b[0x1C..0x1E]), "gives fixed lenses a range of adjustment"),
        Reserved(0x24, 0xF0),
        Reserved(0x25, 0xFC),
        When(0x26, b => IsZero(b[0x26..0x28]), "has no horizontal field of view"),
        When(0x38, b => IsZero(b[0x38..0x3C]), "has no focal length for the right eye"),
        When(0x3C, b => IsZero(b[0x3C..0x40]), "has no focal length for the left eye"),
        When(0x50, b => (b[0x50] & 0x03) == 0, "gives layer 0 no stream"),
        When(0x50, b => (b[0x50] & 0x0C) != 0 && (b[0x05] & 0x0F) == 0, "gives streams to a second layer that it lacks"),
        Reserved(0x50, 0xF0),
        Reserved(0x51, 0xFF));

    public static readonly FieldChecks LayerFields = new(
        Rule, Breach.Block, "The layer data",
        When(0x03, b => IsZero(b[0x03..0x06]), "names no vendor"),
        When(0x06, b => IsZero(b[0x06..0x08]), "has no product code"),
        Code(0x0C, 0x0F, 1, "the layer's number"),
        Reserved(0x0C, 0xC0),
        Reserved(0x0D, 0xFF),
        Code(0x0E, 0x03, 2, "lens correction"),
        Code(0x0E, 0x0C, 2, "the control of lens correction"),
        When(0x0E, b => (b[0x0E] & 0x0F) is 0x04 or 0x08 or 0x0C or 0x09, "offers control of a lens correction that it lacks"),
        Reserved(0x0E, 0xF0),
        When(0x0F, b => ((b[0x0F] >> 1) & ~b[0x0F] & 0x55) != 0,
            "offers control of a gamma, mura or blanking feature that it lacks"),
        Code(0x10, 0x03, 2, "reprojection"),
        When(0x10, b => (b[0x10] & 0x0F) is 0x04 or 0x08 or 0x0C or 0x09 or 0x0D,
            "offers control of a reprojection that it lacks"),
        Reserved(0x10, 0xF0),
        When(0x11, b => ((b[0x11] & 0x40) != 0) == IsZero(b[0x12..0x16]), "has other scaling factors and their flag out of step"),
        Reserved(0x16, 0xFC));

    public static void Check(ref EdidScan scan, DisplayIdDataBlock data, DisplayIdSection first)
    {
        if (first is { Version.Generation: 2, ProductType: 7 or 8 })
        {
            DisplayIdBlockRules.Add(ref scan, InExtension, data);
        }

        var fields = data.Tag == DisplayIdTag.Headset ? HeadsetFields : LayerFields;
        fields.Check(ref scan, scan.Edid.Bytes.Slice(data.Offset, data.Length), data.Offset);
    }

    private static bool IsZero(ReadOnlySpan<byte> bytes) => !bytes.ContainsAnyExcept((byte)0);
}
