using System.Text.Json;
using PanelCheck.Cli.Output;
using PanelCheck.Formats.Captures;
using PanelCheck.Oracles;
using PanelCheck.Panels.Input;

namespace PanelCheck.Cli.Details;

/// <summary>Which channels a capture had, its intervals, and its voltages and PWM.</summary>
internal sealed record CaptureDetail(Capture Capture, SequenceResult Result) : IReportDetail
{
    public void WriteJson(Utf8JsonWriter json)
    {
        json.WriteNumberOrNull("startMs", Capture.Trace.Start?.Milliseconds);
        json.WriteNumberOrNull("endMs", Capture.Trace.End?.Milliseconds);
        json.WriteObjects("channels", Capture.Channels, channel =>
        {
            json.WriteString("signal", channel.Signal.Name);
            json.WriteString("file", channel.File);
            json.WriteString("name", channel.Name);
            json.WriteBoolean("analog", channel.IsAnalog);
        });
        new IntervalsDetail(Result.Intervals).WriteJson(json);
        json.WriteObjects("readings", Result.Readings, reading =>
        {
            var (limit, scale) = (reading.Check.Limit, reading.Check.Limit.Unit.Scale);
            json.WriteString("name", reading.Name);
            json.WriteString("unit", limit.Unit.Symbol);
            json.WriteNumberOrNull("measured", reading.Check.Value / scale);
            json.WriteNumberOrNull("min", limit.Minimum.Value / scale);
            json.WriteNumberOrNull("max", limit.Maximum.Value / scale);
            json.WriteNumberOrNull("margin", reading.Check.Margin / scale);
            json.WriteString("status", StatusOf(reading));
        });
    }

    public void WriteText(TextOutput text)
    {
        var channels = Capture.Channels.Select(channel => channel.Name == channel.Signal.Name ? channel.Name : $"{channel.Signal}={channel.Name}");
        var (start, end) = (Capture.Trace.Start?.Milliseconds, Capture.Trace.End?.Milliseconds);
        text.Paragraph("  ", FormattableString.Invariant($"{string.Join(", ", channels)} from {start:0.###} to {end:0.###} ms"), Style.Dim);
        new IntervalsDetail(Result.Intervals).WriteText(text);
        if (Result.Readings.Count > 0)
        {
            text.Line();
            text.Table([["reading", "measured", "limits", "margin", "status"], .. Result.Readings.Select(Row)]);
        }
    }

    private static string[] Row(ReadingResult reading)
    {
        var (check, unit) = (reading.Check, reading.Check.Limit.Unit);
        return [reading.Name, unit.Format(check.Value, 2), check.Limit.Range, unit.Format(check.Margin ?? 0, 2), StatusOf(reading)];
    }

    private static string StatusOf(ReadingResult reading) => Spelling.Kebab(reading.Status.ToString());
}
