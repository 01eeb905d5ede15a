namespace PanelCheck.Panels;

/// <summary>A supply, wire or link state that a power sequence refers to. A model may declare more.</summary>
public readonly record struct Signal(string Name)
{
    public static Signal Vdd { get; } = new("VDD");

    public static Signal Vled { get; } = new("VLED");

    public static Signal Hpd { get; } = new("HPD");

    /// <summary>High while the source sends valid video.</summary>
    public static Signal Video { get; } = new("VIDEO");

    /// <summary>High from the first pulse of the train to the last.</summary>
    public static Signal Pwm { get; } = new("PWM");

    public static Signal BacklightEnable { get; } = new("BL_EN");

    /// <summary>High during link training.</summary>
    public static Signal Training { get; } = new("TRAINING");

    /// <summary>Rises when the panel starts to generate black.</summary>
    public static Signal BlackVideo { get; } = new("BLACK_VIDEO");

    /// <summary>Rises when the source's video appears on the display.</summary>
    public static Signal Picture { get; } = new("PICTURE");

    public static IReadOnlyList<Signal> Standard { get; } =
        [Vdd, Vled, Hpd, Video, Pwm, BacklightEnable, Training, BlackVideo, Picture];

    public bool IsRail => this == Vdd || this == Vled;

    public override string ToString() => Name;
}
