using System.Globalization;
using System.Text.RegularExpressions;

namespace PanelCheck.Panels;

/// <summary>A note that bounds the two periods together, such as <c>(1366+B)*(768+A)*60 &lt; 80 MHz</c>.</summary>
/// <param name="Horizontal">The active clocks of a line that the note counts.</param>
/// <param name="Vertical">The active lines that the note counts.</param>
/// <param name="IsStrict">Whether the product must stay below the cap, not merely reach it.</param>
public sealed partial record ClockNote(int Horizontal, int Vertical, Frequency FrameRate, Frequency Cap, bool IsStrict)
{
    public Citation Citation { get; init; }

    /// <summary>Null where <paramref name="formula"/> has another shape.</summary>
    public static ClockNote? Parse(string formula)
    {
        if (Shape().Match(formula.Replace(" ", "")) is not { Success: true } match)
        {
            return null;
        }

        decimal Number(string group) => decimal.Parse(match.Groups[group].ValueSpan, CultureInfo.InvariantCulture);
        return new(
            (int)Number("horizontal"),
            (int)Number("vertical"),
            Frequency.FromHertz(Number("rate")),
            Frequency.FromMegahertz(Number("cap")),
            IsStrict: match.Groups["sign"].Value == "<");
    }

    public bool Allows(Frequency clock) => IsStrict ? clock.Hertz < Cap.Hertz : clock.Hertz <= Cap.Hertz;

    public override string ToString() => string.Create(
        CultureInfo.InvariantCulture,
        $"({Horizontal}+B)*({Vertical}+A)*{FrameRate.Hertz} {(IsStrict ? "<" : "<=")} {Cap.Megahertz:0.######} MHz");

    [GeneratedRegex(
        @"^\((?<horizontal>[0-9]{1,5})\+[A-Z]\)[*x×]\((?<vertical>[0-9]{1,5})\+[A-Z]\)[*x×]"
        + @"(?<rate>[1-9][0-9]{0,2}(\.[0-9]{1,3})?)(?<sign><=|<|≤)(?<cap>[0-9]{1,5}(\.[0-9]{1,6})?)MHz$",
        RegexOptions.IgnoreCase)]
    private static partial Regex Shape();
}
