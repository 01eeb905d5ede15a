using PanelCheck.Panels;

namespace PanelCheck.Oracles;

public enum Standing
{
    /// <summary>The datasheet gives no bound, so nothing was checked.</summary>
    Unlimited,
    Within,

    /// <summary>The answer hangs on a figure whose reading is uncertain.</summary>
    Doubtful,
    Outside,
}

/// <summary>One value held against one row of a datasheet. Values and margins are in the row's base unit.</summary>
/// <param name="Margin">The distance to the nearer bound; negative outside it.</param>
/// <param name="Bound">The column that is broken or in doubt; null for a value within limits.</param>
public sealed record LimitCheck(Limit Limit, decimal Value, Standing Standing, decimal? Margin, Column? Bound)
{
    public static LimitCheck Of<T>(Limit<T> limit, T value)
        where T : struct, IQuantity<T> => Of(limit, value.BaseValue);

    public static LimitCheck Of(Limit limit, decimal value)
    {
        var (low, high) = (Against(limit.Minimum, value, sign: 1), Against(limit.Maximum, value, sign: -1));
        var standing = low > high ? low : high;
        var margin = new[] { value - limit.Minimum.Value, limit.Maximum.Value - value }.Min();
        return new(
            limit, value, standing, margin, standing < Standing.Doubtful ? null : low >= high ? Column.Minimum : Column.Maximum);
    }

    /// <summary>The finding for a value outside or in doubt, which is a warning at most; otherwise null.</summary>
    /// <param name="what">The value's name, to start a sentence with.</param>
    public Finding? ToFinding(Rule rule, string where, string what)
    {
        if (Bound is not { } column)
        {
            return null;
        }

        var bound = Limit[column];
        var (side, name) = column == Column.Minimum ? ("under", "minimum") : ("over", "maximum");
        var excess = column == Column.Minimum ? bound.Value - Value : Value - bound.Value;
        var message = excess switch
        {
            > 0 => $"{what} is {Describe(excess.Value)} {side} the {name} of {bound}.",
            0 when bound.IsStrict => $"{what} reaches {bound}, which the limit excludes.",
            _ => $"{what} would be {side} the {name} if that were {Limit.Unit.Format(bound.Alternative ?? Value)}.",
        };
        return rule.At(where, message, $"{Limit.Range} ({Limit.Citation})", Describe(Value))
            .Noting(Standing == Standing.Doubtful || bound.Certainty != Certainty.Uncertain ? [bound] : []);
    }

    internal Finding? ToFinding(Rule rule, Place place, string what) =>
        ToFinding(rule, "", what)?.MovedTo(place);

    /// <summary>Three decimals, or as many as it takes not to show a miss as no miss.</summary>
    private string Describe(decimal amount) =>
        Limit.Unit.Format(amount, Margin is { } margin && Math.Abs(margin / Limit.Unit.Scale) < 0.001m ? 9 : 3);

    private static Standing Against(Figure bound, decimal value, int sign)
    {
        bool Breaks(decimal? edge) => sign * (value - edge) is var room && (room < 0 || (room == 0 && bound.IsStrict));
        var (broken, otherBroken) = (Breaks(bound.Value), Breaks(bound.Alternative));
        return broken && (otherBroken || bound.Certainty != Certainty.Uncertain) ? Standing.Outside
            : broken || otherBroken ? Standing.Doubtful
            : bound.Value is null ? Standing.Unlimited
            : Standing.Within;
    }
}
