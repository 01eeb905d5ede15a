using System.Globalization;
using System.Text.RegularExpressions;
using PanelCheck.Panels;

namespace PanelCheck.Formats.Measurements;

/// <summary>
/// The voltage that a current was read at, from words such as "VLED 7 V" or "at 3.6V".
/// </summary>
internal static partial class SupplyCondition
{
    /// <returns>The voltage, if one alone is given for that current's supply; and the other words.</returns>
    public static (Voltage? Voltage, string Words) In(string words, Parameter current)
    {
        string[] names = current == Parameters.Supply.Current ? ["", "VDD", "VCC", "VIN"]
            : current == Parameters.Backlight.Current ? ["", "VLED", "VBL", "VIN"]
            : [];
        var own = Level().Matches(words)
            .Where(level => names.Contains(level.Groups["rail"].Value.ToUpperInvariant()));
        if (own.ToList() is not [var only])
        {
            return (null, words);
        }

        var digits = only.Groups["volts"].Value.Replace(',', '.');
        var volts = decimal.Parse(digits, CultureInfo.InvariantCulture);
        return (new(volts), words.Remove(only.Index, only.Length));
    }

    [GeneratedRegex(
        @"(?<![\w.,+-])(at +)?((?<rail>[a-z_]{2,12}) ?[=:]? ?)??(?<![\w.,-])"
        + @"(?<volts>[0-9]{1,3}([.,][0-9]{1,3})?) ?V\b",
        RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture)]
    private static partial Regex Level();
}
