using PanelCheck.Edid;
using static PanelCheck.Cli.Edid.EdidFields;

namespace PanelCheck.Cli.Edid;

/// <summary>Describes the base block.</summary>
internal static class BaseFields
{
    public static void Describe(EdidView edid, EdidFields fields)
    {
        var block = edid.Base;
        fields.Group("structure")
            .Add(0, EdidBlock.Header.Length, "header", block.HasHeader ? null : Hex(block.Bytes[..EdidBlock.Header.Length]))
            .Add(BaseBlock.VersionOffset, 2, "version", $"{block.Version}.{block.Revision}")
            .Add(BaseBlock.ExtensionCountOffset, 1, "extensions", $"{block.ExtensionCount}");
        DescribeIdentity(block, fields);
        DescribeInput(block.Input, fields);
        DescribeScreen(edid, fields);
        DescribeFeatures(block.Features, fields);

        var color = block.Chromaticity;
        fields.Group("colour", BaseBlock.ChromaticityOffset)
            .Add(2, 2, "red", Point(color.Red))
            .Add(4, 2, "green", Point(color.Green))
            .Add(6, 2, "blue", Point(color.Blue))
            .Add(8, 2, "white", Point(color.White));
        fields.Group("established", BaseBlock.EstablishedTimingsOffset)
            .Add(0, 3, "", TimingFields.Modes(block.EstablishedTimings))
            .Add(2, 1, "manufacturer's bits", block.ManufacturerTimings == 0 ? null : $"0x{block.ManufacturerTimings:X2}");
        fields.Group("standard", BaseBlock.StandardTimingsOffset).Add(0, 16, "", TimingFields.Modes(block.StandardTimings));
        for (var slot = 0; slot < BaseBlock.DescriptorCount; slot++)
        {
            DescriptorFields.Describe(block, slot, fields);
        }
    }

    public static string Point(ColorPoint point) => $"({point.X:0.000}, {point.Y:0.000})";

    public static string Exponent(Gamma gamma) => gamma.Value is { } value ? $"{value:0.00}" : "in an extension";

    private static void DescribeIdentity(BaseBlock block, EdidFields fields) => fields.Group("identity")
        .Add(BaseBlock.ManufacturerOffset, 2, "manufacturer", block.Manufacturer.ToString())
        .Add(BaseBlock.ProductCodeOffset, 2, "product code", $"0x{block.ProductCode:X4} ({block.ProductCode})")
        .Add(BaseBlock.SerialNumberOffset, 4, "serial number", block.SerialNumber == 0 ? null : $"{block.SerialNumber}")
        .Add(BaseBlock.WeekOffset, 2, "made", block.Week switch
        {
            0 => $"in {block.Year}",
            BaseBlock.ModelYearWeek => $"for model year {block.Year}",
            _ => $"in week {block.Week} of {block.Year}",
        });

    private static void DescribeInput(VideoInput input, EdidFields fields) => fields.Group("input", BaseBlock.InputOffset)
        .Add(0, 1, "", !input.IsDigital ? "analogue" : input.IsDfpCompatible ? "digital (DFP 1.x)" : "digital")
        .Add(0, 1, "interface", input.Interface is { } link
            ? Choice((int)link, "undefined", "DVI", "HDMI-a", "HDMI-b", "MDDI", "DisplayPort")
            : null)
        .Add(0, 1, "depth", input.BitsPerColor is { } bits ? $"{bits} bits per colour" : null)
        .Add(0, 1, "levels", input.SignalLevel is var (video, sync) ? $"+{video}/-{sync} mV" : null)
        .Add(0, 1, "setup", input.HasBlankToBlackSetup ? "blank-to-black" : null)
        .Add(0, 1, "sync", input.Sync is { } kinds ? Flags((int)kinds, "serrated", "on green", "composite", "separate") : null);

    private static void DescribeScreen(EdidView edid, EdidFields fields) => fields.Group("screen")
        .Add(BaseBlock.ScreenSizeOffset, 2, "size", edid.ScreenSize is var (width, height)
            ? $"{width / 10} x {height / 10} cm"
            : "not stated")
        .Add(BaseBlock.ScreenSizeOffset, 2, "aspect ratio",
            edid.Base.ScreenSize.AspectRatio is { } ratio ? $"{ratio:0.00}" : null)
        .Add(BaseBlock.ScreenSizeOffset, 2, "diagonal", edid.ImageSize is { } image ? $"{image.DiagonalInches:0.0} in" : null)
        .Add(BaseBlock.GammaOffset, 1, "gamma", Exponent(edid.Base.Gamma));

    private static void DescribeFeatures(FeatureSupport features, EdidFields fields) => fields
        .Group("features", BaseBlock.FeaturesOffset)
        .Add(0, 1, "colour", features.Encodings is { } encodings
            ? Flags(((int)encodings << 1) | 1, "RGB 4:4:4", "YCbCr 4:4:4", "YCbCr 4:2:2")
            : Choice((int)features.ColorType.GetValueOrDefault(), "monochrome", "RGB", "not RGB", "undefined"))
        .Add(0, 1, "colour space", features.IsSrgbDefault ? "sRGB" : null)
        .Add(0, 1, "first timing", !features.PreferredTimingBit ? null : features.Input.Revision >= 4 ? "native" : "preferred")
        .Add(0, 1, "frequencies", features.IsContinuousFrequency ? "continuous" : features.SupportsDefaultGtf ? "by GTF" : null)
        .Add(0, 1, "power saving",
            features.PowerStates == 0 ? null : Flags((int)features.PowerStates, "off", "suspend", "standby"));
}
