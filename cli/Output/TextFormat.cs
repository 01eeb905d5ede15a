using PanelCheck.Oracles;
using PanelCheck.Panels.Input;

namespace PanelCheck.Cli.Output;

/// <summary>How a command wants its text, where the usual would drown a batch.</summary>
/// <param name="IsBrief">A line for each subject, and one for each finding that is gravest in a subject that fails.</param>
/// <param name="CountsRules">A closing table of how many subjects break each rule.</param>
internal readonly record struct TextLayout(bool IsBrief, bool CountsRules);

/// <summary>Reports for people: findings by severity, then a one-line summary.</summary>
internal sealed class TextFormat(TextOutput text) : IReportFormat
{
    /// <summary>How many things are named for one reason. The other formats name them all.</summary>
    private const int MostNames = 8;

    public TextLayout Layout { get; set; }

    /// <summary>On a screen, the complaint on standard error is enough.</summary>
    public bool ListsUnreadable { get; init; }

    public void Write(Report report, bool failed)
    {
        text.Write($"{report.Title}: ", Style.Bold).Write(failed ? "fail" : "pass", failed ? Style.Red : Style.Green);
        if (Layout.IsBrief)
        {
            WriteBriefly(report.Assessment, failed);
            return;
        }

        text.Line();
        report.Detail?.WriteText(text);

        var explained = new HashSet<string>();
        foreach (var finding in report.Assessment.BySeverity())
        {
            WriteFinding(finding, explain: explained.Add(finding.Rule.Id));
        }

        foreach (var (finding, waiver) in report.Assessment.Waived)
        {
            WriteFinding(finding, explain: false, isWaived: true);
            WriteField("reason", waiver.Reason);
        }

        WriteCoverage(report.Assessment);
        text.Line();
    }

    public void WriteUnreadable(string source, string? panel, InputException error)
    {
        if (ListsUnreadable)
        {
            text.Line($"{source}: unreadable");
            text.Line($"  {error.Message}");
        }
    }

    public void Finish(Tally tally)
    {
        if (tally.Passed + tally.Failed == 0 && !ListsUnreadable)
        {
            return;
        }

        if (Layout.IsBrief)
        {
            text.Line();
        }

        if (Layout.CountsRules && tally.Rules.Any())
        {
            text.Table([["subjects", "severity", "rule", "what must hold"], .. tally.Rules.Select(Row)], indent: "");
            text.Line();
        }

        text.Line(tally.Summary, Style.Bold);
    }

    private static string[] Row(RuleCount count) =>
        [$"{count.Subjects,8}", count.Gravest.Name(), count.Rule.Id, count.Rule.Summary];

    private static Style StyleOf(Severity severity) =>
        severity switch { Severity.Error => Style.Red, Severity.Warning => Style.Yellow, _ => Style.Cyan };

    private void WriteCoverage(Assessment assessment)
    {
        text.Line();
        text.Line($"  {Words.Count(assessment.Judged, "check")} came to a verdict", Style.Dim);
        foreach (var (heading, lines) in GapList.Of(assessment, MostNames))
        {
            text.Line($"  not checked, {heading}", Style.Bold);
            foreach (var (what, why) in lines)
            {
                text.Paragraph("    - ", $"{what}: {why}");
            }
        }
    }

    private void WriteBriefly(Assessment assessment, bool failed)
    {
        var groups = assessment.BySeverity().GroupBy(finding => finding.Severity);
        text.Line(assessment.Counts() is { Length: > 0 } counts ? $" ({counts})" : "", Style.Dim);
        foreach (var finding in groups.Take(failed ? 1 : 0).SelectMany(gravest => gravest))
        {
            text.Write($"  {finding.Severity.Name()} ", StyleOf(finding.Severity)).Line($"{finding.Rule.Id}: {finding.Message}");
        }

        foreach (var (finding, waiver) in assessment.Waived)
        {
            text.Line($"  waived {finding.Severity.Name()} {finding.Rule.Id}: {waiver.Reason}", Style.Dim);
        }
    }

    private void WriteFinding(Finding finding, bool explain, bool isWaived = false)
    {
        text.Line();
        text.Write($"  {(isWaived ? "waived " : "")}{finding.Severity.Name()} ", isWaived ? Style.Dim : StyleOf(finding.Severity))
            .Line(finding.Rule.Id, Style.Bold);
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
