using PanelCheck.Oracles;
using PanelCheck.Panels;

namespace PanelCheck.Cli.Html.Charts;

/// <summary>A stretch of a capture to draw, in milliseconds, and the intervals to draw under it.</summary>
internal sealed record CaptureView(string Title, double Start, double End, IReadOnlyList<IntervalResult> Intervals)
{
    /// <summary>The signals that a close-up is about; null for all.</summary>
    public IReadOnlyList<Signal>? Signals { get; init; }

    public double Length => End - Start;

    public bool Holds(double time) => time >= Start && time <= End;
}

/// <summary>Chooses what to draw of a capture, since a 1 ms interval vanishes in a plot of 2 s.</summary>
internal static class CaptureViews
{
    private const int MostCloseUps = 6, MostRows = 24;

    /// <summary>What takes less of a view than this is too small to read there.</summary>
    private const double LeastPart = 0.05;

    /// <summary>The whole, one power-on and one power-off, then close-ups of faults and ramps.</summary>
    public static List<CaptureView> Of(Trace trace, SequenceResult result)
    {
        var timed = result.Intervals.Where(row => row is { When: not null, Status: not IntervalStatus.NotMeasured }).ToList();
        var (start, end) = (Ms(trace.Start), Ms(trace.End));

        // A minimum that was missed may lie a little past the end.
        var due = timed.Where(row => row is { Status: IntervalStatus.Fail, Measured: not null })
            .Select(row => Ms(row.When) + Ms(row.Min)).Where(time => time > end && time < end + ((end - start) / 2))
            .Select(time => time + ((end - start) / 20));
        var whole = Around("The whole capture", [start, end, .. due], 0.02, Tightest(timed));
        List<CaptureView> views = [whole];
        var phases = new[] { Phase("Power-on", Edge.Rise, timed), Phase("Power-off", Edge.Fall, timed) };
        views.AddRange(phases.OfType<CaptureView>().Where(phase => phase.Length < 0.7 * whole.Length));

        var most = views.Count + MostCloseUps;
        var wanted = Tightest(timed).Where(row => row.Measured is not null).ToLookup(row => row.Status == IntervalStatus.Pass);
        var closeUps = wanted[false].Select(CloseUp)
            .Concat(result.Assessment.Findings.Where(finding => finding.Severity > Severity.Info)
                .Select(finding => CloseUp(finding, trace, timed)).OfType<CaptureView>())
            .Concat(wanted[true].Where(row => row.Interval.IsRamp).Select(CloseUp));
        foreach (var view in closeUps.TakeWhile(_ => views.Count < most))
        {
            var (middle, span) = ((view.Start + view.End) / 2, view.Length / 2);
            if (!views.Exists(other => other.Holds(middle) && span > LeastPart * other.Length))
            {
                views.Add(view);
            }
        }

        return views;
    }

    /// <summary>When a finding happened, if it says.</summary>
    public static double? TimeOf(Finding finding) =>
        finding.Locations is [{ At: { } moment }, ..] ? Ms(moment) : null;

    public static double Ms(Duration? time) => (double)(time?.Milliseconds ?? 0);

    private static double[] Ends(IntervalResult row) => [Ms(row.When), Ms(row.When) + Ms(row.Measured)];

    private static CaptureView Around(string title, IEnumerable<double> times, double spare, IReadOnlyList<IntervalResult> rows)
    {
        var scale = Scale.Around(times, spare, 0, 1);
        return new(title, scale.Low, scale.High, rows);
    }

    /// <summary>Of each interval, the length that comes off worst, and one failure that has no length.</summary>
    private static List<IntervalResult> Tightest(IEnumerable<IntervalResult> rows) =>
    [
        .. rows.OrderBy(row => row.Status switch { IntervalStatus.Fail => 0, IntervalStatus.Inconclusive => 1, _ => 2 })
            .ThenBy(row => row.Margin?.Milliseconds).DistinctBy(row => (row.Name, row.Measured is null))
            .Take(MostRows).OrderBy(row => Ms(row.When)),
    ];

    /// <summary>A run of intervals between edges of one direction: the first that holds a failure, or else the first.</summary>
    private static CaptureView? Phase(string title, Edge edge, List<IntervalResult> timed)
    {
        List<List<IntervalResult>> runs = [[]];
        foreach (var row in timed)
        {
            if (row.Interval.From.Edge == edge && row.Interval.To.Edge == edge && !row.Interval.EndsInNextCycle)
            {
                // Where the other half of a cycle was not measured, a repeat shows that the next has begun.
                runs.AddRange(runs[^1].Exists(earlier => earlier.Name == row.Name) ? [[]] : []);
                runs[^1].Add(row);
            }
            else if (row.Interval.EndsInNextCycle && runs[^1].Count > 0 && edge == Edge.Rise)
            {
                runs.Add([]);
            }
        }

        var chosen = runs.Find(run => run.Exists(row => row.Status == IntervalStatus.Fail)) ?? runs[0];
        var times = chosen.SelectMany(Ends).Distinct().ToList();
        return times.Count > 1 ? Around(title, times, 0.12, Tightest(chosen)) : null;
    }

    private static CaptureView CloseUp(IntervalResult row)
    {
        // A limit that is missed is part of the picture, unless it lies so far off that the interval would vanish again.
        var (ends, length) = (Ends(row), Math.Abs(Ms(row.Measured)));
        var missed = row.Status == IntervalStatus.Fail && Ms(row.Min) > length ? Math.Min(Ms(row.Min), 4 * length) : 0;
        var view = length > 0
            ? Around($"{row.Name}, {row.Interval.Span}", [.. ends, ends[0] + missed], 0.5, [row])
            : new($"{row.Name}, {row.Interval.Span}", ends[0] - 1, ends[0] + 1, [row]);
        return view with { Signals = [row.Interval.From.Signal, row.Interval.To.Signal] };
    }

    /// <summary>For a fault that is no measured interval, such as a dip: from its moment to the edges next to it.</summary>
    private static CaptureView? CloseUp(Finding finding, Trace trace, List<IntervalResult> timed)
    {
        const double Rounding = 0.001;
        if (TimeOf(finding) is not { } time || timed.Exists(row => row.Measured is not null
            && Math.Abs(Ms(row.When) - time) < Rounding && finding.Locations[0].Interval == row.Name))
        {
            return null;
        }

        var reach = 2 * trace.Events.Select(change => Math.Abs(Ms(change.Time) - time)).Where(gap => gap > Rounding)
            .Order().Take(3).DefaultIfEmpty(1).Aggregate((near, next) => next < 10 * near ? next : near);
        return new(finding.Where, time - reach, time + reach, []);
    }
}
