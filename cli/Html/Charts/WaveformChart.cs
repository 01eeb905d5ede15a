using PanelCheck.Formats.Captures;
using PanelCheck.Oracles;
using PanelCheck.Panels;
using static PanelCheck.Cli.Html.Charts.CaptureViews;

namespace PanelCheck.Cli.Html.Charts;

/// <summary>A capture's signals on one time axis, and under them each interval against its limits.</summary>
internal sealed class WaveformChart
{
    private const double Width = 960, Left = 104, Right = 730, Top = 26, RowHeight = 24, AxisHeight = 26, LaneGap = 12;
    private const int MostLanes = 16, MostFlags = 12, MostGuided = 10, LongestLabel = 13;

    private readonly Svg svg;
    private readonly Scale x;
    private readonly Dictionary<Signal, double> laneMiddles = [];

    private WaveformChart(CaptureView view, List<SignalCurve> curves, IReadOnlyList<NumberedFinding> findings)
    {
        double LaneHeight(SignalCurve curve) => !curve.Channel.IsAnalog ? 34 : view.Signals is null ? 52 : 84;
        var rowsTop = Top + curves.Sum(LaneHeight);
        var bottom = rowsTop + (view.Intervals.Count * RowHeight) + 4;
        (svg, x) = (new("chart waves", Width, bottom + AxisHeight, view.Title), new(view.Start, view.End, Left, Right));
        DrawAxis(bottom);
        DrawFlags(view, findings, rowsTop);
        var top = Top;
        foreach (var curve in curves)
        {
            DrawLane(curve, top, top + LaneHeight(curve) - LaneGap);
            top += LaneHeight(curve);
        }

        foreach (var (index, row) in view.Intervals.Index())
        {
            DrawInterval(row, rowsTop + ((index + 0.5) * RowHeight), isCrowded: view.Intervals.Count > MostGuided);
        }
    }

    public static void Write(Section section, Capture capture, SequenceResult result)
    {
        var curves = capture.Channels.Take(MostLanes).Select(channel => new SignalCurve(channel, capture.Trace)).ToList();
        section.Heading("Waveforms");
        section.Note(
            "Under the signals, each bar is a measured interval, and the band is where the datasheet allows it to end. "
            + "A cross ends one that fails, and a numbered flag is the moment of a finding.");
        section.NoteCut(MostLanes, capture.Channels.Count, "channels");
        foreach (var view in Of(capture.Trace, result))
        {
            var shown = curves.FindAll(curve => view.Signals?.Contains(curve.Channel.Signal) != false);
            var chart = new WaveformChart(view, shown, section.Findings).svg.Markup;
            section.Add($"""<figure><figcaption><b>{view.Title}</b></figcaption><div class="wide">{chart}</div></figure>""");
        }
    }

    private static string Short(string label) => label.Length > LongestLabel ? $"{label[..(LongestLabel - 1)]}…" : label;

    private void DrawAxis(double bottom)
    {
        var longest = x.Ticks(8).Select(tick => $"{tick:0.######}".Length).DefaultIfEmpty().Max();
        foreach (var tick in x.Ticks(longest > 7 ? 4 : 8))
        {
            svg.Line("grid", x[tick], Top - 6, x[tick], bottom);
            svg.Text("faint middle", x[tick], bottom + 12, $"{tick:0.######}");
        }

        svg.Line("axis", Left, bottom, Right, bottom);
        svg.Text("faint", 0, bottom + 12, "time, ms");
    }

    private void DrawLane(SignalCurve curve, double top, double bottom)
    {
        // A signal that never switches must not have its noise blown up to look as if it did.
        var (channel, middle) = (curve.Channel, (top + bottom) / 2);
        var y = new Scale(Math.Min(0, curve.Lowest), Math.Max(1, curve.Highest), bottom, top);
        laneMiddles[channel.Signal] = middle;
        svg.Text("strong", 0, middle, Short(channel.Signal.Name));
        svg.Line("grid", Left, y[0.0], Right, y[0.0]);
        if (curve.Thinned(x) is not [var first, .., var last] points)
        {
            return;
        }

        // A list of events has thresholds, but no volts.
        if (channel is { IsAnalog: true, Envelope.Count: > 0 })
        {
            var (lowest, highest) = (points.Min(point => point.Value), points.Max(point => point.Value));
            svg.Text("faint", Right + 12, middle, $"{Math.Round(lowest, 2) + 0.0} V to {Math.Round(highest, 2) + 0.0} V");
        }

        // The shading tells a line that stays high from one that stays low.
        var line = Svg.Points(points.Select(point => (point.X, y[point.Value])));
        svg.Add($"""
            <polygon class="under" points="{first.X},{y[0.0]} {line}{last.X},{y[0.0]}"/><polyline class="wave" points="{line}"/>
            """);
    }

    private void DrawInterval(IntervalResult row, double y, bool isCrowded)
    {
        var (status, start) = (Status.Of(row.Status), Ms(row.When));
        var (from, to) = (x[start], x[start + Ms(row.Measured)]);
        svg.Add($"""<g class="interval {status.Class}"><title>{row.Name}: {row.Interval.Span}</title>""");
        svg.Text("strong", 0, y, Short(row.Name));
        if (row.Measured is not null)
        {
            svg.Band(x[start + Ms(row.Min)], row.Max is null ? null : x[start + Ms(row.Max)], x, y);
            svg.Line("span", from, y, to, y);
            if (!isCrowded || row.Status != IntervalStatus.Pass)
            {
                svg.Line("guide", from, laneMiddles.GetValueOrDefault(row.Interval.From.Signal, y), from, y);
                svg.Line("guide", to, laneMiddles.GetValueOrDefault(row.Interval.To.Signal, y), to, y);
            }
        }

        svg.Mark(status, to, y);
        var length = row.Measured is null ? "broken" : $"{Ms(row.Measured):0.###} ms";
        svg.Text("verdict", Right + 12, y, $"{status.Sign} {length}");
        svg.Text("faint end", Width, y, row.Interval.Bounds().Range);
        svg.Add($"</g>");
    }

    private void DrawFlags(CaptureView view, IReadOnlyList<NumberedFinding> findings, double bottom)
    {
        const double Pitch = 20;
        var flags = findings.Select(item => (Item: item, Time: TimeOf(item.Finding) ?? double.NaN))
            .Where(flag => view.Holds(flag.Time)).Take(MostFlags).OrderBy(flag => flag.Time);
        var free = 0.0;
        foreach (var (item, time) in flags)
        {
            var at = Math.Max(x[time], free);
            free = at + Pitch;
            svg.Add($"""
                <g class="flag {item.Status.Class}"><title>{item.Finding.Message}</title>
                <path d="M{at} 16L{x[time]} {Top - 4}V{bottom - LaneGap}"/><circle cx="{at}" cy="9" r="8.5"/>
                """);
            svg.Text("middle", at, 9, $"{item.Number}");
            svg.Add($"</g>");
        }
    }
}
