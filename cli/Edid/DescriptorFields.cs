using PanelCheck.Edid;
using static PanelCheck.Cli.Edid.EdidFields;

namespace PanelCheck.Cli.Edid;

/// <summary>Describes 18-byte descriptors.</summary>
internal static class DescriptorFields
{
    private static readonly string[] AspectRatios = ["15:9", "5:4", "16:10", "16:9", "4:3"];
    private static readonly string[] Rates = ["60 Hz reduced", "85 Hz", "75 Hz", "60 Hz", "50 Hz"];

    public static void Describe(BaseBlock block, int slot, EdidFields fields)
    {
        var offset = BaseBlock.DescriptorOffset(slot);
        if (block.Descriptor(slot).IsTiming)
        {
            TimingFields.Describe(block.DetailedTiming(slot), offset, fields);
            fields.Add(17, 1, "module revision", slot == 1 && block.IsSpwg ? $"{block.Descriptor(slot).Bytes[17]}" : null);
        }
        else
        {
            Describe(block.Descriptor(slot), block.KindOf(slot), offset, block.Revision, fields);
        }
    }

    /// <summary>Describes a descriptor of any block.</summary>
    public static void Describe(Descriptor descriptor, DescriptorKind kind, int offset, int revision, EdidFields fields)
    {
        switch (kind)
        {
            case DescriptorKind.DetailedTiming:
                TimingFields.Describe(new DetailedTiming(descriptor.Bytes), offset, fields);
                break;
            case DescriptorKind.RangeLimits:
                Describe(descriptor.RangeLimits(revision), fields.Group("range limits", offset));
                break;
            case DescriptorKind.DellIdentity or DescriptorKind.SpwgIdentity:
                var dell = kind == DescriptorKind.DellIdentity;
                Describe(descriptor.PanelIdentity, dell, fields.Group(dell ? "Dell identity" : "SPWG identity", offset));
                break;
            case DescriptorKind.DellFeatures:
                Describe(descriptor.DellFeatures, fields.Group("Dell features", offset));
                break;
            case DescriptorKind.SpwgFeatures:
                Describe(descriptor.SpwgFeatures, fields.Group("SPWG features", offset));
                break;
            case DescriptorKind.WhitePoints:
                fields.Group("white points", offset)
                    .Add(5, 5, "first", White(descriptor.WhitePoints.First))
                    .Add(10, 5, "second", White(descriptor.WhitePoints.Second));
                break;
            case DescriptorKind.ColorManagement:
                Describe(descriptor.ColorManagement, fields.Group("colour response", offset));
                break;
            case DescriptorKind.CvtCodes when descriptor.CvtCodes.Version == 1:
                Describe(descriptor.CvtCodes, offset, fields);
                break;
            case DescriptorKind.Epi:
                Describe(descriptor.Epi, fields.Group("EPI", offset));
                break;
            default:
                var (label, value) = SingleValue(descriptor, revision);
                fields.Group(label, offset).Add(
                    Descriptor.DataOffset, Descriptor.DataSize, "", value.Length > 0 ? value : "none");
                break;
        }
    }

    private static (string Label, string Value) SingleValue(Descriptor descriptor, int revision) => descriptor.Kind switch
    {
        DescriptorKind.ProductName => ("product name", Quote(descriptor.Text)),
        DescriptorKind.SerialNumber => ("serial number", Quote(descriptor.Text)),
        DescriptorKind.Text => ("text", Quote(descriptor.Text)),
        DescriptorKind.StandardTimings => ("standard", TimingFields.Modes(descriptor.StandardTimings(revision))),
        DescriptorKind.EstablishedTimings => ("established", TimingFields.Modes(descriptor.EstablishedTimings)),
        DescriptorKind.Empty => ("unused", "all zeros"),
        DescriptorKind.Dummy => ("unused", "dummy descriptor"),
        DescriptorKind.Manufacturer => ("vendor data", $"tag 0x{descriptor.Tag:X2}: {Hex(descriptor.Data)}"),
        _ => ("unknown", $"tag 0x{descriptor.Tag:X2}: {Hex(descriptor.Data)}"),
    };

    private static string Quote(DescriptorText text) => $"'{text.ToString()}'";

    private static string White(WhitePoint white) => white.Index == 0
        ? "unused"
        : $"{BaseFields.Point(white.Point)} with gamma {BaseFields.Exponent(white.Gamma)} as number {white.Index}";

    private static void Describe(RangeLimits range, EdidFields fields)
    {
        fields.Add(5, 2, "refresh", $"{range.MinRefreshHz}-{range.MaxRefreshHz} Hz")
            .Add(7, 2, "line rate", $"{range.MinLineRateKhz}-{range.MaxLineRateKhz} kHz")
            .Add(9, 1, "pixel clock", range.MaxPixelClockMhz == 0 ? "not stated" : $"up to {range.MaxPixelClockMhz} MHz")
            .Add(10, 1, "formula", Choice((int)range.Formula, "GTF", "none", "secondary GTF", "reserved (3)", "CVT"));
        if (range is { Formula: RangeFormula.SecondaryGtf, SecondaryCurve: var curve })
        {
            fields.Add(12, 6, "curve", $"from {curve.StartKhz} kHz with C={curve.C} M={curve.M} K={curve.K} J={curve.J}");
        }
        else if (range is { Formula: RangeFormula.Cvt, Cvt: var cvt })
        {
            fields.Add(11, 1, "version", $"{cvt.Version.Major}.{cvt.Version.Minor}")
                .Add(12, 1, "exact clock", $"{range.MaxPixelClockMhz - (cvt.ClockReductionKhz / 1000m):0.##} MHz")
                .Add(12, 2, "width", cvt.MaxWidth == 0 ? null : $"up to {cvt.MaxWidth}")
                .Add(14, 1, "aspect ratios", Flags((int)cvt.AspectRatios, AspectRatios))
                .Add(15, 1, "preferred ratio", Flags((int)cvt.PreferredAspectRatio, AspectRatios))
                .Add(15, 1, "blanking",
                    Flags((cvt.StandardBlanking ? 1 : 0) | (cvt.ReducedBlanking ? 2 : 0), "standard", "reduced"))
                .Add(16, 1, "scaling", Flags((int)cvt.Scaling, "V stretch", "V shrink", "H stretch", "H shrink"))
                .Add(17, 1, "preferred refresh", $"{cvt.PreferredRefreshHz} Hz");
        }
    }

    private static void Describe(PanelIdentity identity, bool dell, EdidFields fields) => fields
        .Add(5, 5, "part number", Quote(identity.PartNumber))
        .Add(PanelIdentity.RevisionOffset, 1, "revision", dell
            ? $"code {identity.DellRevision} ({(identity.IsDellProduction ? 'A' : 'X')} series)"
            : $"{identity.RevisionCode}")
        .Add(PanelIdentity.ModelOffset, 7, "model", Quote(identity.Model));

    private static void Describe(DellFeatures dell, EdidFields fields) => fields
        .Add(5, 1, "colour management", $"0x{dell.ColorManagement:X2}")
        .Add(6, 1, "panel structure", $"0x{dell.PanelStructure:X2}")
        .Add(7, 1, "frame rate", $"0x{dell.FrameRate:X2}")
        .Add(8, 1, "light controller", $"0x{dell.LightController:X2}")
        .Add(9, 1, "outdoor", $"0x{dell.Outdoor:X2}")
        .Add(10, 2, "multimedia", Hex(dell.Multimedia))
        .Add(12, 3, "special", Hex(dell.Special));

    private static void Describe(SpwgFeatures spwg, EdidFields fields) => fields
        .Add(5, 8, "brightness steps", Hex(spwg.BrightnessSteps))
        .Add(13, 1, "LVDS channels", $"{spwg.LvdsChannels}")
        .Add(14, 1, "self-test", spwg.HasSelfTest ? "yes" : "no");

    private static void Describe(ColorManagement color, EdidFields fields) => fields
        .Add(5, 1, "version", $"{color.Version}")
        .Add(6, 4, "red", Response(color.Red))
        .Add(10, 4, "green", Response(color.Green))
        .Add(14, 4, "blue", Response(color.Blue));

    private static string Response(ColorResponse channel) => $"a3={channel.A3 / 100m:0.00} a2={channel.A2 / 100m:0.00}";

    private static void Describe(CvtCodes codes, int offset, EdidFields fields)
    {
        for (var index = 0; index < CvtCodes.Count; index++)
        {
            if (codes[index] is { IsUsed: true } code)
            {
                fields.Group("CVT code", offset + 6 + (3 * index))
                    .Add(0, 2, "", $"{code.Width}x{code.Height}")
                    .Add(2, 1, "rates", Flags((int)code.Rates, Rates))
                    .Add(2, 1, "preferred", Flags((int)code.PreferredRate, Rates));
            }
        }
    }

    private static void Describe(EpiSettings epi, EdidFields fields) => fields
        .Add(17, 1, "version", $"{epi.Version.Major}.{epi.Version.Minor}")
        .Add(6, 1, "interface",
            Choice((int)epi.Interface, "LVDS", "monochrome STN", "colour STN", "18-bit TFT", "24-bit TFT", "TMDS"))
        .Add(5, 1, "bits per pixel", epi.BitsPerPixel is { } bits ? $"{bits}" : "reserved")
        .Add(5, 1, "pixels per clock", epi.PixelsPerClock is { } pixels ? $"{pixels}" : "reserved")
        .Add(5, 1, "mapping", epi.HasConventionalMapping switch { true => "conventional", false => "other", null => "reserved" })
        .Add(6, 1, "data enable", epi.IsDataEnableActiveLow ? "active low" : "active high")
        .Add(6, 1, "clock", epi.IsClockInverted ? "inverted" : null)
        .Add(7, 1, "rows", epi.IsFlippedVertically ? "reversed" : null)
        .Add(7, 1, "columns", epi.IsFlippedHorizontally ? "reversed" : null)
        .Add(8, 1, "power delay on/off", $"{epi.PowerDelay.OnMs}/{epi.PowerDelay.OffMs} ms")
        .Add(9, 1, "contrast delay on/off", $"{epi.ContrastDelay.OnMs}/{epi.ContrastDelay.OffMs} ms")
        .Add(10, 1, "backlight at boot", !epi.HasBacklightControl ? null : epi.IsBacklightOffAtBoot ? "off" : "on")
        .Add(11, 1, "contrast", epi.HasContrastControl ? "controlled" : null);
}
