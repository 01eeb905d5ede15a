using PanelCheck.Panels;

namespace PanelCheck.Formats.Captures.Waveforms;

/// <summary>Groups PWM periods into stretches of one frequency and duty.</summary>
/// <param name="step">The milliseconds between samples.</param>
internal sealed class PulseMeter(double step, Limit<Frequency> allowed)
{
    private const int MostSettings = 10_000;

    /// <summary>Fewer periods of one length are a cut pulse or a change of setting, not a frequency.</summary>
    private const int FewestPeriods = 3;

    /// <summary>With this many samples in a period, an alias would be a rare coincidence.</summary>
    private const int WellSampled = 16;

    private readonly List<PulseSetting> settings = [];
    private (decimal Low, decimal High) hertz = (decimal.MaxValue, 0), duty = (1, 0);
    private double start, totalLength, totalHigh;
    private int count, steadyPeriods;

    /// <summary>Whether some pulses were too fast for the sample rate to show truly.</summary>
    public bool IsUndersampled { get; private set; }

    /// <summary>The longest period, in milliseconds, in which whole pulses may have been missed.</summary>
    public double Blur { get; private set; }

    public PulseTrain? Train => settings.Count == 0 ? null : new(settings);

    /// <summary>Takes one whole period. All three are in milliseconds.</summary>
    public void Add(double time, double length, double high)
    {
        if (count > 0)
        {
            var isSteady = Math.Abs(length - (totalLength / count)) <= Math.Max(0.02 * length, 1.5 * step);
            if (!isSteady || Math.Abs(high - (totalHigh / count)) > Math.Max(0.002 * length, 1.5 * step))
            {
                Close();
                steadyPeriods = isSteady ? steadyPeriods : 0;
            }
        }

        start = count == 0 ? time : start;
        (totalLength, totalHigh) = (totalLength + length, totalHigh + high);
        count++;
        steadyPeriods++;
    }

    public void Break()
    {
        Close();
        steadyPeriods = 0;
    }

    private void Close()
    {
        if (count > 0 && IsDoubtful(totalLength / count, totalHigh / count))
        {
            IsUndersampled = true;
            Blur = Math.Max(Blur, totalLength / count < WellSampled * step ? totalLength / count : 0);
        }
        else if (count > 0 && steadyPeriods >= FewestPeriods && totalLength / count > 1e-9)
        {
            var frequency = 1000 * count / totalLength;
            var part = Math.Round((decimal)(totalHigh / totalLength), 6);
            Keep(new(EdgeFinder.Exact(start), new(Math.Round((decimal)frequency, 3)), new(part))
            {
                FrequencyUncertainty = new((decimal)(frequency * step / totalLength)),
                DutyUncertainty = new((decimal)(step * count / totalLength)),
            });
        }

        (totalLength, totalHigh, count) = (0, 0, 0);
    }

    /// <summary>
    /// A pulse or gap of one sample may have neighbours that fell between samples. And a legal PWM near the sample rate
    /// beats with it, which looks like one that is too slow.
    /// </summary>
    private bool IsDoubtful(double length, double high) =>
        Math.Min(high, length - high) < 1.01 * step || length < 3.9 * step
        || (length < WellSampled * step && 1000 / length < (double?)allowed.Min?.Hertz
            && (1000 / step) - (1000 / length) <= (double?)allowed.Max?.Hertz);

    /// <summary>Once there are very many, only a setting beyond all the earlier ones is kept.</summary>
    private void Keep(PulseSetting setting)
    {
        var earlier = (hertz, duty);
        hertz = (Math.Min(hertz.Low, setting.Frequency.Hertz), Math.Max(hertz.High, setting.Frequency.Hertz));
        duty = (Math.Min(duty.Low, setting.Duty.Fraction), Math.Max(duty.High, setting.Duty.Fraction));
        if (settings.Count < MostSettings || earlier != (hertz, duty))
        {
            settings.Add(setting);
        }
    }
}
