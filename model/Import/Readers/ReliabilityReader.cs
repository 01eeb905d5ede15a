using System.Text.RegularExpressions;
using PanelCheck.Import.Layout;
using PanelCheck.Import.Vocabulary;
using PanelCheck.Panels;
using static PanelCheck.Panels.Parameters;

namespace PanelCheck.Import.Readers;

/// <summary>Reads the conditions of the reliability tests.</summary>
internal static partial class ReliabilityReader
{
    private static readonly Cue ThermalShock = "thermal_shock|thermal_cycl*";

    private static readonly (Cue Cue, Parameter Temperature, Parameter? Humidity)[] Climates =
    [
        ("humidity !storage", Reliability.DampHeatTemperature, Reliability.DampHeatHumidity),
        ("high_temp*|hot storage !humidity", Reliability.HotStorage, Reliability.HotStorageHumidity),
        ("low_temp*|cold storage", Reliability.ColdStorage, Reliability.ColdStorageHumidity),
        ("high_temp*|hot operat*", Reliability.HotOperation, null),
        ("low_temp*|cold operat*", Reliability.ColdOperation, null),
    ];

    public static void Read(Draft draft)
    {
        var lines = draft.Sheet.About(Topic.Reliability).ToList();
        foreach (var (index, line) in lines.Index())
        {
            // A test's name may be wrapped above and below its conditions.
            string Beside(int other) =>
                lines.ElementAtOrDefault(other)?.Text is { } text && !Temperature().IsMatch(text) ? text : "";
            string[] names = [line.Text, $"{Beside(index - 1)} {line.Text}", $"{Beside(index - 1)} {Beside(index + 1)}"];
            if (names.Select(name => new Label(name)).FirstOrDefault(NamesClimate) is { } label)
            {
                ReadClimate(label, line, draft);
            }

            ReadMechanical(line, draft);
            foreach (var match in Discharge().Matches(line.Text).Cast<Match>())
            {
                var (parameter, level) =
                    (match.Groups["air"].Success ? Reliability.EsdAir : Reliability.EsdContact, match.Groups["level"].Value);
                draft.Add(Prose.Of(parameter, "kV", line, (Column.Minimum, $"-{level}"), (Column.Maximum, level)));
            }
        }

        if (Prose.Find(lines, Mtbf()) is var (mtbf, mtbfLine))
        {
            draft.Add(Prose.Typical(Reliability.Mtbf, mtbf.Groups[1].Value, "h", mtbfLine));
        }
    }

    private static bool NamesClimate(Label label) =>
        label.Has(ThermalShock) || Array.Exists(Climates, climate => label.Has(climate.Cue));

    private static void ReadClimate(Label label, Line line, Draft draft)
    {
        var degrees = Temperature().Matches(line.Text).Select(match => match.Groups["degrees"].Value).ToList();
        if (label.Has(ThermalShock) && degrees is [var cold, var hot, ..])
        {
            var ends = new[] { cold, hot }.OrderBy(Tables.Entry.Parse).ToList();
            draft.Add(Prose.Of(Reliability.ThermalShock, "°C", line, (Column.Minimum, ends[0]), (Column.Maximum, ends[1])));
        }
        else if (Array.Find(Climates, climate => label.Has(climate.Cue)) is ({ }, var temperature, var humidity)
            && degrees is [var only])
        {
            draft.Add(Prose.Typical(temperature, only, "°C", line));
            if (humidity is not null && Humidity().Match(line.Text) is { Success: true } damp)
            {
                draft.Add(Prose.Typical(humidity, damp.Groups[1].Value, "%", line));
            }
        }
    }

    /// <summary>The two tests are told apart by size: panels are shaken at a few G, and struck at tens or hundreds.</summary>
    private static void ReadMechanical(Line line, Draft draft)
    {
        if (Acceleration().Match(line.Text) is { Success: true } force)
        {
            var test = Tables.Entry.Parse(force.Groups[1].Value) < 10 ? Reliability.Vibration : Reliability.Shock;
            draft.Add(Prose.Typical(test, force.Groups[1].Value, "G", line));
        }

        if (Sweep().Match(line.Text) is { Success: true } sweep)
        {
            draft.Add(Prose.Of(Reliability.VibrationFrequency, "Hz", line, (Column.Minimum, sweep.Groups[1].Value),
                (Column.Maximum, sweep.Groups[2].Value)));
        }

        if (Pulse().Match(line.Text) is { Success: true } pulse)
        {
            draft.Add(Prose.Typical(Reliability.ShockTime, pulse.Groups[1].Value, "ms", line));
        }
    }

    // The degree sign is often lost, or set as a raised "o".
    [GeneratedRegex(
        @"(?<![0-9.])(?<degrees>[-+]?[0-9]{1,3})(?= ?[°o""]? ?C)|(Ta ?= ?|(?<=Ta ?=.{1,10})to )(?<degrees>[-+]?[0-9]{1,2})"
        + @"(?![0-9])")]
    private static partial Regex Temperature();

    [GeneratedRegex(@"\b([0-9]{1,2}) ?%")]
    private static partial Regex Humidity();

    [GeneratedRegex($@"({Prose.Number}) ?G(?:rms)?\b")]
    private static partial Regex Acceleration();

    [GeneratedRegex(@"\b([0-9]{1,2}) ?(?:Hz)? ?(?:-|~|to) ?([0-9]{2,4})(?: ?~ ?[0-9]{1,2})? ?Hz")]
    private static partial Regex Sweep();

    [GeneratedRegex($@"({Prose.Number}) ?ms\b")]
    private static partial Regex Pulse();

    [GeneratedRegex(@"\b(contact|(?<air>air))\b[^0-9]{0,20}(?<level>[0-9]{1,2}) ?kV", RegexOptions.IgnoreCase)]
    private static partial Regex Discharge();

    [GeneratedRegex($@"MTBF[^0-9]{{0,40}}({Prose.Number}) ?h")]
    private static partial Regex Mtbf();
}
