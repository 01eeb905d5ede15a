using PanelCheck.Panels;

namespace PanelCheck.Testing;

/// <summary>One side of one row of a datasheet, and the rule that a value past it breaks.</summary>
public sealed record Bound(Limit Limit, Column Side, string RuleId)
{
    /// <summary>Whether the value breaks the bound on any reading of the datasheet.</summary>
    internal bool IsBrokenBy(decimal value) =>
        (Side == Column.Minimum ? Tightest - value : value - Tightest) is var excess
            && (excess > 0 || (excess == 0 && Limit[Side].IsStrict));

    /// <summary>The stricter reading of an uncertain figure, so that what keeps it is legal either way.</summary>
    internal decimal Tightest => Side == Column.Minimum ? Readings.Max() : Readings.Min();

    /// <summary>The laxer reading, so that what breaks it is illegal either way.</summary>
    internal decimal Loosest => Side == Column.Minimum ? Readings.Min() : Readings.Max();

    /// <summary>
    /// Whether some value is plainly an error: not so for a figure that is uncertain and has no second reading.
    /// </summary>
    internal bool IsFirm =>
        Limit[Side] is { Value: not null } figure && (figure.Certainty != Certainty.Uncertain || figure.Alternative is not null);

    private IEnumerable<decimal> Readings => new[] { Limit[Side].Value, Limit[Side].Alternative }.OfType<decimal>();

    public override string ToString() => $"{Limit.Parameter.Key} {Side.ToString().ToLowerInvariant()}";

    internal static IEnumerable<Bound> Of(Limit limit, string ruleId) =>
        new Bound[] { new(limit, Column.Minimum, ruleId), new(limit, Column.Maximum, ruleId) }
            .Where(bound => bound.Readings.Any());

    /// <summary>The whole steps that keep the bound, where <paramref name="toSteps"/> turns its unit into steps.</summary>
    internal Steps Inside(Func<decimal, decimal> toSteps) =>
        Side == Column.Minimum
            ? new(LastInside(toSteps(Tightest)), Steps.Any.High)
            : new(Steps.Any.Low, LastInside(toSteps(Tightest)));

    /// <summary>The first few steps that break it.</summary>
    internal Steps JustOutside(Func<decimal, decimal> toSteps)
    {
        var edge = LastInside(toSteps(Loosest));
        return Side == Column.Minimum ? new(edge - 4, edge - 1) : new(edge + 1, edge + 4);
    }

    private long LastInside(decimal edge) => (long)Math.Clamp(
        (Side, Limit[Side].IsStrict) switch
        {
            (Column.Minimum, true) => Math.Floor(edge) + 1,
            (Column.Minimum, false) => Math.Ceiling(edge),
            (_, true) => Math.Ceiling(edge) - 1,
            _ => Math.Floor(edge),
        },
        Steps.Any.Low,
        Steps.Any.High);
}
