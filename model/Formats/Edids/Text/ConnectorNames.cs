using System.Text.RegularExpressions;

namespace PanelCheck.Formats.Edids.Text;

/// <summary>Finds the connector that a paste names for an EDID.</summary>
internal static partial class ConnectorNames
{
    private const string Connector =
        @"(?:e?DP|DisplayPort|HDMI|DVI|VGA|LVDS|DSI|DPI|DFP|CRT|TV|USB-C|Virtual)(?:-[ABDI])?-?[0-9]{1,3}(?:[-.][0-9]{1,3}){0,4}";

    /// <summary>A mere mention counts only this close above the bytes; a heading counts from any distance.</summary>
    private const int MentionReach = 3;

    private const int LongestHeading = 400;

    /// <summary>The nearest name, from the EDID's own line up to line <paramref name="top"/>.</summary>
    public static string? Above(TextLines lines, int line, int top)
    {
        for (var index = line; index >= top; index--)
        {
            var text = lines[index][..Math.Min(lines[index].Length, LongestHeading)];
            if (NamesAnother().IsMatch(text))
            {
                continue;
            }

            if (Heading().IsMatch(text))
            {
                return Heading().Match(text.ToString()).Groups["name"].Value;
            }

            if (line - index <= MentionReach && Mention().Match(text.ToString()) is { Success: true } mention)
            {
                return mention.Value;
            }
        }

        return null;
    }

    [GeneratedRegex(
        $$"""
        ^[\s>]*(?<name>[A-Za-z][\w.-]{0,40})\ (?:(?:dis)?connected|unknown\ connection)(?:\ primary|\ [0-9(]|\s*$)  # xrandr
        | (?:connected\s+|EDID\ for\ [^(]{0,60}\(|display\ device\ |[Cc]onnector:?\s+(?:card[0-9]+-)?)(?<name>{{Connector}})\b
        | EDID\ for\ output\ (?<name>[\w.-]{1,40})                                                                  # Xorg
        | \\DISPLAY\\(?<name>\w{1,40}\\[\w&]{1,60})                                                                 # registry
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Heading();

    [GeneratedRegex($@"\b{Connector}\b")]
    private static partial Regex Mention();

    [GeneratedRegex("Clones:|End of EDID|probed modes")]
    private static partial Regex NamesAnother();
}
