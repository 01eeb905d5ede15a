using System.Text.Json;
using PanelCheck.Cli.Output;
using PanelCheck.Oracles;

namespace PanelCheck.Cli.Details;

/// <summary>Each reading against its limit.</summary>
internal sealed class MeasurementsDetail(MeasurementResult result) : IReportDetail
{
    private IReadOnlyList<(string, LimitCheck)> Rows => [.. result.Checks.Select(row => (row.Name, row.Check))];

    public void WriteJson(Utf8JsonWriter json)
    {
        json.WriteLimits("measurements", Rows);
        json.WriteObjects("notMeasured", result.NotMeasured, parameter =>
        {
            json.WriteString("name", parameter.Title);
            json.WriteString("quantity", parameter.Key);
        });
    }

    public void WriteText(TextOutput text) => text.WriteLimits(Rows);
}
