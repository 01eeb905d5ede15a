namespace PanelCheck.Oracles;

/// <summary>Something that could not be checked. It never counts as a pass.</summary>
public sealed record NotChecked(string What, string Why);

/// <summary>What an oracle found, and what it could not check.</summary>
public sealed class Assessment
{
    private readonly List<Finding> findings = [];
    private readonly List<NotChecked> notChecked = [];

    public IReadOnlyList<Finding> Findings => findings;

    public IReadOnlyList<NotChecked> NotChecked => notChecked;

    public bool HasErrors => Reaches(Severity.Error);

    public bool Reaches(Severity severity) => findings.Exists(finding => finding.Severity >= severity);

    public void Add(Finding finding) => findings.Add(finding);

    /// <param name="restate">Changes each finding as it is taken over.</param>
    public void Add(Assessment other, Func<Finding, Finding>? restate = null)
    {
        findings.AddRange(restate is null ? other.findings : other.findings.Select(restate));
        other.notChecked.ForEach(gap => Skip(gap.What, gap.Why));
    }

    public void Skip(string what, string why)
    {
        var gap = new NotChecked(what, why);
        if (!notChecked.Contains(gap))
        {
            notChecked.Add(gap);
        }
    }
}
