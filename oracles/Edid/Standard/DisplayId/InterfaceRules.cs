using PanelCheck.Edid;

namespace PanelCheck.Oracles.Edid;

/// <summary>DisplayID's interface features and stereo interface.</summary>
internal static class InterfaceRules
{
    public static readonly Rule Rule = new(
        "displayid-interface", Severity.Warning,
        "The lists of colour spaces and of stereo modes are whole, and name known modes.",
        "Hosts choose an encoding and a stereo format from these lists.", "DisplayID 1.3, 4.12; DisplayID 2.0, 4.5 and 4.6");

    public static readonly FaultKind ExtrasMiscounted = FaultKind.Advice(
        Rule, at => new("The count of further colour spaces is too high.", $"at most {at.Expected}", $"{at.Bytes[0]}"),
        Severity.Warning);

    public static readonly FaultKind MethodOverruns = FaultKind.InBlock(
        Rule, _ => "The stereo method's parameters run past the end of their data block.");

    public static readonly FaultKind UnknownStereoMode = FaultKind.InBlock(
        Rule, at => $"Stereo is offered for {new TimingCode((TimingCodeList)at.Actual, at.Bytes[0])}, which names no mode.");

    public static void CheckFeatures(ref EdidScan scan, DisplayIdDataBlock data)
    {
        var features = new InterfaceFeatures(data);
        var length = InterfaceFeatures.FixedSize + features.Extras.Length;
        if (data.Payload.Length != length)
        {
            DisplayIdBlockRules.Add(ref scan, DisplayIdBlockRules.WrongLength, data, length, length);
        }

        if (features.DeclaredExtras > features.Extras.Length)
        {
            scan.Add(ExtrasMiscounted, data.PayloadOffset + InterfaceFeatures.FixedSize - 1, expected: features.Extras.Length);
        }
    }

    public static void CheckStereo(ref EdidScan scan, DisplayIdDataBlock data)
    {
        var stereo = new StereoInterface(data);
        if (stereo.HasCodes && stereo.CodesIndex > data.Payload.Length)
        {
            DisplayIdBlockRules.Add(ref scan, MethodOverruns, data);
        }

        foreach (var (code, index) in stereo.Codes)
        {
            if (code.Timing is { } timing)
            {
                scan.Rates.Add(timing);
            }
            else if (code.List != TimingCodeList.Reserved)
            {
                scan.Add(UnknownStereoMode, data.PayloadOffset + index, actual: (int)code.List);
            }
        }
    }
}
