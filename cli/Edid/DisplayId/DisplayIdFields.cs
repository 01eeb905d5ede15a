using PanelCheck.Edid;
using static PanelCheck.Cli.Edid.EdidFields;

namespace PanelCheck.Cli.Edid;

/// <summary>Describes a DisplayID section: its frame, its identity and its timings.</summary>
internal static class DisplayIdFields
{
    public static void Describe(EdidView edid, int index, EdidFields fields)
    {
        var section = new DisplayIdSection(edid.Block(index), index * EdidBlock.Size);
        fields.Group("section", section.Offset)
            .Add(DisplayIdSection.VersionOffset, 1, "version", $"{section.Version}")
            .Add(DisplayIdSection.ProductTypeOffset, 1, "product type", ProductType(section))
            .Add(DisplayIdSection.ExtensionCountOffset, 1, "further sections", $"{section.ExtensionCount}")
            .Add(DisplayIdSection.LengthOffset, 1, "length", $"{section.DeclaredLength}")
            .Add(section.ChecksumOffset, 1, "checksum", $"0x{section.Checksum:X2}");

        var blocks = section.DataBlocks;
        while (blocks.MoveNext())
        {
            Describe(blocks.Current, edid, fields);
        }

        fields.AddUnlessZeros("filler", blocks.Rest, blocks.RestOffset);
        fields.AddUnlessZeros("padding", section.Padding, section.Offset + section.ChecksumOffset + 1);
    }

    private static void Describe(DisplayIdDataBlock data, EdidView edid, EdidFields fields)
    {
        if (data.Timings.MoveNext())
        {
            DescribeTimings(data, fields);
            return;
        }

        if (data.Tag == DisplayIdTag.Cta)
        {
            foreach (var wrapped in data.CtaDataBlocks)
            {
                CtaFields.Describe(new CtaView(edid), wrapped, fields);
            }

            return;
        }

        var length = data.Payload.Length;
        fields.Group(data.Tag.Name(), data.PayloadOffset);
        _ = data.Tag switch
        {
            DisplayIdTag.ProductV1 or DisplayIdTag.ProductV2 when length >= DisplayIdProduct.NameIndex =>
                Product(new(data), fields),
            DisplayIdTag.SerialNumber or DisplayIdTag.Text => fields.Add(0, length, "", Quoted(new(data.Payload))),
            DisplayIdTag.ContainerId when length == 16 => fields.Add(0, length, "", $"{new Guid(data.Payload, bigEndian: true)}"),
            DisplayIdTag.VendorV1 or DisplayIdTag.VendorV2 when length >= 3 => Vendor(data, fields),
            _ => DisplayIdFeatureFields.Describe(data, fields) ?? fields.Add(0, length, "bytes", Hex(data.Payload)),
        };
    }

    private static void DescribeTimings(DisplayIdDataBlock data, EdidFields fields)
    {
        var codes = new List<string>();
        foreach (var entry in data.Timings)
        {
            if (entry.Code is { } code)
            {
                codes.Add(code.Timing is { } known ? TimingFields.Mode(known) : $"({code})");
            }
            else
            {
                Describe(entry, fields);
            }
        }

        fields.Group($"{data.Tag.Name()}s", data.PayloadOffset).Add(0, data.Payload.Length, "", string.Join(' ', codes));
    }

    private static void Describe(DisplayIdTiming entry, EdidFields fields)
    {
        var length = entry.Bytes.Length;
        fields.Group("timing", entry.Offset);
        if (entry.Timing is { } timing)
        {
            fields.Add(0, length, "", timing.ToString())
                .Add(0, length, "pixel clock", $"{timing.PixelClockKhz / 1000m:0.###} MHz")
                .Add(0, length, "front/sync/back", TimingFields.Porches(timing))
                .Add(0, length, "total", $"{timing.HTotal}x{timing.VTotal}")
                .Add(0, length, "sync", $"{(timing.HSyncPositive ? '+' : '-')}H {(timing.VSyncPositive ? '+' : '-')}V");
        }
        else
        {
            fields.Add(0, length, "bytes", Hex(entry.Bytes));
        }

        fields.Add(0, length, "formula", entry.Formula is { } formula
                ? Choice((int)formula.Formula, "CVT", "CVT-RB", "CVT-RB2", "CVT-RB3", "unknown")
                : null)
            .Add(0, length, "image", entry.Image is { } image ? $"{image.WidthMm} x {image.HeightMm} mm" : null)
            .Add(0, length, "stereo", entry.Stereo == StereoUse.Mono
                ? null
                : Choice((int)entry.Stereo, "", "always", "selectable"))
            .Add(0, length, "rate", entry.Formula is { HasFractionalRate: true } ? "also x 1000/1001" : null)
            .Add(0, length, "also as", entry.SupportsYCbCr420 ? "YCbCr 4:2:0" : null)
            .Add(0, length, "marked", entry.IsPreferred ? "preferred" : null);
    }

    private static EdidFields Product(DisplayIdProduct product, EdidFields fields) => fields
        .Add(0, 3, "vendor", Named(product.Vendor))
        .Add(3, 2, "product", $"0x{product.ProductCode:X4}")
        .Add(5, 4, "serial number", product.SerialNumber == 0 ? null : $"{product.SerialNumber}")
        .Add(DisplayIdProduct.WeekIndex, 2, product.Week == BaseBlock.ModelYearWeek ? "model year" : "made",
            product.Week is 0 or BaseBlock.ModelYearWeek ? $"{product.Year}" : $"{product.Year} week {product.Week}")
        .Add(DisplayIdProduct.NameIndex, product.Name.Bytes.Length, "name", Quoted(product.Name));

    private static EdidFields Vendor(DisplayIdDataBlock data, EdidFields fields)
    {
        fields.Add(0, 3, "", Named(data.Vendor));
        if (data.Tag != DisplayIdTag.VendorV2 || !data.Vendor.Is(DisplayIdVendor.Vesa) || data.Payload.Length is < 5 or > 7)
        {
            return fields.Add(3, data.Payload.Length - 3, "bytes", Hex(data.Payload[3..]));
        }

        var vesa = new VesaPanelData(data);
        return fields.Add(3, 1, "for", Choice(vesa.StructureType, "eDP", "DisplayPort"))
            .Add(3, 1, "default colours", vesa.DefaultsToNativeColor ? "native" : "sRGB")
            .Add(4, 1, "segments", vesa.Segments is { } segments ? $"{segments}" : "reserved")
            .Add(4, 1, "overlap", $"{vesa.OverlapPixels} pixels")
            .Add(5, 2, "DSC", vesa.DscBitsPerPixel is { } bits ? $"{bits} bits per pixel" : null);
    }

    private static string Named(DisplayIdVendor vendor) =>
        (vendor.Owner ?? vendor.Reversed.Owner) is { } owner ? $"{vendor} ({owner})" : $"{vendor}";

    private static string? Quoted(DescriptorText text) => text.Bytes.IsEmpty ? null : $"'{text.ToString()}'";

    private static string ProductType(DisplayIdSection section) => section.Version.Generation == 1
        ? Choice(
            section.ProductType, "none", "test equipment", "panel", "monitor", "television", "repeater", "direct-drive monitor")
        : Choice(
            section.ProductType, "none", "test equipment", "generic display", "television", "desktop monitor", "gaming monitor",
            "presentation display", "VR headset", "AR headset");
}
