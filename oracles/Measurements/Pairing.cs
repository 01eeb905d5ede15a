using PanelCheck.Panels;

namespace PanelCheck.Oracles;

/// <summary>
/// Works a figure out from two quantities that may each be read several times. As many of one as of
/// the other, as in a sweep, go together in order. A reading that is left over fails if it does with
/// every partner, and is in doubt if it does with some.
/// </summary>
internal static class Pairing
{
    /// <param name="combine">Must rise or fall steadily with each value, so that only the extreme partners matter.</param>
    /// <returns>The figures that are not in doubt.</returns>
    public static List<Measured> Hold(
        MeasurementLog log, Rule rule, Limit limit, IReadOnlyList<Measured> firsts, IReadOnlyList<Measured> seconds,
        Func<Measured, Measured, Measured> combine)
    {
        if (firsts.Count == 0 || seconds.Count == 0)
        {
            return [];
        }

        var paired = CountPaired(firsts, seconds);
        var (firstEnds, secondEnds) = (Extremes(firsts), Extremes(seconds));
        var choices = firsts.Skip(paired).Select(first => secondEnds.ConvertAll(second => combine(first, second)))
            .Concat(seconds.Skip(paired).Select(second => firstEnds.ConvertAll(first => combine(first, second))))
            .Select(figures => Choose(limit, figures)).ToList();

        var inOrder = firsts.Zip(seconds, combine).Take(paired);
        var sure = Distinct(inOrder.Concat(choices.Select(choice => choice.Sure).OfType<Measured>()));
        sure.ForEach(figure => log.Hold(rule, limit, figure));
        var doubtful = Distinct(sure.Concat(choices.SelectMany(choice => choice.Doubtful)))[sure.Count..];
        log.Ledger.Restating(
            finding => finding.Saying("This holds only if the two were read together.").AtMost(Severity.Warning),
            () => doubtful.ForEach(figure => log.Hold(rule, limit, figure)));
        return sure;
    }

    /// <summary>How many of each have been read at the last point in the sheet where the two counts are equal.</summary>
    private static int CountPaired(IReadOnlyList<Measured> firsts, IReadOnlyList<Measured> seconds)
    {
        static int OrderOf(IReadOnlyList<Measured> readings, int index) =>
            index < readings.Count ? readings[index].Order : int.MaxValue;

        return Enumerable.Range(1, Math.Min(firsts.Count, seconds.Count)).LastOrDefault(count =>
            Math.Max(OrderOf(firsts, count - 1), OrderOf(seconds, count - 1))
            < Math.Min(OrderOf(firsts, count), OrderOf(seconds, count)));
    }

    private static List<Measured> Extremes(IReadOnlyList<Measured> readings) =>
        [readings.MinBy(reading => reading.Value)!, readings.MaxBy(reading => reading.Value)!];

    /// <summary>The kindest figure stands, unless the partners between two that fail on opposite sides might pass.</summary>
    private static (Measured? Sure, List<Measured> Doubtful) Choose(Limit limit, List<Measured> figures)
    {
        var checks = figures.Select(figure => (Figure: figure, Check: LimitCheck.Of(limit, figure.Value)))
            .OrderByDescending(one => one.Check.Margin).ToList();
        var (best, worst) = (checks[0], checks[^1]);
        return best.Check.Bound == worst.Check.Bound ? (best.Figure, [])
            : best.Check.Bound is null ? (best.Figure, [worst.Figure])
            : (null, [best.Figure, worst.Figure]);
    }

    private static List<Measured> Distinct(IEnumerable<Measured> figures) =>
        [.. figures.DistinctBy(figure => string.Join(' ', figure.Evidence.Select(piece => piece.Key)))];
}
