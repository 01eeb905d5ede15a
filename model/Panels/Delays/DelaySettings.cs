namespace PanelCheck.Panels;

/// <summary>The steps that a driver takes in one power cycle, in their order.</summary>
public enum Milestone
{
    /// <summary>The supply is switched on; its ramp comes after.</summary>
    PowerOn,
    Hpd,
    VideoOn,
    PwmOn,
    BacklightOn,
    BacklightOff,
    PwmOff,
    VideoOff,

    /// <summary>The supply is switched off; its fall comes after.</summary>
    PowerOff,
    NextPowerOn,
}

/// <summary>The least time that a driver lets pass between two steps: the sum of its fields.</summary>
public sealed record Wait(Milestone From, Milestone To, params IReadOnlyList<DelayField> Fields)
{
    /// <summary>Why it is inferred that the fields make this wait, where their driver does not say so.</summary>
    public string? Inferred { get; init; }

    public Duration Length => new(Fields.Sum(part => part.Length.Milliseconds));
}

/// <summary>What one driver entry, device-tree node or firmware table sets.</summary>
/// <param name="Form">The family that it is written in, such as "panel-edp".</param>
public sealed record DelaySettings(string Form, IReadOnlyList<Wait> Waits)
{
    public string? Name { get; init; }

    public int Line { get; init; }

    /// <summary>
    /// How long the panel is given to raise HPD, as a fixed wait or a time-out; null where the settings do not say.
    /// </summary>
    public Wait? HpdAllowance { get; init; }

    public PwmSetting? Pwm { get; init; }

    /// <summary>The link that the settings are written for, where they say.</summary>
    public LinkType? Link { get; init; }

    /// <summary>How the settings were understood, where a reader might expect otherwise.</summary>
    public IReadOnlyList<string> Remarks { get; init; } = [];

    /// <summary>Settings beside these that make no wait which is known.</summary>
    public IReadOnlyList<Omission> Omissions { get; init; } = [];

    /// <summary>Every delay field, once.</summary>
    public IEnumerable<DelayField> Fields =>
        Waits.Prepend(HpdAllowance).SelectMany(wait => wait?.Fields ?? []).Distinct();
}

/// <summary>The backlight's PWM, as a frequency in hertz or a period in nanoseconds.</summary>
public sealed record PwmSetting(string Field, long Value, bool IsPeriod = false)
{
    public Frequency Frequency => new(IsPeriod && Value != 0 ? 1e9m / Value : Value);
}
