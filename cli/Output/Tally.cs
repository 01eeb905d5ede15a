using PanelCheck.Oracles;

namespace PanelCheck.Cli.Output;

/// <summary>The totals of a run.</summary>
internal sealed class Tally
{
    private readonly int[] findings = new int[(int)Severity.Error + 1];
    private readonly Dictionary<string, RuleCount> byRule = [];
    private int assessments;

    public int Passed { get; private set; }

    public int Failed { get; private set; }

    public int Unreadable { get; private set; }

    public int NotChecked { get; private set; }

    public int Waived { get; private set; }

    public bool IsEmpty => assessments + Unreadable == 0;

    public int Status => Unreadable > 0 ? ExitStatus.Unusable : Failed > 0 ? ExitStatus.Failed : ExitStatus.Passed;

    public string Summary =>
        $"{Passed} passed, {Failed} failed{(Unreadable > 0 ? $", {Unreadable} unreadable" : "")}: "
        + $"{Words.Count(Findings(Severity.Error), "error")}, {Words.Count(Findings(Severity.Warning), "warning")}, "
        + $"{Findings(Severity.Info)} info, {(Waived > 0 ? $"{Waived} waived, " : "")}{NotChecked} not checked";

    public int Findings(Severity severity) => findings[(int)severity];

    /// <summary>The rules that fired: the gravest first, then the commonest.</summary>
    public IEnumerable<RuleCount> Rules => byRule.Values
        .OrderByDescending(count => count.Gravest)
        .ThenByDescending(count => count.Subjects)
        .ThenBy(count => count.Rule.Id, StringComparer.Ordinal);

    /// <param name="isSubject">False for the waiver file, which is no pass to count.</param>
    public void Add(Assessment assessment, bool failed, bool isSubject = true)
    {
        assessments++;
        Waived += assessment.Waived.Count;
        Failed += failed ? 1 : 0;
        Passed += failed || !isSubject ? 0 : 1;
        NotChecked += assessment.NotChecked.Count;
        foreach (var finding in assessment.Findings)
        {
            findings[(int)finding.Severity]++;
            if (!byRule.TryGetValue(finding.Rule.Id, out var count))
            {
                byRule[finding.Rule.Id] = count = new RuleCount(finding.Rule);
            }

            count.Add(finding.Severity, subject: assessments);
        }
    }

    public void AddUnreadable() => Unreadable++;
}

/// <summary>How many subjects break a rule, however often each does.</summary>
internal sealed class RuleCount(Rule rule)
{
    private int lastSubject;

    public Rule Rule { get; } = rule;

    public Severity Gravest { get; private set; }

    public int Subjects { get; private set; }

    /// <param name="subject">The subject's number in the run, from 1.</param>
    public void Add(Severity severity, int subject)
    {
        Gravest = severity > Gravest ? severity : Gravest;
        Subjects += subject == lastSubject ? 0 : 1;
        lastSubject = subject;
    }
}
