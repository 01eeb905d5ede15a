using PanelCheck.Edid;
using static PanelCheck.Oracles.Edid.FieldCheck;

namespace PanelCheck.Oracles.Edid;

/// <summary>DisplayID's timings of every type. Porches and image sizes are judged by the rules of the 18-byte timing.</summary>
internal static class DisplayIdTimingRules
{
    private const int MostClockKhz = 1 << 24;
    private const int LongestTypeX = 8;

    public static readonly Rule Rule = new(
        "displayid-timing", Severity.Warning, "A timing uses defined codes, and only the options that its formula has.",
        "Hosts ignore options that they do not know, but cannot work out a mode from an unknown formula.",
        "DisplayID 1.3, 4.4; DisplayID 2.1, 4.3");

    public static readonly FaultKind ReservedAspect = FaultKind.InBlock(Rule, at => new(
        "The timing's aspect ratio has a reserved code.", $"0 to {DisplayIdTiming.UnstatedAspect}", $"{at.Actual}"));

    public static readonly FaultKind ReservedStereo = FaultKind.InBlock(
        Rule, _ => "The timing's stereo support has the reserved code 3.");

    public static readonly FaultKind FastClock = FaultKind.InBlock(Rule, at => new(
        "The pixel clock is beyond any video link.", $"at most {MostClockKhz / 1000m} MHz", $"{at.Actual / 1000m} MHz"));

    public static readonly FaultKind LongEntries = FaultKind.InBlock(
        Rule, at => new("The type X timings have a reserved size.", $"6 to {LongestTypeX} bytes", $"{at.Actual} bytes"));

    public static readonly FaultKind NearStandard = FaultKind.Advice(Rule, at =>
        $"The timing has the clock and totals of {new TimingCode((TimingCodeList)at.Actual, at.Expected)}, "
        + "but other porches or sync polarities.");

    public static readonly FieldChecks TypeVFields = new(Rule, Breach.Block, "The timing", Code(0, 0x03, 1, "its formula"));

    public static readonly FieldChecks TypeXFields = new(
        Rule, Breach.Block, "The timing",
        When(0, b => (b[0] & 0x10) != 0 && (b[0] & 7) is not (2 or 3),
            "sets an option of reduced blanking 2 and 3 for another formula"),
        When(0, b => (b[0] & 0x08) != 0 && (b[0] & 7) != 3, "asks for an early sync, which only reduced blanking 3 has"),
        When(6, b => b.Length > 6 && b[6] > 3 && (b[0] & 7) != 3, "adjusts the blanking, which only reduced blanking 3 allows"));

    public static readonly FaultKind UncheckedTiming = FaultKind.Unchecked(
        at => $"The DisplayID timing at EDID byte 0x{at.Offset:X2}", "no mode follows from its code or formula");

    /// <summary>A data block that holds no timings has nothing here to judge.</summary>
    public static void Check(ref EdidScan scan, ref DisplayIdSurvey survey, DisplayIdDataBlock data)
    {
        var timings = data.Timings;
        if (data.Tag == DisplayIdTag.TimingTypeX && timings.EntrySize > LongestTypeX)
        {
            DisplayIdBlockRules.Add(ref scan, LongEntries, data, timings.EntrySize);
        }

        while (timings.MoveNext())
        {
            var entry = timings.Current;
            survey.HasPreferredTiming |= entry.IsPreferred;
            survey.HasYCbCr420Timing |= entry.SupportsYCbCr420;
            survey.HasStereoTiming |= entry.Stereo is StereoUse.Always or StereoUse.Selectable;
            survey.HasLongTiming |= entry.Type is DisplayIdTag.TimingTypeI or DisplayIdTag.TimingTypeVII;
            Check(ref scan, entry);
        }

        if (timings.Remainder > 0)
        {
            DisplayIdBlockRules.Add(ref scan, DisplayIdBlockRules.PartialEntry, data);
        }
    }

    /// <summary>Checks one timing, in a section or a CTA-861 data block, and adds it to what the scan knows of rates.</summary>
    public static void Check(ref EdidScan scan, in DisplayIdTiming entry)
    {
        var (offset, length) = (entry.Offset, entry.Bytes.Length);
        CheckOptions(ref scan, entry);
        if (entry.Timing is not { } timing)
        {
            scan.Add(UncheckedTiming, offset, length);
            return;
        }

        scan.Rates.Add(timing);
        if (entry.Code is not null)
        {
            return;
        }

        DetailedTimingRules.CheckGeometry(ref scan, timing, offset, length);
        if (entry.Type == DisplayIdTag.TimingTypeI && timing.PixelClockKhz > MostClockKhz)
        {
            scan.Add(FastClock, offset, 3, timing.PixelClockKhz);
        }

        if (entry.Image is { } image)
        {
            SizeRules.CheckImage(ref scan, image, timing.HActive, timing.VActive, offset + length - 3);
        }

        if (entry.Formula is null && NearMiss(timing) is { } code)
        {
            scan.Add(NearStandard, offset, length, (int)code.List, code.Number);
        }
    }

    private static void CheckOptions(ref EdidScan scan, in DisplayIdTiming entry)
    {
        if (entry.AspectCode > DisplayIdTiming.UnstatedAspect)
        {
            scan.Add(ReservedAspect, entry.Offset, entry.Bytes.Length, entry.AspectCode);
        }

        if (entry.Stereo == StereoUse.Reserved)
        {
            scan.Add(ReservedStereo, entry.Offset, entry.Bytes.Length);
        }

        if (entry.Type is DisplayIdTag.TimingTypeV or DisplayIdTag.TimingTypeX)
        {
            (entry.Type == DisplayIdTag.TimingTypeV ? TypeVFields : TypeXFields).Check(ref scan, entry.Bytes, entry.Offset);
        }
    }

    private static TimingCode? NearMiss(in EdidTiming timing) =>
        Vic.OfRaster(timing) is > 0 and var vic ? Vic.Matches(vic, timing) ? null : new(TimingCodeList.Vic, vic)
        : Dmt.IdOfRaster(timing) is > 0 and var id && Dmt.Find(id) is { HBorder: 0 } standard && standard != timing
            ? new(TimingCodeList.Dmt, id)
            : null;
}
