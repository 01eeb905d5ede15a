using PanelCheck.Panels;

namespace PanelCheck.Testing;

/// <summary>The virtual clock, with what has happened and what is due.</summary>
internal sealed class Timeline
{
    private readonly List<TraceEvent> past = [], due = [];

    public event Action<TraceEvent>? Happened;

    public decimal Now { get; private set; }

    public IReadOnlyList<TraceEvent> Past => past;

    /// <summary>When the next event is due, if any is.</summary>
    public decimal? Next => due is [var next, ..] ? next.Time.Milliseconds : null;

    /// <summary>Events at one instant happen in the order in which they were planned.</summary>
    public void Plan(decimal delay, SequenceEvent what) => due.Insert(
        due.FindLastIndex(planned => planned.Time.Milliseconds <= Now + delay) + 1, TraceEvent.At(Now + delay, what));

    public void Cancel(Signal signal) => due.RemoveAll(planned => planned.Signal == signal);

    /// <summary>The last thing that a signal did, if it did anything.</summary>
    public TraceEvent? Last(Signal signal) =>
        past.FindLastIndex(change => change.Signal == signal) is >= 0 and var index ? past[index] : null;

    public void RunUntil(decimal time)
    {
        while (Next <= time)
        {
            var change = due[0];
            due.RemoveAt(0);
            Now = change.Time.Milliseconds;
            past.Add(change);
            Happened?.Invoke(change);
        }

        Now = time;
    }
}
