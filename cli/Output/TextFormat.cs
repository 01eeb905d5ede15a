using PanelCheck.Oracles;
using PanelCheck.Panels.Input;

namespace PanelCheck.Cli.Output;

/// <summary>Reports for people: findings by severity, then a one-line summary.</summary>
internal sealed class TextFormat(TextOutput text) : IReportFormat
{
    public void Write(Report report, bool failed)
    {
        var subject = report.Subject is null ? "" : $" ({report.Subject})";
        var panel = report.Panel is null || report.Panel == report.Source ? "" : $", as {report.Panel}";
        text.Write($"{report.Source}{subject}{panel}: ", Style.Bold).Line(failed ? "fail" : "pass", failed ? Style.Red : Style.Green);
        report.Detail?.WriteText(text);

        var explained = new HashSet<string>();
        foreach (var finding in report.Assessment.BySeverity())
        {
            WriteFinding(finding, explain: explained.Add(finding.Rule.Id));
        }

        if (report.Assessment.NotChecked.Count > 0)
        {
            text.Line();
            text.Line("  not checked", Style.Bold);
            foreach (var gap in report.Assessment.NotChecked)
            {
                text.Paragraph("    - ", $"{gap.What}: {gap.Why}");
            }
        }

        text.Line();
    }

    /// <summary>The complaint is on standard error already.</summary>
    public void WriteUnreadable(string source, string? panel, InputException error)
    {
    }

    public void Finish(Tally tally)
    {
        var unreadable = tally.Unreadable > 0 ? $", {tally.Unreadable} unreadable" : "";
        text.Line(
            $"{tally.Passed} passed, {tally.Failed} failed{unreadable}: {Words.Count(tally.Findings(Severity.Error), "error")}, "
            + $"{Words.Count(tally.Findings(Severity.Warning), "warning")}, {tally.Findings(Severity.Info)} info, "
            + $"{tally.NotChecked} not checked",
            Style.Bold);
    }

    private void WriteFinding(Finding finding, bool explain)
    {
        var style = finding.Severity switch { Severity.Error => Style.Red, Severity.Warning => Style.Yellow, _ => Style.Cyan };
        text.Line();
        text.Write($"  {finding.Severity.Name()} ", style).Line(finding.Rule.Id, Style.Bold);
        text.Paragraph("    ", finding.Message);
        WriteField("where", finding.Where);
        WriteField("expected", finding.Expected);
        WriteField("actual", finding.Actual);
        WriteField("why", explain ? finding.Rule.Explanation : null);
    }

    private void WriteField(string label, string? value)
    {
        if (value is not null)
        {
            text.Paragraph($"    {label,-9} ", value);
        }
    }
}
