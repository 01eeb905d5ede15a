using System.Text.Json;
using PanelCheck.Cli.Html;
using PanelCheck.Cli.Html.Charts;
using PanelCheck.Cli.Output;
using PanelCheck.Oracles;
using PanelCheck.Panels;

namespace PanelCheck.Cli.Details;

/// <summary>Each reading against its limit.</summary>
internal sealed class MeasurementsDetail(PanelModel panel, MeasurementResult result) : IReportDetail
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

    public void WriteHtml(Section section)
    {
        section.WriteLimits(Rows, "Readings");
        section.WriteDcr(panel, result.Checks);
        var checks = result.Checks.Select(row => row.Check).ToList();
        if (checks.Exists(check => GamutChart.Draws(check.Limit.Parameter)))
        {
            section.WriteGamut(panel, "measured", checks);
        }
    }
}
