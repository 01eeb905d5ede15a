namespace PanelCheck.Panels;

/// <summary>The voltages that one signal took, with noise averaged out.</summary>
public sealed record SignalLevels(Signal Signal)
{
    /// <summary>Each level at which it settled while on. A rail that steps has several.</summary>
    public IReadOnlyList<Voltage> High { get; init; } = [];

    /// <summary>Where it settled while off, if it ever did.</summary>
    public Voltage? Low { get; init; }

    /// <summary>The highest sample.</summary>
    public Voltage? Peak { get; init; }

    /// <summary>The lowest sample.</summary>
    public Voltage? Trough { get; init; }

    /// <summary>How far noise and the instrument's steps can move one sample.</summary>
    public Voltage Noise { get; init; }

    /// <summary>How far they can move a settled level.</summary>
    public Voltage Resolution { get; init; }
}
