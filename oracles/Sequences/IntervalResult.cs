using PanelCheck.Panels;

namespace PanelCheck.Oracles;

public enum IntervalStatus
{
    Pass,
    Fail,

    /// <summary>Measured, but not finely enough to say which side of a limit it is on.</summary>
    Inconclusive,
    NotMeasured,
}

/// <summary>One occurrence of an interval, held against its limits.</summary>
public sealed record IntervalResult(Interval Interval, IntervalStatus Status)
{
    public string Name => Interval.Name;

    public Duration? Min => Interval.Limit.Min;

    public Duration? Max => Interval.Limit.Max;

    public Party Owner => Interval.Owner;

    /// <summary>Negative where the events are in the wrong order; null where one was not seen.</summary>
    public Duration? Measured { get; init; }

    /// <summary>How far from <see cref="Measured"/> the true length may be.</summary>
    public Duration Uncertainty { get; init; }

    /// <summary>The distance to the nearer limit, negative outside it. Without a minimum, zero is one.</summary>
    public Duration? Margin { get; init; }

    /// <summary>The time of the start event, or of the end event where only that was seen.</summary>
    public Duration? When { get; init; }

    /// <summary>Why there is no measurement, or what else a reader should know.</summary>
    public string? Note { get; init; }

    public static IntervalResult NotMeasured(Interval interval, string why) =>
        new(interval, IntervalStatus.NotMeasured) { Note = why };
}
