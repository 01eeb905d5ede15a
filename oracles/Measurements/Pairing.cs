using PanelCheck.Panels;

namespace PanelCheck.Oracles;

/// <summary>
/// Works a figure out from two quantities that may each be read several times. As many of one as
/// of the other, as in a sweep, go together in order. A reading that is left over fails if it does
/// with every partner, and is in doubt if it does with some.
/// </summary>
/// <param name="Combine">Rises or falls steadily with each value, so only extreme partners matter.</param>
internal sealed record Pairing(Rule Rule, Limit Limit, Func<Measured, Measured, Measured> Combine)
{
    private const string Guess = "This holds only if the two were read together.";

    /// <summary>
    /// Where the first quantity is a setting, such as a supply's voltage: the one that the datasheet's
    /// limits are for. A left-over reading is taken at the setting nearest to it, and a left-over
    /// setting proves nothing.
    /// </summary>
    public decimal? UsualSetting { get; init; }

    /// <returns>The figures whose pairing is not in doubt.</returns>
    public List<Measured> Hold(
        MeasurementLog log, IReadOnlyList<Measured> firsts, IReadOnlyList<Measured> seconds)
    {
        if (firsts.Count == 0 || seconds.Count == 0)
        {
            return [];
        }

        var paired = CountPaired(firsts, seconds);
        List<Measured> figures = [.. firsts.Zip(seconds, Combine).Take(paired)];
        if (paired > 1)
        {
            log.Ledger.Skip(
                $"other pairings for the {Limit.Parameter.Title}",
                Reason.InEvidence("repeated readings are paired in the order of the sheet"));
        }

        var (firstEnds, secondEnds) = (Extremes(firsts), Extremes(seconds));
        var setting = UsualSetting is { } usual
            ? firsts.MinBy(first => Math.Abs(first.Value - usual))
            : null;
        foreach (var first in firsts.Skip(paired))
        {
            var choices = Choose(secondEnds.ConvertAll(second => Combine(first, second)));
            figures.AddRange(setting is null ? choices : choices.Where(Fails).Select(InDoubt));
        }

        foreach (var second in seconds.Skip(paired))
        {
            figures.AddRange(setting is null
                ? Choose(firstEnds.ConvertAll(first => Combine(first, second)))
                : [Combine(setting, second)]);
        }

        var distinct = figures.OrderBy(figure => figure.Doubt == Guess)
            .DistinctBy(figure => string.Join(' ', figure.Evidence.Select(piece => piece.Key)))
            .ToList();
        distinct.ForEach(figure => log.Hold(Rule, Limit, figure));
        return distinct.FindAll(figure => figure.Doubt != Guess);
    }

    /// <summary>
    /// The count of each at the last point in the sheet where the two counts are equal.
    /// </summary>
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

    private static Measured InDoubt(Measured figure) => figure with { Doubt = Guess };

    private bool Fails(Measured figure) => LimitCheck.Of(Limit, figure.Value).Bound is not null;

    /// <summary>
    /// The kindest figure stands. Between two that fail on opposite sides, one might pass.
    /// </summary>
    private List<Measured> Choose(List<Measured> figures)
    {
        var checks = figures.Select(figure => (Figure: figure, Check: LimitCheck.Of(Limit, figure.Value)))
            .OrderByDescending(one => one.Check.Margin).ToList();
        var (best, worst) = (checks[0], checks[^1]);
        return best.Check.Bound == worst.Check.Bound ? [best.Figure]
            : [best.Check.Bound is null ? best.Figure : InDoubt(best.Figure), InDoubt(worst.Figure)];
    }
}
