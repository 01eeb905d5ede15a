using System.Runtime.CompilerServices;

namespace PanelCheck.Formats.Captures.Waveforms;

/// <summary>A passage through a threshold, in milliseconds, with the span in which it truly lies.</summary>
internal readonly record struct Crossing(double Time, double Earliest, double Latest, bool IsRising);

/// <summary>
/// One threshold with hysteresis. The band only decides that a passage is real; its time is midway between the first
/// and last touches of the threshold itself, which noise moves by the same amount in opposite directions.
/// </summary>
internal sealed class Comparator(Waveform wave, Action<Crossing> crossed)
{
    private double threshold, upper, lower;
    private Crossing? firstTouch;
    private Crossing lastTouch;

    public bool IsAbove { get; set; }

    /// <summary>Sets the threshold between two resting levels, keeping its band clear of both.</summary>
    public void Aim(double volts, double bottom, double top)
    {
        var band = Math.Max(4 * wave.Noise, (wave.IsRail ? 0.03 : 0.15) * (top - bottom));
        threshold = volts;
        upper = volts + (top > volts ? Math.Min(band, 0.6 * (top - volts)) : band);
        lower = volts - (bottom < volts ? Math.Min(band, 0.6 * (volts - bottom)) : band);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(double earlierTime, double earlier, double time, double value)
    {
        if (firstTouch is not null || (IsAbove ? value <= threshold : value > threshold))
        {
            Follow(earlierTime, earlier, time, value);
        }
    }

    private void Follow(double earlierTime, double earlier, double time, double value)
    {
        if (value > threshold != IsAbove && (firstTouch is null || earlier > threshold == IsAbove))
        {
            var part = value == earlier ? 1 : Math.Clamp((threshold - earlier) / (value - earlier), 0, 1);
            lastTouch = wave.IsHeld || wave.IsLogic
                ? new(time, time - wave.Period, time, !IsAbove)
                : new(earlierTime + (part * (time - earlierTime)), earlierTime, time, !IsAbove);
            firstTouch ??= lastTouch;
        }

        if (firstTouch is { } first && (value > upper || value < lower))
        {
            firstTouch = null;
            if (value > upper != IsAbove)
            {
                IsAbove = !IsAbove;
                crossed(lastTouch with { Time = (first.Time + lastTouch.Time) / 2, Earliest = first.Earliest });
            }
        }
    }
}
