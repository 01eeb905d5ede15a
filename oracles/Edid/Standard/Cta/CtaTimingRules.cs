using System.Runtime.CompilerServices;
using PanelCheck.Edid;
using static PanelCheck.Oracles.Edid.CtaFaults;

namespace PanelCheck.Oracles.Edid;

/// <summary>Timings that are spelt out, and how they stand to the video codes.</summary>
internal static class CtaTimingRules
{
    private const int Hdmi14ClockKhz = 340_000;

    private static readonly Rule Agreement = new(
        "cta-timing-code", Severity.Info, "A detailed timing of a CTA-861 format is exact, and its video code is listed too.",
        "Hosts choose the colour range and the InfoFrame by whether they recognise a timing as a video code.", "CTA-861-H, 7.2");

    private static readonly Rule Blocks = new(
        "cta-timing-block", Severity.Warning,
        "A type VII, VIII or X data block has a known form, and is used where it is needed.",
        "Fewer hosts read these blocks than read 18-byte timings.", "CTA-861-H, 7.5.17");

    public static readonly FaultKind NearCode = FaultKind.Advice(Agreement, at => new(
        $"The timing has the clock and totals of {Format(at.Expected)}, but other porches or sync polarities.",
        DetailedTimingRules.Syncs(Vic.Find(at.Expected).GetValueOrDefault()),
        DetailedTimingRules.Syncs(new DetailedTiming(at.Bytes).Timing)));

    public static readonly FaultKind CodeUnlisted = FaultKind.Advice(
        Agreement, at => $"The timing is that of {Format(at.Expected)}, which no video data block lists.");

    public static readonly FaultKind FasterThanCodes = FaultKind.Advice(
        Agreement, at => $"The timing needs HDMI 2.0, at {Megahertz(at.Actual)}, but no video code is as fast.");

    public static readonly FaultKind ForeignCodes = FaultKind.InBlock(
        Blocks, _ => "A type VIII timing block holds other codes than DMT's.");

    public static readonly FaultKind NeedlessBlock = FaultKind.InBlock(
        Blocks, _ => "The type VII timing would fit an 18-byte descriptor, which more hosts read.");

    public static readonly FaultKind NeedlessDetail = FaultKind.InBlock(
        Blocks, _ => "The type VII timing follows a CVT formula, and so belongs in a type X block.");

    public static readonly FaultKind UnknownForm = FaultKind.Advice(
        Blocks, at => $"The {at.Data().Name} data block has an unknown revision or unknown flags.");

    public static Rule[] All => [Agreement, Blocks];

    /// <summary>
    /// The base block's descriptors have been checked; this counts them, and holds its timings against the codes.
    /// </summary>
    public static void CheckBaseDescriptors(ref EdidScan scan, ref CtaSurvey survey)
    {
        var block = scan.Base;
        for (var slot = 0; slot < BaseBlock.DescriptorCount; slot++)
        {
            var descriptor = block.Descriptor(slot);
            if (descriptor.IsTiming)
            {
                CheckTiming(ref scan, ref survey, scan.BaseTimings[slot], BaseBlock.DescriptorOffset(slot));
            }
            else if (descriptor.Tag == (int)DescriptorKind.SerialNumber)
            {
                survey.SerialCount++;
            }
        }
    }

    /// <returns>The number of descriptors.</returns>
    public static int CheckDescriptors(ref EdidScan scan, ref CtaSurvey survey, CtaBlock block)
    {
        var slot = 0;
        for (var timingsOver = false; block.HasDescriptor(slot); slot++)
        {
            var descriptor = block.Descriptor(slot);
            var offset = block.DescriptorOffset(slot);
            if (descriptor.IsTiming)
            {
                CheckTiming(ref scan, ref survey, DetailedTimingRules.Check(ref scan, new(descriptor.Bytes), offset), offset);
                if (timingsOver)
                {
                    scan.Add(DescriptorRules.LateTiming, offset, Descriptor.Size);
                }

                continue;
            }

            timingsOver = true;
            DescriptorRules.CheckTagged(ref scan, descriptor, descriptor.Kind, offset);
            if (descriptor.Kind == DescriptorKind.SerialNumber && ++survey.SerialCount == 2)
            {
                scan.Add(IdentityRules.SecondSerial, offset, Descriptor.Size);
            }
        }

        return slot;
    }

    public static void CheckTimingBlock(ref EdidScan scan, in CtaDataBlock data)
    {
        var timings = new CtaTimings(data);
        if (data.Payload.Length <= timings.EntrySize)
        {
            DataBlockRules.AddTooShort(ref scan, data, 1 + timings.EntrySize);
            return;
        }

        var (revision, flags) = data.Kind switch
        {
            CtaDataBlockKind.TimingTypeVII => (2, 0x00),
            CtaDataBlockKind.TimingTypeVIII => (1, 0xE8),
            _ => (0, 0x70),
        };
        if ((data.Payload[0] & ~flags) != revision)
        {
            scan.Add(UnknownForm, data);
        }

        if (timings.HasForeignCodes)
        {
            scan.Add(ForeignCodes, data);
        }

        for (var index = 0; index < timings.Count; index++)
        {
            var entry = timings.Stated(index);
            DisplayIdTimingRules.Check(ref scan, entry);
            if (entry.Type == DisplayIdTag.TimingTypeVII && SimplerForm(entry) is { } fault)
            {
                scan.Add(fault, data);
            }
        }
    }

    private static FaultKind? SimplerForm(DisplayIdTiming entry) => entry.Timing switch
    {
        { HActive: <= 4095, VActive: <= 4095, PixelClockKhz: <= 655_350 }
            when entry is { Stereo: StereoUse.Mono, SupportsYCbCr420: false } => NeedlessBlock,
        { } timing when FollowsFormula(timing) => NeedlessDetail,
        _ => null,
    };

    private static bool FollowsFormula(in EdidTiming timing)
    {
        var rate = (int)Math.Clamp(Math.Round(timing.RefreshHz), 1, 1024);
        var mode = new FormulaTiming(timing.HActive, timing.VActive, rate, CvtFormula.ReducedV3);
        for (var formula = CvtFormula.Standard; formula <= CvtFormula.ReducedV3; formula++)
        {
            if ((mode with { Formula = formula }).Timing == timing)
            {
                return true;
            }
        }

        return (mode with { Blanking = mode.Blanking with { HorizontalPixels = 160 } }).Timing == timing;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void CheckTiming(ref EdidScan scan, ref CtaSurvey survey, in TimingSummary timing, int offset)
    {
        var isNative = ++survey.TimingCount <= survey.NativeTimingCount;
        if (!timing.IsMode)
        {
            return;
        }

        if (isNative)
        {
            survey.Native.Add(timing);
        }

        if (survey.TimingCount == 1 && offset < EdidBlock.Size)
        {
            survey.Native.Prefer(timing);
        }

        if (timing.Code != 0 && !survey.Codes.Contains(timing.Code))
        {
            CheckUnlisted(ref scan, survey, timing, offset);
        }
    }

    private static void CheckUnlisted(ref EdidScan scan, in CtaSurvey survey, TimingSummary timing, int offset)
    {
        // Where pixels are not square, the timing alone does not say which code is meant.
        var (width, height) = Vic.Ratio(Vic.Shape(timing.Code));
        if (width * timing.Height != height * timing.Width)
        {
            return;
        }

        scan.Add(CodeUnlisted, offset, Descriptor.Size, expected: timing.Code);
        var clock = Vic.Find(timing.Code).GetValueOrDefault().PixelClockKhz;
        if (clock > Hdmi14ClockKhz && FastestClockKhz(survey.Codes) is > 0 and var fastest && clock > fastest)
        {
            scan.Add(FasterThanCodes, offset, Descriptor.Size, clock);
        }
    }

    private static int FastestClockKhz(in CodeSet codes)
    {
        var fastest = 0;
        for (var code = 1; code <= byte.MaxValue; code++)
        {
            fastest = codes.Contains(code) ? Math.Max(fastest, Vic.Find(code).GetValueOrDefault().PixelClockKhz) : fastest;
        }

        return fastest;
    }
}
