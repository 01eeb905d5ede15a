using PanelCheck.Formats.Measurements;
using PanelCheck.Oracles;
using PanelCheck.Panels;

namespace PanelCheck.Tests.Measurements;

/// <summary>Bench sheets written as "VDD,3.3,V|IDD,200,mA".</summary>
internal static class Sheets
{
    public static MeasurementResult Check(PanelModel panel, string rows) =>
        MeasurementOracle.Check(
            panel, MeasurementReader.Parse($"quantity,value,unit,conditions\n{rows.Replace('|', '\n')}", "sheet", panel));

    public static string Rules(MeasurementResult result) =>
        string.Join(' ', result.Assessment.Findings.Select(finding => finding.Rule.Id));
}
