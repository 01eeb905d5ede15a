namespace PanelCheck.Panels;

/// <summary>A stretch of PWM at one frequency and duty.</summary>
public sealed record PulseSetting(Duration Start, Frequency Frequency, Ratio Duty)
{
    /// <summary>How far off the sample rate can leave the frequency.</summary>
    public Frequency FrequencyUncertainty { get; init; }

    public Ratio DutyUncertainty { get; init; }
}

/// <summary>What the PWM input did while it pulsed.</summary>
/// <param name="Settings">In time order.</param>
public sealed record PulseTrain(IReadOnlyList<PulseSetting> Settings)
{
    /// <summary>The setting that was in force at a time, or else the first.</summary>
    public PulseSetting? At(Duration time) =>
        Settings.LastOrDefault(setting => setting.Start.Milliseconds <= time.Milliseconds)
            ?? (Settings is [var first, ..] ? first : null);
}
