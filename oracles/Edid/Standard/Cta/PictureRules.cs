using PanelCheck.Edid;
using static PanelCheck.Oracles.Edid.CtaFaults;

namespace PanelCheck.Oracles.Edid;

/// <summary>Quantisation range, overscan, colour spaces and HDR.</summary>
internal static class PictureRules
{
    private static readonly Rule Quantization = new(
        "cta-quantization", Severity.Warning, "A video capability data block lets the source choose the RGB range.",
        "Unless the range is selectable, source and display may disagree on it, which greys the blacks or crushes them. "
        + "CTA-861-H requires it of new designs; most older displays lack it.", "CTA-861-H, 7.5.6");

    private static readonly Rule Overscan = new(
        "cta-overscan", Severity.Warning, "The header and the video capability data block agree on overscan.",
        "A source that expects overscan shrinks its picture, and one that does not may lose the edges.", "CTA-861-H, 7.5.6");

    private static readonly Rule Colors = new(
        "cta-colorimetry", Severity.Warning,
        "The colorimetry data block sets no reserved bit, and offers sRGB if that is not the default.",
        "Otherwise the display cannot tell whether a computer sends sRGB or the display's own primaries.", "CTA-861-H, 7.5.5");

    private static readonly Rule Hdr = new(
        "cta-hdr", Severity.Warning, "The HDR data blocks use only assigned codes.",
        "Hosts ignore the others, and may not offer HDR.", "CTA-861-H, 7.5.13; HDMI 2.1a, 10.3");

    public static readonly FaultKind NoCapabilityBlock = FaultKind.InBlock(
        Quantization, _ => "There is no video capability data block, so a source cannot choose full or limited RGB range.");

    public static readonly FaultKind FixedRgbRange = FaultKind.InBlock(
        Quantization, _ => "The RGB range is not selectable (bit QS), so a source cannot choose full or limited range.");

    public static readonly FaultKind FixedYccRange = FaultKind.Advice(
        Quantization, _ => "The display takes YCbCr, but its range is not selectable (bit QY).");

    public static readonly FaultKind ScanContradicts = FaultKind.InBlock(Overscan, at =>
        at.Actual == (int)ScanBehavior.Overscanned
        ? "Computer formats are always overscanned here, but byte 3 of the extension says that they are underscanned."
        : "Computer formats are always underscanned here, but byte 3 of the extension says that they are overscanned.");

    public static readonly FaultKind OverscansByDefault = FaultKind.Advice(
        Overscan, _ => "Computer formats are overscanned by default, which cuts off the edges of a desktop.");

    public static readonly FaultKind NeverUnderscans = FaultKind.Advice(
        Overscan, _ => "Computer formats cannot be shown without overscan.");

    public static readonly FaultKind NoVideoFormats = FaultKind.Advice(
        Overscan, _ => "The display says that it takes no consumer video formats, yet has a CTA-861 extension.");

    public static readonly FaultKind NeedlessPreferredScan = FaultKind.Advice(
        Overscan, _ => "The preferred format is scanned as all others are, so its field can be 0.");

    public static readonly FaultKind ColorimetryReserved = ReservedBits(Colors, "The colorimetry data block");

    public static readonly FaultKind NoSrgb = FaultKind.Advice(
        Colors, _ => "sRGB is neither the default colour space nor offered in a colorimetry data block.");

    public static readonly FaultKind ReservedCurve = ReservedBits(Hdr, "The list of transfer functions");

    public static readonly FaultKind ReservedToneMapping = ReservedCode(Hdr, "The tone mapping block's reference display");

    public static Rule[] All => [Quantization, Overscan, Colors, Hdr];

    public static void CheckPresence(ref EdidScan scan, in CtaSurvey survey, int block)
    {
        if (!survey.Present.Contains(CtaDataBlockKind.VideoCapability))
        {
            scan.Add(NoCapabilityBlock, block, CtaBlock.HeaderSize);
        }

        if (!survey.Present.Contains(CtaDataBlockKind.Colorimetry) && !IsSrgb(scan.Base))
        {
            scan.Add(NoSrgb, block, CtaBlock.HeaderSize);
        }
    }

    public static void CheckCapability(ref EdidScan scan, in CtaSurvey survey, in CtaDataBlock data)
    {
        var capability = new VideoCapability(data.Payload);
        var header = survey.Header(scan.Edid);
        if (!capability.SelectableRgbRange)
        {
            scan.Add(FixedRgbRange, data.PayloadOffset);
        }

        if (!capability.SelectableYccRange && (header.SupportsYCbCr444 || header.SupportsYCbCr422))
        {
            scan.Add(FixedYccRange, data.PayloadOffset);
        }

        CheckScan(ref scan, capability, header.UnderscansItFormats, data.PayloadOffset);
    }

    public static void CheckColorimetry(ref EdidScan scan, in CtaDataBlock data)
    {
        scan.CheckReserved(ColorimetryReserved, data, 1, 0x0E);
        if ((Colorimetry.Spaces(data.Payload) & ColorSpaces.Srgb) == 0 && !IsSrgb(scan.Base))
        {
            scan.Add(NoSrgb, data);
        }
    }

    public static void CheckHdrStatic(ref EdidScan scan, in CtaDataBlock data) =>
        scan.CheckReserved(ReservedCurve, data, 0, 0x30);

    public static void CheckHdrDynamic(ref EdidScan scan, in CtaDataBlock data)
    {
        var entries = new HdrDynamicMetadata(data.Payload);
        while (entries.MoveNext())
        {
        }

        if (!entries.Rest.IsEmpty)
        {
            scan.Add(DataBlockRules.FieldsCutOff, data);
        }
    }

    public static void CheckToneMapping(ref EdidScan scan, in CtaDataBlock data)
    {
        var mapping = new ToneMapping(data.Payload);
        if (mapping.GeneralModel == 3)
        {
            scan.Add(ReservedToneMapping, data.PayloadOffset, 1, mapping.GeneralModel);
        }

        if (mapping.GamingModel is > 4 and var model)
        {
            scan.Add(ReservedToneMapping, data.PayloadOffset + 1, 1, model);
        }
    }

    private static bool IsSrgb(BaseBlock block) => block.Features.IsSrgbDefault || block.Chromaticity.IsSrgb;

    private static void CheckScan(ref EdidScan scan, VideoCapability capability, bool underscansByDefault, int offset)
    {
        if (capability.ItScan == (underscansByDefault ? ScanBehavior.Overscanned : ScanBehavior.Underscanned))
        {
            scan.Add(ScanContradicts, offset, 1, (int)capability.ItScan);
        }

        if (capability.ItScan < ScanBehavior.Underscanned)
        {
            scan.Add(NeverUnderscans, offset);
        }

        if (capability.CeScan == ScanBehavior.None)
        {
            scan.Add(NoVideoFormats, offset);
        }
        else if (capability.PreferredScan == capability.ItScan && capability.PreferredScan == capability.CeScan)
        {
            scan.Add(NeedlessPreferredScan, offset);
        }
    }
}
