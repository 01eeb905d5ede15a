using System.Diagnostics.CodeAnalysis;
using PanelCheck.Panels;

namespace PanelCheck.Testing;

/// <summary>One step of a scenario.</summary>
public abstract record DriverCommand
{
    private DriverCommand()
    {
    }

    public sealed override string ToString() => this switch
    {
        Wait wait => FormattableString.Invariant($"Wait({wait.Milliseconds} ms)"),
        SetBrightness brightness => FormattableString.Invariant($"SetBrightness({brightness.Percent})"),
        _ => $"{GetType().Name}()",
    };

    public sealed record TurnOn : DriverCommand;

    public sealed record TurnOff : DriverCommand;

    public sealed record Suspend : DriverCommand;

    [SuppressMessage("Naming", "CA1716", Justification = "It is what drivers call it.")]
    public sealed record Resume : DriverCommand;

    public sealed record SetBrightness(int Percent) : DriverCommand;

    /// <summary>Time passes without a call to the driver.</summary>
    public sealed record Wait(decimal Milliseconds) : DriverCommand;
}

/// <summary>What a driver is told to do, and how the panel answers.</summary>
public sealed record DriverScenario(IReadOnlyList<DriverCommand> Commands)
{
    /// <summary>
    /// How long the panel takes over the intervals that it owes, by name. Over any other it takes the least time.
    /// </summary>
    public IReadOnlyDictionary<string, Duration> PanelDelays { get; init; } = new Dictionary<string, Duration>();

    public override string ToString() => string.Join(", ", Commands);
}
