using PanelCheck.Edid;

namespace PanelCheck.Fuzzing;

internal sealed partial class CoreFields
{
    private void AddDisplayId(DisplayIdSection section, int index)
    {
        Set($"block {index} section", (
            section.Version, section.DeclaredLength, section.ProductType, section.ExtensionCount,
            section.Checksum == section.ExpectedChecksum));
        var number = 0;
        foreach (var data in section.DataBlocks)
        {
            var name = $"block {index} data {number++}";
            Set(name, ((int)data.Tag, data.Revision, data.Payload.Length));
            if (Content(data) is { } content)
            {
                Set($"{name} content", content);
            }

            var place = 0;
            foreach (var entry in data.Timings)
            {
                Set($"{name} timing {place++}", Stated(entry));
            }
        }
    }

    private void AddVideoTimings(VideoTimingBlock block, int index)
    {
        for (var slot = 0; slot < block.DetailedCount; slot++)
        {
            AddTiming(block.DetailedTiming(slot), $"block {index} timing {slot}");
        }
    }

    private static object? Stated(DisplayIdTiming entry) => entry switch
    {
        { Code: { } code } => ((int)code.List, code.Number),
        { Formula: { } f } => (f.Width, f.Height, f.RefreshHz, (int)f.Formula, entry.IsPreferred, (int)entry.Stereo),
        { Timing: { } t } => (
            t.PixelClockKhz, (t.HActive, t.HFrontPorch, t.HSync, t.HBackPorch, t.HSyncPositive),
            (t.VActive, t.VFrontPorch, t.VSync, t.VBackPorch, t.VSyncPositive), t.Interlaced, entry.IsPreferred,
            (int)entry.Stereo,
            entry.Image is { } image ? (image.WidthMm, image.HeightMm) : ((int, int)?)null),
        _ => null,
    };

    private static object? Content(DisplayIdDataBlock data) => (data.Tag, data.Payload.Length) switch
    {
        (DisplayIdTag.ProductV1 or DisplayIdTag.ProductV2, >= 12) when new DisplayIdProduct(data) is var p =>
            ($"{p.Vendor.Code:X6}", p.ProductCode, p.SerialNumber, p.Week, p.Year, Convert.ToHexString(p.Name.Bytes)),
        (DisplayIdTag.ParametersV1, DisplayIdParameters.SizeV1) when new DisplayIdParameters(data) is var p =>
            (p.ImageTenthsMm, p.NativePixels, p.Features, p.Gamma.Value, p.NativeBitsPerColor, p.OverallBitsPerColor,
                p.AspectRatio),
        (DisplayIdTag.ParametersV2, DisplayIdParameters.SizeV2) when new DisplayIdParameters(data) is var p => (
            p.ImageTenthsMm, p.NativePixels, p.LuminanceUse, p.UsesCie1976,
            (Fine(p.Point(0)), Fine(p.Point(1)), Fine(p.Point(2)), Fine(p.Point(3))),
            (p.FullScreenLuminance?.Nits, p.PeakLuminance?.Nits, p.LeastLuminance?.Nits),
            p.NativeBitsPerColor, p.Technology, p.Gamma.Value),
        (DisplayIdTag.ColorCharacteristics, var length) when new ColorCharacteristics(data) is var c
            && c.NeededLength == length =>
            (c.UsesCie1976, c.CurvesId, c.PrimaryCount, c.ColorSpace, Points(c)),
        (DisplayIdTag.RangeLimitsV1, DisplayIdRange.SizeV1) when new DisplayIdRange(data) is var r =>
            (r.PixelClockKhz, r.RefreshHz, r.LineRateKhz, r.LeastBlanking, r.Support),
        (DisplayIdTag.RangeLimitsV2, DisplayIdRange.SizeV2) when new DisplayIdRange(data) is var r =>
            (r.PixelClockKhz, r.RefreshHz, r.IsSeamless),
        (DisplayIdTag.DeviceData, DeviceData.Size) when new DeviceData(data) is var d =>
            (d.Technology, d.NativePixels, d.AspectRatio, d.SubpixelLayout, d.PitchMm, d.BitsPerColor, d.ResponseMs),
        (DisplayIdTag.PowerSequencing, PowerSequencing.Size) when new PowerSequencing(data) is var p =>
            (p.T1, p.T2Max, p.T3Max, p.T4Min, p.T5Min, p.T6Min),
        (DisplayIdTag.DisplayInterface, DisplayInterface.Size) when new DisplayInterface(data) is var i =>
            (i.Type, i.Links, i.Version, (Bits(i.Rgb), Bits(i.YCbCr444), Bits(i.YCbCr422)), i.ContentProtection,
                i.SpreadSpectrum),
        (DisplayIdTag.InterfaceFeatures, >= InterfaceFeatures.FixedSize) when new InterfaceFeatures(data) is var f => (
            (Bits(f.Rgb), Bits(f.YCbCr444), Bits(f.YCbCr422), Bits(f.YCbCr420)), f.LeastYCbCr420Khz, f.AudioRates, f.ColorSpaces,
            Convert.ToHexString(f.Extras)),
        (DisplayIdTag.StereoV1 or DisplayIdTag.StereoV2, >= 2) when new StereoInterface(data) is var s => (s.Method, Codes(s)),
        (DisplayIdTag.TilingV1 or DisplayIdTag.TilingV2, TiledTopology.Size) when new TiledTopology(data) is var t => (
            (t.IsOneEnclosure, t.HasBezels, t.LoneBehavior), t.Tiles, t.Location, t.TilePixels, t.BezelPixels,
            ($"{t.Vendor.Code:X6}", t.ProductCode, t.SerialNumber)),
        (DisplayIdTag.AdaptiveSync, _) => Ranges(new(data)),
        (DisplayIdTag.BrightnessRange, BrightnessRange.Size) when new BrightnessRange(data) is var b =>
            (b.Least.Nits, b.Suggested.Nits, b.Boost.Nits),
        (DisplayIdTag.VendorV2, >= 5) when data.Vendor == DisplayIdVendor.Vesa && new VesaPanelData(data) is var v =>
            (v.StructureType, v.DefaultsToNativeColor, v.OverlapPixels, v.Segments, v.DscBitsPerPixel),
        _ => null,
    };

    private static (double?, double?) Fine(FineColorPoint? point) => (point?.X, point?.Y);

    private static string Bits(ColorDepths depths) => string.Join('/', Enum.GetValues<ColorDepths>().Skip(1)
        .Zip([6, 8, 10, 12, 14, 16]).Where(pair => depths.HasFlag(pair.First)).Select(pair => pair.Second));

    private static string Points(ColorCharacteristics colors)
    {
        var points = new List<object>();
        while (points.Count < colors.PrimaryCount + colors.WhiteCount)
        {
            points.Add(Fine(colors.Point(points.Count)));
        }

        return string.Join(' ', points);
    }

    private static string Codes(StereoInterface stereo)
    {
        var codes = new List<object>();
        foreach (var (code, _) in stereo.Codes)
        {
            codes.Add(((int)code.List, code.Number));
        }

        return string.Join(' ', codes);
    }

    private static string Ranges(AdaptiveSyncRanges ranges)
    {
        var list = new List<object>();
        while (list.Count < ranges.Count)
        {
            var range = ranges[list.Count];
            list.Add((range.IsNative, range.Modes, range.IsSeamless, range.RefreshHz, range.StepMs));
        }

        return string.Join(' ', list);
    }
}
