using System.Text.Json;
using PanelCheck.Oracles;

namespace PanelCheck.Cli.Output;

/// <summary>The result for one subject: a panel, an EDID, a mode, a capture.</summary>
/// <param name="Source">The path or name as the user gave it.</param>
internal sealed record Report(string Source, string? Panel, Assessment Assessment, IReportDetail? Detail = null)
{
    /// <summary>Tells apart the subjects of one source, such as the connectors in an xrandr paste.</summary>
    public string? Subject { get; init; }
}

/// <summary>What one command adds to a report.</summary>
internal interface IReportDetail
{
    /// <summary>Writes properties into the report's open object.</summary>
    void WriteJson(Utf8JsonWriter json);

    /// <summary>Writes lines, indented by two, between the report's heading and its findings.</summary>
    void WriteText(TextOutput text);
}
