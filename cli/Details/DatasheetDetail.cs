using System.Text.Json;
using PanelCheck.Cli.Edid;
using PanelCheck.Cli.Html;
using PanelCheck.Cli.Html.Charts;
using PanelCheck.Cli.Output;
using PanelCheck.Panels;

namespace PanelCheck.Cli.Details;

/// <summary>A datasheet's colours, and the EDID that it prints, if any.</summary>
internal sealed class DatasheetDetail(PanelModel panel, EdidDetail? edid) : IReportDetail
{
    public void WriteJson(Utf8JsonWriter json) => edid?.WriteJson(json);

    /// <summary>People lint for the findings; the decode would bury them.</summary>
    public void WriteText(TextOutput text)
    {
    }

    public void WriteHtml(Section section)
    {
        if (edid is null)
        {
            section.WriteGamut(panel, "EDID", []);
        }
        else
        {
            edid.WriteHtml(section, panel);
        }
    }
}
