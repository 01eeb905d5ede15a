using System.Numerics;
using PanelCheck.Edid;
using static PanelCheck.Oracles.Edid.CtaFaults;

namespace PanelCheck.Oracles.Edid;

/// <summary>The HDMI vendor block, and what HDMI asks of the rest of the EDID.</summary>
internal static class HdmiRules
{
    public const int MostTmdsMhz = 340;

    private const string Clause = "HDMI 1.4b, 8.3.2";

    private static readonly Rule Structure = new(
        "cta-hdmi-structure", Severity.Warning, "An HDMI display has EDID 1.3, and then a CTA-861 extension of revision 3.",
        "Computers accept other layouts, but a simpler source may fall back on DVI, without sound.", "HDMI 1.4b, 8.2 and 8.3");

    private static readonly Rule Clock = new(
        "cta-hdmi-clock", Severity.Warning, "The highest TMDS rates are in range, agree with each other, and cover every mode.",
        "Hosts drop the modes that are faster than the stated rate, or send them in 4:2:0.",
        "HDMI 1.4b, 8.3.2; HDMI 2.1, 10.3.2");

    private static readonly Rule Latency = new(
        "cta-hdmi-latency", Severity.Warning, "The latencies are valid codes, and sound is in step with the picture.",
        "Sources and receivers delay the sound by these figures.", Clause);

    private static readonly Rule Video = new(
        "cta-hdmi-video", Severity.Warning, "The HDMI block's 4K codes, 3D entries and size unit fit the rest of the EDID.",
        "Hosts skip an entry that they cannot resolve, and newer sources look for 4K modes among the video codes alone.", Clause);

    public static readonly FaultKind WrongEdidVersion = FaultKind.InBlock(
        Structure, at => new("An EDID with an HDMI block has to be version 1.3.", "EDID 1.3", at.Version));

    public static readonly FaultKind WrongRevision = FaultKind.InBlock(
        Structure, at => new("HDMI takes only revision 3 of the CTA-861 extension.", "3", $"{at.Bytes[0]}"));

    public static readonly FaultKind NotFirst = FaultKind.InBlock(
        Structure, _ => "Another extension comes before the first CTA-861 one; HDMI allows only a block map there.");

    public static readonly FaultKind ClockTooHigh = FaultKind.InBlock(Clock, at => new(
        "The HDMI block states a TMDS clock that only the HDMI Forum's block may.", "at most 340 MHz", $"{5 * at.Bytes[0]} MHz"));

    public static readonly FaultKind ModeTooFast = FaultKind.AcrossBlocks(Clock, at => new(
        $"{ModeAt(at.Edid, at.Actual)} needs a faster TMDS clock than the highest that the display states.",
        $"at most {at.Expected} MHz", Megahertz(at.Actual)));

    public static readonly FaultKind ForumClockOutside = FaultKind.InBlock(Clock, at => new(
        "The HDMI Forum block's TMDS rate is out of range.", "0, or 345 to 600 MHz", $"{5 * at.Bytes[0]} MHz"));

    public static readonly FaultKind ForumClockLower = FaultKind.InBlock(Clock, at => new(
        "The HDMI Forum block's TMDS rate is below the HDMI block's.", $"at least {at.Expected} MHz", $"{5 * at.Bytes[0]} MHz"));

    public static readonly FaultKind ClockBelowLink = FaultKind.InBlock(Clock, at => new(
        "The TMDS rate is too low for a display with this fixed rate link.", $"at least {at.Expected} MHz",
        $"{5 * at.Bytes[0]} MHz"));

    public static readonly FaultKind ReservedLatency = ReservedCode(Latency, "A latency");

    public static readonly FaultKind OutOfStep = FaultKind.Advice(
        Latency, at =>
            $"The picture takes {at.Expected} ms and the sound {at.Actual} ms; a display should even them out itself.");

    public static readonly FaultKind SameLatencies = FaultKind.Advice(
        Latency, _ => "The latencies of interlaced formats repeat the others, and can be left out.");

    public static readonly FaultKind UnassignedCode = FaultKind.InBlock(Video, at => $"HDMI VIC {at.Bytes[0]} is not assigned.");

    public static readonly FaultKind CodeUnlisted = FaultKind.InBlock(
        Video, at => $"HDMI VIC {at.Bytes[0]} is listed, but its equal, {Format(at.Expected)}, is in no video data block.");

    public static readonly FaultKind NeedlessUnit = FaultKind.InBlock(
        Video, _ => "The screen size is in units of 5 cm, which are for screens of 255 cm and more.");

    public static readonly FaultKind StereoBeyondCodes = FaultKind.InBlock(
        Video, at => $"The 3D data refers to video code number {at.Actual}, but only {at.Expected} are listed.");

    public static readonly FaultKind ReservedStructure = ReservedCode(Video, "A 3D structure");

    public static readonly FaultKind ReservedSubsampling = ReservedCode(Video, "A side-by-side 3D entry's subsampling");

    public static Rule[] All => [Structure, Clock, Latency, Video];

    public static void Gather(ref CtaSurvey survey, in CtaDataBlock data)
    {
        var hdmi = new HdmiBlock(data.Payload);
        if (hdmi.HasVideoFields && hdmi.VideoIndex < data.Payload.Length)
        {
            survey.ScreenSize = hdmi.ScreenSize;
        }
    }

    public static void CheckExtension(ref EdidScan scan, in CtaSurvey survey, CtaBlock block)
    {
        if (block.Revision != 3)
        {
            scan.Add(WrongRevision, block.Offset + CtaBlock.RevisionOffset);
        }

        if (block.Offset == survey.FlagsBlock
            && block.Offset / EdidBlock.Size != (scan.Edid.Tag(1) == ExtensionTag.BlockMap ? 2 : 1))
        {
            scan.Add(NotFirst, block.Offset);
        }
    }

    public static void Check(ref EdidScan scan, ref CtaSurvey survey, in CtaDataBlock data)
    {
        var hdmi = new HdmiBlock(data.Payload);
        var offset = data.PayloadOffset;
        if (scan.Revision != 3)
        {
            scan.Add(WrongEdidVersion, data);
        }

        if (data.Payload.Length > HdmiBlock.ClockIndex)
        {
            (survey.TmdsLimitMhz, survey.TmdsLimitOffset) = (hdmi.MaxTmdsMhz, offset + HdmiBlock.ClockIndex);
        }

        if (hdmi.MaxTmdsMhz > MostTmdsMhz)
        {
            scan.Add(ClockTooHigh, offset + HdmiBlock.ClockIndex);
        }

        if (hdmi.AnnouncedLength > data.Payload.Length)
        {
            scan.Add(DataBlockRules.FieldsCutOff, data);
        }

        if (hdmi.Latency is { } latency)
        {
            CheckLatencies(ref scan, latency, hdmi.InterlacedLatency, offset + HdmiBlock.LatencyIndex);
        }

        if (hdmi.HasVideoFields)
        {
            CheckVideo(ref scan, ref survey, hdmi, offset);
            CheckStereo(ref scan, survey.CodeCount, hdmi, offset);
        }
    }

    /// <summary>Runs once every block's modes are known.</summary>
    public static void CheckClock(ref EdidScan scan, in CtaSurvey survey)
    {
        var fastest = (int)scan.Rates.Highest.PixelClockKhz;
        if (survey.TmdsLimitMhz != 0 && fastest > survey.TmdsLimitMhz * 1000)
        {
            scan.Add(ModeTooFast, survey.TmdsLimitOffset, 1, fastest, survey.TmdsLimitMhz);
        }
    }

    private static void CheckLatencies(ref EdidScan scan, HdmiLatency progressive, HdmiLatency? interlaced, int offset)
    {
        CheckLatency(ref scan, progressive, offset);
        if (interlaced is { } second)
        {
            CheckLatency(ref scan, second, offset + 2);
            if (second == progressive)
            {
                scan.Add(SameLatencies, offset + 2, 2);
            }
        }
    }

    private static void CheckLatency(ref EdidScan scan, HdmiLatency latency, int offset)
    {
        foreach (var code in (ReadOnlySpan<int>)[latency.VideoCode, latency.AudioCode])
        {
            if (code is >= 252 and <= 254)
            {
                scan.Add(ReservedLatency, offset, 2, code);
            }
        }

        if (latency is { VideoMs: { } video, AudioMs: { } audio } && video != audio)
        {
            scan.Add(OutOfStep, offset, 2, audio, video);
        }
    }

    private static void CheckVideo(ref EdidScan scan, ref CtaSurvey survey, HdmiBlock hdmi, int offset)
    {
        if (hdmi.ScreenSize == ScreenSizeMeaning.FiveCentimetreUnits
            && scan.Sizes.Screen is { WidthMm: < 2550, HeightMm: < 2550 })
        {
            scan.Add(NeedlessUnit, offset + hdmi.VideoIndex);
        }

        offset += hdmi.CodesIndex;
        foreach (var hdmiCode in hdmi.Codes)
        {
            var code = Vic.OfHdmiCode(hdmiCode);
            if (code != 0 && survey.Codes.Contains(code))
            {
                survey.ListsUhdCodeTwice = true;
            }
            else
            {
                scan.Add(code == 0 ? UnassignedCode : CodeUnlisted, offset, expected: code);
                scan.Rates.Add(Vic.Find(code).GetValueOrDefault());
            }

            offset++;
        }
    }

    private static void CheckStereo(ref EdidScan scan, int codeCount, HdmiBlock hdmi, int offset)
    {
        if (hdmi.StereoMask is > 0 and var mask && BitOperations.Log2((uint)mask) is var highest && highest >= codeCount)
        {
            scan.Add(StereoBeyondCodes, offset + hdmi.StereoIndex + 2, 2, highest + 1, codeCount);
        }

        foreach (var entry in hdmi.StereoEntries)
        {
            if (entry.Position >= codeCount)
            {
                scan.Add(StereoBeyondCodes, offset + entry.Index, 1, entry.Position + 1, codeCount);
            }

            if (entry.Structure is 7 or > 8)
            {
                scan.Add(ReservedStructure, offset + entry.Index, 1, entry.Structure);
            }
            else if (entry.Detail is (>= 2 and <= 5) or > 10)
            {
                scan.Add(ReservedSubsampling, offset + entry.Index + 1, 1, entry.Detail.GetValueOrDefault());
            }
        }
    }

    // The scan keeps only the highest clock, so its mode is looked up when it is shown.
    private static string ModeAt(EdidView edid, int clockKhz) => EdidInventory.Of(edid.Bytes).Timings
        .Where(mode => mode.Timing.PixelClockKhz / (mode.IsYCbCr420Only ? 2 : 1) == clockKhz)
        .Select(mode => mode.Timing.ToString())
        .FirstOrDefault("A listed mode");
}
