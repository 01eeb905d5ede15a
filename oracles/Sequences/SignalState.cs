using PanelCheck.Panels;

namespace PanelCheck.Oracles;

/// <summary>Where one signal stands among the thresholds that a model names.</summary>
internal sealed class SignalState
{
    private const decimal Off = 0, On = 100, JustPast = 0.5m;

    private readonly int lastRising, lastFalling;
    private decimal level, previous;
    private bool leftOn;

    public SignalState(PowerSequence sequence, Signal signal, bool isHigh)
    {
        IEnumerable<int> Thresholds(Edge edge) =>
            sequence.Events.Where(end => end.Signal == signal && end.Edge == edge).Select(end => end.Threshold)
                .DefaultIfEmpty(50);

        (lastRising, lastFalling) = (Thresholds(Edge.Rise).Max(), Thresholds(Edge.Fall).Min());
        level = previous = isHigh ? On : Off;
        leftOn = isHigh;
    }

    public bool IsOff => level == Off;

    /// <summary>Whether the last move turned back a fall that had not reached the bottom.</summary>
    public bool JustRecovered { get; private set; }

    /// <summary>Whether the signal is past a rise or fall event.</summary>
    public bool IsPast(SequenceEvent end) => IsPast(end, level);

    public bool JustPassed(SequenceEvent end) => IsPast(end, level) && !IsPast(end, previous);

    public bool JustUndid(SequenceEvent end) => !IsPast(end, level) && IsPast(end, previous);

    /// <summary>Follows a rise or fall. Past the last threshold that the model names, the ramp counts as complete.</summary>
    public void Move(TraceEvent change)
    {
        previous = level;
        level = change.Edge == Edge.Rise
            ? Math.Max(level, change.Percent is { } up && up < lastRising ? up + JustPast : On)
            : Math.Min(level, change.Percent is { } down && down > lastFalling ? down - JustPast : Off);
        JustRecovered = leftOn && level > previous;
        leftOn = level == On || (leftOn && !IsOff && !JustRecovered);
    }

    private static bool IsPast(SequenceEvent end, decimal level) =>
        end.Edge == Edge.Rise ? level > end.Threshold : level < end.Threshold;
}
