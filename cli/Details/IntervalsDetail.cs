using System.Globalization;
using System.Text.Json;
using PanelCheck.Cli.Html;
using PanelCheck.Cli.Html.Charts;
using PanelCheck.Cli.Output;
using PanelCheck.Oracles;
using PanelCheck.Panels;
using PanelCheck.Panels.Input;

namespace PanelCheck.Cli.Details;

/// <summary>A power sequence's intervals, with their limits and margins.</summary>
internal sealed record IntervalsDetail(IReadOnlyList<IntervalResult> Intervals) : IReportDetail
{
    /// <summary>Past this, the table keeps only the tightest row of each interval and status.</summary>
    private const int MostRows = 80;

    public void WriteJson(Utf8JsonWriter json) => json.WriteObjects("intervals", Intervals, result =>
    {
        json.WriteString("name", result.Name);
        json.WriteNumberOrNull("measuredMs", result.Measured?.Milliseconds);
        json.WriteNumberOrNull("minMs", result.Min?.Milliseconds);
        json.WriteNumberOrNull("maxMs", result.Max?.Milliseconds);
        json.WriteString("status", StatusOf(result));
        json.WriteNumberOrNull("marginMs", result.Margin?.Milliseconds);
        json.WriteNumberOrNull("uncertaintyMs", result.Measured is null ? null : result.Uncertainty.Milliseconds);
        json.WriteNumberOrNull("atMs", result.When?.Milliseconds);
        json.WriteString("from", result.Interval.From.ToString());
        json.WriteString("to", result.Interval.To.ToString());
        json.WriteString("owner", result.Owner == Party.Sink ? "sink" : "source");
        json.WriteBoolean("recommended", result.Interval.IsRecommended);
        json.WriteString("note", result.Note);
    });

    /// <summary>Intervals that were not measured are left to the report's "not checked" list.</summary>
    public void WriteText(TextOutput text)
    {
        var (shown, note) = Shown();
        if (shown.Count == 0)
        {
            return;
        }

        var timed = shown.Exists(row => row.When is not null);
        string[] Row(string name, string when, params string[] rest) => timed ? [name, when, .. rest] : [name, .. rest];
        text.Table(
        [
            Row("interval", "at ms", "measured", "min", "max", "margin", "status", "span"),
            .. shown.Select(row => Row(
                row.Name, Cell(row.When), Cell(row.Measured), Cell(row.Min), Cell(row.Max), Cell(row.Margin), StatusOf(row),
                row.Interval.Span + (row.Owner == Party.Sink ? " (sink)" : ""))),
        ]);
        if (note is not null)
        {
            text.Line($"  {note}", Style.Dim);
        }
    }

    public void WriteHtml(Section section)
    {
        var (shown, note) = Shown();
        if (shown.Count > 0)
        {
            section.Heading("Intervals");
            section.Table("limits", ["interval", "length", "limit", "", "margin", "status"], shown.ConvertAll(Cells));
            section.Note($"{Gauge.Key} {note}");
        }
    }

    private static Markup Cells(IntervalResult row)
    {
        // A driver's wait, which has no time in a capture, must outlast what the panel may take.
        var (own, status) = (row.Interval.Bounds(), Status.Of(row.Status));
        var limit = row is { When: null, Owner: Party.Sink, Max: not null }
            ? own with { Minimum = own.Maximum, Maximum = Figure.Blank(own.Unit) }
            : own;
        var span = row.Interval.Span + (row.When is null ? "" : $", at {Cell(row.When)} ms");
        Markup note = $"<small>{row.Note}</small>";
        return $"""
            <th scope="row">{row.Name}<small>{span}{(row.Owner == Party.Sink ? " (the panel's part)" : "")}</small></th>
            <td>{(row.Measured is null ? "–" : $"{Cell(row.Measured)} ms")}</td><td>{limit.Range}</td>
            <td>{(row.Measured is { } length ? Gauge.Of(limit, length.Milliseconds, status) : note)}</td>
            <td>{(row.Margin is { } room ? $"{room.Milliseconds:+0.###;-0.###;0} ms" : "")}</td><td>{status.Badge}</td>
            """;
    }

    private (List<IntervalResult> Rows, string? Note) Shown()
    {
        var rows = Intervals.Where(result => result.Status != IntervalStatus.NotMeasured).ToList();
        var tightest = rows.OrderBy(row => row.Margin?.Milliseconds).DistinctBy(row => (row.Name, row.Status));
        return rows.Count <= MostRows
            ? (rows, null)
            : ([.. tightest.OrderBy(row => row.When?.Milliseconds)],
                $"These are the tightest of {rows.Count} measurements; --format json lists them all.");
    }

    private static string StatusOf(IntervalResult result) => Spelling.Kebab(result.Status.ToString());

    private static string Cell(Duration? time) => time?.Milliseconds.ToString("0.###", CultureInfo.InvariantCulture) ?? "-";
}
