using PanelCheck.Panels;

namespace PanelCheck.Formats.Captures.Waveforms;

/// <summary>Groups PWM periods into stretches of one frequency and duty.</summary>
/// <param name="step">The milliseconds between samples.</param>
internal sealed class PulseMeter(double step)
{
    private const int MostSettings = 10_000;

    /// <summary>Fewer periods of one length are a cut pulse or a change of setting, not a frequency.</summary>
    private const int FewestPeriods = 3;

    private readonly List<PulseSetting> settings = [];
    private (decimal Low, decimal High) hertz = (decimal.MaxValue, 0), duty = (1, 0);
    private double start, totalLength, totalHigh;
    private int count, steadyPeriods;

    /// <summary>Whether some pulses were too fast for the sample rate to show truly.</summary>
    public bool IsUndersampled { get; private set; }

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
        // A pulse or a gap of one sample may have neighbours that fell between samples, which would fake a lower frequency.
        if (count > 0 && (Math.Min(totalHigh, totalLength - totalHigh) < 1.01 * step * count || totalLength < 3.9 * step * count))
        {
            IsUndersampled = true;
        }
        else if (count > 0 && steadyPeriods >= FewestPeriods && totalLength / count > 1e-9)
        {
            var frequency = 1000 * count / totalLength;
            Keep(new(EdgeFinder.Exact(start), new(Math.Round((decimal)frequency, 3)), new(Math.Round((decimal)(totalHigh / totalLength), 6)))
            {
                FrequencyUncertainty = new((decimal)(frequency * step / totalLength)),
                DutyUncertainty = new((decimal)(step * count / totalLength)),
            });
        }

        (totalLength, totalHigh, count) = (0, 0, 0);
    }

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
