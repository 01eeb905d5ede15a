using System.Runtime.CompilerServices;
using PanelCheck.Edid;

namespace PanelCheck.Oracles.Edid;

/// <summary>Walks an EDID's CTA-861 extensions twice: to learn what they list, then to check each part against that.</summary>
internal static class CtaRules
{
    public static RuleGroup Rules => new("An EDID's CTA-861 extensions",
    [
        .. CtaHeaderRules.All, .. DataBlockRules.All, .. VideoCodeRules.All, .. YCbCr420Rules.All, .. CtaTimingRules.All,
        .. PreferenceRules.All, .. NativeRules.All, .. PictureRules.All, .. AudioRules.All, .. SpeakerRules.All,
        .. HdmiRules.All, .. HdmiForumRules.All, .. ProductRules.All,
    ]);

    /// <summary>Runs before the base block's rules, since an HDMI block can change what the screen size means.</summary>
    public static void Survey(ref EdidScan scan, ref CtaSurvey survey)
    {
        foreach (var block in new CtaView(scan.Edid).Blocks)
        {
            NoteHeader(ref survey, block);
            Gather(ref scan, ref survey, block.DataBlocks);
        }
    }

    /// <summary>Runs after the other standards' rules, whose modes count against the HDMI clock.</summary>
    public static void Check(ref EdidScan scan, ref CtaSurvey survey, in DisplayIdSurvey displayId)
    {
        if (survey.FirstBlock == 0)
        {
            return;
        }

        CtaTimingRules.CheckBaseDescriptors(ref scan, ref survey);
        foreach (var block in new CtaView(scan.Edid).Blocks)
        {
            scan.Claim(block.Offset / EdidBlock.Size);
            CtaHeaderRules.Check(ref scan, survey, block);
            foreach (var data in block.DataBlocks)
            {
                Check(ref scan, ref survey, data);
            }

            var count = CtaTimingRules.CheckDescriptors(ref scan, ref survey, block);
            CtaHeaderRules.CheckPadding(ref scan, block, count);
        }

        VideoCodeRules.CheckFallback(ref scan, survey, survey.FirstBlock);
        PictureRules.CheckPresence(ref scan, survey, survey.FirstBlock);
        PreferenceRules.CheckFirstCode(ref scan, ref survey);
        NativeRules.Check(ref scan, survey, survey.FirstBlock);
        HdmiRules.CheckClock(ref scan, survey);
        ProductRules.CheckIdentity(ref scan, survey);
        DisplayIdWholeRules.CheckAgainstCta(ref scan, displayId, survey);
    }

    /// <summary>Checks the data blocks that DisplayID wraps. The flags of any CTA-861 extension apply to them.</summary>
    public static void CheckWrapped(ref EdidScan scan, CtaDataBlocks wrapped)
    {
        var survey = default(CtaSurvey);
        foreach (var block in new CtaView(scan.Edid).Blocks)
        {
            NoteHeader(ref survey, block);
        }

        Gather(ref scan, ref survey, wrapped);
        foreach (var data in wrapped)
        {
            if (data.Overruns)
            {
                scan.Add(SectionRules.WrappedOverrun, data);
            }
            else
            {
                Check(ref scan, ref survey, data);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void NoteHeader(ref CtaSurvey survey, CtaBlock block)
    {
        if (survey.FirstBlock == 0)
        {
            survey.FirstBlock = block.Offset;
        }

        if (survey.FlagsBlock == 0 && block.Revision >= 2)
        {
            survey.FlagsBlock = block.Offset;
            (survey.NativeTimingCount, survey.HasBasicAudio) = (block.NativeTimingCount, block.SupportsBasicAudio);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Gather(ref EdidScan scan, ref CtaSurvey survey, CtaDataBlocks blocks)
    {
        foreach (var data in blocks)
        {
            survey.Present.Add(data.Kind);
            switch (data.Kind)
            {
                case CtaDataBlockKind.Video: VideoCodeRules.Gather(ref scan, ref survey, data); break;
                case CtaDataBlockKind.YCbCr420Video: YCbCr420Rules.Gather(ref scan, ref survey, data); break;
                case CtaDataBlockKind.Hdmi: HdmiRules.Gather(ref survey, data); break;
                case CtaDataBlockKind.RoomConfiguration or CtaDataBlockKind.SpeakerLocation:
                    SpeakerRules.Gather(ref survey, data);
                    break;
            }
        }
    }

    private static void Check(ref EdidScan scan, ref CtaSurvey survey, in CtaDataBlock data)
    {
        if (DataBlockRules.Check(ref scan, survey, data))
        {
            CheckContent(ref scan, ref survey, data);
        }

        survey.Seen.Add(data.Kind);
        survey.Previous = data.Kind;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void CheckContent(ref EdidScan scan, ref CtaSurvey survey, in CtaDataBlock data)
    {
        switch (data.Kind)
        {
            case CtaDataBlockKind.Audio: AudioRules.CheckFormats(ref scan, data); break;
            case CtaDataBlockKind.HdmiAudio: AudioRules.CheckHdmiAudio(ref scan, data); break;
            case CtaDataBlockKind.SpeakerAllocation: SpeakerRules.CheckAllocation(ref scan, data); break;
            case CtaDataBlockKind.RoomConfiguration: SpeakerRules.CheckRoom(ref scan, survey, data); break;
            case CtaDataBlockKind.SpeakerLocation: SpeakerRules.CheckLocations(ref scan, ref survey, data); break;
            case CtaDataBlockKind.VideoFormat: VideoCodeRules.CheckFormats(ref scan, data); break;
            case CtaDataBlockKind.YCbCr420Video: YCbCr420Rules.CheckCodes(ref scan, survey, data); break;
            case CtaDataBlockKind.YCbCr420Map: YCbCr420Rules.CheckMap(ref scan, survey, data); break;
            case CtaDataBlockKind.FormatPreference: PreferenceRules.Check(ref scan, ref survey, data); break;
            case CtaDataBlockKind.NativeResolution: NativeRules.CheckResolution(ref scan, ref survey, data); break;
            case CtaDataBlockKind.VideoCapability: PictureRules.CheckCapability(ref scan, survey, data); break;
            case CtaDataBlockKind.Colorimetry: PictureRules.CheckColorimetry(ref scan, data); break;
            case CtaDataBlockKind.HdrStatic: PictureRules.CheckHdrStatic(ref scan, data); break;
            case CtaDataBlockKind.HdrDynamic: PictureRules.CheckHdrDynamic(ref scan, data); break;
            case CtaDataBlockKind.ToneMapping: PictureRules.CheckToneMapping(ref scan, data); break;
            case CtaDataBlockKind.Hdmi: HdmiRules.Check(ref scan, ref survey, data); break;
            case CtaDataBlockKind.HdmiForum or CtaDataBlockKind.SinkCapability:
                HdmiForumRules.Check(ref scan, ref survey, data);
                break;
            case CtaDataBlockKind.ExtensionOverride: HdmiForumRules.CheckOverride(ref scan, data); break;
            case CtaDataBlockKind.ProductInformation: ProductRules.CheckInformation(ref scan, data); break;
            case CtaDataBlockKind.Microsoft: ProductRules.CheckMicrosoft(ref scan, data); break;
            case CtaDataBlockKind.DisplayDevice: ProductRules.CheckDevice(ref scan, data); break;
            case CtaDataBlockKind.InfoFrame: ProductRules.CheckInfoFrames(ref scan, data); break;
            case CtaDataBlockKind.TimingTypeVII or CtaDataBlockKind.TimingTypeVIII or CtaDataBlockKind.TimingTypeX:
                CtaTimingRules.CheckTimingBlock(ref scan, data);
                break;
        }
    }
}
