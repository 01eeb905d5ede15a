using PanelCheck.Panels;

namespace PanelCheck.Testing;

/// <summary>The lengths, in microseconds, that keep or break an interval.</summary>
internal static class IntervalLengths
{
    /// <summary>How far past its least a length without a maximum is taken.</summary>
    public const long Reach = 200_000;

    public static long Microseconds(decimal milliseconds) => (long)Math.Ceiling(milliseconds * 1000);

    public static decimal Milliseconds(long microseconds) => microseconds / 1000m;

    /// <summary>The lengths that are legal on any reading, with <paramref name="clearance"/> to spare where it fits.</summary>
    public static Steps Keeping(Interval interval, long clearance = 0)
    {
        var low = BoundOf(interval, Column.Minimum)?.Inside(Scale).Low ?? 0;
        var high = BoundOf(interval, Column.Maximum)?.Inside(Scale).High ?? Steps.Any.High;
        var spare = Math.Clamp((high - low) / 2, 0, clearance);
        return new(low + spare, high - spare);
    }

    /// <summary>
    /// The lengths that are illegal on any reading. A short minimum leaves room for half of itself as clearance.
    /// </summary>
    public static Steps Breaking(SequenceViolation violation, long clearance)
    {
        switch (violation.Fault, BoundOf(violation)?.JustOutside(Scale))
        {
            case (IntervalFault.TooLong, { Low: var least }):
                return new(least + clearance, least + clearance + Reach);
            case (IntervalFault.TooShort, { High: >= 0 and var most }):
                var spare = Math.Min(clearance, most / 2);
                return new(spare, most - spare);
            case (IntervalFault.TooShort, { High: var most }):
                return new(most - clearance - Reach, most - clearance);
            default:
                return new(-1 - clearance - Reach, -1 - clearance);
        }
    }

    /// <summary>A minimum of zero says no more than the order does, and a negative one lifts the order.</summary>
    public static IEnumerable<IntervalFault> Faults(Interval interval) =>
        Enum.GetValues<IntervalFault>().Where(fault => fault switch
        {
            IntervalFault.Order => Keeping(interval).Low >= 0,
            IntervalFault.TooShort => Keeping(interval).Low != 0,
            _ => BoundOf(interval, Column.Maximum) is not null,
        });

    public static Bound? BoundOf(SequenceViolation violation) => violation.Fault == IntervalFault.Order
        ? null
        : BoundOf(violation.Interval, violation.Fault == IntervalFault.TooShort ? Column.Minimum : Column.Maximum);

    private static Bound? BoundOf(Interval interval, Column side) =>
        Bound.Of(interval.Limit, "sequence-interval").FirstOrDefault(bound => bound.Side == side);

    private static decimal Scale(decimal milliseconds) => milliseconds * 1000;
}
