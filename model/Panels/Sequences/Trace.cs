namespace PanelCheck.Panels;

/// <summary>A signal crossing a threshold.</summary>
/// <param name="Percent">The threshold. Null is a logic edge, which passes every threshold at once.</param>
public readonly record struct TraceEvent(Duration Time, Signal Signal, Edge Edge, int? Percent = null)
{
    /// <summary>How much earlier than <see cref="Time"/> the true crossing may be.</summary>
    public Duration Before { get; init; }

    /// <summary>How much later than <see cref="Time"/> the true crossing may be.</summary>
    public Duration After { get; init; }

    public static TraceEvent At(decimal milliseconds, SequenceEvent what) =>
        new(Duration.FromMilliseconds(milliseconds), what.Signal, what.Edge, what.Percent);

    public static TraceEvent Rise(decimal milliseconds, Signal signal, int? percent = null) =>
        At(milliseconds, new(signal, Edge.Rise, percent));

    public static TraceEvent Fall(decimal milliseconds, Signal signal, int? percent = null) =>
        At(milliseconds, new(signal, Edge.Fall, percent));

    /// <summary>The same event, known only to within <paramref name="milliseconds"/> either way.</summary>
    public TraceEvent Within(decimal milliseconds) => this with { Before = new(milliseconds), After = new(milliseconds) };

    public override string ToString() =>
        FormattableString.Invariant($"{Time.Milliseconds} ms {new SequenceEvent(Signal, Edge, Percent)}");
}

/// <summary>What a board did, as far as it was watched.</summary>
/// <param name="Signals">The signals that were captured, whether or not they changed.</param>
/// <param name="Events">In any order, except that those at one instant are taken as listed.</param>
public sealed record Trace(IReadOnlyCollection<Signal> Signals, IReadOnlyList<TraceEvent> Events)
{
    /// <summary>The signals that were on when the capture began. The others were off.</summary>
    public IReadOnlyCollection<Signal> InitiallyHigh { get; init; } = [];

    /// <summary>When watching began; the first event if null.</summary>
    public Duration? Start { get; init; }

    /// <summary>When watching stopped; the last event if null.</summary>
    public Duration? End { get; init; }

    /// <summary>The voltages of the signals that were captured as analog.</summary>
    public IReadOnlyList<SignalLevels> Levels { get; init; } = [];

    /// <summary>The pulses of the PWM input, where there were enough to measure.</summary>
    public PulseTrain? Pwm { get; init; }

    /// <summary>What the capture's files held that is not in the trace.</summary>
    public IReadOnlyList<Omission> Omissions { get; init; } = [];

    /// <summary>
    /// Where some signals were watched for longer than the others: a trace of those alone, for each
    /// such span. A short file so hides no fault that a long one shows.
    /// </summary>
    public IReadOnlyList<Trace> LongerSpans { get; init; } = [];

    /// <summary>A trace of just the signals that change. One whose first event is no rise starts high.</summary>
    public static Trace Of(params IEnumerable<TraceEvent> events)
    {
        List<TraceEvent> ordered = [.. events.OrderBy(change => change.Time.Milliseconds)];
        var firsts = ordered.DistinctBy(change => change.Signal).ToList();
        return new(firsts.ConvertAll(first => first.Signal), ordered)
        {
            InitiallyHigh = [.. firsts.Where(first => first.Edge != Edge.Rise).Select(first => first.Signal)],
        };
    }

    public override string ToString() => string.Join('\n', Events);
}
