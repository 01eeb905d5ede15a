using PanelCheck.Edid;
using static PanelCheck.Oracles.Edid.FieldCheck;

namespace PanelCheck.Oracles.Edid;

/// <summary>DisplayID's display parameters and device data.</summary>
internal static class ParameterRules
{
    public static readonly Rule Rule = new(
        "displayid-parameters", Severity.Warning, "The display's parameters are stated once, whole, and in defined codes.",
        "Hosts take the native resolution, the size and the luminance range from here in preference to the base block.",
        "DisplayID 1.3, 4.2 and 4.8; DisplayID 2.0, 4.2");

    public static readonly FaultKind Repeated = FaultKind.InBlock(Rule, _ => "The display parameters are given a second time.");

    public static readonly FaultKind HalfNative = FaultKind.InBlock(
        Rule, at => $"The native resolution, {Unpack(at.Actual)}, is 0 in one direction only.");

    public static readonly FaultKind NativeDiffers = FaultKind.InBlock(Rule, at => new(
        "The native resolution differs from that of an earlier data block.", Unpack(at.Expected), Unpack(at.Actual)));

    public static readonly FaultKind ReservedLuminanceUse = FaultKind.InBlock(
        Rule, at => new("The meaning of the luminances has a reserved code.", "0 or 1", $"{at.Actual}"));

    public static readonly FaultKind LuminanceWithheld = FaultKind.InBlock(
        Rule, _ => "The luminances are offered as guidance for the source, but a maximum is withheld.");

    public static readonly FieldChecks DeviceFields = new(
        Rule, Breach.Block, "The device data", Code(7, 0x03, 2, "the scan direction"));

    public static void Check(ref EdidScan scan, ref DisplayIdSurvey survey, DisplayIdDataBlock data)
    {
        if (survey.Has(DisplayIdTag.ParametersV1, DisplayIdTag.ParametersV2))
        {
            DisplayIdBlockRules.Add(ref scan, Repeated, data);
        }

        var parameters = new DisplayIdParameters(data);
        (survey.ImageTenthsMm, survey.ImageOffset) = (parameters.ImageTenthsMm, data.PayloadOffset);
        CheckNative(ref scan, ref survey, parameters.NativePixels, data.PayloadOffset + DisplayIdParameters.NativeIndex);

        var features = data.PayloadOffset + DisplayIdParameters.FeaturesIndex;
        if (parameters.LuminanceUse is > 1 and var use)
        {
            scan.Add(ReservedLuminanceUse, features, actual: use);
        }
        else if (parameters is { LuminanceUse: 1 }
            and ({ FullScreenLuminance.IsWithheld: true } or { PeakLuminance.IsWithheld: true }))
        {
            scan.Add(LuminanceWithheld, features);
        }
    }

    public static void CheckDevice(ref EdidScan scan, ref DisplayIdSurvey survey, DisplayIdDataBlock data)
    {
        CheckNative(ref scan, ref survey, new DeviceData(data).NativePixels, data.PayloadOffset + DeviceData.NativeIndex);
        DeviceFields.Check(ref scan, data.Payload, data.PayloadOffset);
    }

    /// <summary>Two 16-bit figures as one of a fault's numbers.</summary>
    public static int Pack((int Width, int Height) pixels) =>
        (Math.Min(pixels.Width, ushort.MaxValue) << 16) | Math.Min(pixels.Height, ushort.MaxValue);

    public static string Unpack(int pixels) => $"{pixels >>> 16}x{pixels & 0xFFFF}";

    private static void CheckNative(ref EdidScan scan, ref DisplayIdSurvey survey, (int Width, int Height) pixels, int offset)
    {
        if (survey.NativePixels.Width != 0 && pixels != survey.NativePixels)
        {
            scan.Add(NativeDiffers, offset, 4, Pack(pixels), Pack(survey.NativePixels));
        }
        else if ((pixels.Width == 0) != (pixels.Height == 0))
        {
            scan.Add(HalfNative, offset, 4, Pack(pixels));
        }
        else
        {
            (survey.NativePixels, survey.NativeOffset) = (pixels, offset);
        }
    }
}
