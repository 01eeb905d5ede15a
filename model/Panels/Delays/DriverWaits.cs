namespace PanelCheck.Panels;

/// <summary>The waits that a panel driver can be given, in milliseconds.</summary>
public sealed record DriverWaits
{
    /// <summary>How long the panel is given to raise HPD.</summary>
    public int ForHpd { get; init; }

    public int PowerOnToVideo { get; init; }

    public int PowerOnToBacklight { get; init; }

    public int HpdToBacklight { get; init; }

    public int VideoToBacklight { get; init; }

    public int BacklightOffToVideoOff { get; init; }

    public int OffTime { get; init; }
}
