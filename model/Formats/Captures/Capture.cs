using PanelCheck.Panels;

namespace PanelCheck.Formats.Captures;

/// <summary>One file of a capture. The stream stays the caller's to close.</summary>
public sealed record CaptureInput(string Name, Stream Stream);

/// <summary>What one or more capture files hold.</summary>
/// <param name="Gaps">What was in the files but is not in the trace.</param>
public sealed record Capture(Trace Trace, IReadOnlyList<CapturedChannel> Channels, IReadOnlyList<CaptureGap> Gaps);

public sealed record CaptureGap(string What, string Why);

/// <summary>A channel that was taken for a signal.</summary>
/// <param name="IsAnalog">Whether it holds volts, not logic levels.</param>
/// <param name="Envelope">The waveform, thinned to 8,192 slices between any two cuts. Empty for a list of events.</param>
public sealed record CapturedChannel(
    Signal Signal, string File, string Name, bool IsAnalog, IReadOnlyList<EnvelopeSlice> Envelope)
{
    /// <summary>Whether each value holds until the next, so that a line between two would show a ramp that never was.</summary>
    public bool IsHeld { get; init; }
}

/// <summary>A run of samples. Every sample is in one slice, so a glitch always shows in an extreme.</summary>
/// <param name="Last">The final sample, which a logic level keeps until the next slice.</param>
public readonly record struct EnvelopeSlice(double StartMs, double EndMs, double Min, double Max, double Mean, double Last);
