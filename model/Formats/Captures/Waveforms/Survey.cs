namespace PanelCheck.Formats.Captures.Waveforms;

/// <summary>The first pass over a channel: what levels it takes, and how it was sampled.</summary>
internal sealed class Survey : SampleSink
{
    /// <summary>Past this many samples, one in seventeen is enough to follow the noise.</summary>
    private const int FullyStudied = 1 << 16;

    private readonly LevelHistogram turns = new();
    private double lastValue, lastChange;
    private int untilStudied;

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

    /// <summary>The first value that is not zero.</summary>
    public double OtherValue { get; private set; }

    /// <summary>
    /// About one deviation of the noise, from how far samples stand out from both neighbours. Unlike the spread of a level,
    /// this sees a converter that only now and then flickers by a step. Ramps add nothing, and pulses are left out.
    /// </summary>
    public double Jitter(double swing) => turns.RootMeanSquare(ceiling: swing / 4);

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
            OtherValue = OtherValue == 0 ? value : OtherValue;
            IsTwoValued = value == 0 || value == OtherValue;
            Changes += value == lastValue ? 0 : 1;
        }

        var change = value - lastValue;
        if (--untilStudied < 0)
        {
            turns.Add(change * lastChange < 0 ? Math.Min(Math.Abs(change), Math.Abs(lastChange)) : 0, 1);
            untilStudied = Count < FullyStudied ? 0 : 16;
        }

        Histogram.Add(lastValue, step);
        Envelope.Add(time, value);
        (End, lastValue, lastChange) = (time, value, change);
    }
}
