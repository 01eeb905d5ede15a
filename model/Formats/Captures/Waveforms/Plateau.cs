namespace PanelCheck.Formats.Captures.Waveforms;

/// <summary>A stretch of time, in milliseconds, in which a rail is steady.</summary>
internal readonly record struct Plateau(double Start, double End, double Volts)
{
    private const double Shortest = 10, Band = 0.03, MostDrift = 0.007;

    public double Middle => (Start + End) / 2;

    /// <summary>Finds the plateaus above a floor from an envelope's means, in which noise is already averaged.</summary>
    public static List<Plateau> FindAll(EnvelopeSlice[] slices, double floor)
    {
        var found = new List<Plateau>();
        var means = Smoothed(slices);
        for (int first = 0, next; first < slices.Length; first = next)
        {
            var sum = means[first];
            for (next = first + 1; next < slices.Length && Math.Abs((means[next] * (next - first)) - sum) <= Band * sum; next++)
            {
                sum += means[next];
            }

            var run = means[first..next];
            var isLong = run.Length >= 3 && slices[next - 1].EndMs - slices[first].StartMs >= Shortest;
            if (isLong && Median(run) is var level && level >= floor
                && Math.Abs(Median(run[..(run.Length / 2)]) - Median(run[(run.Length / 2)..])) <= MostDrift * level)
            {
                found.Add(new(slices[first].StartMs, slices[next - 1].EndMs, level));
            }
        }

        return found;
    }

    /// <summary>A short capture has one sample in each slice, so each is averaged with those within a millisecond.</summary>
    private static double[] Smoothed(EnvelopeSlice[] slices)
    {
        var (means, sum) = (new double[slices.Length], 0.0);
        for (int index = 0, first = 0, next = 0; index < slices.Length; index++)
        {
            for (; next < slices.Length && slices[next].StartMs <= slices[index].StartMs + 1; next++)
            {
                sum += slices[next].Mean;
            }

            for (; slices[first].StartMs < slices[index].StartMs - 1; first++)
            {
                sum -= slices[first].Mean;
            }

            means[index] = sum / (next - first);
        }

        return means;
    }

    private static double Median(double[] values) => values.Order().ElementAt(values.Length / 2);
}
