using PanelCheck.Panels;

namespace PanelCheck.Oracles;

/// <summary>The two steps of a driver that an interval lies between, found from its events and never from its label.</summary>
internal readonly record struct DriverSpan(Milestone From, Milestone To)
{
    /// <summary>Null for an interval that no driver times, such as a ramp or link training.</summary>
    public static DriverSpan? Of(Interval interval)
    {
        // Timed against anything but its own signals, a backlight's supply or PWM stands for the backlight.
        var isInternal = IsBacklight(interval.From.Signal) && IsBacklight(interval.To.Signal);
        var (from, to) = (StepOf(interval.From, isInternal), StepOf(interval.To, isInternal));
        if (interval.EndsInNextCycle)
        {
            to = to == Milestone.PowerOn ? Milestone.NextPowerOn : null;
        }

        return (from, to) is ({ } first, { } last) && first < last ? new(first, last) : null;
    }

    /// <summary>The chain of waits inside the span that takes longest; null where none lies inside it.</summary>
    public WaitChain? LongestChain(IReadOnlyList<Wait> waits)
    {
        var span = this;
        return waits.Where(wait => wait.From >= span.From && wait.To <= span.To && wait.From < wait.To)
            .Select(wait => new WaitChain([wait, .. (span with { From = wait.To }).LongestChain(waits)?.Waits ?? []]))
            .MaxBy(chain => (chain.Milliseconds, chain.Covers(span), chain.Waits.Count));
    }

    private static bool IsBacklight(Signal signal) =>
        signal == Signal.BacklightEnable || signal == Signal.Pwm || signal == Signal.Vled;

    private static Milestone? StepOf(SequenceEvent end, bool withinBacklight)
    {
        (Milestone? Rise, Milestone? Fall) steps = end.Signal switch
        {
            var signal when signal == Signal.Vdd => (Milestone.PowerOn, Milestone.PowerOff),
            var signal when signal == Signal.Hpd => (Milestone.Hpd, null),
            var signal when signal == Signal.Video => (Milestone.VideoOn, Milestone.VideoOff),
            var signal when signal == Signal.Pwm && withinBacklight => (Milestone.PwmOn, Milestone.PwmOff),
            var signal when signal == Signal.BacklightEnable || (IsBacklight(signal) && !withinBacklight) =>
                (Milestone.BacklightOn, Milestone.BacklightOff),
            _ => (null, null),
        };
        return end.Edge switch { Edge.Rise => steps.Rise, Edge.Fall => steps.Fall, _ => null };
    }
}
