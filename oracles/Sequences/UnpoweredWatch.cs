using PanelCheck.Panels;
using static PanelCheck.Oracles.Wording;

namespace PanelCheck.Oracles;

/// <summary>Watches one input for being driven while VDD is off.</summary>
internal sealed class UnpoweredWatch(Signal signal, SignalState input, SignalState vdd, SequenceLog log)
{
    private bool isDriven = vdd.IsOff && !input.IsOff;

    /// <summary>Null where it began before the capture.</summary>
    private TraceEvent? since;

    /// <summary>Whether the board drives a signal, and the model does not itself put it ahead of VDD.</summary>
    public static bool IsInput(PowerSequence sequence, Signal signal) =>
        !sequence.IsRail(signal) && signal != Signal.Hpd && signal != Signal.Picture && signal != Signal.BlackVideo
        && !sequence.Intervals.Any(interval =>
            (interval.To.Signal == signal && interval.Owner == Party.Sink)
            || (interval.From.Signal == signal && interval.From.Edge == Edge.Rise
                && interval.To.Signal == Signal.Vdd && interval.To.Edge == Edge.Rise));

    public void Observe(TraceEvent change)
    {
        var wasDriven = isDriven;
        isDriven = vdd.IsOff && !input.IsOff;
        if (isDriven && !wasDriven)
        {
            since = change;
        }
        else if (wasDriven && !isDriven && (since is not { } start || change.Earliest() > start.Latest()))
        {
            Report(change.Time.Milliseconds);
        }
    }

    public void Finish(decimal end)
    {
        if (isDriven)
        {
            Report(end);
        }
    }

    private void Report(decimal until)
    {
        var message = $"{signal} is driven while VDD is off, until {Ms(until)}.";
        var place = Location.Named(signal.Name).When(since?.Time);
        log.Add(signal.Name, SequenceRules.Unpowered.At(place, message, "low or floating", "driven"));
    }
}
