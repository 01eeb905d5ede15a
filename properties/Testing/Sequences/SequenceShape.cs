using PanelCheck.Panels;

namespace PanelCheck.Testing;

/// <summary>What a panel's table implies about its signals: who drives them, their thresholds, and which a cycle needs.</summary>
internal sealed class SequenceShape
{
    private readonly PowerSequence sequence;
    private readonly Dictionary<(Signal, Edge), SequenceEvent[]> crossings = [];

    public SequenceShape(PowerSequence sequence)
    {
        this.sequence = sequence;
        Signals = [.. sequence.Signals.Prepend(Signal.Vdd).Distinct()];
        foreach (var signal in Signals.Union(Signal.Standard))
        {
            foreach (var edge in Enum.GetValues<Edge>())
            {
                crossings[(signal, edge)] = FindCrossings(signal, edge);
            }
        }
    }

    public IReadOnlyList<Signal> Signals { get; }

    public IReadOnlyList<Interval> Intervals => sequence.Intervals;

    public IEnumerable<Signal> SteppingRails => sequence.Events.Where(end => end.IsStep).Select(end => end.Signal).Distinct();

    /// <summary>Inputs may be driven from the lowest rising threshold in the table.</summary>
    public SequenceEvent PowerOn =>
        Crossings(Signal.Vdd, Edge.Rise).FirstOrDefault(sequence.Events.Contains, Crossings(Signal.Vdd, Edge.Rise)[^1]);

    /// <summary>VDD is off from the lowest falling threshold in the table.</summary>
    public SequenceEvent PowerOff =>
        Crossings(Signal.Vdd, Edge.Fall).LastOrDefault(sequence.Events.Contains, Crossings(Signal.Vdd, Edge.Fall)[0]);

    public bool IsRail(Signal signal) => sequence.IsRail(signal);

    public bool IsPanelOutput(Signal signal) => !IsRail(signal)
        && (signal == Signal.Hpd || Intervals.Any(interval => interval.Owner == Party.Sink && interval.To.Signal == signal));

    /// <summary>The events of one edge, in the order they happen: one for a logic signal, several for a rail.</summary>
    public SequenceEvent[] Crossings(Signal signal, Edge edge) => crossings[(signal, edge)];

    /// <summary>The crossing that an end of an interval means: a logic edge passes every threshold at once.</summary>
    public SequenceEvent CrossingOf(SequenceEvent end) => end with { Percent = IsRail(end.Signal) ? end.Threshold : null };

    public IEnumerable<Signal> SignalsIn(CycleKind kind) => kind == CycleKind.Minimal ? Signals.Intersect(Demanded()) : Signals;

    /// <summary>Whether a fall is part of powering up, as the end of link training is: some rise waits for it.</summary>
    public bool FallsEarly(Signal signal) => Closure(
            sequence.Events.Where(end => end.Signal == signal && end.Edge == Edge.Fall),
            reached => InCycle.Where(interval => reached.Contains(interval.From)).Select(interval => interval.To))
        .Any(end => end.Edge == Edge.Rise);

    private IEnumerable<Interval> InCycle => Intervals.Where(interval => !interval.EndsInNextCycle && !interval.To.IsStep);

    private static HashSet<T> Closure<T>(IEnumerable<T> seeds, Func<HashSet<T>, IEnumerable<T>> next)
    {
        HashSet<T> found = [.. seeds];
        while (next(found).Except(found).ToList() is [_, ..] more)
        {
            found.UnionWith(more);
        }

        return found;
    }

    /// <summary>VDD, what must follow within a maximum or is the panel's answer, and what those wait for.</summary>
    private HashSet<Signal> Demanded() => Closure([Signal.Vdd], present => InCycle.SelectMany<Interval, Signal>(interval =>
    {
        var (from, to, max) = (interval.From, interval.To, interval.Limit.Maximum);
        var isOwed = to.Edge == Edge.Rise && (interval.Owner == Party.Sink || (max.Value ?? max.Alternative) is not null);
        var isAwaited = from.Edge == Edge.Rise || to.Edge == Edge.Rise;
        return (isOwed && present.Contains(from.Signal)) || (isAwaited && present.Contains(to.Signal))
            ? [from.Signal, to.Signal]
            : [];
    }));

    private SequenceEvent[] FindCrossings(Signal signal, Edge edge)
    {
        if (!IsRail(signal))
        {
            return [new(signal, edge)];
        }

        var isStep = edge is Edge.StepUp or Edge.StepDown;
        var percents = sequence.Events.Where(end => end.Signal == signal && end.IsStep == isStep)
            .Select(end => end.Threshold).Union([10, 90]);
        var ordered = edge is Edge.Rise or Edge.StepUp ? percents.Order() : percents.OrderDescending();
        return [.. ordered.Select(percent => new SequenceEvent(signal, edge, percent))];
    }
}
