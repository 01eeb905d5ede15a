using System.Text.Json;
using PanelCheck.Oracles;
using PanelCheck.Panels;
using PanelCheck.Panels.Input;

namespace PanelCheck.Cli.Output;

/// <summary>Reports for code scanning, in SARIF 2.1.0. Sections cited here are that standard's.</summary>
internal sealed class SarifFormat(TextOutput output, RunSettings run) : IReportFormat, IDisposable
{
    private const string Schema = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";

    private readonly OrderedDictionary<string, Rule> rules = [];
    private readonly SpooledArray results = new();
    private readonly SpooledArray notifications = new();

    public void Write(Report report, bool failed)
    {
        foreach (var finding in report.Assessment.BySeverity())
        {
            WriteResult(report, finding, null);
        }

        foreach (var (finding, waiver) in report.Assessment.Waived)
        {
            WriteResult(report, finding, waiver);
        }

        foreach (var gap in report.Assessment.NotChecked)
        {
            Notify(
                "not-checked", "warning", $"{report.Title}: not checked: {gap.What}: {gap.Why}",
                SarifLocation.Of(report, report.Origin.Line));
        }
    }

    public void WriteUnreadable(string source, string? panel, InputException error) =>
        Notify("unreadable", "error", error.Message, new SarifLocation([error.File]) { Line = error.Line });

    public void Finish(Tally tally)
    {
        using (var json = new Utf8JsonWriter(output.Stream))
        {
            json.WriteStartObject();
            json.WriteString("$schema", Schema);
            json.WriteString("version", "2.1.0");
            json.WriteObjects("runs", [run], _ => WriteRun(json, tally));
            json.WriteEndObject();
        }

        output.Line();
    }

    public void Dispose()
    {
        results.Dispose();
        notifications.Dispose();
    }

    private static string Level(Severity severity) => severity == Severity.Info ? "note" : severity.Name();

    /// <summary>Braces would start a placeholder (3.11.5), and brackets a link (3.11.6).</summary>
    private static void WriteMessage(Utf8JsonWriter json, string name, string text)
    {
        text = TextOutput.Defuse(text).Replace("{", "{{").Replace("}", "}}");
        var readsAsLink = text.Contains("](", StringComparison.Ordinal);
        WriteHolder(json, name, "text", readsAsLink ? text.Replace(@"\", @"\\").Replace("[", @"\[").Replace("]", @"\]") : text);
    }

    private static void WriteRule(Utf8JsonWriter json, Rule rule)
    {
        json.WriteString("id", rule.Id);
        json.WriteString("name", string.Concat(rule.Id.Split('-').Select(word => char.ToUpperInvariant(word[0]) + word[1..])));
        WriteMessage(json, "shortDescription", rule.Summary);
        WriteMessage(json, "fullDescription", rule.Explanation);
        WriteMessage(json, "help", $"{rule.Summary} {rule.Explanation}{(rule.Clause is null ? "" : $" See {rule.Clause}.")}");
        WriteHolder(json, "defaultConfiguration", "level", Level(rule.Severity));
    }

    private static void WriteHolder(Utf8JsonWriter json, string name, string key, string value)
    {
        json.WriteStartObject(name);
        json.WriteString(key, value);
        json.WriteEndObject();
    }

    private void WriteRun(Utf8JsonWriter json, Tally tally)
    {
        json.WriteStartObject("tool");
        json.WriteStartObject("driver");
        json.WriteString("name", "PanelCheck");
        json.WriteString("semanticVersion", RunSettings.Version);
        json.WriteObjects("rules", rules.Values, rule => WriteRule(json, rule));
        json.WriteObjects<(string Id, string Text)>(
            "notifications",
            [("unreadable", "An input could not be read."), ("not-checked", "Something could not be checked.")],
            kind =>
            {
                json.WriteString("id", kind.Id);
                WriteMessage(json, "shortDescription", kind.Text);
            });
        json.WriteEndObject();
        json.WriteEndObject();

        // Uploads of one category replace each other, so each command has its own.
        WriteHolder(json, "automationDetails", "id", $"panelcheck/{run.Command}/");
        json.WriteObjects("invocations", [tally], _ =>
        {
            json.WriteBoolean("executionSuccessful", tally.Unreadable == 0);
            json.WriteNumber("exitCode", tally.Status);
            notifications.WriteTo(json, "toolExecutionNotifications", output.Stream);
        });
        results.WriteTo(json, "results", output.Stream);
    }

    private void WriteResult(Report report, Finding finding, Waiver? waiver) => results.Add(json =>
    {
        rules.TryAdd(finding.Rule.Id, finding.Rule, out var index);
        json.WriteString("ruleId", finding.Rule.Id);
        json.WriteNumber("ruleIndex", index);
        json.WriteString("level", Level(finding.Severity));
        var particulars = string.Join("; ", finding.Particulars().Select(field => $"{field.Label}: {field.Value}"));
        WriteMessage(json, "message", $"{(waiver is null ? "" : "Waived: ")}{finding.Message} ({report.Title}; {particulars})");
        SarifLocation.Of(report, finding).WriteTo(json);
        json.WriteObjects("suppressions", waiver is null ? [] : new[] { waiver }, accepted =>
        {
            json.WriteString("kind", "external");
            json.WriteString("status", "accepted");
            json.WriteString("justification", TextOutput.Defuse(accepted.Reason));
        });
    });

    private void Notify(string kind, string level, string message, SarifLocation location) => notifications.Add(json =>
    {
        WriteHolder(json, "descriptor", "id", kind);
        json.WriteString("level", level);
        WriteMessage(json, "message", message);
        location.WriteTo(json);
    });
}
