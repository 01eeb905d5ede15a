using System.Globalization;
using System.Text.RegularExpressions;
using PanelCheck.Formats.Source;
using PanelCheck.Panels;

namespace PanelCheck.Formats.Delays;

/// <summary>What Linux's i915 and xe drivers log as they set up one panel, or show in i915_panel_timings.</summary>
internal sealed partial class I915Delays(int line)
{
    /// <summary>Kernels that log t11_t12 count the register's extra 100 ms in it.</summary>
    private const int OldCycleExcess = 1000;

    private static readonly (string Key, string Name)[] InForce =
    [
        ("up", "panel power up delay"), ("on", "backlight on delay"), ("off", "backlight off delay"),
        ("down", "panel power down delay"), ("cycle", "panel power cycle delay"),
    ];

    private readonly Dictionary<string, Match> facts = [];

    public static IEnumerable<DelaySettings> Read(PastedText paste) =>
        Setups(paste).Select(setup => setup.ToSettings())
            .Where(settings => settings.Waits.Count > 0 || settings.Pwm is not null)
            .DistinctBy(settings => (string.Join(' ', settings.Fields.Select(field => field.Value)), settings.Pwm));

    /// <summary>A line that comes again, before or after the values in force, starts another boot or another panel.</summary>
    private static IEnumerable<I915Delays> Setups(PastedText paste)
    {
        I915Delays? setup = null;
        foreach (Match fact in Fact().Matches(paste.Text))
        {
            var key = fact.Groups["key"].Value.ToLowerInvariant();
            if (setup?.EndsAt(key, fact) == true)
            {
                yield return setup;
                setup = null;
            }

            setup ??= new(paste.LineAt(fact.Index));
            setup.facts[key] = fact;
        }

        if (setup is not null)
        {
            yield return setup;
        }
    }

    private static long Value(Match fact, int place = 0) =>
        long.Parse(fact.Groups["value"].Captures[place].ValueSpan, CultureInfo.InvariantCulture);

    private bool EndsAt(string key, Match fact) => facts.TryGetValue(key, out var earlier)
        && (facts.ContainsKey("up") || (earlier.Value != fact.Value && key != "modulation"));

    private DelaySettings ToSettings()
    {
        var inForce = Array.ConvertAll(InForce, delay =>
            facts.TryGetValue(delay.Key, out var fact) ? new DelayField(delay.Name, Value(fact), DelayScale.Milliseconds) : null);
        var isWorkedOut = inForce.Contains(null) && Sources().Any();
        return IntelSequencer.Settings("i915", place => inForce[place] ?? FromSources(place)) with
        {
            Line = line,
            Pwm = facts.TryGetValue("modulation", out var pwm) && Value(pwm) > 0
                ? new("the VBT's PWM frequency", Value(pwm))
                : null,
            Remarks = isWorkedOut
                ? ["A value in force that the log lacks is the larger of the firmware's and the VBT's, or else i915's default."]
                : [],
        };
    }

    private IEnumerable<Match> Sources() => facts.Where(fact => fact.Key is "bios" or "cur" or "vbt").Select(fact => fact.Value);

    private DelayField? FromSources(int place)
    {
        var largest = Sources().Select(source => Logged(source, place)).MaxBy(field => field.Length.Milliseconds);
        return largest is { Length.Milliseconds: 0 }
            ? largest with { Value = IntelSequencer.Defaults[place] + largest.Scale.Zero }
            : largest;
    }

    private static DelayField Logged(Match source, int place)
    {
        var label = source.Groups["label"].Captures[place].Value;
        var scale = label == "t11_t12"
            ? new("x 100 us, plus 1000", new(0.1m)) { Zero = OldCycleExcess }
            : DelayScale.HundredMicroseconds;
        return new($"{source.Groups["key"].Value} {label}", Value(source, place), scale);
    }

    [GeneratedRegex(
        """
        \b(?<key>bios|cur|vbt) (?=\s+(t1_t3|power_up)\b) (\s+(?<label>\w+)\s+(?<value>[0-9]{1,9})\b){5}
        | \bpower\s+(?<key>up|down|cycle)\s+delay:?\s+(?<value>[0-9]{1,9})\b
        | \b(backlight\s+(?<key>on|off)|(?<=[0-9],\s)(?<key>off))\s+delay:?\s+(?<value>[0-9]{1,9})\b
        | \bPWM\s+(?<key>modulation)\s+frequency\s+(?<value>[0-9]{1,9})\s*Hz
        """,
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Fact();
}
