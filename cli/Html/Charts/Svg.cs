namespace PanelCheck.Cli.Html.Charts;

/// <summary>An inline drawing. Its look is in the style sheet, by class.</summary>
/// <param name="label">What it shows, for those who cannot see it.</param>
internal sealed class Svg(string kind, double width, double height, string label)
{
    private readonly Markup shapes = new();

    public Markup Markup =>
        $"""<svg class="{kind}" viewBox="0 0 {width} {height}" role="img" aria-label="{label}">{shapes}</svg>""";

    public static Markup Points(IEnumerable<(double X, double Y)> points) =>
        Markup.Join(points, point => $"{point.X},{point.Y} ");

    public void Add(Markup shape) => shapes.Add(shape);

    public void Line(string kind, double x1, double y1, double x2, double y2) =>
        Add($"""<path class="{kind}" d="M{x1} {y1}L{x2} {y2}"/>""");

    /// <summary>A rectangle between any two corners, thick enough to be seen.</summary>
    public void Box(string kind, double x1, double y1, double x2, double y2)
    {
        var (across, down) = (Math.Max(1, Math.Abs(x2 - x1)), Math.Max(1, Math.Abs(y2 - y1)));
        Add($"""<rect class="{kind}" x="{Math.Min(x1, x2)}" y="{Math.Min(y1, y2)}" width="{across}" height="{down}"/>""");
    }

    public void Polygon(string kind, IEnumerable<(double X, double Y)> points) =>
        Add($"""<polygon class="{kind}" points="{Points(points)}"/>""");

    /// <param name="y">The middle of the line of text.</param>
    public void Text(string kind, double x, double y, string text) =>
        Add($"""<text class="{kind}" x="{x}" y="{y + 4}">{text}</text>""");

    /// <summary>A value: a dot if it passes, a cross if it fails, a diamond in doubt, and a ring without a limit.</summary>
    public void Mark(Status status, double x, double y)
    {
        var shape = status.Class switch
        {
            "fail" => "m-5-5l10 10m0-10l-10 10",
            "doubt" => "m0-6l6 6-6 6-6-6z",
            _ => "m-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0z",
        };
        Add($"""<path class="mark {status.Class}" d="M{x} {y}{shape}"/>""");
    }

    /// <summary>Grid lines and their values, for a chart with two axes.</summary>
    public void Grid(Scale x, Scale y, int ticks, string xTitle, string yTitle)
    {
        foreach (var tick in x.Ticks(ticks))
        {
            Line("grid", x[tick], y.From, x[tick], y.To);
            Text("faint middle", x[tick], y.From + 14, $"{tick:0.###}");
        }

        foreach (var tick in y.Ticks(ticks))
        {
            Line("grid", x.From, y[tick], x.To, y[tick]);
            Text("faint end", x.From - 8, y[tick], $"{tick:0.###}");
        }

        Text("middle", (x.From + x.To) / 2, y.From + 32, xTitle);
        Add($"""<text class="middle" transform="translate(12 {(y.From + y.To) / 2}) rotate(-90)">{yTitle}</text>""");
    }
}
