using PanelCheck.Oracles;
using PanelCheck.Oracles.Parsers;

namespace PanelCheck.Fuzzing;

/// <summary>One distinct fault, with the smallest input found that shows it.</summary>
/// <param name="FirstRun">Counted from 1.</param>
/// <param name="Recipe">How the input was made, before it was minimised.</param>
internal sealed record FoundFault(Finding Finding, byte[] Input, long FirstRun, string Recipe)
{
    /// <summary>How many runs showed it.</summary>
    public long Runs { get; set; } = 1;
}

/// <summary>What the runs of a parser have come to so far.</summary>
internal sealed class HuntLog
{
    private readonly SortedSet<string> unreadable = new(StringComparer.Ordinal);
    private long silent;
    private long stackTraces;
    private string? firstStackTrace;

    public long Runs { get; private set; }

    public long Conformant { get; private set; }

    public long Accepted { get; private set; }

    public long Refused { get; private set; }

    public List<FoundFault> Faults { get; } = [];

    public SortedSet<string> Compared { get; } = new(StringComparer.Ordinal);

    public bool ReadsExtensions { get; set; }

    /// <summary>Why the hunt ended of its own accord before its runs were done, if it did.</summary>
    public string? GaveUp { get; set; }

    public void Add(KnownEdid edid, ParserRun run, ParserVerdict verdict)
    {
        Runs++;
        Conformant += edid.IsConformant ? 1 : 0;
        Accepted += run.Status == 0 ? 1 : 0;
        Refused += run.Status == 1 ? 1 : 0;
        silent += run.Status == 0 && edid.IsConformant && verdict.Compared.Count == 0 ? 1 : 0;
        Compared.UnionWith(verdict.Compared);
        unreadable.UnionWith(verdict.Unreadable);
        if (run.Status == 1 && verdict.Faults.Count == 0 && run.ShowsStackTrace)
        {
            stackTraces++;
            firstStackTrace ??= run.Complaint;
        }
    }

    public IEnumerable<NotChecked> Gaps()
    {
        if (GaveUp is not null)
        {
            yield return new("the remaining runs", GaveUp);
        }

        if (Compared.Count == 0)
        {
            yield return new("field values", "the parser printed no JSON object with a field that is compared");
        }
        else if (silent > 0)
        {
            yield return new(
                $"field values for {silent} of the conformant EDIDs", "the parser printed no valid JSON object with them");
        }

        if (Compared.Contains("detailedTimings") && !ReadsExtensions)
        {
            yield return new(
                "timings in extension blocks", "the parser seems to read the base block only, so it need not list them");
        }

        foreach (var name in unreadable)
        {
            yield return new(name, "printed with another type or shape than 'panelcheck edid --format json' gives it");
        }

        if (stackTraces > 0)
        {
            yield return new(
                $"{stackTraces} stack traces with status 1, such as '{firstStackTrace}'",
                "that status is a refusal, and the EDIDs did not conform. To count them as crashes, give --crash-on TEXT");
        }
    }
}
