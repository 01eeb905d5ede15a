namespace PanelCheck.Panels;

public enum Edge
{
    Rise,
    Fall,

    /// <summary>A rail that is on moves to a higher level, as when an adapter is plugged in.</summary>
    StepUp,
    StepDown,
}

/// <summary>One end of an interval.</summary>
/// <param name="Percent">The threshold, as a part of the settled level or of the step; null for a logic edge.</param>
public readonly record struct SequenceEvent(Signal Signal, Edge Edge, int? Percent = null)
{
    internal static IReadOnlyList<string> EdgeNames { get; } = ["rise", "fall", "step-up", "step-down"];

    /// <summary>The threshold in percent; a logic edge is taken half way.</summary>
    public int Threshold => Percent ?? 50;

    public bool IsStep => Edge is Edge.StepUp or Edge.StepDown;

    /// <summary>As a model file writes it: "VDD rise 90%".</summary>
    public override string ToString() => $"{Signal} {EdgeNames[(int)Edge]}{(Percent is null ? "" : $" {Percent}%")}";
}
