using System.Globalization;
using System.Text.RegularExpressions;
using PanelCheck.Formats.Source;
using PanelCheck.Panels;

namespace PanelCheck.Formats.Delays;

/// <summary>The output of intel_vbt_decode. A VBT has sixteen panel slots, and the dump marks those in use.</summary>
internal static partial class VbtDelays
{
    public static IEnumerable<DelaySettings> Read(PastedText paste)
    {
        var sequences = new List<(Match Sequence, string? Slot, bool IsInUse)>();
        var frequencies = new Dictionary<string, long>();
        (string? Slot, bool IsInUse) panel = default;
        foreach (Match fact in Fact().Matches(paste.Text))
        {
            if (fact.Groups["slot"].Success)
            {
                panel = (fact.Groups["slot"].Value, fact.Groups["mark"].Success);
            }
            else if (fact.Groups["label"].Success)
            {
                sequences.Add((fact, panel.Slot, panel.IsInUse));
            }
            else
            {
                frequencies[panel.Slot ?? ""] = Number(fact.Groups["value"]);
            }
        }

        var anyMarked = sequences.Exists(found => found.IsInUse);
        return sequences.Where(found => found.IsInUse || !anyMarked).Select(found => ToSettings(found.Sequence) with
        {
            Name = found.Slot is null ? null : $"panel {found.Slot}",
            Line = paste.LineAt(found.Sequence.Index),
            Pwm = frequencies.GetValueOrDefault(found.Slot ?? "") is > 0 and var hertz ? new("PWM freq", hertz) : null,
        });
    }

    private static DelaySettings ToSettings(Match sequence)
    {
        var (labels, values) = (sequence.Groups["label"].Captures, sequence.Groups["value"].Captures.Select(Number).ToList());
        DelayField Field(int place) =>
            new(
                labels[place].Value, values[place] > 0 ? values[place] : IntelSequencer.Defaults[place],
                DelayScale.HundredMicroseconds);
        return IntelSequencer.Settings("VBT", Field) with
        {
            Link = LinkType.Edp,
            Remarks = values.Contains(0)
                ? ["A delay of 0 is judged as i915's default for it, which holds unless the firmware sets one."]
                : [],
        };
    }

    private static long Number(Capture digits) => long.Parse(digits.ValueSpan, CultureInfo.InvariantCulture);

    [GeneratedRegex(
        """
        ^[ \t]*Panel[ \t]+(?<slot>[0-9]{1,2})\b (?<mark>[ \t]*(\*|\((LFP)?[12]\)))?
        | \bPower[ ]Sequence: (\s+(?<label>T[0-9]+([-_+]T[0-9]+)?)\s+(?<value>[0-9]{1,9})\b){5}
        | \bPWM[ ]freq:\s+(?<value>[0-9]{1,9})\b
        """,
        RegexOptions.IgnoreCase | RegexOptions.Multiline | RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Fact();
}
