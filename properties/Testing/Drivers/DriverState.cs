namespace PanelCheck.Testing;

/// <summary>The model that a driver is held against: what its commands so far should have left.</summary>
/// <param name="Brightness">Null until one is set.</param>
internal readonly record struct DriverState(bool IsOn, bool IsSuspended, int? Brightness)
{
    /// <summary>Null where either will do.</summary>
    public bool? IsLit => !IsOn || IsSuspended ? false : Brightness == 0 ? null : true;

    /// <summary>The state after a command; null for one that a driver is never given in this state.</summary>
    public DriverState? After(DriverCommand command) => command switch
    {
        DriverCommand.Wait => this,
        DriverCommand.Resume when IsSuspended => this with { IsSuspended = false },
        _ when IsSuspended => null,
        DriverCommand.TurnOn when !IsOn => this with { IsOn = true },
        DriverCommand.TurnOff when IsOn => this with { IsOn = false },
        DriverCommand.Suspend when IsOn => this with { IsSuspended = true },
        DriverCommand.SetBrightness brightness => this with { Brightness = brightness.Percent },
        _ => null,
    };

    /// <summary>The commands without those that do not apply when their turn comes.</summary>
    public static List<DriverCommand> Applicable(IEnumerable<DriverCommand> commands)
    {
        var (state, kept) = (default(DriverState), new List<DriverCommand>());
        foreach (var command in commands)
        {
            if (state.After(command) is { } next)
            {
                kept.Add(command);
                state = next;
            }
        }

        return kept;
    }
}
