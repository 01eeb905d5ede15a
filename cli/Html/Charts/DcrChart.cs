using PanelCheck.Oracles;
using PanelCheck.Panels;

namespace PanelCheck.Cli.Html.Charts;

/// <summary>The backlight's power with DCR on, by grey level, within the datasheet's envelope.</summary>
internal static class DcrChart
{
    private const double Width = 960, Height = 340;
    private const int MostLabels = 12;

    public static void WriteDcr(this Section section, PanelModel panel, IEnumerable<ReadingCheck> checks)
    {
        if (DcrTable.Of(panel) is not { DarkLevel: { } dark, BrightLevel: { } bright } table)
        {
            return;
        }

        (int Level, Limit Limit)[] ends = [(dark, table.DarkPower), (bright, table.BrightPower)];
        var readings = checks.Where(row => row.Check.Limit.Parameter.Unit == DcrTable.RelativePower.Unit)
            .Select(row => (Level: row.GreyLevel ?? (row.Check.Limit == table.DarkPower ? dark : bright), row.Check))
            .OrderByDescending(reading => reading.Check.Standing).Take(Section.MostRows).ToList();
        if (readings.Count == 0)
        {
            return;
        }

        var x = Scale.Around([dark, bright], 0.05, 60, Width - 10);
        var figures = ends.SelectMany(end => end.Limit.Figures).Select(figure => figure.Value).OfType<decimal>();
        var y = Scale.Around(
            figures.Concat(readings.Select(reading => reading.Check.Value)).Select(value => (double)value), 0.15, Height - 44, 8);
        var svg = new Svg("chart dcr", Width, Height, "DCR power by grey level, within the datasheet's envelope");
        (double Low, double High) Span(Limit limit) =>
            (limit.Minimum.Value is { } min ? y[min] : y.From, limit.Maximum.Value is { } max ? y[max] : y.To);
        if (bright - dark > 1 && table.PowerAt(dark + 1) is { } between)
        {
            svg.Box("allowed envelope", x[(double)dark], Span(between).Low, x[(double)bright], Span(between).High);
        }

        svg.Grid(x, y, 7, "grey level", "power, as a part of P");
        foreach (var (level, limit) in ends)
        {
            svg.Box("allowed tolerance", x[(double)level] - 10, Span(limit).Low, x[(double)level] + 10, Span(limit).High);
        }

        foreach (var (level, check) in readings)
        {
            var (across, down) = (x[(double)level], y[check.Value]);
            svg.Mark(Status.Of(check.Standing), across, down);
            if (readings.Count <= MostLabels)
            {
                var isRight = across > Width * 0.8;
                svg.Text(isRight ? "end" : "", across + (isRight ? -16 : 16), down, check.Limit.Unit.Format(check.Value, 3));
            }
        }

        section.Heading("Dynamic contrast");
        section.Figure(svg.Markup, $"""
            P is the backlight's power with DCR off. The boxes are the limits at L{dark} ({table.DarkPower.Range}) and L{bright}
            ({table.BrightPower.Range}). The datasheet gives no curve between them, so there only the dashed envelope is checked.
            A cross is a reading outside.
            """);
    }
}
