using System.Text.Json;
using PanelCheck.Cli.Html;
using PanelCheck.Cli.Output;
using PanelCheck.Formats.Exports;
using PanelCheck.Oracles;
using PanelCheck.Panels;

namespace PanelCheck.Cli.Details;

/// <summary>Two panels side by side, and the settings that suit both.</summary>
internal sealed class ReplacementDetail(PanelModel fitted, PanelModel replacement, ReplacementResult result) : IReportDetail
{
    private string? Modeline => result.Mode is { } mode ? ModeExport.Modeline(mode).TrimEnd() : null;

    private (string Key, string Words, int Milliseconds)[] Waits => result.Waits is not { } waits ? [] :
    [
        ("forHpd", "for HPD", waits.ForHpd),
        ("powerOnToVideo", "power on to video", waits.PowerOnToVideo),
        ("powerOnToBacklight", "power on to backlight", waits.PowerOnToBacklight),
        ("hpdToBacklight", "HPD to backlight", waits.HpdToBacklight),
        ("videoToBacklight", "video to backlight", waits.VideoToBacklight),
        ("backlightOffToVideoOff", "backlight off to video off", waits.BacklightOffToVideoOff),
        ("offTime", "off time", waits.OffTime),
    ];

    private string WaitsInWords => string.Join(", ", Waits.Where(wait => wait.Milliseconds > 0)
        .Select(wait => $"{wait.Words} {wait.Milliseconds} ms").DefaultIfEmpty("none found"));

    public void WriteJson(Utf8JsonWriter json)
    {
        json.WriteString("fitted", fitted.Name);
        json.WriteObjects("comparison", result.Rows, row =>
        {
            json.WriteString("what", row.What);
            json.WriteString("fitted", row.Fitted);
            json.WriteString("replacement", row.Replacement);
            json.WriteString("both", row.Both);
        });
        json.WriteString("modeline", Modeline);
        json.WriteStartObject("waitsMs");
        foreach (var (key, _, milliseconds) in Waits)
        {
            json.WriteNumber(key, milliseconds);
        }

        json.WriteEndObject();
    }

    public void WriteText(TextOutput text)
    {
        text.Table(
        [
            ["", fitted.Name, replacement.Name, "suits both"],
            .. result.Rows.Select(row => new[] { row.What, row.Fitted, row.Replacement, row.Both ?? "" }),
        ]);
        text.Line();
        text.Paragraph("  mode for both   ", Modeline ?? "none found");
        text.Paragraph("  waits for both  ", WaitsInWords);
    }

    public void WriteHtml(Section section)
    {
        section.Heading("Side by side");
        section.Table(
            "comparison", ["", $"{fitted.Name}, fitted", $"{replacement.Name}, replacement", "suits both"],
            [.. result.Rows.Select(row => Markup.Of(
                $"""<th scope="row">{row.What}</th><td>{row.Fitted}</td><td>{row.Replacement}</td><td>{row.Both}</td>"""))]);
        section.Add($"""
            <dl class="decode"><dt>mode for both</dt><dd><code>{Modeline ?? "none found"}</code></dd>
            <dt>waits for both</dt><dd>{WaitsInWords}</dd></dl>
            """);
        section.WritePins(fitted, replacement);
    }
}
