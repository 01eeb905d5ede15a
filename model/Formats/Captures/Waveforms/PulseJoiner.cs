namespace PanelCheck.Formats.Captures.Waveforms;

/// <summary>Turns each train of pulses into one on-period, from its first rise to its last fall.</summary>
/// <param name="fewestPulses">A shorter train is left as the separate pulses that it is.</param>
internal sealed class PulseJoiner(Waveform wave, bool startsHigh, int fewestPulses, PulseMeter? meter, Action<Crossing> crossed)
{
    // In milliseconds. A gap this short never ends a train, whose frequency may be changing; a period this long is no PWM.
    private const double ShortGap = 10, LongestPeriod = 50;

    /// <summary>The edges inside the train, until there are enough to be sure that it is one.</summary>
    private readonly List<Crossing> inner = [];
    private Crossing? opening, fall;
    private double? rise, period;
    private int pulses;
    private bool isFirstTrain = true;

    /// <summary>Also true where the capture opens between two pulses.</summary>
    public bool StartsHigh { get; private set; } = startsHigh;

    private double LongestGap =>
        period <= LongestPeriod ? Math.Max(ShortGap, 2.5 * period.Value)
        : fall?.Time - (rise ?? wave.Start) < LongestPeriod ? LongestPeriod
        : ShortGap;

    public void Add(Crossing crossing)
    {
        if (!crossing.IsRising)
        {
            fall = crossing;
            return;
        }

        if (fall is { } gap && crossing.Time - gap.Time <= LongestGap)
        {
            Continue(gap, crossing);
        }
        else
        {
            EndTrain();
            opening = crossing;
        }

        (rise, fall) = (crossing.Time, null);
    }

    public void Finish()
    {
        if (pulses + 1 >= fewestPulses && wave.End - fall?.Time <= period && period <= LongestPeriod)
        {
            fall = null;
        }

        EndTrain();
    }

    private void Continue(Crossing gap, Crossing next)
    {
        period = next.Time - rise;
        if (++pulses < fewestPulses)
        {
            inner.AddRange(gap, next);
        }

        if (period is { } length && length <= LongestPeriod)
        {
            meter?.Add(next.Time - length, length, length - (next.Time - gap.Time));
            if (isFirstTrain && pulses + 1 == fewestPulses && opening?.Time - wave.Start < length)
            {
                (StartsHigh, opening) = (true, null);
            }
        }
    }

    private void EndTrain()
    {
        isFirstTrain &= opening is null && fall is null;
        foreach (var edge in (Crossing?[])[opening, .. pulses + 1 < fewestPulses ? inner : [], fall])
        {
            if (edge is { } known)
            {
                crossed(known);
            }
        }

        inner.Clear();
        meter?.Break();
        (opening, period, pulses) = (null, null, 0);
    }
}
