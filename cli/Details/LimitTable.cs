using System.Text.Json;
using PanelCheck.Cli.Html;
using PanelCheck.Cli.Html.Charts;
using PanelCheck.Cli.Output;
using PanelCheck.Oracles;
using PanelCheck.Panels;

namespace PanelCheck.Cli.Details;

/// <summary>Values against their limits, with margins, each in its datasheet's unit.</summary>
internal static class LimitTable
{
    public static void WriteLimits(this TextOutput text, IReadOnlyList<(string Name, LimitCheck Check)> rows)
    {
        if (rows.Count > 0)
        {
            text.Table([["", "value", "limit", "margin", "status"], .. rows.Select(row => Cells(row.Name, row.Check))]);
        }
    }

    public static void WriteLimits(this Utf8JsonWriter json, string name, IEnumerable<(string Name, LimitCheck Check)> rows) =>
        json.WriteObjects(name, rows, row =>
        {
            var limit = row.Check.Limit;
            json.WriteString("name", row.Name);
            json.WriteString("quantity", limit.Parameter.Key);
            json.WriteString("unit", limit.Unit.Symbol);
            json.WriteNumberOrNull("value", InUnit(row.Check.Value, limit));
            json.WriteNumberOrNull("min", InUnit(limit.Minimum.Value, limit));
            json.WriteNumberOrNull("typ", InUnit(limit.Typical.Value, limit));
            json.WriteNumberOrNull("max", InUnit(limit.Maximum.Value, limit));
            json.WriteNumberOrNull("margin", InUnit(row.Check.Margin, limit));
            json.WriteString("status", Status(row.Check));
        });

    public static void WriteLimits(
        this Section section, IReadOnlyList<(string Name, LimitCheck Check)> rows, string? heading = null)
    {
        if (rows.Count == 0)
        {
            return;
        }

        if (heading is not null)
        {
            section.Heading(heading);
        }

        // Where the table is cut, what is outside its limits comes first.
        var ordered = rows.OrderByDescending(row => rows.Count > Section.MostRows ? row.Check.Standing : default);
        section.Table("limits", ["quantity", "value", "limit", "", "margin", "status"], [.. ordered.Select(row =>
        {
            var (cells, status) = (Cells(row.Name, row.Check), Html.Status.Of(row.Check.Standing));
            return Markup.Of($"""
                <th scope="row">{cells[0]}</th><td>{cells[1]}</td><td>{cells[2]}</td>
                <td>{Gauge.Of(row.Check.Limit, row.Check.Value, status)}</td><td>{cells[3]}</td><td>{status.Badge}</td>
                """);
        })]);
        section.Note(Gauge.Key);
    }

    /// <summary>Each check under the name of its row in the datasheet.</summary>
    public static IReadOnlyList<(string, LimitCheck)> Titled(this IEnumerable<LimitCheck> checks) =>
        [.. checks.Select(check => (check.Limit.Parameter.Title, check))];

    private static decimal? InUnit(decimal? value, Limit limit) =>
        value is { } amount ? Math.Round(amount / limit.Unit.Scale, 9) : null;

    private static string[] Cells(string name, LimitCheck check)
    {
        var unit = check.Limit.Unit;
        var decimals = check.Margin is { } small && Math.Abs(small / unit.Scale) < 0.001m ? 9 : 3;
        var margin = check.Margin is { } room ? (room > 0 ? "+" : "") + unit.Format(room, decimals) : "";
        return [name, unit.Format(check.Value, decimals), check.Limit.Range, margin, Status(check)];
    }

    private static string Status(LimitCheck check) => check.Standing switch
    {
        Standing.Within => "pass",
        Standing.Outside => "fail",
        Standing.Doubtful => "inconclusive",
        _ => "no-limit",
    };
}
