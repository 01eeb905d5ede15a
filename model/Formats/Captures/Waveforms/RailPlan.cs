namespace PanelCheck.Formats.Captures.Waveforms;

/// <summary>From <paramref name="Start"/> on, a channel's thresholds are parts of <paramref name="Level"/>.</summary>
/// <param name="Step">The two levels between which it moves meanwhile, without turning off.</param>
internal readonly record struct Stage(double Start, double Level, (double From, double To)? Step = null);

/// <summary>Follows a backlight supply whose level changes, as between battery and adapter.</summary>
internal static class RailPlan
{
    /// <summary>A smaller change is regulation or a battery's sag.</summary>
    private const double SmallestStep = 0.08;

    public static List<Stage> For(Waveform wave)
    {
        if (wave.Volts?.Plateaus is not [var first, ..] plateaus || !CanStep(wave))
        {
            return [new(double.MinValue, wave.OnLevel)];
        }

        List<Stage> stages = [new(double.MinValue, first.Volts)];
        foreach (var (before, after) in plateaus.Zip(plateaus.Skip(1)))
        {
            var lower = Math.Min(before.Volts, after.Volts);
            var bottom = wave.Channel.Envelope.Where(slice => slice.StartMs >= before.Start && slice.EndMs <= after.End)
                .MinBy(slice => slice.Min);
            if (bottom.Min < lower / 2)
            {
                stages.Add(new(bottom.StartMs, after.Volts));
            }
            else if (Math.Abs(after.Volts - before.Volts) >= SmallestStep * lower)
            {
                stages.Add(new(before.Middle, lower, (before.Volts, after.Volts)));
                stages.Add(new(after.Middle, after.Volts));
            }
        }

        return stages;
    }

    /// <summary>For any other rail, a lower level is a dip.</summary>
    private static bool CanStep(Waveform wave) =>
        wave.Channel.Signal == Panels.Signal.Vled
            || wave.Panel.Sequence.Events.Any(end => end.IsStep && end.Signal == wave.Channel.Signal);
}
