using PanelCheck.Panels;
using static PanelCheck.Panels.Parameters;

namespace PanelCheck.Oracles;

/// <summary>Operating ranges against absolute ratings, and logic levels against each other.</summary>
internal static class RatingRules
{
    private static readonly Rule Operating = new(
        "rating-exceeded", Severity.Error,
        "Every operating range lies inside its absolute rating.",
        "A board that keeps to the operating range may still damage the panel.");

    private static readonly Rule Test = new(
        "rating-test-condition", Severity.Info,
        "The reliability tests stay inside the absolute ratings.",
        "Vendors may test past a rating on purpose, but the rating, not the test, is what they guarantee.");

    private static readonly Rule Levels = new(
        "logic-level-overlap", Severity.Error,
        "An input's low range ends below the start of its high range.",
        "A voltage in both ranges would have to be read as low and as high.");

    private static readonly (Rule Rule, Parameter Used, Parameter Rating)[] Rated =
    [
        .. Ratings.All.Select(row => (Operating, row.Used, row.Rating)),
        (Test, Reliability.DampHeatTemperature, Absolute.OperatingTemperature),
        (Test, Reliability.DampHeatHumidity, Absolute.OperatingHumidity),
        (Test, Reliability.HotOperation, Absolute.OperatingTemperature),
        (Test, Reliability.ColdOperation, Absolute.OperatingTemperature),
        (Test, Reliability.HotStorage, Absolute.StorageTemperature),
        (Test, Reliability.ColdStorage, Absolute.StorageTemperature),
        (Test, Reliability.HotStorageHumidity, Absolute.StorageHumidity),
        (Test, Reliability.ColdStorageHumidity, Absolute.StorageHumidity),
        (Test, Reliability.ThermalShock, Absolute.StorageTemperature),
    ];

    private static readonly (Parameter Low, Parameter High)[] Inputs =
    [
        (Backlight.EnableLow, Backlight.EnableHigh), (Backlight.PwmLow, Backlight.PwmHigh), (Dcr.EnableLow, Dcr.EnableHigh),
        (ColorManagement.EnableLow, ColorManagement.EnableHigh), (Touch.InputLow, Touch.InputHigh), (Edp.HpdLow, Edp.HpdHigh),
    ];

    public static IReadOnlyList<Rule> All { get; } = [Operating, Test, Levels];

    public static void Check(PanelModel panel, Ledger ledger)
    {
        foreach (var (rule, used, rating) in Rated)
        {
            CheckInside(rule, panel.Get(used), panel.Get(rating), ledger);
        }

        var unrated = Rated
            .Where(row => row.Rule == Operating && !panel.Get(row.Used).IsBlank && panel.Get(row.Rating).IsBlank)
            .Select(row => row.Used.Title).Distinct().ToList();
        if (unrated.Count > 0)
        {
            ledger.Skip(string.Join(", ", unrated), Reason.InModel("no absolute rating is given"));
        }

        foreach (var (low, high) in Inputs)
        {
            CheckLevels(panel.Get(low), panel.Get(high), ledger);
        }
    }

    private static void CheckInside(Rule rule, Limit used, Limit rating, Ledger ledger)
    {
        if (!used.HasFigure() || !rating.IsBounded())
        {
            return;
        }

        ledger.Judged(used, rating);
        var worst = used.Figures
            .Select(figure => (Figure: figure, Check: figure.Value is { } value ? LimitCheck.Of(rating, value) : null))
            .Where(pair => pair.Check?.Bound is not null)
            .OrderBy(pair => pair.Check?.Margin)
            .FirstOrDefault();
        if (worst.Check is { Bound: { } bound })
        {
            ledger.Add(rule.At(
                Place.Of(used, rating),
                $"The {used.Parameter.Title} reaches {worst.Figure}, outside the {rating.Parameter.Title} of {rating.Range}.",
                rating.Range,
                worst.Figure.ToString()).Noting(worst.Figure, rating[bound]));
        }
    }

    private static void CheckLevels(Limit low, Limit high, Ledger ledger)
    {
        if (low.Maximum.Value is null || high.Minimum.Value is null)
        {
            return;
        }

        ledger.Judged(low, high);
        if (low.Maximum.Value > high.Minimum.Value)
        {
            ledger.Add(Levels.At(
                Place.Of(low, high),
                $"The {low.Parameter.Title} goes up to {low.Maximum}, but the high level starts at {high.Minimum}.",
                $"at most {high.Minimum}",
                low.Maximum.ToString()).Noting(low.Maximum, high.Minimum));
        }
    }
}
