using PanelCheck.Panels;

namespace PanelCheck.Testing;

/// <summary>What happens between one power-up and the next, simplest first.</summary>
public enum CycleKind
{
    /// <summary>VDD and only what the table then demands: AUX-only on an eDP panel, unlit video on most LVDS ones.</summary>
    Minimal,

    /// <summary>Every signal comes on and goes off.</summary>
    Full,

    /// <summary>A full cycle in which the supply steps that the table times happen while the panel is lit.</summary>
    HotPlug,
}

public enum IntervalFault
{
    /// <summary>The end event comes before the start event.</summary>
    Order,
    TooShort,
    TooLong,
}

/// <summary>One way of breaking one interval.</summary>
public sealed record SequenceViolation(Interval Interval, IntervalFault Fault)
{
    /// <summary>Why no trace can be made that breaks this and nothing else; null where one can.</summary>
    public string? Obstacle { get; init; }

    public override string ToString() => $"{Interval.Name} {Fault}";
}

/// <summary>A generated trace, and what it was made to be.</summary>
public sealed class SequenceSample
{
    internal SequenceSample(Trace trace, IReadOnlyList<CyclePlan> plan) => (Trace, Plan) = (trace, plan);

    /// <summary>Exact, of every signal in the panel's table, and with everything off at both ends.</summary>
    public Trace Trace { get; }

    public IReadOnlyList<CycleKind> Cycles => [.. Plan.Select(cycle => cycle.Kind)];

    internal IReadOnlyList<CyclePlan> Plan { get; }

    /// <summary>An event list that <c>panelcheck sequence</c> reads.</summary>
    public override string ToString() => $"# {string.Join(", ", Cycles)}\n{Trace}";
}

/// <param name="Positions">For each event, where in its window it falls, from 0 to <see cref="Latest"/>.</param>
internal sealed record CyclePlan(CycleKind Kind, bool IsBroken, int[] Positions)
{
    public const int Latest = 1000;

    /// <summary>The two positions at each end are the end itself and one step from it.</summary>
    public static long Place(int position, Steps window) => position switch
    {
        <= 1 => Math.Min(window.Low + position, window.High),
        >= Latest - 1 => Math.Max(window.High - (Latest - position), window.Low),
        _ => window.Low + ((window.High - window.Low) * position / Latest),
    };
}
