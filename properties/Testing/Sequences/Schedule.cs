using PanelCheck.Panels;

namespace PanelCheck.Testing;

/// <summary>Every timing of one run of power cycles, as constraints between its events, in microseconds.</summary>
internal sealed class Schedule
{
    /// <summary>How much longer than any limit on it a ramp may take between two thresholds.</summary>
    private const long SlowestRamp = 12_000;

    /// <summary>A rail or a pulse train holds each state for this many clearances, so that a waveform settles.</summary>
    private const int Dwell = 30;

    private readonly SequenceShape shape;
    private readonly long clearance;
    private readonly List<(int From, int To, Steps Difference)> constraints = [];
    private readonly List<Dictionary<SequenceEvent, int>> cycles = [];
    private readonly DifferenceSystem system;
    private int nodes = 1;

    public Schedule(SequenceShape shape, IReadOnlyList<CyclePlan> plan, SequenceViolation? violation, long clearance)
    {
        (this.shape, this.clearance) = (shape, clearance);
        _ = plan.Aggregate(Origin, (start, cycle) => AddCycle(cycle.Kind, start));
        var isBroken = false;
        for (var cycle = 0; cycle < plan.Count; cycle++)
        {
            foreach (var interval in shape.Intervals)
            {
                var breaks = plan[cycle].IsBroken && interval.Name == violation?.Interval.Name;
                var lengths = breaks
                    ? IntervalLengths.Breaking(violation!, clearance)
                    : IntervalLengths.Keeping(interval, clearance);
                isBroken |= AddInterval(cycle, interval, lengths) && breaks;
            }
        }

        system = new(nodes);
        constraints.ForEach(constraint => system.Require(constraint.From, constraint.To, constraint.Difference));
        IsPossible = isBroken == violation is not null && system.Close();
    }

    public bool IsPossible { get; }

    private static int Origin => 0;

    /// <summary>Places the events, earliest first, each where the plan says in the window that those before it leave.</summary>
    public Trace Solve(IReadOnlyList<CyclePlan> plan)
    {
        var events = cycles
            .SelectMany((cycle, index) => cycle.Zip(plan[index].Positions, (node, at) => (node.Key, Node: node.Value, at)))
            .OrderBy(next => system.Least(Origin, next.Node));
        List<(int Node, long Time)> chosen = [(Origin, 0)];
        List<TraceEvent> changes = [];
        foreach (var (what, node, position) in events)
        {
            var window = system.Window(node, chosen);
            var latest = DifferenceSystem.IsLimit(window.High) ? window.High : window.Low + IntervalLengths.Reach;
            var time = CyclePlan.Place(position, window with { High = latest });
            chosen.Add((node, time));
            changes.Add(TraceEvent.At(IntervalLengths.Milliseconds(time), what));
        }

        return new(shape.Signals, [.. changes.OrderBy(change => change.Time.Milliseconds)]);
    }

    /// <summary>
    /// Everything comes on, any steps follow, and everything goes off. Returns the node at which the cycle is over.
    /// </summary>
    private int AddCycle(CycleKind kind, int start)
    {
        cycles.Add([]);
        var (on, over) = (nodes++, nodes++);
        var steady = on;
        foreach (var rail in kind == CycleKind.HotPlug ? shape.SteppingRails : [])
        {
            foreach (var edge in new[] { Edge.StepUp, Edge.StepDown })
            {
                var step = AddEdge(rail, edge);
                Order(steady, step.First, Dwell);
                Order(step.Last, steady = nodes++, Dwell);
            }
        }

        (int On, int Off) powered = default;
        foreach (var signal in shape.SignalsIn(kind))
        {
            var (rise, fall) = (AddEdge(signal, Edge.Rise), AddEdge(signal, Edge.Fall));
            var dwell = shape.IsRail(signal) || signal == Signal.Pwm ? Dwell : 1;
            Order(start, rise.First, dwell);
            Order(rise.Last, fall.First, dwell);
            Order(fall.Last, over, dwell);
            if (shape.FallsEarly(signal))
            {
                Order(fall.Last, on);
            }
            else
            {
                Order(rise.Last, on);
                Order(steady, fall.First);
            }

            powered = signal == Signal.Vdd ? (NodeOf(shape.PowerOn), NodeOf(shape.PowerOff)) : powered;
            if (!shape.IsRail(signal))
            {
                Order(powered.On, rise.First);
                Order(fall.Last, powered.Off);
            }
        }

        return over;
    }

    private (int First, int Last) AddEdge(Signal signal, Edge edge)
    {
        var first = nodes;
        var longest = shape.Intervals
            .Where(interval => interval.IsRamp && interval.From.Signal == signal && interval.From.Edge == edge)
            .SelectMany(interval => interval.Limit.Figures).SelectMany(figure => new[] { figure.Value, figure.Alternative })
            .Max();
        foreach (var crossing in shape.Crossings(signal, edge))
        {
            if (nodes > first)
            {
                var slowest = IntervalLengths.Microseconds(longest ?? 0) + clearance + SlowestRamp;
                constraints.Add((nodes - 1, nodes, new(1 + (clearance / 20), slowest)));
            }

            cycles[^1][crossing] = nodes++;
        }

        return (first, nodes - 1);
    }

    /// <returns>Whether both events occur.</returns>
    private bool AddInterval(int cycle, Interval interval, Steps lengths)
    {
        var end = shape.CrossingOf(interval.To);
        var ending = interval.EndsInNextCycle
            ? cycles.Skip(cycle + 1).FirstOrDefault(next => next.ContainsKey(end))
            : cycles[cycle];
        if (ending is null || !ending.TryGetValue(end, out var to)
            || !cycles[cycle].TryGetValue(shape.CrossingOf(interval.From), out var from))
        {
            return false;
        }

        constraints.Add((from, to, lengths));
        if (clearance > 0 && end.Edge == Edge.Rise)
        {
            // A start that is late has a length only while the end still stands, so that race needs clearance too.
            Order(from, ending[end with { Edge = Edge.Fall }]);
        }

        return true;
    }

    private int NodeOf(SequenceEvent crossing) => cycles[^1][crossing];

    private void Order(int first, int then, int clearances = 1) =>
        constraints.Add((first, then, Steps.Any with { Low = 1 + (clearances * clearance) }));
}
