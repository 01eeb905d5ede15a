using PanelCheck.Panels;

namespace PanelCheck.Oracles;

/// <summary>Whether any board could keep a power sequence.</summary>
internal static class IntervalRules
{
    /// <summary>Less than any two printed figures can differ by, in milliseconds; it turns "below" into "at most".</summary>
    private const decimal Hair = 1e-16m;

    private static readonly Rule Unsatisfiable = new(
        "sequence-unsatisfiable", Severity.Error,
        "Some power cycle keeps all the intervals at once.",
        "The intervals' limits and orders form a loop that no board can close, so every design breaks one of them.");

    public static IReadOnlyList<Rule> All { get; } = [Unsatisfiable];

    public static void Check(PanelModel panel, Ledger ledger)
    {
        if (panel.Sequence.Intervals.Count == 0)
        {
            ledger.Skip("power sequence", Reason.InModel("the model has no intervals"));
            return;
        }

        // The next cycle can start at any time, and a row that contradicts itself has its own finding.
        var intervals = panel.Sequence.Intervals
            .Where(interval =>
                !interval.EndsInNextCycle && !interval.IsRecommended && FigureRules.Disorder(interval.Limit) is null)
            .ToList();
        if (intervals.Count > 0)
        {
            ledger.Judged([.. intervals]);
        }

        if (FindImpossibleLoop([.. intervals.SelectMany(StepsOf), .. RampSteps(intervals)]) is { } loop)
        {
            var blamed = intervals.FindAll(interval => loop.Exists(step => step.Interval == interval));
            ledger.Add(Unsatisfiable.At(
                Place.Of(blamed.Select(interval => interval.Limit.Citation)),
                $"No power cycle can keep {string.Join(", ", blamed.Select(interval => interval.Name))} together.",
                "limits that can all hold",
                string.Join("; ", blamed.Select(interval => $"{interval.Name}, {interval.Span}: {interval.Limit.Range}")))
                .Noting(blamed.SelectMany(interval => interval.Limit.Figures)));
        }
    }

    private static IEnumerable<Step> StepsOf(Interval interval)
    {
        var (min, max) = (interval.Limit.Minimum, interval.Limit.Maximum);
        yield return new(interval.To, interval.From, -(min.Value ?? 0) - (min.IsStrict ? Hair : 0), interval);
        if (max.Value is { } longest)
        {
            yield return new(interval.From, interval.To, longest - (max.IsStrict ? Hair : 0), interval);
        }
    }

    /// <summary>A signal passes its rising thresholds upwards, and then its falling thresholds downwards.</summary>
    private static IEnumerable<Step> RampSteps(List<Interval> intervals) => intervals
        .SelectMany(interval => new[] { interval.From, interval.To })
        .Where(moment => moment.Edge is Edge.Rise or Edge.Fall)
        .Distinct()
        .GroupBy(moment => moment.Signal)
        .Select(moments => moments.OrderBy(moment => moment.Edge)
            .ThenBy(moment => (moment.Percent ?? 50) * (moment.Edge == Edge.Rise ? 1 : -1)).ToList())
        .SelectMany(ordered => ordered.Zip(ordered.Skip(1), (earlier, later) => new Step(later, earlier, 0, null)));

    /// <summary>Bellman-Ford: difference constraints have a solution unless they form a loop of negative length.</summary>
    private static List<Step>? FindImpossibleLoop(List<Step> steps)
    {
        var time = steps.SelectMany(step => new[] { step.From, step.To }).Distinct().ToDictionary(moment => moment, _ => 0m);
        var reachedBy = new Dictionary<SequenceEvent, Step>();
        Step? last = null;
        for (var round = 0; round < time.Count; round++)
        {
            last = null;
            foreach (var step in steps.Where(step => time[step.From] + step.AtMost < time[step.To]))
            {
                (time[step.To], reachedBy[step.To], last) = (time[step.From] + step.AtMost, step, step);
            }

            if (last is null)
            {
                break;
            }
        }

        var trail = new List<Step>();
        for (var step = last; step is not null; step = reachedBy[step.From])
        {
            if (trail.IndexOf(step) is >= 0 and var start)
            {
                return trail[start..];
            }

            trail.Add(step);
        }

        return null;
    }

    /// <summary>A constraint: To comes at most this many milliseconds after From.</summary>
    private sealed record Step(SequenceEvent From, SequenceEvent To, decimal AtMost, Interval? Interval);
}
