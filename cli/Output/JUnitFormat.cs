using System.Text;
using System.Xml;
using PanelCheck.Oracles;
using PanelCheck.Panels.Input;

namespace PanelCheck.Cli.Output;

/// <summary>Reports for a CI server's test view: a suite for each subject, and a case for each finding and gap.</summary>
internal sealed class JUnitFormat(TextOutput output, RunSettings run) : IReportFormat, IDisposable
{
    private const string Failure = "failure";
    private const string Error = "error";
    private const string Skipped = "skipped";

    private static readonly XmlWriterSettings Settings = new()
    {
        ConformanceLevel = ConformanceLevel.Fragment,
        Encoding = new UTF8Encoding(false),
        Indent = true,
        NewLineChars = "\n",
    };

    // The totals stand before the suites.
    private readonly FileStream suites = Spool.Open();
    private Counts totals;

    public void Write(Report report, bool failed)
    {
        var assessment = report.Assessment;
        List<Case> cases =
        [
            .. assessment.BySeverity().Select(finding => CaseOf(finding, report.Origin)),
            .. assessment.Waived.Select(waived => CaseOf(waived.Finding, report.Origin) with
            {
                Outcome = Skipped,
                Message = $"waived: {waived.Waiver.Reason}",
            }),
            .. assessment.NotChecked.Select(gap => new Case($"not checked: {gap.What}", Skipped, $"not checked: {gap.Why}")),
        ];
        if (!failed)
        {
            cases.Insert(0, new($"no {run.FailOn.Name()} found in what was checked", null, ""));
        }

        WriteSuite(report, cases);
    }

    public void WriteUnreadable(string source, string? panel, InputException error) => WriteSuite(
        new Report(source, panel, new Assessment()),
        [new("reading the input", Error, error.Message) { Type = "unreadable", Lines = [error.Message], Line = error.Line }]);

    public void Finish(Tally tally)
    {
        output.Writer.WriteLine("""<?xml version="1.0" encoding="UTF-8"?>""");
        output.Writer.WriteLine(
            $"""<testsuites name="panelcheck {run.Command}" tests="{totals.Tests}" failures="{totals.Failures}" """
            + $"""errors="{totals.Errors}" skipped="{totals.Skips}">""");
        suites.Replay(output.Stream);
        output.Writer.WriteLine("</testsuites>");
    }

    public void Dispose() => suites.Dispose();

    private static void WriteCase(XmlWriter xml, Case test, string name, string className, string file)
    {
        xml.WriteStartElement("testcase");
        WriteAttributes(xml, ("name", name), ("classname", className), ("file", file), ("line", test.Line), ("time", 0));
        var text = string.Join('\n', test.Lines.Select(TextOutput.Defuse));
        if (test.Outcome is not null)
        {
            xml.WriteStartElement(test.Outcome);
            WriteAttributes(xml, ("message", test.Message), ("type", test.Outcome == Skipped ? null : test.Type));
            xml.WriteString(test.Outcome == Skipped ? null : text);
            xml.WriteEndElement();
        }

        if (test.Outcome is null or Skipped && text.Length > 0)
        {
            xml.WriteElementString("system-out", text);
        }

        xml.WriteEndElement();
    }

    private static void WriteAttributes(XmlWriter xml, params ReadOnlySpan<(string Name, object? Value)> attributes)
    {
        foreach (var (name, value) in attributes)
        {
            if (value is not null)
            {
                xml.WriteAttributeString(name, TextOutput.Defuse($"{value}"));
            }
        }
    }

    private Case CaseOf(Finding finding, Origin origin) =>
        new($"{finding.Rule.Id}: {finding.Where}", finding.Severity >= run.FailOn ? Failure : null, finding.Message)
        {
            Type = finding.Rule.Id,
            Line = origin.LineOf(finding),
            Lines =
            [
                $"{finding.Severity.Name()}: {finding.Message}",
                .. finding.Particulars().Select(field => $"{field.Label}: {field.Value}"),
                $"why: {finding.Rule.Explanation}",
            ],
        };

    private void WriteSuite(Report report, List<Case> cases)
    {
        int Count(string outcome) => cases.Count(test => test.Outcome == outcome);
        var counts = new Counts(cases.Count, Count(Failure), Count(Error), Count(Skipped));
        totals = new(
            totals.Tests + counts.Tests, totals.Failures + counts.Failures, totals.Errors + counts.Errors,
            totals.Skips + counts.Skips);

        // Jenkins takes what stands before the last dot for a package.
        var className = $"panelcheck.{run.Command}.{report.Title.Replace('.', '_')}";
        using (var xml = XmlWriter.Create(suites, Settings))
        {
            xml.WriteStartElement("testsuite");
            WriteAttributes(
                xml, ("name", report.Title), ("tests", counts.Tests), ("failures", counts.Failures), ("errors", counts.Errors),
                ("skipped", counts.Skips), ("time", 0));

            // GitLab keeps only one case of each name.
            foreach (var (index, test) in cases.GroupBy(test => test.Name).SelectMany(namesakes => namesakes.Index()))
            {
                var name = index == 0 ? test.Name : $"{test.Name} ({index + 1})";
                WriteCase(xml, test, name, className, report.Origin.Files?[0] ?? report.Source);
            }

            xml.WriteEndElement();
        }

        suites.WriteByte((byte)'\n');
    }

    private readonly record struct Counts(long Tests, long Failures, long Errors, long Skips);

    /// <param name="Outcome">The name of the element that tells it, or null for a pass.</param>
    private sealed record Case(string Name, string? Outcome, string Message)
    {
        public string? Type { get; init; }

        public long? Line { get; init; }

        public IReadOnlyList<string> Lines { get; init; } = [];
    }
}
