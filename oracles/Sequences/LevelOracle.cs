using PanelCheck.Panels;

namespace PanelCheck.Oracles;

/// <summary>Judges the voltages of the signals that were captured as analog.</summary>
internal static class LevelOracle
{
    private static readonly (Signal Signal, Parameter<Voltage> High, Parameter<Voltage>? Low, Parameter<Voltage>? Rating)[] Rows =
    [
        (Signal.Vdd, Parameters.Supply.Voltage, null, Parameters.Absolute.Vdd),
        (Signal.Vled, Parameters.Backlight.Voltage, null, Parameters.Absolute.Vled),
        (Signal.Hpd, Parameters.Edp.HpdHigh, Parameters.Edp.HpdLow, null),
        (Signal.BacklightEnable, Parameters.Backlight.EnableHigh, Parameters.Backlight.EnableLow,
            Parameters.Absolute.BacklightControl),
        (Signal.Pwm, Parameters.Backlight.PwmHigh, Parameters.Backlight.PwmLow, Parameters.Absolute.BacklightControl),
    ];

    public static List<ReadingResult> Check(PanelModel panel, Trace trace, Assessment assessment)
    {
        var results = new List<ReadingResult>();
        void Report(Signal signal, Rule rule, IEnumerable<ReadingResult> candidates)
        {
            if (ReadingResult.Worst(candidates) is { } worst)
            {
                results.Add(worst);
                if (worst.ToFinding(rule, signal.Name) is { } finding)
                {
                    assessment.Add(finding);
                }
            }
        }

        foreach (var levels in trace.Levels)
        {
            foreach (var (signal, high, low, rating) in Rows.Where(row => row.Signal == levels.Signal))
            {
                var (range, doubt) = (panel.Get(high), levels.Resolution.Volts);
                Report(signal, SequenceRules.Level, levels.High.Select(level => ReadingResult.Of(range, level.Volts, doubt)));
                Report(signal, SequenceRules.Level, low is null ? [] : Resting(panel.Get(low), levels));
                Report(signal, SequenceRules.Rating, rating is null ? [] : Extremes(panel.Get(rating), levels));
            }
        }

        var unseen = Rows.Select(row => row.Signal).Intersect(trace.Signals).Except(trace.Levels.Select(levels => levels.Signal))
            .ToList();
        if (unseen.Count > 0)
        {
            assessment.Skip($"voltages of {string.Join(", ", unseen)}", "not captured as analog");
        }

        return results;
    }

    /// <summary>A probe's offset alone can put a low level under ground, so only the rating judges that side.</summary>
    private static IEnumerable<ReadingResult> Resting(Limit<Voltage> limit, SignalLevels levels) => levels.Low is { } low
        ? [ReadingResult.Of(limit with { Minimum = Figure.Blank(limit.Unit) }, low.Volts, levels.Resolution.Volts)]
        : [];

    /// <summary>A sample past the rating counts only for as much as it stands out of the noise on its resting level.</summary>
    private static IEnumerable<ReadingResult> Extremes(Limit<Voltage> limit, SignalLevels levels)
    {
        (string, decimal?, decimal?)[] sides =
        [
            ("peak", levels.Peak?.Volts, levels.High.Max(level => (decimal?)level.Volts)),
            ("trough", levels.Trough?.Volts, levels.Low?.Volts),
        ];
        foreach (var (name, extreme, resting) in sides)
        {
            if (extreme is { } volts)
            {
                var result = LimitCheck.Of(limit, volts).Bound is null ? ReadingResult.Of(limit, volts, 0)
                    : resting is { } rest && Math.Abs(volts - rest) <= levels.Noise.Volts
                        ? ReadingResult.Of(limit, rest, levels.Resolution.Volts)
                        : ReadingResult.Of(limit, volts, levels.Noise.Volts);
                yield return result with { Name = $"{levels.Signal} {name}" };
            }
        }
    }
}
