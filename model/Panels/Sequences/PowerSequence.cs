namespace PanelCheck.Panels;

/// <summary>Who has to keep an interval.</summary>
public enum Party
{
    /// <summary>The board.</summary>
    Source,

    /// <summary>The panel.</summary>
    Sink,
}

/// <summary>The time between two events. Without a minimum it still fixes their order.</summary>
/// <param name="Name">The datasheet's label, which means nothing to the code.</param>
public sealed record Interval(string Name, SequenceEvent From, SequenceEvent To, Limit<Duration> Limit)
{
    /// <summary>Whether <see cref="To"/> belongs to the power cycle after <see cref="From"/>'s, as for an off time.</summary>
    public bool EndsInNextCycle { get; init; }

    public Party Owner { get; init; }

    /// <summary>Whether the limits are advice, not a requirement.</summary>
    public bool IsRecommended { get; init; }

    /// <summary>How many PWM periods the interval should last for a change of supply not to show.</summary>
    public int? SeamlessPwmPeriods { get; init; }

    /// <summary>Why the two events are inferred, where the datasheet does not show them.</summary>
    public string? EdgesInferred { get; init; }

    /// <summary>Whether both events lie on one edge of one signal, as for a rise time.</summary>
    public bool IsRamp => From.Signal == To.Signal && From.Edge == To.Edge && !EndsInNextCycle;

    /// <summary>The two events in words.</summary>
    public string Span => $"{From} to {(EndsInNextCycle ? "next " : "")}{To}";

    /// <summary>The parameter that an interval's limit belongs to.</summary>
    public static Parameter<Duration> ParameterFor(string name) => new("sequence", name, name, "ms");
}

/// <summary>The intervals that a board and a panel must keep when power comes and goes.</summary>
public sealed record PowerSequence(IReadOnlyList<Interval> Intervals)
{
    /// <summary>Every signal that an interval names.</summary>
    public IEnumerable<Signal> Signals => Events.Select(end => end.Signal).Distinct();

    /// <summary>Every event that starts or ends an interval.</summary>
    public IEnumerable<SequenceEvent> Events => Intervals.SelectMany(interval => new[] { interval.From, interval.To }).Distinct();

    /// <summary>Whether a signal is a supply: a standard rail, or one whose ramp an interval times.</summary>
    public bool IsRail(Signal signal) =>
        signal.IsRail || Intervals.Any(interval => interval.IsRamp && interval.From.Signal == signal);
}
