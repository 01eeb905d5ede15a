using PanelCheck.Edid;

namespace PanelCheck.Oracles.Edid;

/// <summary>DisplayID's colour characteristics, transfer curves and brightness range.</summary>
internal static class ColorRules
{
    public static readonly Rule Rule = new(
        "displayid-color", Severity.Warning,
        "Colours and transfer curves are whole and paired, and brightness levels are in order.",
        "Colour management and brightness controls are built from these figures.",
        "DisplayID 1.3, 4.3 and 4.10; DisplayID 2.1, Brightness Luminance Range");

    public static readonly FaultKind CurvesMissing = FaultKind.InBlock(
        Rule, at => $"The colours refer to transfer curves {at.Actual}, which no data block has.");

    public static readonly FaultKind CurvesUnused = FaultKind.InBlock(
        Rule, at => $"No colour characteristics refer to transfer curves {at.Actual}.");

    public static readonly FaultKind EmptyCurve = FaultKind.InBlock(Rule, _ => "A transfer curve has no samples.");

    public static readonly FaultKind WrongParameterCount = FaultKind.InBlock(Rule, at => new(
        "A parametric transfer curve miscounts its values.", $"{TransferCurves.ParameterCount}", $"{at.Bytes[0]}"));

    public static readonly FaultKind CurveOverruns = FaultKind.InBlock(
        Rule, _ => "A transfer curve runs past the end of its data block.");

    public static readonly FaultKind BrightnessUnordered = FaultKind.Advice(
        Rule, _ => "The least, the suggested and the boosted luminance are not in rising order.", Severity.Warning);

    public static void CheckColors(ref EdidScan scan, ref DisplayIdSurvey survey, DisplayIdDataBlock data)
    {
        var colors = new ColorCharacteristics(data);
        survey.CurvesWanted |= 1 << colors.CurvesId;
        if (colors.NeededLength > data.Payload.Length)
        {
            DisplayIdBlockRules.Add(ref scan, DisplayIdBlockRules.PartialEntry, data);
        }
    }

    public static void CheckCurves(ref EdidScan scan, ref DisplayIdSurvey survey, DisplayIdDataBlock data)
    {
        var curves = new TransferCurves(data);
        survey.CurvesPresent |= 1 << curves.Id;
        for (var index = 1; index < data.Payload.Length; index += curves.LengthAt(index))
        {
            var count = data.Payload[index];
            var fault = count == 0 ? EmptyCurve
                : curves.IsParametric && count != TransferCurves.ParameterCount ? WrongParameterCount
                : index + curves.LengthAt(index) > data.Payload.Length ? CurveOverruns
                : null;
            if (fault is not null)
            {
                // The curves after it cannot be found with any certainty.
                scan.Add(fault, data.PayloadOffset + index);
                return;
            }
        }
    }

    public static void CheckBrightness(ref EdidScan scan, DisplayIdDataBlock data)
    {
        var range = new BrightnessRange(data);
        if (range.Least.Nits > range.Suggested.Nits || (range.Boost.Nits > 0 && range.Suggested.Nits > range.Boost.Nits))
        {
            DisplayIdBlockRules.Add(ref scan, BrightnessUnordered, data);
        }
    }

    /// <summary>
    /// Walks the sections again to find the data blocks to blame, but only if an ID has no partner. ID 0 needs none.
    /// </summary>
    public static void CheckPairs(ref EdidScan scan, in DisplayIdSurvey survey)
    {
        var unpaired = (survey.CurvesWanted ^ survey.CurvesPresent) & ~1;
        for (var index = 1; unpaired != 0 && index < scan.Edid.BlockCount; index++)
        {
            var block = scan.Edid.Tag(index) == ExtensionTag.DisplayId ? scan.Edid.Block(index) : [];
            foreach (var data in new DisplayIdSection(block, index * EdidBlock.Size).DataBlocks)
            {
                var isColors = data.Tag == DisplayIdTag.ColorCharacteristics;
                var id = isColors ? new ColorCharacteristics(data).CurvesId : new TransferCurves(data).Id;
                if ((isColors || data.Tag == DisplayIdTag.TransferCurves) && ((unpaired >> id) & 1) != 0)
                {
                    DisplayIdBlockRules.Add(ref scan, isColors ? CurvesMissing : CurvesUnused, data, id);
                }
            }
        }
    }
}
