using PanelCheck.Panels;

namespace PanelCheck.Formats.Captures;

/// <summary>What one channel showed.</summary>
internal sealed record ChannelReading(
    CapturedChannel Channel, bool StartsHigh, IReadOnlyList<TraceEvent> Events, Duration Start, Duration End)
{
    /// <summary>Whether nothing is known outside its span. A list of changes says that there were no others.</summary>
    public bool IsWindow { get; init; }

    public SignalLevels? Levels { get; init; }

    public PulseTrain? Pulses { get; init; }

    public IReadOnlyList<CaptureGap> Gaps { get; init; } = [];
}
