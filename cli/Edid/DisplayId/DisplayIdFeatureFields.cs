using PanelCheck.Edid;
using static PanelCheck.Cli.Edid.EdidFields;

namespace PanelCheck.Cli.Edid;

/// <summary>
/// Describes the DisplayID data blocks that say what the display is and can do. Offsets count from the payload.
/// </summary>
internal static class DisplayIdFeatureFields
{
    /// <returns>Null for a block that is not of a known kind and length.</returns>
    public static EdidFields? Describe(DisplayIdDataBlock data, EdidFields fields) => (data.Tag, data.Payload.Length) switch
    {
        (DisplayIdTag.ParametersV1, DisplayIdParameters.SizeV1) => ParametersV1(new(data), fields),
        (DisplayIdTag.ParametersV2, DisplayIdParameters.SizeV2) => ParametersV2(new(data), fields),
        (DisplayIdTag.RangeLimitsV1, DisplayIdRange.SizeV1) or (DisplayIdTag.RangeLimitsV2, DisplayIdRange.SizeV2) =>
            Range(new(data), fields),
        (DisplayIdTag.AdaptiveSync, var length) when length >= new AdaptiveSyncRanges(data).EntrySize =>
            Adaptive(new(data), fields),
        (DisplayIdTag.ColorCharacteristics, var length) when length == new ColorCharacteristics(data).NeededLength =>
            Colors(new(data), fields),
        (DisplayIdTag.TilingV1 or DisplayIdTag.TilingV2, TiledTopology.Size) => Tiling(new(data), fields),
        (DisplayIdTag.DeviceData, DeviceData.Size) => Device(new(data), fields),
        (DisplayIdTag.PowerSequencing, PowerSequencing.Size) => Power(new(data), fields),
        (DisplayIdTag.DisplayInterface, DisplayInterface.Size) => Link(new(data), fields),
        (DisplayIdTag.InterfaceFeatures, >= InterfaceFeatures.FixedSize) => Features(new(data), fields),
        (DisplayIdTag.BrightnessRange, BrightnessRange.Size) => Brightness(new(data), fields),
        (DisplayIdTag.StereoV1 or DisplayIdTag.StereoV2, >= 2) => Stereo(data, fields),
        _ => null,
    };

    private static EdidFields Picture(DisplayIdParameters display, EdidFields fields) => fields
        .Add(0, 4, "image", $"{display.ImageTenthsMm.Width / 10m} x {display.ImageTenthsMm.Height / 10m} mm")
        .Add(DisplayIdParameters.NativeIndex, 4, "native", Pixels(display.NativePixels))
        .Add(display.IsVersion2 ? 28 : 9, 1, "gamma", $"{display.Gamma.Value:0.00}")
        .Add(display.IsVersion2 ? 27 : 11, 1, "native bits per colour", $"{display.NativeBitsPerColor}");

    private static EdidFields ParametersV1(DisplayIdParameters display, EdidFields fields) => Picture(display, fields)
        .Add(11, 1, "overall bits per colour", $"{display.OverallBitsPerColor}")
        .Add(10, 1, "aspect ratio", $"{display.AspectRatio:0.00}")
        .Add(DisplayIdParameters.FeaturesIndex, 1, "features", Flags(
            display.Features, "de-interlacing", "ACP and ISRC packets", "fixed pixels", "fixed timing", "power management",
            "audio override", "separate audio", "audio on the link"));

    private static EdidFields ParametersV2(DisplayIdParameters display, EdidFields fields)
    {
        Picture(display, fields)
            .Add(27, 1, "technology", Choice(display.Technology ?? 0, "unstated", "LCD", "OLED"))
            .Add(DisplayIdParameters.FeaturesIndex, 1, "coordinates", display.UsesCie1976 ? "u' v'" : "x y");
        foreach (var (index, name) in ((string[])["first primary", "second primary", "third primary", "white"]).Index())
        {
            fields.Add(9 + (3 * index), 3, name, Point(display.Point(index).GetValueOrDefault()));
        }

        return fields.Add(21, 2, "full-screen luminance", Nits(display.FullScreenLuminance))
            .Add(23, 2, "peak luminance", Nits(display.PeakLuminance))
            .Add(25, 2, "least luminance", Nits(display.LeastLuminance))
            .Add(DisplayIdParameters.FeaturesIndex, 1, "luminances are",
                Choice(display.LuminanceUse ?? 0, "guaranteed", "guidance"));
    }

    private static EdidFields Range(DisplayIdRange range, EdidFields fields) => fields
        .Add(range.RefreshIndex, 2, "refresh", $"{range.RefreshHz.Min}-{range.RefreshHz.Max} Hz")
        .Add(0, 6, "pixel clock", $"{range.PixelClockKhz.Min / 1000m:0.###}-{range.PixelClockKhz.Max / 1000m:0.###} MHz")
        .Add(6, 2, "line rate", range.LineRateKhz is var (min, max) ? $"{min}-{max} kHz" : null)
        .Add(8, 6, "least blanking", range.LeastBlanking is { } blanking ? Pixels(blanking) : null)
        .Add(14, 1, "supports", range.Support is { } bits
            ? Flags(bits, "discrete rates only", "CVT-RB", "CVT", "interlacing")
            : null)
        .Add(8, 1, "changes", range.IsSeamless ? "seamless" : null);

    private static EdidFields Adaptive(AdaptiveSyncRanges ranges, EdidFields fields)
    {
        for (var index = 0; index < ranges.Count; index++)
        {
            var range = ranges[index];
            fields.Add(index * ranges.EntrySize, ranges.EntrySize, $"range {index + 1}",
                $"{range.RefreshHz.Min}-{range.RefreshHz.Max} Hz ({(range.IsNative ? "native" : "buffered")}; "
                + $"{Choice(range.Modes, "fixed average", "fixed average or adaptive")}; "
                + $"{(range.IsSeamless ? "" : "not ")}seamless; "
                + $"steps +{range.StepMs.Longer}/-{range.StepMs.Shorter} ms)");
        }

        return fields;
    }

    private static EdidFields Colors(ColorCharacteristics colors, EdidFields fields)
    {
        fields.Add(-2, 1, "coordinates", colors.UsesCie1976 ? "u' v'" : "x y")
            .Add(1, 1, "colour space", colors.ColorSpace is { } space
                ? Choice(space, "sRGB", "BT.601", "BT.709", "Adobe RGB", "DCI-P3", "NTSC", "EBU", "Adobe wide gamut", "DICOM")
                : null);
        for (var point = 0; point < colors.PrimaryCount + colors.WhiteCount; point++)
        {
            var name = point < colors.PrimaryCount ? $"primary {point + 1}" : $"white {point - colors.PrimaryCount + 1}";
            fields.Add(colors.PointIndex(point), 3, name, Point(colors.Point(point)));
        }

        return fields;
    }

    private static EdidFields Tiling(TiledTopology tiling, EdidFields fields) => fields
        .Add(1, 3, "grid", Pixels(tiling.Tiles))
        .Add(2, 2, "this tile", $"column {tiling.Location.Column} row {tiling.Location.Row}")
        .Add(4, 4, "of", Pixels(tiling.TilePixels))
        .Add(0, 1, "enclosures", tiling.IsOneEnclosure ? "one" : "several")
        .Add(0, 1, "driven alone", Choice(tiling.LoneBehavior, "unstated", "stays in place", "fills the display", "is copied"))
        .Add(TiledTopology.MultiplierIndex, 5, "bezels top/bottom/right/left",
            tiling is { HasBezels: true, BezelPixels: var bezel }
                ? $"{bezel.Top}/{bezel.Bottom}/{bezel.Right}/{bezel.Left} pixels"
                : null)
        .Add(13, 5, "product", $"{tiling.Vendor} 0x{tiling.ProductCode:X4}")
        .Add(TiledTopology.SerialIndex, 4, "serial number", $"{tiling.SerialNumber}");

    private static EdidFields Device(DeviceData device, EdidFields fields) => fields
        .Add(0, 1, "technology", device.Technology switch
        {
            0x14 => "TN LCD",
            0x15 => "IPS LCD",
            0x16 => "VA LCD",
            var code => Choice(code >> 4, "CRT", "LCD", "plasma", "electroluminescent", "LED", "OLED", "field emission",
                "electrophoretic", "electrochromic", "electromechanical", "electrowetting"),
        })
        .Add(DeviceData.NativeIndex, 4, "native", Pixels(device.NativePixels))
        .Add(6, 1, "aspect ratio", $"{device.AspectRatio:0.00}")
        .Add(8, 1, "subpixel layout code", $"{device.SubpixelLayout}")
        .Add(9, 2, "pitch", $"{device.PitchMm.Across:0.00} x {device.PitchMm.Down:0.00} mm")
        .Add(11, 1, "bits per colour", $"{device.BitsPerColor}")
        .Add(12, 1, "response", $"{device.ResponseMs} ms");

    private static EdidFields Power(PowerSequencing power, EdidFields fields) => fields
        .Add(0, 1, "T1", $"{power.T1.Min}-{power.T1.Max} ms")
        .Add(1, 1, "T2", $"at most {power.T2Max} ms")
        .Add(2, 1, "T3", $"at most {power.T3Max} ms")
        .Add(3, 1, "T4", $"at least {power.T4Min} ms")
        .Add(4, 1, "T5", $"at least {power.T5Min} ms")
        .Add(5, 1, "T6", $"at least {power.T6Min} ms");

    private static EdidFields Link(DisplayInterface link, EdidFields fields) => fields
        .Add(0, 2, "", Choice(link.Type, "analogue", "LVDS", "TMDS", "RSDS", "DVI-D", "DVI-I analogue", "DVI-I digital", "HDMI A",
            "HDMI B", "MDDI", "DisplayPort", "proprietary") + $" {link.Version.Major}.{link.Version.Minor}")
        .Add(0, 1, "links", $"{link.Links}")
        .Add(2, 1, "RGB", Depths(link.Rgb))
        .Add(3, 1, "YCbCr 4:4:4", Depths(link.YCbCr444))
        .Add(4, 1, "YCbCr 4:2:2", Depths(link.YCbCr422))
        .Add(5, 1, "content protection", Choice(link.ContentProtection, "none", "HDCP", "DTCP", "DPCP"))
        .Add(7, 1, "spread spectrum",
            link.SpreadSpectrum is ( > 0 and var kind, var percent) ? $"{percent}% {Choice(kind, "", "down", "centre")}" : null);

    private static EdidFields Features(InterfaceFeatures features, EdidFields fields) => fields
        .Add(0, 1, "RGB", Depths(features.Rgb) ?? "none")
        .Add(1, 1, "YCbCr 4:4:4", Depths(features.YCbCr444))
        .Add(2, 1, "YCbCr 4:2:2", Depths(features.YCbCr422))
        .Add(3, 1, "YCbCr 4:2:0", Depths(features.YCbCr420))
        .Add(4, 1, "4:2:0 from", features.LeastYCbCr420Khz == 0 ? null : $"{features.LeastYCbCr420Khz / 1000m} MHz")
        .Add(5, 1, "audio", features.AudioRates == 0 ? null : $"{Flags(features.AudioRates, "48", "44.1", "32")} kHz")
        .Add(6, 1, "colour spaces", Flags(
            features.ColorSpaces, "sRGB", "BT.601", "BT.709", "Adobe RGB", "DCI-P3", "BT.2020", "BT.2020 with ST 2084"))
        .Add(InterfaceFeatures.FixedSize, features.Extras.Length, "and",
            string.Join(" + ", features.Extras.ToArray().Select(Extra)));

    private static EdidFields Brightness(BrightnessRange range, EdidFields fields) => fields
        .Add(0, 2, "least", Nits(range.Least))
        .Add(2, 2, "suggested", Nits(range.Suggested))
        .Add(4, 2, "boost", Nits(range.Boost));

    private static EdidFields Stereo(DisplayIdDataBlock data, EdidFields fields) => fields
        .Add(1, 1, "", new StereoInterface(data).Method is not 0xFF and var method
            ? Choice(
                method, "field sequential", "side by side", "pixel interleaved", "one link for each eye", "multi-view", "stacked")
            : "proprietary")
        .Add(2, data.Payload.Length - 2, "bytes", Hex(data.Payload[2..]));

    private static string Extra(byte code) =>
        Choice(code >> 4, "unstated", "sRGB", "BT.601", "BT.709", "Adobe RGB", "DCI-P3", "BT.2020", "custom") + " with "
        + Choice(code & 15, "unstated", "sRGB", "BT.601", "BT.1886", "Adobe RGB", "DCI-P3", "BT.2020", "gamma", "ST 2084",
            "HLG", "custom");

    private static string? Depths(ColorDepths depths) =>
        depths == ColorDepths.None ? null : $"{Flags((int)depths, "6", "8", "10", "12", "14", "16")} bits";

    private static string Nits(HalfLuminance? luminance) => luminance switch
    {
        { Nits: { } nits } => double.IsFinite(nits) ? $"{nits:0.####} cd/m2" : "not a finite number",
        { IsWithheld: true } => "withheld",
        _ => "reserved",
    };

    private static string Pixels((int Width, int Height) pixels) => $"{pixels.Width}x{pixels.Height}";

    private static string Point(FineColorPoint point) => $"{point.X:0.0000} {point.Y:0.0000}";
}
