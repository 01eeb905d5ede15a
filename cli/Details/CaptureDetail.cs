using System.Text.Json;
using PanelCheck.Cli.Html;
using PanelCheck.Cli.Html.Charts;
using PanelCheck.Cli.Output;
using PanelCheck.Formats.Captures;
using PanelCheck.Oracles;

namespace PanelCheck.Cli.Details;

/// <summary>Which channels a capture had, its intervals, and its voltages and PWM.</summary>
internal sealed record CaptureDetail(Capture Capture, SequenceResult Result) : IReportDetail
{
    private List<(string, LimitCheck)> Readings =>
    [
        .. Result.Readings.Select(reading => (
            reading.Name,
            reading.Status == IntervalStatus.Inconclusive ? reading.Check with { Standing = Standing.Doubtful } : reading.Check)),
    ];

    private string Channels => string.Join(", ", Capture.Channels.Select(channel =>
        channel.Name == channel.Signal.Name ? channel.Name : $"{channel.Signal}={channel.Name}"));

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
        json.WriteLimits("readings", Readings);
    }

    public void WriteText(TextOutput text)
    {
        var (start, end) = (Capture.Trace.Start?.Milliseconds, Capture.Trace.End?.Milliseconds);
        text.Paragraph("  ", FormattableString.Invariant($"{Channels} from {start:0.###} to {end:0.###} ms"), Style.Dim);
        new IntervalsDetail(Result.Intervals).WriteText(text);
        if (Result.Readings.Count > 0)
        {
            text.Line();
            text.WriteLimits(Readings);
        }
    }

    public void WriteHtml(Section section)
    {
        WaveformChart.Write(section, Capture, Result);
        section.Note($"Channels: {Channels}.");
        new IntervalsDetail(Result.Intervals).WriteHtml(section);
        section.WriteLimits(Readings, "Voltages and PWM");
    }
}
