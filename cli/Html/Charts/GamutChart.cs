using PanelCheck.Oracles;
using PanelCheck.Panels;

namespace PanelCheck.Cli.Html.Charts;

/// <summary>Primaries and white on the CIE 1931 chart, within the datasheet's tolerance boxes.</summary>
internal static class GamutChart
{
    private const double Width = 480, Height = 524;

    private static readonly ColorRows[] Primaries = [ColorRows.Red, ColorRows.Green, ColorRows.Blue];

    public static bool Draws(Parameter row) => Primaries.Concat(ColorRows.Mixed).Any(rows => rows.X == row || rows.Y == row);

    /// <param name="panel">Null where there is no datasheet to draw.</param>
    /// <param name="source">Where the coordinates come from, such as "EDID".</param>
    /// <param name="checks">The coordinates, among any other values.</param>
    public static void WriteGamut(this Section section, PanelModel? panel, string source, IReadOnlyList<LimitCheck> checks)
    {
        LimitCheck? Worst(Parameter row) => checks.Where(check => check.Limit.Parameter == row).MaxBy(check => check.Standing);
        var colors = Primaries.Concat(ColorRows.Mixed)
            .Select(rows => new Color(rows.Name, panel?.Get(rows.X), panel?.Get(rows.Y), Worst(rows.X), Worst(rows.Y)))
            .Where(color => color.Point is not null || color.Typical is not null || color.Box is not null)
            .ToList();
        if (colors.Count == 0)
        {
            return;
        }

        var (x, y) = (new Scale(0, 0.8, 52, Width - 12), new Scale(0, 0.9, Height - 44, 12));
        var svg = new Svg("gamut", Width, Height, "The gamut on the CIE 1931 chart");
        SpectralLocus.Draw(svg, x, y, section.NewId());
        svg.Grid(x, y, 8, "CIE 1931 x", "CIE 1931 y");
        foreach (var (left, low, right, high) in colors.Select(color => color.Box).OfType<(decimal, decimal, decimal, decimal)>())
        {
            svg.Box("tolerance", x[left], y[low], x[right], y[high]);
        }

        var primaries = colors.FindAll(color => Array.Exists(Primaries, rows => rows.Name == color.Name));
        DrawTriangle("srgb", [(0.64m, 0.33m), (0.30m, 0.60m), (0.15m, 0.06m)]);
        DrawTriangle("typical", primaries.Select(color => color.Typical));
        DrawTriangle("actual", primaries.Select(color => color.Point));
        colors.ForEach(color => Draw(svg, x, y, color));

        var rows = colors.SelectMany(color =>
            new[] { Row($"{color.Name} x", color.XLimit, color.X), Row($"{color.Name} y", color.YLimit, color.Y) });
        var table = Section.TableOf("colors", panel is null ? ["", source] : ["", source, "datasheet", "status"], rows);
        var key = (checks.Count == 0 ? "" : $"Solid line and points: {source}. ")
            + (panel is null ? "" : "Dotted: the typical gamut. Boxes: the datasheet's tolerances; a cross is outside. ");
        section.Heading("Colour");
        section.Add($"""
            <div class="beside"><figure>{svg.Markup}<figcaption>{key}Thin and grey: sRGB.</figcaption></figure>{table}</div>
            """);

        void DrawTriangle(string kind, IEnumerable<(decimal X, decimal Y)?> corners)
        {
            if (corners.OfType<(decimal X, decimal Y)>().ToList() is { Count: 3 } known)
            {
                svg.Polygon(kind, known.Select(corner => (x[corner.X], y[corner.Y])));
            }
        }
    }

    private static void Draw(Svg svg, Scale x, Scale y, Color color)
    {
        if (color is { X: { } across, Y: { } up })
        {
            svg.Mark(Status.Of(across.Standing > up.Standing ? across.Standing : up.Standing), x[across.Value], y[up.Value]);
        }

        if ((color.Typical ?? color.Point) is { } at)
        {
            var clear = color.Box is { } box ? y[box.High] - 10 : y[at.Y] - 16;
            svg.Text("strong middle halo", x[at.X], clear, color.Name);
        }
    }

    private static Markup Row(string name, Limit? limit, LimitCheck? check)
    {
        Markup cells = $"""<th scope="row">{name}</th><td>{(check is null ? "–" : $"{check.Value:0.000#}")}</td>""";
        return limit is null
            ? cells
            : cells.Add($"<td>{limit.Range}</td><td>{(check is null ? null : Status.Of(check.Standing).Badge)}</td>");
    }

    private sealed record Color(string Name, Limit? XLimit, Limit? YLimit, LimitCheck? X, LimitCheck? Y)
    {
        public (decimal X, decimal Y)? Point => (X, Y) is ({ } x, { } y) ? (x.Value, y.Value) : null;

        public (decimal X, decimal Y)? Typical =>
            (XLimit?.Typical.Value, YLimit?.Typical.Value) is ({ } x, { } y) ? (x, y) : null;

        public (decimal Left, decimal Low, decimal Right, decimal High)? Box =>
            (XLimit?.Minimum.Value, YLimit?.Minimum.Value, XLimit?.Maximum.Value, YLimit?.Maximum.Value)
                is ({ } left, { } low, { } right, { } high) ? (left, low, right, high) : null;
    }
}
