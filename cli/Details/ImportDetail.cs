using System.Text.Json;
using PanelCheck.Cli.Html;
using PanelCheck.Cli.Output;
using PanelCheck.Import;
using PanelCheck.Panels;

namespace PanelCheck.Cli.Details;

/// <summary>What was read from a datasheet, what that let lint check, and which readings need a person's eye.</summary>
internal sealed class ImportDetail(ImportedDatasheet imported, IReadOnlyList<string> checks, IReportDetail sheet) : IReportDetail
{
    public static string Heading(NoteKind kind) =>
        kind switch { NoteKind.Repair => "repaired", NoteKind.Doubt => "doubtful or inferred", _ => "left unknown" };

    public static string Contents(PanelModel panel) =>
        $"{Words.Count(panel.Limits.Count, "limit")}, {Words.Count(panel.Connector?.Pins.Count ?? 0, "pin")}, "
        + $"{Words.Count(panel.Sequence.Intervals.Count, "interval")} and {(panel.Edid is null ? "no" : "an")} EDID";

    public void WriteJson(Utf8JsonWriter json)
    {
        sheet.WriteJson(json);
        json.WriteStartArray("checked");
        foreach (var check in checks)
        {
            json.WriteStringValue(check);
        }

        json.WriteEndArray();
        json.WriteObjects("importNotes", imported.Notes, note =>
        {
            json.WriteString("kind", note.Kind.ToString().ToLowerInvariant());
            json.WriteString("message", note.Text);
            json.WriteString("section", note.Citation.Section);
            json.WriteNumberOrNull("page", note.Citation.Page);
            json.WriteNumberOrNull("line", note.Citation.Line);
        });
    }

    public void WriteText(TextOutput text)
    {
        text.Paragraph("  read     ", Contents(imported.Panel));
        text.Paragraph("  checked  ", checks.Count == 0 ? "nothing" : string.Join(", ", checks));
        foreach (var notes in imported.Notes.GroupBy(note => note.Kind))
        {
            text.Line();
            text.Line($"  {Heading(notes.Key)}", Style.Bold);
            foreach (var note in notes)
            {
                text.Paragraph("    - ", note.ToString());
            }
        }
    }

    public void WriteHtml(Section section)
    {
        sheet.WriteHtml(section);
        section.Heading("How the datasheet was read");
        section.Preformatted(WriteText);
    }
}
