using PanelCheck.Panels;

namespace PanelCheck.Oracles;

/// <summary>
/// The books of one judgement. It opens with every key of the model that bears on the evidence, and
/// is told of each piece of evidence. What no check settles is listed as not checked when it closes,
/// so a check that is forgotten shows as a gap, never as a pass.
/// </summary>
internal sealed class Ledger
{
    private readonly Scope scope;
    private readonly Assessment assessment = new();
    private readonly OrderedDictionary<string, (Account Account, Reason Unjudged)> owed = [];
    private readonly OrderedDictionary<(Reason Reason, string? What), List<Account>> gaps = [];
    private readonly HashSet<string> excused = [];
    private readonly Stack<Func<Finding, Finding>> restatements = [];
    private List<Finding>? withheld;
    private bool hasSubstance;

    public Ledger(Scope scope, params IEnumerable<PanelModel> panels)
    {
        this.scope = scope;
        foreach (var key in panels.SelectMany(ModelKeys.StatedBy).Where(scope.Bearing.Holds))
        {
            Owe(key, scope.Unjudged);
        }
    }

    /// <summary>Enters something to answer for, with what to say if no check comes to it.</summary>
    public void Owe(Account account, Reason ifUnjudged) =>
        owed[account.Key] = (account, ifUnjudged);

    /// <summary>Counts one check that came to a verdict, and settles what it was about.</summary>
    public void Judged(params ReadOnlySpan<Account> accounts)
    {
        assessment.Judged++;
        foreach (var account in accounts)
        {
            hasSubstance =
                (assessment.JudgedKeys.Add(account.Key) && scope.Substance.Holds(account))
                    || hasSubstance;
        }
    }

    /// <summary>
    /// Takes over what the standards say of an EDID, whose scan keeps books of its own.
    /// </summary>
    public void Add(Assessment part) => assessment.Add(part, Restated);

    public void Add(Finding? finding)
    {
        if (finding is null)
        {
            return;
        }

        if (withheld is not null)
        {
            withheld.Add(finding);
        }
        else
        {
            assessment.Add(Restated(finding));
        }
    }

    /// <summary>
    /// Runs checks whose findings need a word more, or a milder severity, in this setting.
    /// </summary>
    public void Restating(Func<Finding, Finding> restate, Action checks)
    {
        restatements.Push(restate);
        checks();
        restatements.Pop();
    }

    /// <summary>
    /// Runs checks for their verdicts and gaps, and hands their findings to the caller to sum up.
    /// </summary>
    public List<Finding> Withholding(Action checks)
    {
        var found = withheld = [];
        checks();
        withheld = null;
        return found;
    }

    /// <summary>
    /// Lists things as not checked, in one entry with all others that have the same reason.
    /// </summary>
    public void Skip(Reason reason, params IEnumerable<Account> accounts)
    {
        foreach (var account in accounts)
        {
            Gap(reason, null).Add(account);
            excused.Add(account.Key);
        }
    }

    /// <summary>
    /// Lists one check as not made, and with it the things that it would have settled.
    /// </summary>
    public void Skip(string what, Reason reason, params IEnumerable<Account> accounts)
    {
        var gap = Gap(reason, what);
        foreach (var account in accounts)
        {
            gap.Add(account);
            excused.Add(account.Key);
        }
    }

    /// <summary>
    /// Settles what needs no entry of its own: evidence whose limit was just listed as a gap, or a key
    /// that only says how to read another.
    /// </summary>
    public void Excuse(ReadOnlySpan<Account> accounts)
    {
        foreach (var account in accounts)
        {
            excused.Add(account.Key);
        }
    }

    public void Skip(IEnumerable<Omission> omissions)
    {
        foreach (var omission in omissions)
        {
            Skip(omission.What, Reason.InEvidence(omission.Why));
        }
    }

    /// <param name="nothingJudged">The error for evidence that broke nothing, but proved nothing either.</param>
    public Assessment Close(Func<Finding> nothingJudged)
    {
        foreach (var (key, (account, reason)) in owed)
        {
            if (!assessment.JudgedKeys.Contains(key) && !excused.Contains(key))
            {
                Skip(reason, account);
            }
        }

        foreach (var ((reason, what), accounts) in gaps)
        {
            string[] names = what is null
                ? [.. accounts.Select(account => account.Title).Distinct()]
                : [what];
            assessment.Skip(new NotChecked(string.Join(", ", names), reason.Why)
            {
                Remedy = reason.Remedy,
                Names = names,
                Keys = [.. accounts.Select(account => account.Key).Distinct()],
            });
        }

        if (!hasSubstance && !assessment.HasErrors)
        {
            assessment.Add(nothingJudged());
        }

        return assessment;
    }

    private Finding Restated(Finding finding) =>
        restatements.Aggregate(finding, (found, restate) => restate(found));

    private List<Account> Gap(Reason reason, string? what) =>
        gaps.TryGetValue((reason, what), out var gap) ? gap : gaps[(reason, what)] = [];
}
