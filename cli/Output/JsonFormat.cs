using System.Text.Json;
using PanelCheck.Oracles;
using PanelCheck.Panels.Input;

namespace PanelCheck.Cli.Output;

/// <summary>Reports for scripts. The names are a promise: see docs/command-line.md.</summary>
internal sealed class JsonFormat(TextOutput output) : IReportFormat
{
    private readonly JsonLines lines = new(output);

    public void Write(Report report, bool failed) => lines.WriteObject(json =>
    {
        WriteCommon(json, report, failed ? "fail" : "pass");
        report.Detail?.WriteJson(json);
    });

    public void WriteUnreadable(string source, string? panel, InputException error) => lines.WriteObject(json =>
    {
        WriteCommon(json, new Report(source, panel, new Assessment()), "unreadable");
        json.WriteString("error", error.Message);
    });

    /// <summary>Every line is a subject, so there is no summary.</summary>
    public void Finish(Tally tally)
    {
    }

    private static void WriteCommon(Utf8JsonWriter json, Report report, string verdict)
    {
        json.WriteString("source", report.Source);
        if (report.Subject is not null)
        {
            json.WriteString("subject", report.Subject);
        }

        json.WriteString("panel", report.Panel);
        json.WriteString("verdict", verdict);
        json.WriteObjects(
            "findings", report.Assessment.BySeverity(),
            finding => WriteFinding(json, report, finding));
        if (report.Assessment.Waived.Count > 0)
        {
            json.WriteObjects("waived", report.Assessment.Waived, waived =>
            {
                WriteFinding(json, report, waived.Finding);
                json.WriteString("reason", waived.Waiver.Reason);
            });
        }

        json.WriteObjects("notChecked", report.Assessment.NotChecked, gap =>
        {
            json.WriteString("what", gap.What);
            json.WriteString("why", gap.Why);
        });
        json.WriteStartObject("coverage");
        json.WriteNumber("judged", report.Assessment.Judged);
        json.WriteNumber("notChecked", report.Assessment.NotChecked.Count);
        json.WriteEndObject();
    }

    private static void WriteFinding(Utf8JsonWriter json, Report report, Finding finding)
    {
        json.WriteString("rule", finding.Rule.Id);
        json.WriteString("severity", finding.Severity.Name());
        json.WriteString("where", finding.Where);
        json.WriteString("message", finding.Message);
        json.WriteString("expected", finding.Expected);
        json.WriteString("actual", finding.Actual);
        json.WriteLocations(report, finding);
    }
}
