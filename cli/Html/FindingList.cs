using PanelCheck.Cli.Output;
using PanelCheck.Oracles;

namespace PanelCheck.Cli.Html;

/// <summary>A subject's findings, and what was not checked.</summary>
internal static class FindingList
{
    /// <param name="explains">Whether to say why each rule matters.</param>
    public static void WriteFindings(this Section section, Assessment assessment, bool explains)
    {
        if (section.Findings.Count == 0)
        {
            section.Note("Nothing was found in what could be checked.");
            return;
        }

        var explained = new HashSet<Rule>();
        var items = Markup.Join(section.Findings, item => Item(item, explains && explained.Add(item.Finding.Rule)));
        section.Add($"""<ol class="findings">{items}</ol>""");
        section.NoteCut(section.Findings.Count, assessment.Findings.Count + assessment.Waived.Count, "findings");
    }

    public static void WriteGaps(this Section section, Assessment assessment)
    {
        section.Heading(assessment.NotChecked.Count > 0 ? "Not checked" : "Coverage");
        section.Note($"{Words.Count(assessment.Judged, "check")} came to a verdict.");
        foreach (var (heading, lines) in GapList.Of(assessment, Section.MostRows))
        {
            var items = Markup.Join(
                lines.Take(Section.MostRows), gap => $"<li><b>{gap.What}</b>: {gap.Why}</li>");
            section.Add($"""<p>{heading.Capitalised()}:</p><ul class="gaps">{items}</ul>""");
            section.NoteCut(Section.MostRows, lines.Count(), "items");
        }
    }

    private static Markup Item(NumberedFinding item, bool explain)
    {
        var (finding, rule) = (item.Finding, item.Finding.Rule);
        var status = item.Reason is null ? item.Status : item.Status with { Word = $"waived {finding.Severity.Name()}" };
        var fields = Markup.Join(finding.Particulars(), field => $"<div><dt>{field.Label}</dt><dd>{field.Value}</dd></div>");
        Markup markup = $"""
            <li id="{item.Anchor}" class="{status.Class}">{item.Tag}<div>
            <p>{status.Badge} <code>{rule.Id}</code></p><p class="message">{finding.Message}</p><dl>{fields}</dl>
            """;
        if (item.Reason is not null)
        {
            markup.Add($"""<p class="reason"><b>Accepted:</b> {item.Reason}</p>""");
        }
        else if (explain)
        {
            markup.Add($"""<p class="note">{rule.Explanation}{(rule.Clause is null ? "" : $" ({rule.Clause})")}</p>""");
        }

        return markup.Add($"</div></li>\n");
    }
}
