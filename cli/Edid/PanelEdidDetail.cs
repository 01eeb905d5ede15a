using System.Text.Json;
using PanelCheck.Cli.Output;
using PanelCheck.Oracles;
using PanelCheck.Panels.Input;

namespace PanelCheck.Cli.Edid;

/// <summary>An EDID's decode, which panel it comes from, and how it differs from the one in that panel's datasheet.</summary>
/// <param name="differences">Null where there is no datasheet EDID to compare with.</param>
internal sealed class PanelEdidDetail(EdidDetail decode, IReadOnlyList<PanelMatch> matches, List<EdidDifference>? differences)
    : IReportDetail
{
    private const int WidestValue = 40;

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
            var verb = match.Likeness switch { Likeness.Same => "is", Likeness.Possible => "may be", _ => "is not" };
            text.Line();
            text.Paragraph("  ", $"This {verb} {match.Panel.Name}: {match.Reason}.");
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

    private static string Cell(string? value) =>
        value is { Length: > WidestValue } ? $"{value[..(WidestValue - 3)]}..." : value ?? "-";
}
