using PanelCheck.Panels;
using PanelCheck.Panels.Input;

namespace PanelCheck.Formats.Captures;

/// <summary>Puts the channels of all files on one time axis.</summary>
internal static class CaptureAssembly
{
    public static Capture Join(IReadOnlyList<ChannelReading> readings, PanelModel panel, IEnumerable<CaptureGap> unused)
    {
        var chosen = readings.GroupBy(reading => reading.Channel.Signal)
            .Select(rivals => Choose([.. rivals], panel.Sequence.IsRail(rivals.Key)))
            .ToList();
        var (start, end) = CommonSpan(chosen);
        var events = chosen.SelectMany(reading => reading.Events).OrderBy(change => change.Time.Milliseconds).ToList();
        List<CaptureGap> gaps = [.. unused, .. chosen.SelectMany(reading => reading.Gaps)];
        if (events.RemoveAll(change => change.Time.Milliseconds < start || change.Time.Milliseconds > end) > 0)
        {
            gaps.Add(new(
                FormattableString.Invariant($"edges outside {start:0.###} to {end:0.###} ms"), "not every channel covers them"));
        }

        var trace = new Trace(chosen.ConvertAll(reading => reading.Channel.Signal), events)
        {
            InitiallyHigh = [.. chosen.Where(reading => IsHighAt(reading, start)).Select(reading => reading.Channel.Signal)],
            Start = new(start),
            End = new(end),
            Levels = [.. readings.Select(reading => reading.Levels).OfType<SignalLevels>()],
            Pwm = chosen.Find(reading => reading.Channel.Signal == Signal.Pwm)?.Pulses,
        };
        return new(trace, chosen.ConvertAll(reading => reading.Channel), gaps);
    }

    /// <summary>Of a signal recorded both ways, volts show a rail's ramp, and logic levels time the rest best.</summary>
    private static ChannelReading Choose(List<ChannelReading> rivals, bool isRail)
    {
        var alike = rivals.GroupBy(rival => rival.Channel.IsAnalog).FirstOrDefault(kind => kind.Count() > 1);
        if (alike?.ToList() is [var one, var other, ..])
        {
            var (first, second) = (one.Channel, other.Channel);
            throw new InputException(
                second.File,
                $"{first.Signal} is both '{second.Name}' here and '{first.Name}' in {first.File}. "
                + "Files given together are one capture: check them one at a time, or choose with "
                + $"--map \"{first.Signal}={Path.GetFileName(first.File)}:{first.Name}\"");
        }

        return rivals.Find(rival => rival.Channel.IsAnalog == isRail) ?? rivals[0];
    }

    private static (decimal Start, decimal End) CommonSpan(List<ChannelReading> readings)
    {
        var windows = readings.FindAll(reading => reading.IsWindow);
        if (windows.Count == 0)
        {
            return (readings.Min(reading => reading.Start.Milliseconds), readings.Max(reading => reading.End.Milliseconds));
        }

        var (latest, earliest) =
            (windows.MaxBy(window => window.Start.Milliseconds)!, windows.MinBy(window => window.End.Milliseconds)!);
        return latest.Start.Milliseconds <= earliest.End.Milliseconds
            ? (latest.Start.Milliseconds, earliest.End.Milliseconds)
            : throw new InputException(
                latest.Channel.File, $"it starts after {earliest.Channel.File} ends, so they are not one capture");
    }

    private static bool IsHighAt(ChannelReading reading, decimal start) => reading.Events
        .Where(change => change.Time.Milliseconds < start)
        .Select(change => change.Edge != Edge.Fall)
        .LastOrDefault(reading.StartsHigh);
}
