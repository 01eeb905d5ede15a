namespace PanelCheck.Formats.Captures.Waveforms;

/// <summary>The first pass over a channel: what levels it takes, and how it was sampled.</summary>
internal sealed class Survey : SampleSink
{
    private double lastValue, onValue;

    public Envelope Envelope { get; } = new();

    public LevelHistogram Histogram { get; } = new();

    public long Count { get; private set; }

    public long Changes { get; private set; }

    public double First { get; private set; }

    public double Start { get; private set; }

    public double End { get; private set; }

    public double LongestStep { get; private set; }

    public double MeanStep => (End - Start) / Math.Max(1, Count - 1);

    /// <summary>Whether every sample is zero or one other value.</summary>
    public bool IsTwoValued { get; private set; } = true;

    public override void Add(double time, double value)
    {
        if (Count++ == 0)
        {
            (First, Start, End, lastValue) = (value, time, time, value);
        }

        var step = time - End;
        if (step > LongestStep)
        {
            LongestStep = step;
        }

        if (IsTwoValued)
        {
            onValue = onValue == 0 ? value : onValue;
            IsTwoValued = value == 0 || value == onValue;
            Changes += value == lastValue ? 0 : 1;
        }

        Histogram.Add(lastValue, step);
        Envelope.Add(time, value);
        (End, lastValue) = (time, value);
    }
}
