using System.Globalization;
using System.Text.RegularExpressions;
using PanelCheck.Panels;

namespace PanelCheck.Formats.Measurements;

/// <summary>
/// The conditions of a reading that change how it is judged, picked out of words such as "L32, DCR on" or "point 3 of 13".
/// </summary>
/// <param name="Rest">The words that are left.</param>
internal sealed partial record Conditions(int? GreyLevel, TestPoint? Point, bool? IsDcrOn, string Rest)
{
    public static Conditions In(string words, int whiteLevel)
    {
        var found = Condition().Matches(words);
        string? First(string group) =>
            found.FirstOrDefault(match => match.Groups[group].Success)?.Groups[group].Value.ToUpperInvariant();
        int? Number(string group) => First(group) is { } digits ? int.Parse(digits, CultureInfo.InvariantCulture) : null;
        return new(
            Number("grey") ?? First("shade") switch { null => null, "BLACK" => 0, _ => whiteLevel },
            Number("point") is { } point ? new(point, Number("of")) : null,
            First("dcr") is { } state ? state is "ON" or "1" or "YES" or "ENABLED" : null,
            Condition().Replace(words, " "));
    }

    [GeneratedRegex(
        """
        (?<![a-z0-9]) (
            (L | gr[ae]y[ _-]?(level|scale)? | level) [ =:]{0,3} L? (?<grey>[0-9]{1,5})
            | (?<shade>black|white)
            | (P | pt | point | position) [ =:#]{0,3} P? (?<point>[0-9]{1,3}) ([ ]?(of|/)[ ]? (?<of>[0-9]{1,3}))?
            | DCR(_EN)? [ =:]{1,3} (?<dcr>on|off|1|0|yes|no|enabled|disabled)
        ) (\.0+)? (?![a-z0-9]|\.[0-9])
        """,
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Condition();
}
