using PanelCheck.Edid;
using static PanelCheck.Oracles.Edid.CtaFaults;

namespace PanelCheck.Oracles.Edid;

/// <summary>The data blocks of HDMI 2.0 and later.</summary>
internal static class HdmiForumRules
{
    private const string Clause = "HDMI 2.1, 10.3.2";
    private const int MostTmdsMhz = 600;
    private const int LastLinkRate = 6;

    private static readonly Rule Capabilities = new(
        "cta-hdmi-forum", Severity.Warning, "One HDMI Forum block follows the HDMI block, with assigned codes and true flags.",
        "A source that misses or misreads this block keeps to what HDMI 1.4 can do.", Clause);

    private static readonly Rule Refresh = new(
        "cta-hdmi-vrr", Severity.Warning, "A variable refresh range starts at 48 Hz or below, and ends at 100 Hz or above.",
        "Sources may turn variable refresh off for a range that HDMI does not allow.", Clause);

    private static readonly Rule Override = new(
        "cta-extension-override", Severity.Error,
        "An extension override is the first data block of block 1, and the base block counts 1.",
        "Hosts look for the override in one place, and so never read the blocks that it announces. A wrong count is a warning.",
        "HDMI 2.1, 10.3.6");

    public static readonly FaultKind Misplaced = FaultKind.InBlock(
        Capabilities, at => $"The {at.Data().Name} data block does not come straight after the HDMI one.");

    public static readonly FaultKind NotInBlockOne = FaultKind.InBlock(
        Capabilities, _ => "The HDMI sink capability data block is not in block 1.");

    public static readonly FaultKind Repeated = FaultKind.InBlock(
        Capabilities, _ => "The HDMI Forum's capabilities are stated twice; one vendor or sink capability block is allowed.");

    public static readonly FaultKind ReservedLinkRate = ReservedCode(Capabilities, "The fixed rate link");

    public static readonly FaultKind ReservedSlices = FaultKind.Advice(
        Capabilities, at => $"The number of DSC slices has the reserved code {at.Actual}.");

    public static readonly FaultKind UhdFlagClear = FaultKind.InBlock(
        Capabilities, _ => "A 4K mode is listed both as an HDMI VIC and as a video code, but the UHD_VIC flag is clear.");

    public static readonly FaultKind UhdFlagSet = FaultKind.InBlock(
        Capabilities, _ => "The UHD_VIC flag is set, but no 4K mode is listed both as an HDMI VIC and as a video code.");

    public static readonly FaultKind CinemaVrr = FaultKind.Advice(
        Refresh, _ => "The CinemaVRR flag is set, which HDMI has withdrawn.");

    public static readonly FaultKind RefreshStartsHigh = FaultKind.InBlock(
        Refresh, at => new("The lowest variable refresh rate is too high.", "at most 48 Hz", $"{at.Actual} Hz"));

    public static readonly FaultKind RefreshEndsLow = FaultKind.InBlock(
        Refresh, at => new("The highest variable refresh rate is too low.", "0, or at least 100 Hz", $"{at.Actual} Hz"));

    public static readonly FaultKind RefreshHasNoStart = FaultKind.InBlock(
        Refresh, _ => "There is a highest variable refresh rate, but no lowest.");

    public static readonly FaultKind OverrideMisplaced = FaultKind.InBlock(
        Override, _ => "The extension override is not the first data block of block 1, so hosts ignore it.");

    public static readonly FaultKind OverrideNeedless = FaultKind.InBlock(
        Override, at => new("The extension override adds no block.", "at least 2", $"{at.Bytes[0]}"), Severity.Warning);

    public static readonly FaultKind BaseCountNotOne = FaultKind.AcrossBlocks(
        Override, at => new("With an extension override, the base block has to count one extension.", "1", $"{at.Bytes[0]}"),
        Severity.Warning);

    public static Rule[] All => [Capabilities, Refresh, Override];

    public static void Check(ref EdidScan scan, ref CtaSurvey survey, in CtaDataBlock data)
    {
        var forum = new HdmiForumBlock(data.Payload);
        var offset = data.PayloadOffset;
        CheckPlace(ref scan, survey, data);
        CheckClock(ref scan, ref survey, forum, offset + 1);
        CheckRefresh(ref scan, forum, offset + 4);
        if (((forum.Features & HdmiForumFeatures.UhdVic) != 0) != survey.ListsUhdCodeTwice)
        {
            scan.Add(survey.ListsUhdCodeTwice ? UhdFlagClear : UhdFlagSet, offset + 3);
        }

        if (forum.LinkRate > LastLinkRate)
        {
            scan.Add(ReservedLinkRate, offset + 3, 1, forum.LinkRate);
        }

        if (forum.DscLinkRate > LastLinkRate)
        {
            scan.Add(ReservedLinkRate, offset + 8, 1, forum.DscLinkRate);
        }

        if (forum.DscSliceCode > 7)
        {
            scan.Add(ReservedSlices, offset + 8, 1, forum.DscSliceCode);
        }
    }

    public static void CheckOverride(ref EdidScan scan, in CtaDataBlock data)
    {
        if (data.Offset != EdidBlock.Size + CtaBlock.HeaderSize)
        {
            scan.Add(OverrideMisplaced, data);
        }

        if (data.Payload.Length > 1)
        {
            scan.Add(DataBlockRules.WrongLength, data);
        }

        if (data.Payload[0] < 2)
        {
            scan.Add(OverrideNeedless, data.PayloadOffset);
        }

        if (data.Payload[0] != 0 && scan.Base.ExtensionCount != 1)
        {
            scan.Add(BaseCountNotOne, BaseBlock.ExtensionCountOffset);
        }
    }

    private static void CheckPlace(ref EdidScan scan, in CtaSurvey survey, in CtaDataBlock data)
    {
        if (survey.Previous != CtaDataBlockKind.Hdmi)
        {
            scan.Add(Misplaced, data);
        }

        if (survey.Seen.Contains(CtaDataBlockKind.HdmiForum) || survey.Seen.Contains(CtaDataBlockKind.SinkCapability))
        {
            scan.Add(Repeated, data);
        }

        if (data.Kind == CtaDataBlockKind.SinkCapability && data.Offset / EdidBlock.Size != 1)
        {
            scan.Add(NotInBlockOne, data);
        }
    }

    private static void CheckClock(ref EdidScan scan, ref CtaSurvey survey, HdmiForumBlock forum, int offset)
    {
        var rate = forum.MaxTmdsMhz;
        if (rate is (> 0 and <= HdmiRules.MostTmdsMhz) or > MostTmdsMhz)
        {
            scan.Add(HdmiRules.ForumClockOutside, offset);
        }

        if (rate > 0 && rate < survey.TmdsLimitMhz)
        {
            scan.Add(HdmiRules.ForumClockLower, offset, expected: survey.TmdsLimitMhz);
        }
        else if (rate > 0)
        {
            (survey.TmdsLimitMhz, survey.TmdsLimitOffset) = (rate, offset);
        }

        if (forum.LinkRate > 0)
        {
            // The faster modes then travel on the fixed rate link, perhaps compressed.
            survey.TmdsLimitMhz = 0;
            if ((forum.LinkRate == 1 ? 300 : MostTmdsMhz) is var least && rate < least)
            {
                scan.Add(HdmiRules.ClockBelowLink, offset, expected: least);
            }
        }
    }

    private static void CheckRefresh(ref EdidScan scan, HdmiForumBlock forum, int offset)
    {
        if ((forum.Features & HdmiForumFeatures.CinemaVrr) != 0)
        {
            scan.Add(CinemaVrr, offset);
        }

        if (forum.MinRefreshHz > 48)
        {
            scan.Add(RefreshStartsHigh, offset + 1, 1, forum.MinRefreshHz);
        }

        if (forum is { MaxRefreshHz: > 0 } and ({ MinRefreshHz: 0 } or { MaxRefreshHz: < 100 }))
        {
            scan.Add(forum.MinRefreshHz == 0 ? RefreshHasNoStart : RefreshEndsLow, offset + 1, 2, forum.MaxRefreshHz);
        }
    }
}
