using PanelCheck.Panels;

namespace PanelCheck.Cli.Html.Charts;

/// <summary>One value on the range that a datasheet allows, small enough for a table's cell.</summary>
internal static class Gauge
{
    public const string Key = "The band is what the datasheet allows, and a dotted line its typical figure.";

    private const double Width = 220, Height = 20, Middle = Height / 2;

    public static Markup Of(Limit limit, decimal value, Status status)
    {
        var (min, typical, max) = (limit.Minimum.Value, limit.Typical.Value, limit.Maximum.Value);

        // Beside a single bound, zero gives the margin a size.
        decimal?[] shown = [min, typical, max, value, min is null || max is null ? 0 : null];
        var x = Scale.Around(shown.OfType<decimal>().Select(figure => (double)figure), 0.12, 0, Width);
        var svg = new Svg("gauge", Width, Height, $"{status.Word}: {limit.Unit.Format(value)} against {limit.Range}");
        svg.Line("grid", 0, Middle, Width, Middle);
        svg.Band(min is { } low ? x[low] : null, max is { } high ? x[high] : null, x, Middle);
        if (typical is { } usual)
        {
            svg.Line("typical", x[usual], 1, x[usual], Height - 1);
        }

        svg.Mark(status, x[value], Middle);
        return svg.Markup;
    }

    /// <summary>An allowed range along an axis, with a bar at each bound. An end without one runs to the edge.</summary>
    public static void Band(this Svg svg, double? low, double? high, Scale x, double y)
    {
        if ((low ?? high) is null)
        {
            return;
        }

        svg.Box("allowed", low ?? x.From, y - 6, high ?? x.To, y + 6);
        foreach (var bound in new[] { low, high }.OfType<double>().Where(bound => bound > x.From && bound < x.To))
        {
            svg.Line("bound", bound, y - 8, bound, y + 8);
        }
    }
}
