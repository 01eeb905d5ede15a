using PanelCheck.Panels;

namespace PanelCheck.Cli.Html.Charts;

/// <summary>A line and a frame, each as its active part, porches and sync.</summary>
internal static class ModeChart
{
    private const double Width = 960, Left = 130, ActiveEnd = 400, LeastPart = 100, RowHeight = 58;

    public static void WriteMode(this Section section, VideoMode mode)
    {
        var svg = new Svg("chart mode", Width, 2 * RowHeight, $"The porches and syncs of {mode}");
        Draw(svg, 0, "horizontal", "pixels", mode.Horizontal);
        Draw(svg, RowHeight, "vertical", "lines", mode.Vertical);
        section.Figure(svg.Markup, $"<b>{mode.ToString()}.</b> Not to scale.");
    }

    private static void Draw(Svg svg, double top, string name, string unit, ModeAxis axis)
    {
        var polarity = axis.IsSyncPositive switch { true => " (+)", false => " (−)", null => "" };
        (string Kind, string Name, int Length)[] parts =
        [
            ("active", "active", axis.Active), ("porch", "front porch", axis.FrontPorch),
            ("sync", $"sync{polarity}", axis.Sync), ("porch", "back porch", axis.BackPorch),
        ];
        var blanking = Math.Max(1, parts[1..].Sum(part => Math.Max(0.0, part.Length)));
        svg.Text("strong", 0, top + 18, name);
        svg.Text("faint", 0, top + 35, $"{axis.Total} {unit}");
        var left = Left;
        foreach (var (kind, title, length) in parts)
        {
            var right = kind == "active"
                ? ActiveEnd
                : left + LeastPart + ((Width - 1 - ActiveEnd - (3 * LeastPart)) * Math.Max(0, length) / blanking);
            svg.Box(kind, left, top + 4, right, top + 48);
            svg.Text("faint middle", (left + right) / 2, top + 17, title);
            svg.Text("strong middle", (left + right) / 2, top + 35, $"{length}");
            left = right;
        }
    }
}
