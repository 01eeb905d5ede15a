using PanelCheck.Panels;

namespace PanelCheck.Oracles;

/// <summary>A finding that a waiver accepts. It stays in reports, and fails nothing.</summary>
public sealed record WaivedFinding(Finding Finding, Waiver Waiver);

/// <summary>What an oracle found, and what it could not check.</summary>
public sealed class Assessment
{
    private readonly List<Finding> findings = [];
    private readonly List<NotChecked> notChecked = [];
    private List<WaivedFinding>? waived;
    private HashSet<string>? judgedKeys;

    public IReadOnlyList<Finding> Findings => findings;

    /// <summary>
    /// First what more evidence would settle, then what a fuller model would, then the rest.
    /// </summary>
    public IReadOnlyList<NotChecked> NotChecked => notChecked;

    /// <summary>The number of checks that came to a verdict, good or bad.</summary>
    public long Judged { get; internal set; }

    /// <summary>The model's keys, and the pieces of evidence, that those checks were about.</summary>
    internal HashSet<string> JudgedKeys => judgedKeys ??= [];

    /// <summary>What a <see cref="WaiverList"/> took out of <see cref="Findings"/>.</summary>
    public IReadOnlyList<WaivedFinding> Waived => waived ?? (IReadOnlyList<WaivedFinding>)[];

    public bool HasErrors => Reaches(Severity.Error);

    public bool Reaches(Severity severity) => findings.Exists(finding => finding.Severity >= severity);

    public void Add(Finding finding) => findings.Add(finding);

    /// <param name="restate">Changes each finding as it is taken over.</param>
    public void Add(Assessment other, Func<Finding, Finding>? restate = null)
    {
        findings.AddRange(restate is null ? other.findings : other.findings.Select(restate));
        other.notChecked.ForEach(Skip);
        Judged += other.Judged;
        if (other.judgedKeys is not null)
        {
            JudgedKeys.UnionWith(other.judgedKeys);
        }

        if (other.waived is not null)
        {
            (waived ??= []).AddRange(other.waived);
        }
    }

    public void Skip(string what, string why) => Skip(new NotChecked(what, why));

    internal void Skip(NotChecked gap)
    {
        if (!notChecked.Contains(gap))
        {
            notChecked.Insert(
                notChecked.FindLastIndex(other => other.Remedy <= gap.Remedy) + 1, gap);
        }
    }

    internal Assessment Waiving(Func<Finding, Waiver?> waiverOf)
    {
        var result =
            new Assessment { waived = [.. Waived], Judged = Judged, judgedKeys = judgedKeys };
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
