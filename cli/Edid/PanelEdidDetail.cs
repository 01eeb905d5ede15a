using System.Text.Json;
using PanelCheck.Cli.Html;
using PanelCheck.Cli.Output;
using PanelCheck.Oracles;
using PanelCheck.Panels;
using PanelCheck.Panels.Input;

namespace PanelCheck.Cli.Edid;

/// <summary>An EDID's decode, which panel it comes from, and how it differs from the one in that panel's datasheet.</summary>
/// <param name="differences">Null where there is no datasheet EDID to compare with.</param>
internal sealed class PanelEdidDetail(EdidDetail decode, IReadOnlyList<PanelMatch> matches, List<EdidDifference>? differences)
    : IReportDetail
{
    private const int WidestValue = 40;

    /// <summary>The datasheet that the EDID was held against, if any.</summary>
    public PanelModel? Panel { get; init; }

    public void WriteJson(Utf8JsonWriter json)
    {
        decode.WriteJson(json);
        json.WriteObjects("matches", matches, match =>
        {
            json.WriteString("panel", match.Panel.Name);
            json.WriteString("likeness", Spelling.Kebab(match.Likeness.ToString()));
            json.WriteString("reason", match.Reason);
        });
        if (differences is not null)
        {
            json.WriteObjects("differences", differences, difference =>
            {
                json.WriteString("field", difference.Field);
                json.WriteString("datasheet", difference.Datasheet);
                json.WriteString("actual", difference.Actual);
            });
        }
    }

    public void WriteText(TextOutput text)
    {
        decode.WriteText(text);
        foreach (var match in matches)
        {
            text.Line();
            text.Paragraph("  ", Sentence(match));
        }

        if (differences is [])
        {
            text.Line("  Every field is as in the datasheet's EDID.");
        }
        else if (differences is not null)
        {
            text.Line();
            text.Table(
            [
                ["differs from the datasheet in", "datasheet", "this EDID"],
                .. differences.Select(field => new[] { field.Field, Cell(field.Datasheet), Cell(field.Actual) }),
            ]);
        }
    }

    public void WriteHtml(Section section)
    {
        decode.WriteHtml(section, Panel);
        if (matches.Count > 0)
        {
            section.Heading("Which panel this is");
            section.Add(Markup.Join(matches, match => $"<p>{Sentence(match)}</p>"));
        }

        if (differences is [])
        {
            section.Note("Every field is as in the datasheet's EDID.");
        }
        else if (differences is not null)
        {
            section.Table("differences", ["differs from the datasheet in", "datasheet", "this EDID"], differences.ConvertAll(
                field => Markup.Of($"<td>{field.Field}</td><td>{field.Datasheet ?? "-"}</td><td>{field.Actual ?? "-"}</td>")));
        }
    }

    private static string Sentence(PanelMatch match)
    {
        var verb = match.Likeness switch { Likeness.Same => "is", Likeness.Possible => "may be", _ => "is not" };
        return $"This {verb} {match.Panel.Name}: {match.Reason}.";
    }

    private static string Cell(string? value) =>
        value is { Length: > WidestValue } ? $"{value[..(WidestValue - 3)]}..." : value ?? "-";
}
