using PanelCheck.Oracles;

namespace PanelCheck.Cli.Output;

/// <summary>The totals of a run.</summary>
internal sealed class Tally
{
    private readonly int[] findings = new int[(int)Severity.Error + 1];

    public int Passed { get; private set; }

    public int Failed { get; private set; }

    public int Unreadable { get; private set; }

    public int NotChecked { get; private set; }

    public int Findings(Severity severity) => findings[(int)severity];

    public void Add(Assessment assessment, bool failed)
    {
        Failed += failed ? 1 : 0;
        Passed += failed ? 0 : 1;
        NotChecked += assessment.NotChecked.Count;
        foreach (var finding in assessment.Findings)
        {
            findings[(int)finding.Severity]++;
        }
    }

    public void AddUnreadable() => Unreadable++;
}
