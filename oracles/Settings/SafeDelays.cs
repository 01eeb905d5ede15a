using PanelCheck.Panels;

namespace PanelCheck.Oracles;

/// <summary>Works out the waits that keep a power sequence with the slowest ramps and the stricter of any two readings.</summary>
public static class SafeDelays
{
    /// <summary>The waits, in whole milliseconds, that suit all the panels.</summary>
    public static DriverWaits For(params IReadOnlyList<PanelModel> panels)
    {
        int Longest(Func<PowerSequence, decimal> wait) =>
            (int)Math.Min(int.MaxValue, Math.Ceiling(panels.Max(panel => wait(panel.Sequence))));
        int Between(Milestone from, Milestone to) => Longest(sequence => Needed(sequence, new(from, to)));
        return new()
        {
            ForHpd = Longest(sequence => Allowed(sequence, Signal.Vdd, Signal.Hpd)),
            PowerOnToVideo = Between(Milestone.PowerOn, Milestone.VideoOn),
            PowerOnToBacklight = Between(Milestone.PowerOn, Milestone.BacklightOn),
            HpdToBacklight = Between(Milestone.Hpd, Milestone.BacklightOn),
            VideoToBacklight = Math.Max(
                Between(Milestone.VideoOn, Milestone.BacklightOn),
                Longest(sequence => Allowed(sequence, Signal.Video, Signal.Picture))),
            BacklightOffToVideoOff = Between(Milestone.BacklightOff, Milestone.VideoOff),
            OffTime = Between(Milestone.PowerOff, Milestone.NextPowerOn),
        };
    }

    /// <summary>The least that the board must wait.</summary>
    private static decimal Needed(PowerSequence sequence, DriverSpan span) => sequence.Intervals
        .Where(interval => interval.Owner == Party.Source && DriverSpan.Of(interval) == span)
        .Select(interval => Safely(interval.Limit.Minimum) + RampBefore(interval, sequence))
        .Append(0).Max();

    /// <summary>The most that the panel may take to answer one rising signal with another.</summary>
    private static decimal Allowed(PowerSequence sequence, Signal from, Signal to) => sequence.Intervals
        .Where(interval => (interval.From.Signal, interval.To.Signal, interval.To.Edge) == (from, to, Edge.Rise))
        .Where(interval => interval.Limit.Max is not null)
        .Select(interval => Safely(interval.Limit.Maximum) + RampBefore(interval, sequence))
        .Append(0).Max();

    /// <summary>A driver counts from the start of a ramp, and the datasheet from its end.</summary>
    private static decimal RampBefore(Interval interval, PowerSequence sequence) =>
        sequence.Intervals.FirstOrDefault(ramp => ramp.IsRamp && ramp.To == interval.From)?.Limit.Maximum.Value ?? 0;

    private static decimal Safely(Figure figure) =>
        Math.Max(figure.Value ?? 0, figure.Alternative ?? 0) + (figure.IsStrict ? 1 : 0);
}
