using System.Globalization;
using PanelCheck.Edid;

namespace PanelCheck.Fuzzing;

/// <summary>What the core reads, under the reference decoder's names.</summary>
internal sealed partial class CoreFields
{
    private readonly Dictionary<string, string> fields = [];

    public static Dictionary<string, string> Of(byte[] bytes)
    {
        var edid = new EdidView(bytes);
        var core = new CoreFields();
        for (var index = 0; index < edid.BlockCount; index++)
        {
            core.Set($"block {index} sum", EdidBlock.Sum(edid.Block(index)));
            switch (edid.Tag(index))
            {
                case var _ when index == 0: core.AddBase(edid.Base); break;
                case ExtensionTag.Cta861: core.AddCta(new(edid.Block(index), index * EdidBlock.Size)); break;
                case ExtensionTag.VideoTiming: core.AddVideoTimings(new(edid.Block(index)), index); break;
                case ExtensionTag.DisplayId: core.AddDisplayId(new(edid.Block(index)), index); break;
            }
        }

        return core.fields;
    }

    private static string Modes(StandardTimings codes)
    {
        var all = new List<StandardTiming>();
        while (all.Count < codes.Count)
        {
            all.Add(codes[all.Count]);
        }

        return string.Join(' ', all.Where(code => code.IsUsed).Select(code => $"{code.Width}x{code.Height}@{code.RefreshHz}"));
    }

    private static object White(WhitePoint white) => (white.Index, (white.Point.X, white.Point.Y), white.Gamma.Value);

    private static object Code(CvtCode code) => (code.Width, code.Height, (int)code.Rates, code.PreferredRate);

    private static string Aspects(CvtAspectRatios ratios) => string.Join(' ', Enum.GetValues<CvtAspectRatios>().Reverse()
        .Where(ratio => (ratios & ratio) != 0).Select(ratio => $"{ratio}".Replace("Ratio", "").Replace("To", ":")));

    private void Set(string name, object? value) => fields.Add(name, Convert.ToString(value, CultureInfo.InvariantCulture) ?? "");

    private void AddBase(BaseBlock block)
    {
        var (input, size, features) = (block.Input, block.ScreenSize, block.Features);
        Set("header", block.HasHeader);
        Set("version", $"{block.Version}.{block.Revision}");
        Set("extensions", block.ExtensionCount);
        Set("checksum", block.Checksum);
        Set("serial number", block.SerialNumber);
        Set("week", block.Week);
        Set("year", block.Year);
        Set("digital", input.IsDigital);
        Set("signal level", input.SignalLevel);
        Set("setup", input.HasBlankToBlackSetup);
        Set("sync", (int?)input.Sync);
        Set("bits per color", input.BitsPerColor);
        Set("interface", (int?)input.Interface);
        Set("DFP", input.IsDfpCompatible);
        Set("size", size.IsStated ? (size.WidthCm, size.HeightCm) : null);
        Set("aspect ratio", size.AspectRatio);
        Set("gamma", block.Gamma.Value);
        Set("standby, suspend, off", (features.PowerStates.HasFlag(PowerStates.Standby),
            features.PowerStates.HasFlag(PowerStates.Suspend), features.PowerStates.HasFlag(PowerStates.ActiveOff)));
        Set("color type", (int?)features.ColorType);
        Set("encodings", (int?)features.Encodings);
        Set("sRGB", features.IsSrgbDefault);
        Set("preferred timing", features.PreferredTimingBit);
        Set("continuous frequency", features.IsContinuousFrequency);
        Set("default GTF", features.SupportsDefaultGtf);
        Set("manufacturer timings", block.ManufacturerTimings);
        Set("standard timings", Modes(block.StandardTimings));
        for (var slot = 0; slot < BaseBlock.DescriptorCount; slot++)
        {
            AddDescriptor(block, slot, $"descriptor {slot}");
        }
    }

    private void AddDescriptor(BaseBlock block, int slot, string name)
    {
        var d = block.Descriptor(slot);
        switch (block.KindOf(slot))
        {
            case DescriptorKind.DetailedTiming: AddTiming(block.DetailedTiming(slot), name); break;
            case DescriptorKind.RangeLimits: AddRange(d.RangeLimits(block.Revision), name); break;
            case DescriptorKind.Epi: AddEpi(d.Epi, name); break;
            case DescriptorKind.SerialNumber: Set($"{name} serial number", d.Text.ToString()); break;
            case DescriptorKind.ProductName: Set($"{name} product name", d.Text.ToString()); break;
            case DescriptorKind.Text: Set($"{name} text", d.Text.ToString()); break;
            case DescriptorKind.StandardTimings: Set($"{name} standard timings", Modes(d.StandardTimings(block.Revision))); break;
            case DescriptorKind.EstablishedTimings: break;
            case DescriptorKind.WhitePoints:
                Set($"{name} white points", (White(d.WhitePoints.First), White(d.WhitePoints.Second)));
                break;
            case DescriptorKind.DellIdentity or DescriptorKind.SpwgIdentity:
                var panel = d.PanelIdentity;
                Set($"{name} panel", (panel.PartNumber.ToString(), panel.RevisionCode, panel.Model.ToString()));
                break;
            case DescriptorKind.SpwgFeatures:
                var spwg = d.SpwgFeatures;
                Set($"{name} SPWG", (Convert.ToHexString(spwg.BrightnessSteps), spwg.LvdsChannels, spwg.HasSelfTest));
                break;
            case DescriptorKind.DellFeatures:
                var dell = d.DellFeatures;
                Set($"{name} Dell", (dell.ColorManagement, dell.PanelStructure, dell.FrameRate, dell.LightController,
                    dell.Outdoor, Convert.ToHexString(dell.Multimedia), Convert.ToHexString(dell.Special)));
                break;
            case DescriptorKind.ColorManagement:
                var c = d.ColorManagement;
                Set($"{name} color management",
                    (c.Version, $"{c.Red.A3} {c.Red.A2} {c.Green.A3} {c.Green.A2} {c.Blue.A3} {c.Blue.A2}"));
                break;
            case DescriptorKind.CvtCodes:
                var codes = d.CvtCodes;
                Set($"{name} CVT codes", (codes.Version, $"{Code(codes[0])} {Code(codes[1])} {Code(codes[2])} {Code(codes[3])}"));
                break;
            default: Set($"{name} other", (d.Tag, Convert.ToHexString(d.Data))); break;
        }
    }

    private void AddTiming(DetailedTiming detailed, string name)
    {
        var timing = detailed.Timing;
        Set($"{name} image", (detailed.WidthMm, detailed.HeightMm));
        Set($"{name} borders", (timing.HBorder, timing.VBorder));
        Set($"{name} interlaced", timing.Interlaced);
        Set($"{name} stereo", (int)detailed.Stereo);
        Set($"{name} sync", (int)detailed.Sync);
        Set($"{name} serrated", detailed.IsSerrated);
        Set($"{name} on green only", detailed.SyncsOnGreenOnly);
        Set($"{name} positive syncs", (timing.HSyncPositive, timing.VSyncPositive));
    }

    private void AddRange(RangeLimits range, string name)
    {
        Set($"{name} refresh", (range.MinRefreshHz, range.MaxRefreshHz));
        Set($"{name} line rate", (range.MinLineRateKhz, range.MaxLineRateKhz));
        Set($"{name} pixel clock", range.MaxPixelClockMhz);
        Set($"{name} formula", (int)range.Formula);
        if (range is { Formula: RangeFormula.SecondaryGtf, SecondaryCurve: var curve })
        {
            Set($"{name} curve", (curve.StartKhz, curve.C, curve.M, curve.K, curve.J));
        }

        if (range is { Formula: RangeFormula.Cvt, Cvt: var cvt })
        {
            Set($"{name} CVT version", cvt.Version);
            Set($"{name} CVT clock reduction", cvt.ClockReductionKhz);
            Set($"{name} CVT width", cvt.MaxWidth);
            Set($"{name} CVT aspects", Aspects(cvt.AspectRatios));
            Set($"{name} CVT preferred aspect", Aspects(cvt.PreferredAspectRatio));
            Set($"{name} CVT reduced, standard blanking", (cvt.ReducedBlanking, cvt.StandardBlanking));
            Set($"{name} CVT scaling", (int)cvt.Scaling);
            Set($"{name} CVT refresh", cvt.PreferredRefreshHz);
        }
    }

    private void AddEpi(EpiSettings epi, string name)
    {
        Set($"{name} EPI bits", epi.BitsPerPixel);
        Set($"{name} EPI pixels", epi.PixelsPerClock);
        Set($"{name} EPI conventional", epi.HasConventionalMapping);
        Set($"{name} EPI link", ((int)epi.Interface, epi.IsDataEnableActiveLow, epi.IsClockInverted));
        Set($"{name} EPI flips", (epi.IsFlippedVertically, epi.IsFlippedHorizontally));
        Set($"{name} EPI delays", (epi.PowerDelay, epi.ContrastDelay));
        Set($"{name} EPI controls", (epi.HasBacklightControl, epi.IsBacklightOffAtBoot, epi.HasContrastControl));
        Set($"{name} EPI version", epi.Version);
    }
}
