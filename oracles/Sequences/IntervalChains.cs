using PanelCheck.Panels;

namespace PanelCheck.Oracles;

/// <summary>Joins intervals end to end, so that an order which passes through unseen events still holds.</summary>
internal static class IntervalChains
{
    /// <summary>Each run of intervals from a captured signal to another, through signals that were not captured.</summary>
    public static IEnumerable<Interval> Across(PowerSequence sequence, IReadOnlyCollection<Signal> captured)
    {
        var links = sequence.Intervals.Where(interval => !interval.From.IsStep && !interval.To.IsStep).ToList();
        foreach (var first in links.Where(link => captured.Contains(link.From.Signal) && !captured.Contains(link.To.Signal)))
        {
            HashSet<SequenceEvent> reached = [first.To];
            var open = new Queue<Interval[]>([[first]]);
            while (open.TryDequeue(out var path))
            {
                foreach (var next in links.Where(link => link.From == path[^1].To && reached.Add(link.To)))
                {
                    if (captured.Contains(next.To.Signal))
                    {
                        yield return Join([.. path, next]);
                    }
                    else
                    {
                        open.Enqueue([.. path, next]);
                    }
                }
            }
        }
    }

    /// <summary>One interval from the first's start to the last's end, with the sums of their limits.</summary>
    public static Interval Join(IReadOnlyList<Interval> parts)
    {
        var name = string.Join('+', parts.Select(part => part.Name));
        var limit = new Limit<Duration>(Interval.ParameterFor(name)) { Citation = parts[0].Limit.Citation };
        limit = limit with
        {
            Minimum = Sum([.. parts.Select(part => part.Bounds().Minimum)], limit.Unit),
            Maximum = Sum([.. parts.Select(part => part.Limit.Maximum)], limit.Unit),
        };
        return new(name, parts[0].From, parts[^1].To, limit)
        {
            EndsInNextCycle = parts.Any(part => part.EndsInNextCycle),
            Owner = parts[^1].Owner,
            IsRecommended = parts.Any(part => part.IsRecommended),
            EdgesInferred = parts.Select(part => part.EdgesInferred).FirstOrDefault(why => why is not null),
        };
    }

    private static Figure Sum(List<Figure> figures, Unit unit)
    {
        if (figures.Exists(figure => figure.Value is null))
        {
            return Figure.Blank(unit);
        }

        var weakest = figures.Find(figure => figure.Certainty == Certainty.Uncertain)
            ?? figures.MaxBy(figure => figure.Certainty)!;
        return Figure.Of(figures.Sum(figure => figure.Value ?? 0), unit) with
        {
            IsStrict = figures.Exists(figure => figure.IsStrict),
            Certainty = weakest.Certainty,
            Remark = weakest.Remark,
            Alternative = weakest.Alternative is null ? null : figures.Sum(figure => figure.Alternative ?? figure.Value),
        };
    }
}
