namespace PanelCheck.Cli.Html.Charts;

/// <summary>Maps values to pixels along one axis. What lies beyond an end is drawn at that end.</summary>
internal readonly record struct Scale(double Low, double High, double From, double To)
{
    public double this[double value] => From + (Math.Clamp(High > Low ? (value - Low) / (High - Low) : 0.5, 0, 1) * (To - From));

    public double this[decimal value] => this[(double)value];

    /// <summary>A scale that holds all the values, with a part of their range to spare at each end.</summary>
    public static Scale Around(IEnumerable<double> values, double spare, double from, double to)
    {
        var all = values.DefaultIfEmpty().ToList();
        var (low, high) = (all.Min(), all.Max());
        var room = spare * (high > low ? high - low : Math.Max(Math.Abs(low), 1));
        return new(low - room, high + room, from, to);
    }

    /// <summary>Round values, about <paramref name="count"/> of them.</summary>
    public IEnumerable<double> Ticks(int count)
    {
        var (low, high, rough) = (Low, High, (High - Low) / count);
        var power = Math.Pow(10, Math.Floor(Math.Log10(rough)));
        var step = power * (rough / power) switch { < 1.5 => 1, < 3.5 => 2, < 7.5 => 5, _ => 10 };

        // Adding zero turns a negative zero into a plain one.
        return Enumerable.Range(0, 2 * count).Select(index => ((Math.Ceiling(low / step) + index) * step) + 0.0)
            .Where(tick => tick <= high + (step / 1000)).Distinct();
    }
}
