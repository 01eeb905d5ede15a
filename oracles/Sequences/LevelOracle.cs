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

    public static List<ReadingResult> Check(PanelModel panel, Trace trace, Ledger ledger)
    {
        var results = new List<ReadingResult>();
        foreach (var levels in trace.Levels)
        {
            var (signal, evidence) =
                (levels.Signal, Account.OfEvidence($"the voltage of {levels.Signal}"));
            void Report(
                Rule rule, Limit limit, IEnumerable<ReadingResult> candidates, string whyNone)
            {
                var worst = ReadingResult.Enter(
                    ledger, limit, [.. candidates], Reason.InEvidence(whyNone), evidence);
                results.AddRange(worst is null ? [] : [worst]);
                ledger.Add(worst?.ToFinding(rule, Location.Named(signal.Name)));
            }

            ledger.Owe(evidence, Reason.InModel("the model has no range for it"));
            foreach (var (_, high, low, rating) in Rows.Where(row => row.Signal == signal))
            {
                var range = panel.Get(high);
                var settled = levels.High.Select(
                    level => ReadingResult.Of(range, level.Volts, levels.Resolution.Volts));
                Report(SequenceRules.Level, range, settled, "it never settles on in the capture");
                if (low is not null)
                {
                    Report(
                        SequenceRules.Level, panel.Get(low), Resting(panel.Get(low), levels),
                        "it is never low in the capture");
                }

                if (rating is not null)
                {
                    Report(
                        SequenceRules.Rating, panel.Get(rating),
                        Extremes(panel.Get(rating), levels), "no peak is known");
                }
            }
        }

        ListUnseen(panel, trace, ledger);
        return results;
    }

    private static void ListUnseen(PanelModel panel, Trace trace, Ledger ledger)
    {
        static IEnumerable<Account> KeysOf(IEnumerable<Signal> signals) => Rows.IntersectBy(signals, row => row.Signal)
            .SelectMany(row => new[] { row.High, row.Low, row.Rating }).OfType<Parameter>()
            .Select(key => (Account)key);

        var unseen = Rows.Select(row => row.Signal).Except(trace.Levels.Select(levels => levels.Signal))
            .ToLookup(trace.Signals.Contains);
        if (unseen[true].Any())
        {
            ledger.Skip(
                $"voltages of {string.Join(", ", unseen[true])}",
                Reason.InEvidence("not captured as analog"), KeysOf(unseen[true]));
        }

        var limited = unseen[false].Where(
            signal => KeysOf([signal]).Intersect(ModelKeys.StatedBy(panel)).Any()).ToList();
        if (limited.Count > 0)
        {
            ledger.Skip(
                $"voltages of {string.Join(", ", limited)}", Reason.InEvidence("not captured"),
                KeysOf(limited));
        }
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
