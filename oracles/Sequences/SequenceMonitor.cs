using PanelCheck.Panels;

namespace PanelCheck.Oracles;

/// <summary>The power-sequence state machine. It takes events in time order, and keeps none of them.</summary>
internal sealed class SequenceMonitor
{
    private readonly PowerSequence sequence;
    private readonly Dictionary<Signal, SignalState> states;
    private readonly List<IntervalWatch> intervals;
    private readonly List<UnpoweredWatch> inputs = [];
    private readonly Dictionary<Interval, TraceEvent> openSteps = [];
    private readonly SequenceLog log;

    public SequenceMonitor(PowerSequence sequence, Trace trace, SequenceLog log)
    {
        (this.sequence, this.log) = (sequence, log);
        states = trace.Signals.Distinct()
            .ToDictionary(signal => signal, signal => new SignalState(sequence, signal, trace.InitiallyHigh.Contains(signal)));
        intervals =
        [
            .. sequence.Intervals
                .Where(interval => states.ContainsKey(interval.From.Signal) && states.ContainsKey(interval.To.Signal))
                .Where(interval => !interval.From.IsStep && !interval.To.IsStep)
                .Concat(IntervalChains.Across(sequence, trace.Signals))
                .Select(interval => new IntervalWatch(interval, states[interval.From.Signal], states[interval.To.Signal], log)),
        ];
        if (states.TryGetValue(Signal.Vdd, out var vdd))
        {
            inputs.AddRange(states.Where(input => UnpoweredWatch.IsInput(sequence, input.Key))
                .Select(input => new UnpoweredWatch(input.Key, input.Value, vdd, log)));
            NoteIfPowerIsOff(vdd);
        }
    }

    /// <summary>Takes the next event. One of a signal that was not captured is ignored.</summary>
    public void Observe(TraceEvent change)
    {
        if (!states.TryGetValue(change.Signal, out var state))
        {
            return;
        }

        if (change.Edge is Edge.StepUp or Edge.StepDown)
        {
            ObserveStep(change);
            return;
        }

        state.Move(change);
        intervals.ForEach(watch => watch.Observe(change));
        inputs.ForEach(watch => watch.Observe(change));
        if (state.JustRecovered && sequence.IsRail(change.Signal))
        {
            ReportDip(change);
        }

        if (change.Signal == Signal.Vdd)
        {
            NoteIfPowerIsOff(state);
        }
    }

    public void Finish(decimal end)
    {
        intervals.ForEach(watch => watch.Finish(end));
        inputs.ForEach(watch => watch.Finish(end));
    }

    private void NoteIfPowerIsOff(SignalState vdd)
    {
        if (vdd.IsOff)
        {
            intervals.ForEach(watch => watch.PowerIsOff());
        }
    }

    /// <summary>A step of a supply matters only while the backlight is lit, or may be.</summary>
    private void ObserveStep(TraceEvent change)
    {
        var seen = new SequenceEvent(change.Signal, change.Edge, change.Percent);
        var isLit = !states.TryGetValue(Signal.BacklightEnable, out var enable) || !enable.IsOff;
        foreach (var interval in sequence.Intervals)
        {
            if (interval.To == seen && openSteps.Remove(interval, out var start))
            {
                log.Measure(interval, start, change);
            }
            else if (interval.From == seen && isLit)
            {
                openSteps[interval] = change;
            }
        }
    }

    private void ReportDip(TraceEvent recovery)
    {
        var rail = recovery.Signal;
        var offTime = sequence.Intervals.FirstOrDefault(interval =>
            interval.EndsInNextCycle && interval.From.Signal == rail && interval.To.Signal == rail);
        var finding = SequenceRules.Dip.At(
            new Location { Interval = offTime?.Name, Name = rail.Name }.When(recovery.Time),
            $"{rail} dips and rises again without having been off.");
        if (offTime is null)
        {
            log.Add(rail.Name, finding.AtMost(Severity.Warning));
        }
        else
        {
            finding =
                finding with { Expected = $"{offTime.Span}: {IntervalJudge.Expected(offTime)}", Actual = $"no {offTime.From}" };
            log.Fail(offTime, recovery.Time, $"{rail} dipped without turning off", finding);
        }
    }
}
