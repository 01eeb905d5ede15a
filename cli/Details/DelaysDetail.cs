using System.Text.Json;
using PanelCheck.Cli.Html;
using PanelCheck.Cli.Output;
using PanelCheck.Oracles;
using PanelCheck.Panels;

namespace PanelCheck.Cli.Details;

/// <summary>A driver's settings as they were read, and the wait that they give each interval.</summary>
internal sealed class DelaysDetail(DelaySettings settings, DelayResult result) : IReportDetail
{
    private readonly IntervalsDetail intervals = new(result.Intervals);

    public void WriteJson(Utf8JsonWriter json)
    {
        json.WriteString("form", settings.Form);
        json.WriteObjects("settings", settings.Fields, field =>
        {
            json.WriteString("name", field.Name);
            json.WriteNumber("value", field.Value);
            json.WriteNumberOrNull("ms", field.Length.Milliseconds);
        });
        json.WriteNumberOrNull("pwmHz", settings.Pwm?.Frequency.Hertz);
        json.WriteString("remarks", settings.Remarks.Count > 0 ? string.Join(' ', settings.Remarks) : null);
        intervals.WriteJson(json);
    }

    public void WriteText(TextOutput text)
    {
        text.Paragraph(
            $"  {settings.Form}: ", string.Join(", ", settings.Fields.Select(field => $"{field.Name} = {field.Value}")));
        foreach (var remark in settings.Remarks)
        {
            text.Paragraph("  ", remark, Style.Dim);
        }

        intervals.WriteText(text);
        if (result.Intervals.Any(row => row is { Owner: Party.Sink, Measured: not null }))
        {
            text.Line("  For an interval that the panel (sink) owes, the wait must reach the maximum.", Style.Dim);
        }

        text.WriteLimits(result.Pwm is { } pwm ? [(pwm.Limit.Parameter.Title, pwm)] : []);
    }

    public void WriteHtml(Section section)
    {
        intervals.WriteHtml(section);
        section.WriteLimits(result.Pwm is { } pwm ? new[] { pwm }.Titled() : [], "PWM");
        section.Heading($"Settings, read as {settings.Form}");
        section.Table("settings", ["setting", "value", "wait"], [.. settings.Fields.Select(field => Markup.Of(
            $"<td><code>{field.Name}</code></td><td>{field.Value}</td><td>{(double)field.Length.Milliseconds:0.###} ms</td>"))]);
        section.Note(string.Join(' ', settings.Remarks));
    }
}
