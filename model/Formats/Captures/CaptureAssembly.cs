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
        List<CaptureGap> gaps = [.. unused, .. chosen.SelectMany(reading => reading.Gaps)];
        gaps.AddRange(readings.Except(chosen).Select(rival => new CaptureGap(
            $"the edges of {rival.Channel.Signal}'s "
            + $"{(rival.Channel.IsAnalog ? "analog" : "logic")} channel",
            "it was recorded both ways, and the other is timed")));
        var common = Between(chosen, start, end);
        if (common.Events.Count < chosen.Sum(reading => reading.Events.Count))
        {
            gaps.Add(new(
                FormattableString.Invariant($"edges outside {start:0.###} to {end:0.###} ms"), "not every channel covers them"));
        }

        var trace = common with
        {
            Levels = [.. readings.Select(reading => reading.Levels).OfType<SignalLevels>()],
            Pwm = chosen.Find(reading => reading.Channel.Signal == Signal.Pwm)?.Pulses,
            Omissions = gaps.ConvertAll(gap => new Omission(gap.What, gap.Why)),
            LongerSpans = [.. LongerSpans(chosen, start, end)],
        };
        return new(trace, chosen.ConvertAll(reading => reading.Channel), gaps);
    }

    private static Trace Between(List<ChannelReading> readings, decimal start, decimal end) => new(
        readings.ConvertAll(reading => reading.Channel.Signal),
        [
            .. readings.SelectMany(reading => reading.Events)
                .Where(change => change.Time.Milliseconds >= start && change.Time.Milliseconds <= end)
                .OrderBy(change => change.Time.Milliseconds),
        ])
    {
        InitiallyHigh =
            [.. readings.Where(reading => IsHighAt(reading, start)).Select(reading => reading.Channel.Signal)],
        Start = new(start),
        End = new(end),
    };

    /// <summary>
    /// Each span that two channels share beyond the common one, with all the channels that cover
    /// it.
    /// </summary>
    private static IEnumerable<Trace> LongerSpans(
        List<ChannelReading> readings, decimal start, decimal end) =>
        from first in readings.Select(reading => reading.Start.Milliseconds)
            .Where(time => time <= start).Distinct()
        from last in readings.Select(reading => reading.End.Milliseconds).Where(time => time >= end)
            .Distinct()
        let covering = readings.FindAll(reading =>
            !reading.IsWindow
                || (reading.Start.Milliseconds <= first && reading.End.Milliseconds >= last))
        where covering.Count > 0 && CommonSpan(covering) == (first, last)
            && (first, last) != (start, end)
        select Between(covering, first, last);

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
