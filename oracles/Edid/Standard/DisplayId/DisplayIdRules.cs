using PanelCheck.Edid;

namespace PanelCheck.Oracles.Edid;

/// <summary>What the sections of one EDID have shown so far.</summary>
internal struct DisplayIdSurvey
{
    private ulong tags;

    public int Sections { get; set; }

    public int DataBlocks { get; set; }

    public bool HasPreferredTiming { get; set; }

    public bool HasStereoTiming { get; set; }

    public bool HasYCbCr420Timing { get; set; }

    public bool HasLongTiming { get; set; }

    /// <summary>A bit for each ID of transfer curves that the colours ask for, and for each that is there.</summary>
    public int CurvesWanted { get; set; }

    public int CurvesPresent { get; set; }

    /// <summary>0 until a data block states it.</summary>
    public (int Width, int Height) NativePixels { get; set; }

    public int NativeOffset { get; set; }

    public (int Width, int Height) ImageTenthsMm { get; set; }

    public int ImageOffset { get; set; }

    /// <summary>Only for tags below 0x40, which are all that any rule asks about.</summary>
    public readonly bool Has(DisplayIdTag tag) => ((tags >> (int)tag) & 1) != 0;

    public readonly bool Has(DisplayIdTag version1, DisplayIdTag version2) => Has(version1) || Has(version2);

    public void Note(DisplayIdTag tag) => tags |= (int)tag < 64 ? 1UL << (int)tag : 0;
}

/// <summary>Walks every DisplayID section once, and hands each data block to the rules of its subject.</summary>
internal static class DisplayIdRules
{
    public static RuleGroup Rules => new("An EDID's DisplayID extensions",
    [
        .. SectionRules.All, .. DisplayIdBlockRules.All, .. DisplayIdProductRules.All, ParameterRules.Rule, ColorRules.Rule,
        DisplayIdTimingRules.Rule, DisplayIdRangeRules.Rule, TilingRules.Rule, InterfaceRules.Rule, HeadsetRules.Rule,
        .. DisplayIdWholeRules.All,
    ]);

    public static DisplayIdSurvey Check(ref EdidScan scan)
    {
        var survey = default(DisplayIdSurvey);
        var first = default(DisplayIdSection);
        for (var index = 1; index < scan.Edid.BlockCount; index++)
        {
            if (scan.Edid.Tag(index) != ExtensionTag.DisplayId)
            {
                continue;
            }

            scan.Claim(index);
            var section = new DisplayIdSection(scan.Edid.Block(index), index * EdidBlock.Size);
            first = survey.Sections == 0 ? section : first;
            CheckSection(ref scan, ref survey, section, first);
            survey.Sections++;
        }

        if (survey.Sections > 0)
        {
            SectionRules.CheckFirst(ref scan, first, survey.Sections);
            ColorRules.CheckPairs(ref scan, survey);
            DisplayIdWholeRules.Check(ref scan, survey, first);
        }

        return survey;
    }

    private static void CheckSection(
        ref EdidScan scan, ref DisplayIdSurvey survey, DisplayIdSection section, DisplayIdSection first)
    {
        if (survey.Sections > 0)
        {
            SectionRules.CheckLater(ref scan, section, first);
        }

        var blocks = section.DataBlocks;
        while (blocks.MoveNext())
        {
            if (DisplayIdBlockRules.CheckHeader(ref scan, blocks.Current, section.Version))
            {
                CheckPayload(ref scan, ref survey, blocks.Current, first);
                survey.Note(blocks.Current.Tag);
            }

            survey.DataBlocks++;
        }

        SectionRules.CheckEnd(ref scan, section, blocks.Rest, blocks.RestOffset);
    }

    private static void CheckPayload(
        ref EdidScan scan, ref DisplayIdSurvey survey, DisplayIdDataBlock data, DisplayIdSection first)
    {
        switch (data.Tag)
        {
            case DisplayIdTag.ProductV1 or DisplayIdTag.ProductV2:
                DisplayIdProductRules.CheckProduct(ref scan, survey, data);
                break;
            case DisplayIdTag.SerialNumber or DisplayIdTag.Text: DisplayIdProductRules.CheckText(ref scan, data); break;
            case DisplayIdTag.VendorV1 or DisplayIdTag.VendorV2: DisplayIdProductRules.CheckVendorBlock(ref scan, data); break;
            case DisplayIdTag.ParametersV1 or DisplayIdTag.ParametersV2: ParameterRules.Check(ref scan, ref survey, data); break;
            case DisplayIdTag.DeviceData: ParameterRules.CheckDevice(ref scan, ref survey, data); break;
            case DisplayIdTag.ColorCharacteristics: ColorRules.CheckColors(ref scan, ref survey, data); break;
            case DisplayIdTag.TransferCurves: ColorRules.CheckCurves(ref scan, ref survey, data); break;
            case DisplayIdTag.BrightnessRange: ColorRules.CheckBrightness(ref scan, data); break;
            case DisplayIdTag.RangeLimitsV1 or DisplayIdTag.RangeLimitsV2: DisplayIdRangeRules.CheckLimits(ref scan, data); break;
            case DisplayIdTag.AdaptiveSync: DisplayIdRangeRules.CheckAdaptiveSync(ref scan, data); break;
            case DisplayIdTag.TilingV1 or DisplayIdTag.TilingV2: TilingRules.Check(ref scan, data); break;
            case DisplayIdTag.InterfaceFeatures: InterfaceRules.CheckFeatures(ref scan, data); break;
            case DisplayIdTag.StereoV1 or DisplayIdTag.StereoV2: InterfaceRules.CheckStereo(ref scan, data); break;
            case DisplayIdTag.Headset or DisplayIdTag.HeadsetLayer: HeadsetRules.Check(ref scan, data, first); break;
            case DisplayIdTag.Cta: CtaRules.CheckWrapped(ref scan, data.CtaDataBlocks); break;
            default: DisplayIdTimingRules.Check(ref scan, ref survey, data); break;
        }
    }
}
