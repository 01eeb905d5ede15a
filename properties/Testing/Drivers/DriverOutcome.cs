using PanelCheck.Oracles;
using PanelCheck.Panels;
using static System.FormattableString;

namespace PanelCheck.Testing;

/// <summary>What a driver did with one scenario.</summary>
/// <param name="Result">Every interval that was measured, and what was not checked.</param>
/// <param name="Faults">What the driver did wrong, in words; empty if nothing.</param>
public sealed record DriverOutcome(DriverScenario Scenario, Trace Trace, SequenceResult Result, IReadOnlyList<string> Faults)
{
    /// <summary>When each command was given. None is given after the panel is found in the wrong state.</summary>
    internal IReadOnlyList<Duration> Starts { get; init; } = [];

    internal Exception? Thrown { get; init; }

    public override string ToString() => string.Join('\n', [
        .. Starts.Zip(Scenario.Commands, (start, command) => Invariant($"{start.Milliseconds,9:0.###} ms  {command}")),
        .. Scenario.PanelDelays.Select(delay =>
            Invariant($"The panel takes {delay.Value.Milliseconds:0.###} ms over {delay.Key}.")),
        .. Faults,
    ]);
}

/// <summary>A driver failed. The message has the fewest steps that were found to show it.</summary>
public sealed class DriverTestException : Exception
{
    internal DriverTestException(PanelModel panel, DriverOutcome outcome)
        : base($"The driver fails on {panel.Name}:\n{outcome}", outcome.Thrown) => Outcome = outcome;

    public DriverOutcome Outcome { get; }
}
