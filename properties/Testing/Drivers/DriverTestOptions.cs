using PanelCheck.Oracles;
using PanelCheck.Panels;

namespace PanelCheck.Testing;

public sealed record DriverTestOptions
{
    /// <summary>How many random scenarios are played.</summary>
    public int Runs { get; init; } = 100;

    /// <summary>The same seed plays the same scenarios.</summary>
    public ulong Seed { get; init; } = 1;

    /// <summary>The least severity of a finding that fails the test.</summary>
    public Severity FailOn { get; init; } = Severity.Error;

    /// <summary>
    /// How long a rail takes from nothing to full, and back. If null, 2.5 ms or the nearest that the panel allows.
    /// </summary>
    public Duration? RampTime { get; init; }

    /// <summary>
    /// Signals that the driver neither sets nor sees, such as link training done by hardware. They are not judged.
    /// </summary>
    public IReadOnlyCollection<Signal> Unwired { get; init; } = [];
}
