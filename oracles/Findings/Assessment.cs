using PanelCheck.Panels;

namespace PanelCheck.Oracles;

/// <summary>Something that could not be checked. It never counts as a pass.</summary>
public sealed record NotChecked(string What, string Why);

/// <summary>A finding that a waiver accepts. It stays in reports, and fails nothing.</summary>
public sealed record WaivedFinding(Finding Finding, Waiver Waiver);

/// <summary>What an oracle found, and what it could not check.</summary>
public sealed class Assessment
{
    private readonly List<Finding> findings = [];
    private readonly List<NotChecked> notChecked = [];
    private List<WaivedFinding>? waived;

    public IReadOnlyList<Finding> Findings => findings;

    public IReadOnlyList<NotChecked> NotChecked => notChecked;

    /// <summary>What a <see cref="WaiverList"/> took out of <see cref="Findings"/>.</summary>
    public IReadOnlyList<WaivedFinding> Waived => waived ?? (IReadOnlyList<WaivedFinding>)[];

    public bool HasErrors => Reaches(Severity.Error);

    public bool Reaches(Severity severity) => findings.Exists(finding => finding.Severity >= severity);

    public void Add(Finding finding) => findings.Add(finding);

    /// <param name="restate">Changes each finding as it is taken over.</param>
    public void Add(Assessment other, Func<Finding, Finding>? restate = null)
    {
        findings.AddRange(restate is null ? other.findings : other.findings.Select(restate));
        other.notChecked.ForEach(gap => Skip(gap.What, gap.Why));
        if (other.waived is not null)
        {
            (waived ??= []).AddRange(other.waived);
        }
    }

    public void Skip(string what, string why)
    {
        var gap = new NotChecked(what, why);
        if (!notChecked.Contains(gap))
        {
            notChecked.Add(gap);
        }
    }

    internal Assessment Waiving(Func<Finding, Waiver?> waiverOf)
    {
        var result = new Assessment { waived = [.. Waived] };
        result.notChecked.AddRange(notChecked);
        foreach (var finding in findings)
        {
            if (waiverOf(finding) is { } waiver)
            {
                result.waived.Add(new(finding, waiver));
            }
            else
            {
                result.findings.Add(finding);
            }
        }

        return result;
    }
}
