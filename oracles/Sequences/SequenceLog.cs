using PanelCheck.Panels;
using static PanelCheck.Oracles.IntervalJudge;
using static PanelCheck.Oracles.Wording;

namespace PanelCheck.Oracles;

/// <summary>Collects a run's results. A fault that repeats in every cycle is reported once, at its worst.</summary>
internal sealed class SequenceLog
{
    private readonly List<IntervalResult> results = [];
    private readonly OrderedDictionary<(Rule, Severity, string), (Finding Finding, decimal Margin, int Count)> faults = [];

    public IReadOnlyList<IntervalResult> Results => results;

    public IEnumerable<Finding> Findings =>
        faults.Values.Select(fault =>
            fault.Count == 1 ? fault.Finding : fault.Finding.Saying($"This happens {fault.Count} times."));

    public static Location Place(Interval interval, Duration? when) =>
        new Location { Interval = interval.Name }.When(when);

    /// <param name="subject">Findings of one rule about one subject are merged.</param>
    /// <param name="margin">The one with the least is kept.</param>
    public void Add(string subject, Finding finding, decimal margin = 0)
    {
        var key = (finding.Rule, finding.Severity, subject);
        faults[key] = !faults.TryGetValue(key, out var worst) ? (finding, margin, 1)
            : margin < worst.Margin ? (finding, margin, worst.Count + 1)
            : worst with { Count = worst.Count + 1 };
    }

    public void Measure(Interval interval, TraceEvent start, TraceEvent end)
    {
        var shortest = end.Earliest() - start.Latest();
        var (result, finding) = Judge(
            interval,
            end.Time.Milliseconds - start.Time.Milliseconds,
            start.Signal == end.Signal ? Math.Max(0, shortest) : shortest,
            end.Latest() - start.Earliest(),
            Place(interval, start.Time));
        results.Add(result with { When = start.Time });
        if (finding is not null)
        {
            Add(interval.Name, finding, result.Margin?.Milliseconds ?? 0);
        }
    }

    public void Unmeasured(Interval interval, TraceEvent seen, string why) =>
        results.Add(IntervalResult.NotMeasured(interval, why) with { When = seen.Time });

    /// <summary>Records an interval that is broken although it has no length.</summary>
    public void Fail(Interval interval, Duration? when, string note, Finding finding)
    {
        results.Add(new(interval, IntervalStatus.Fail) { When = when, Note = note });
        Add(interval.Name, finding.About(interval));
    }

    /// <param name="end">Null where it came before the capture began.</param>
    public void MissingStart(Interval interval, TraceEvent? end)
    {
        var message = end is null
            ? $"{interval.To.Signal} is on when the capture starts, without the {interval.From} that {interval.Name} puts first."
            : $"{interval.To} comes without the {interval.From} that {interval.Name} puts first.";
        var finding = SequenceRules.Order.At(
            Place(interval, end?.Time), message, $"{interval.From}, then {interval.To}");
        Fail(interval, end?.Time, $"no {interval.From} first", finding);
    }

    /// <summary>Records an interval that was still open at <paramref name="now"/>, if that is past its maximum.</summary>
    public bool Overdue(Interval interval, TraceEvent start, decimal now, bool calledOff)
    {
        var waited = now - start.Latest();
        if (LimitCheck.Of(interval.Limit, waited) is not { Standing: Standing.Outside, Bound: Column.Maximum })
        {
            return false;
        }

        var finding = SequenceRules.Overdue.At(
            Place(interval, start.Time),
            $"{Ms(waited)} after {interval.From} there is still no {interval.To}; "
            + $"{interval.Name} allows {interval.Limit.Maximum}.",
            Expected(interval),
            $"over {Ms(waited)}");
        if (calledOff)
        {
            Unmeasured(interval, start, $"{interval.From.Signal} came back on first");
            finding = finding.Saying($"{interval.From.Signal} then comes back on.");
            Add(interval.Name, finding.About(interval).AtMost(Severity.Warning));
        }
        else
        {
            Fail(interval, start.Time, $"no {interval.To} in {Ms(waited)}", finding);
        }

        return true;
    }
}

internal static class TraceEventTimes
{
    public static decimal Earliest(this TraceEvent change) => change.Time.Milliseconds - change.Before.Milliseconds;

    public static decimal Latest(this TraceEvent change) => change.Time.Milliseconds + change.After.Milliseconds;
}
