using System.Text.Json;
using PanelCheck.Cli.Html;
using PanelCheck.Oracles;

namespace PanelCheck.Cli.Output;

/// <summary>The result for one subject: a panel, an EDID, a mode, a capture.</summary>
/// <param name="Source">The path or name as the user gave it.</param>
internal sealed record Report(string Source, string? Panel, Assessment Assessment, IReportDetail? Detail = null)
{
    /// <summary>Tells apart the subjects of one source, such as the connectors in an xrandr paste.</summary>
    public string? Subject { get; init; }

    public Origin Origin { get; init; }

    /// <summary>Where the subject is itself a datasheet: its panel, and the one that it was held against.</summary>
    public (string Own, string Against)? Datasheets { get; init; }

    public string Title =>
        $"{Source}{(Subject is null ? "" : $" ({Subject})")}{(Panel is null || Panel == Source ? "" : $", as {Panel}")}";

    /// <summary>A fault that is waived in a datasheet is not thereby waived in the evidence that is held against it.</summary>
    public WaiverSubject Identity =>
        Datasheets is var (own, against) ? new(Source, own, against) : new(Source, Subject, Panel);
}

/// <summary>What one command adds to a report.</summary>
internal interface IReportDetail
{
    /// <summary>Writes properties into the report's open object.</summary>
    void WriteJson(Utf8JsonWriter json);

    /// <summary>Writes lines, indented by two, between the report's heading and its findings.</summary>
    void WriteText(TextOutput text);

    /// <summary>Writes charts and tables after the findings.</summary>
    void WriteHtml(Section section) => section.Preformatted(WriteText);
}
