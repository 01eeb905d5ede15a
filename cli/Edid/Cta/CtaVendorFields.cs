using PanelCheck.Edid;
using static PanelCheck.Cli.Edid.CtaFields;
using static PanelCheck.Cli.Edid.EdidFields;

namespace PanelCheck.Cli.Edid;

/// <summary>Describes vendors' data blocks, and shows as bytes every block that is not decoded in full.</summary>
internal static class CtaVendorFields
{
    public static void Describe(CtaDataBlock data, EdidFields fields)
    {
        var payload = data.Payload;
        switch (data.Kind)
        {
            case CtaDataBlockKind.Microsoft when payload.Length == MicrosoftBlock.Length:
                Describe(new MicrosoftBlock(payload), fields);
                return;
            case CtaDataBlockKind.ProductInformation:
                var product = new ProductInformation(payload);
                fields.Add(payload, 0, 3, "company", Vendor(product.CompanyId))
                    .Add(payload, ProductInformation.NameIndex, payload.Length, "model",
                        $"'{new DescriptorText(product.Name).ToString()}'");
                return;
            case CtaDataBlockKind.FreeSync when payload.Length >= 5:
                Describe(new FreeSyncBlock(payload), fields);
                break;
            case CtaDataBlockKind.Hdr10Plus:
                var hdr = new Hdr10PlusBlock(payload);
                fields.Add(0, 1, "version", $"{hdr.Version}").Add(0, 1, "peak index", $"{hdr.PeakIndex}")
                    .Add(0, 1, "full-frame peak index", $"{hdr.FullFramePeakIndex}");
                break;
            case CtaDataBlockKind.DolbyVision:
                Describe(new DolbyVisionBlock(payload), payload.Length, fields);
                break;
            case CtaDataBlockKind.OtherVendor when data.Oui is { } oui:
                fields.Add(-3, 3, "", Vendor(oui));
                break;
            case CtaDataBlockKind.Reserved:
                fields.Add(-1, 1, "tag", data.ExtendedTag is { } tag ? $"7/0x{tag:X2}" : $"{data.Tag}");
                break;
        }

        fields.Add(0, payload.Length, "bytes", Hex(payload));
    }

    private static void Describe(FreeSyncBlock block, EdidFields fields) => fields
        .Add(0, 1, "version", $"{block.Version}")
        .Add(2, 2, "refresh", $"{block.MinRefreshHz}-{block.MaxRefreshHz} Hz")
        .Add(1, 1, "dimming", block.HasLocalDimming ? "local" : null)
        .Add(6, 1, "peak", Luminance(block.MaxLuminance))
        .Add(7, 1, "black", Luminance(block.MinLuminance));

    private static void Describe(DolbyVisionBlock block, int length, EdidFields fields) => fields
        .Add(0, 1, "version", $"{block.Version}")
        .Add(0, length, "signals",
            Flags((block.Supports12Bit422 ? 1 : 0) | (block.SupportsLowLatency ? 2 : 0), "12-bit 4:2:2", "low latency"))
        .Add(0, length, "peak", Luminance(block.MaxLuminance))
        .Add(0, length, "black", Luminance(block.MinLuminance));

    private static void Describe(MicrosoftBlock block, EdidFields fields) => fields
        .Add(0, 1, "version", $"{block.Version}")
        .Add(1, 1, "use", Use(block.UseCase))
        .Add(1, 1, "open to",
            AnyFlags((block.IsForDesktop ? 1 : 0) | (block.IsForThirdParties ? 2 : 0), "the desktop", "third parties"))
        .Add(2, 16, "container", new Guid(block.ContainerId, bigEndian: true).ToString());

    private static string Use(int code) => code is >= 16 and <= 20
        ? Choice(code - 16, "video wall", "medical imaging", "games only", "video monitor", "accessory")
        : Choice(
            code, "reserved (0)", "test equipment", "general", "television", "desktop work", "desktop games", "presentation",
            "virtual reality", "augmented reality");

    private static string Vendor(int oui) =>
        $"{oui >> 16:X2}-{(oui >> 8) & 0xFF:X2}-{oui & 0xFF:X2} {CtaDataBlockKinds.VendorOf(oui)}".TrimEnd();
}
