using System.Runtime.CompilerServices;

namespace PanelCheck.Formats.Captures.Waveforms;

/// <summary>A voltage at which a signal rests.</summary>
/// <param name="Noise">The standard deviation of the samples around it.</param>
/// <param name="Time">How long the signal is there, in milliseconds.</param>
internal readonly record struct RestingLevel(double Volts, double Noise, double Time);

/// <summary>How long a channel spends at each voltage. The bins follow a float's bits, so they fit any range.</summary>
internal sealed class LevelHistogram
{
    // 256 bins an octave, from 1 mV (2^-10) to 64 kV, on each side of zero.
    private const int Shift = 23 - 8, Smallest = (127 - 10) << 8, Side = 26 << 8;

    private readonly Bin[] bins = new Bin[2 * Side];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(double volts, double time)
    {
        var bits = BitConverter.SingleToInt32Bits((float)volts);
        var size = ((bits & int.MaxValue) >> Shift) - Smallest;
        size = Math.Min(size & ~(size >> 31), Side - 1);
        ref var bin = ref bins[Side + (size ^ (bits >> 31))];
        bin.Time += time;
        bin.Area += time * volts;
    }

    /// <summary>The voltage under which the signal stays for a part of the time that it is above a floor.</summary>
    public double? Quantile(double part, double floor) =>
        Between(floor, double.MaxValue) is [_, ..] above ? Quantile(above, part) : null;

    /// <summary>The commonest level in a range, unless the signal only passes through.</summary>
    /// <param name="swing">The signal's size, against which "near" is judged.</param>
    public RestingLevel? Resting(double low, double high, double swing, double leastNoise)
    {
        var range = Between(low, high);
        var densest = Densest(range, Math.Max(0.06 * swing, 2 * leastNoise));
        if (densest.Length == 0 || TimeIn(densest) < 0.3 * TimeIn(range))
        {
            return null;
        }

        var middle = Quantile(densest, 0.5);
        var near = Between(middle - (0.15 * swing), middle + (0.15 * swing));

        // The quartiles of a normal distribution are 0.6745 deviations out. A tail widens one side only.
        var noise = Math.Max(leastNoise, Math.Min(Quantile(near, 0.75) - middle, middle - Quantile(near, 0.25)) / 0.6745);
        var reach = Math.Max(4 * noise, 0.005 * swing);
        var core = Between(middle - reach, middle + reach);
        return new(core.Sum(bin => bin.Area) / TimeIn(core), noise, TimeIn(densest));
    }

    public double RootMeanSquare(double ceiling) => Between(-ceiling, ceiling) is [_, ..] range
        ? Math.Sqrt(range.Sum(bin => bin.Area * bin.Volts) / TimeIn(range))
        : 0;

    private static double TimeIn(Bin[] range) => range.Sum(bin => bin.Time);

    private static double Quantile(Bin[] range, double part)
    {
        var left = part * TimeIn(range);
        return range.SkipWhile(bin => (left -= bin.Time) > 0).FirstOrDefault(range[^1]).Volts;
    }

    private static Bin[] Densest(Bin[] range, double width)
    {
        var (best, bestTime, time) = (0..0, 0.0, 0.0);
        for (int first = 0, last = 0; last < range.Length; last++)
        {
            for (time += range[last].Time; range[last].Volts - range[first].Volts > width; first++)
            {
                time -= range[first].Time;
            }

            (best, bestTime) = time >= bestTime ? (first..(last + 1), time) : (best, bestTime);
        }

        return range[best];
    }

    private Bin[] Between(double low, double high) =>
        Array.FindAll(bins, bin => bin.Time > 0 && bin.Volts >= low && bin.Volts <= high);

    private struct Bin
    {
        public double Time, Area;

        public readonly double Volts => Area / Time;
    }
}
