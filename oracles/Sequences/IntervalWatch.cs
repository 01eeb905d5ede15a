using PanelCheck.Panels;

namespace PanelCheck.Oracles;

/// <summary>
/// Pairs the two events of one interval as they stream by. An end is measured from the latest start, once: a backlight
/// that is switched again under the same video starts no new interval.
/// </summary>
internal sealed class IntervalWatch
{
    private readonly Interval interval;
    private readonly SignalState from, to;
    private readonly SequenceLog log;

    /// <summary>Whether an end can be seen to come too soon. Two edges of one signal can only alternate.</summary>
    private readonly bool isOrdered;

    /// <summary>Whether the start is the end of a pulse, such as link training, which each power cycle must show.</summary>
    private readonly bool needsPulse;

    private TraceEvent? start, earlyEnd;
    private bool endedBeforeCapture, startedBeforeCapture, pulseIsDue;

    public IntervalWatch(Interval interval, SignalState from, SignalState to, SequenceLog log)
    {
        (this.interval, this.from, this.to, this.log) = (interval, from, to, log);
        isOrdered = from != to && !interval.EndsInNextCycle
            && (interval.From.Edge, interval.To.Edge) is not (Edge.Rise, Edge.Fall);
        needsPulse = isOrdered && interval.From.Edge != interval.To.Edge;
        var switchesOn = isOrdered && interval.From.Edge == Edge.Rise;
        endedBeforeCapture = switchesOn && to.IsPast(interval.To) && !from.IsPast(interval.From);
        startedBeforeCapture = switchesOn && from.IsPast(interval.From) && !to.IsPast(interval.To);
    }

    /// <summary>Takes a rise or fall, after its signal's state has moved.</summary>
    public void Observe(TraceEvent change)
    {
        var (movesStart, movesEnd) = (change.Signal == interval.From.Signal, change.Signal == interval.To.Signal);
        var ends = movesEnd && to.JustPassed(interval.To);
        if (ends && !interval.IsRamp)
        {
            End(change);
        }

        if (movesStart && from.JustPassed(interval.From))
        {
            Start(change);
        }
        else if (movesStart && from.JustUndid(interval.From) && (interval.IsRamp || (from != to && !interval.EndsInNextCycle)))
        {
            Withdraw(change);
        }

        if (ends && interval.IsRamp)
        {
            End(change);
        }
        else if (movesEnd && to.JustUndid(interval.To))
        {
            // A dip has its own finding, and a panel's output may lag at the end of a cycle that was not captured.
            GiveUpOnStart(excused: to.JustRecovered || (endedBeforeCapture && interval.Owner == Party.Sink));
        }
    }

    /// <summary>Takes word that VDD is off, so that what follows is a new cycle.</summary>
    public void PowerIsOff()
    {
        if (needsPulse)
        {
            (start, pulseIsDue) = (null, true);
        }
    }

    public void Finish(decimal end)
    {
        GiveUpOnStart(excused: false);
        if (start is { } begun && !log.Overdue(interval, begun, end, calledOff: false) && !interval.EndsInNextCycle)
        {
            log.Unmeasured(interval, begun, $"the capture ends before {interval.To}");
        }
    }

    private void Start(TraceEvent change)
    {
        (startedBeforeCapture, pulseIsDue) = (false, false);
        if (earlyEnd is { } end)
        {
            log.Measure(interval, change, end);
            earlyEnd = null;
        }
        else if (endedBeforeCapture)
        {
            GiveUpOnStart(excused: false);
        }
        else if (!isOrdered || !to.IsPast(interval.To))
        {
            start = change;
        }
    }

    private void End(TraceEvent change)
    {
        if (start is { } begun)
        {
            if (interval.IsRamp && (begun.Percent != interval.From.Threshold || change.Percent != interval.To.Threshold))
            {
                var why = change.Percent is null
                    ? "was captured as a logic level, which shows no ramp"
                    : "shows only part of its ramp";
                log.Unmeasured(interval, begun, $"{change.Signal} {why}");
            }
            else
            {
                log.Measure(interval, begun, change);
            }
        }
        else if (isOrdered && (pulseIsDue || !from.IsPast(interval.From)))
        {
            earlyEnd = change;
        }
        else if (startedBeforeCapture)
        {
            log.Unmeasured(interval, change, $"the capture starts after {interval.From}");
        }

        (start, startedBeforeCapture) = (null, false);
    }

    private void Withdraw(TraceEvent change)
    {
        if (start is { } begun && !from.JustRecovered)
        {
            log.Overdue(interval, begun, change.Earliest(), calledOff: interval.From.Edge == Edge.Fall);
        }

        (start, startedBeforeCapture) = (null, false);
    }

    private void GiveUpOnStart(bool excused)
    {
        if (!excused && (earlyEnd is not null || endedBeforeCapture))
        {
            log.MissingStart(interval, earlyEnd);
        }

        (earlyEnd, endedBeforeCapture) = (null, false);
    }
}
