using FsCheck;
using FsCheck.Fluent;
using PanelCheck.Panels;

namespace PanelCheck.Testing;

/// <summary>
/// Power sequences for any panel, in whole microseconds and biased to the limits of its table. They shrink towards one
/// plain cycle in which everything happens as early as it may.
/// </summary>
public static class SequenceGenerators
{
    /// <summary>One to three power cycles that keep every interval, recommended ones too, on any reading of the table.</summary>
    /// <param name="clearance">How far to stay from each limit, for a trace that is to be sampled or played on hardware.</param>
    /// <exception cref="ArgumentException">The panel's intervals contradict each other.</exception>
    public static Arbitrary<SequenceSample> Legal(PanelModel panel, Duration clearance = default) =>
        Space(new(panel.Sequence), null, clearance) is { IsEmpty: false } space
            ? space.Samples()
            : throw new ArgumentException($"No power cycle keeps every interval of {panel.Name}.", nameof(panel));

    /// <summary>
    /// Every way to break an interval. One that cannot be had alone has an <see cref="SequenceViolation.Obstacle"/>.
    /// </summary>
    public static IReadOnlyList<SequenceViolation> Violations(PanelModel panel, Duration clearance = default)
    {
        var shape = new SequenceShape(panel.Sequence);
        return [.. shape.Intervals
            .SelectMany(IntervalLengths.Faults, (interval, fault) => new SequenceViolation(interval, fault))
            .Select(violation => violation with { Obstacle = ObstacleTo(violation, shape, clearance) })];
    }

    /// <summary>Traces that break one interval, once, and keep all the others.</summary>
    /// <param name="violation">One of <see cref="Violations"/>.</param>
    /// <exception cref="ArgumentException">The violation has an obstacle.</exception>
    public static Arbitrary<SequenceSample> Breaking(PanelModel panel, SequenceViolation violation, Duration clearance = default)
    {
        var shape = new SequenceShape(panel.Sequence);
        return ObstacleTo(violation, shape, clearance) is { } obstacle
            ? throw new ArgumentException($"{violation} cannot be generated: {obstacle}.", nameof(violation))
            : Space(shape, violation, clearance).Samples();
    }

    /// <summary>
    /// Legal traces in which a few signals have been moved in time, or have lost an on-period. Each signal keeps its own
    /// order, so a board could do this; whether it may is for an oracle to say. They shrink by dropping on-periods.
    /// </summary>
    public static Arbitrary<Trace> Shuffled(PanelModel panel)
    {
        var shape = new SequenceShape(panel.Sequence);
        var delay = Gen.OneOf(Gen.Choose(-20_000, 20_000), Gen.Choose(-700_000, 700_000));
        var change = from signal in Gen.Elements<Signal>(shape.Signals)
                     from microseconds in delay
                     select (signal, microseconds);
        var traces =
            from sample in Legal(panel).Generator
            from changes in Gen.Choose(1, 3).SelectMany(change.ArrayOf)
            let moved = changes.Aggregate(sample.Trace, (trace, next) => Moved(trace, next.signal, next.microseconds))
            from trace in Gen.OneOf(Gen.Constant(moved), Gen.Elements(WithAnOnPeriodLess(shape, moved).Append(moved)))
            select trace;
        return Arb.From(traces, trace => WithAnOnPeriodLess(shape, trace));
    }

    private static SequenceSpace Space(SequenceShape shape, SequenceViolation? violation, Duration clearance)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(clearance.Milliseconds, nameof(clearance));
        return new(shape, violation, IntervalLengths.Microseconds(clearance.Milliseconds));
    }

    private static string? ObstacleTo(SequenceViolation violation, SequenceShape shape, Duration clearance) =>
        IntervalLengths.BoundOf(violation) is { IsFirm: false } ? "the datasheet's figure is uncertain"
        : clearance.Milliseconds > 0 && IntervalLengths.Breaking(violation, 0) is (0, 0)
            ? "only a length of zero breaks it, which leaves no clearance"
        : !Space(shape, violation, clearance).IsEmpty ? null
        : violation is { Fault: IntervalFault.Order, Interval: var interval } && interval.From.Signal == interval.To.Signal
            ? "one signal cannot pass these two events in the other order"
            : "no power cycle breaks it and keeps everything else";

    private static Trace Moved(Trace trace, Signal signal, long microseconds) => trace with
    {
        Events = [.. trace.Events
            .Select(change => change.Signal == signal
                ? change with { Time = new(change.Time.Milliseconds + IntervalLengths.Milliseconds(microseconds)) }
                : change)
            .OrderBy(change => change.Time.Milliseconds)],
    };

    private static IEnumerable<Trace> WithAnOnPeriodLess(SequenceShape shape, Trace trace) =>
        from signal in shape.Signals
        let own = trace.Events.Where(change => change.Signal == signal).ToList()
        from start in own
        where start.Edge == Edge.Rise && start.Percent == shape.Crossings(signal, Edge.Rise)[0].Percent
        let period = own.SkipWhile(change => change != start)
            .TakeWhile((change, index) => index == 0 || (change.Edge, change.Percent) != (start.Edge, start.Percent))
        where period.Count() < trace.Events.Count
        select trace with { Events = [.. trace.Events.Except(period)] };
}
