using System.Globalization;
using System.Text.Json;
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
        var rows = Intervals.Where(result => result.Status != IntervalStatus.NotMeasured).ToList();
        var shown = rows.Count <= MostRows
            ? rows
            : [.. rows.OrderBy(row => row.Margin?.Milliseconds).DistinctBy(row => (row.Name, row.Status))
                .OrderBy(row => row.When?.Milliseconds)];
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
        if (shown.Count < rows.Count)
        {
            text.Line($"  These are the tightest of {rows.Count} measurements; --format json lists them all.", Style.Dim);
        }
    }

    private static string StatusOf(IntervalResult result) => Spelling.Kebab(result.Status.ToString());

    private static string Cell(Duration? time) => time?.Milliseconds.ToString("0.###", CultureInfo.InvariantCulture) ?? "-";
}
