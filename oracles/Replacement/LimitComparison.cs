using PanelCheck.Panels;
using static PanelCheck.Panels.Parameters;

namespace PanelCheck.Oracles;

/// <summary>The supplies, levels, loads and sizes of two panels.</summary>
internal static class LimitComparison
{
    /// <summary>Sizes are printed to a tenth, with tolerances of half a millimetre.</summary>
    private const decimal SizeSlackMillimetres = 0.5m;

    private static readonly Rule Range = new(
        "replace-range", Severity.Error,
        "Each supply, level and PWM setting that the fitted panel allows suits the replacement.",
        "The board may sit anywhere in the old range. It is a warning where the two ranges share some values.");

    private static readonly Rule Load = new(
        "replace-load", Severity.Warning,
        "The replacement draws no more current or power than the fitted panel.",
        "The board's regulators, fuses and cable were sized for the old figures.");

    private static readonly Rule Size = new(
        "replace-outline", Severity.Warning,
        "The replacement has the same outline and active area, and is no thicker.",
        "The enclosure's pocket and bezel were cut for the old panel.");

    private static readonly Parameter[] Provided =
    [
        Supply.Voltage, Supply.Ripple, Backlight.Voltage, Backlight.EnableHigh, Backlight.EnableLow, Backlight.PwmHigh,
        Backlight.PwmLow, Backlight.PwmFrequency, Backlight.PwmDuty, Ambient.OperatingTemperature,
    ];

    /// <summary>Compared only where both panels have the feature.</summary>
    private static readonly Parameter[] ProvidedIfUsed =
    [
        Lvds.Differential, Lvds.CommonMode, Edp.Differential, Edp.AuxDifferential, Dcr.EnableHigh, Dcr.EnableLow,
        ColorManagement.EnableHigh, ColorManagement.EnableLow, Touch.Voltage, Touch.InputHigh, Touch.InputLow,
    ];

    private static readonly Parameter[] Drawn = [Supply.Current, Supply.Inrush, Backlight.Power];

    private static readonly Parameter[] Sizes =
        [Geometry.OutlineWidth, Geometry.OutlineHeight, Geometry.Thickness, Geometry.ActiveWidth, Geometry.ActiveHeight];

    public static IReadOnlyList<Rule> Rules { get; } = [Range, Load, Size];

    public static void Compare(PanelPair pair)
    {
        static bool IsBounded(Limit row) => (row.Minimum.Value ?? row.Maximum.Value) is not null;
        static bool HasFigure(Limit row) => row.Nominal.Value is not null;
        var used = ProvidedIfUsed.Where(
            parameter => IsBounded(pair.Fitted.Get(parameter)) && IsBounded(pair.Replacement.Get(parameter)));
        foreach (var (old, next) in Pairs(pair, Provided.Concat(used), IsBounded))
        {
            pair.CompareRanges(Range, old.Parameter.Title, old, next);
        }

        foreach (var (old, next) in Pairs(pair, Drawn, HasFigure))
        {
            CompareFigures(pair, Load, old, next, (had, needs) => needs > had);
        }

        foreach (var (old, next) in Pairs(pair, Sizes, HasFigure))
        {
            var mayShrink = old.Parameter == Geometry.Thickness;
            CompareFigures(
                pair, Size, old, next, (had, needs) => mayShrink ? needs > had : Math.Abs(needs - had) > SizeSlackMillimetres);
        }
    }

    private static IEnumerable<(Limit Old, Limit Next)> Pairs(
        PanelPair pair, IEnumerable<Parameter> parameters, Func<Limit, bool> isUsable)
    {
        foreach (var parameter in parameters)
        {
            var (old, next) = (pair.Fitted.Get(parameter), pair.Replacement.Get(parameter));
            if (isUsable(old) && isUsable(next))
            {
                yield return (old, next);
            }
            else
            {
                pair.Result.Skip(
                    parameter.Title, $"{(isUsable(old) ? pair.Replacement : pair.Fitted).Name} has no figure for it");
            }
        }
    }

    private static void CompareFigures(PanelPair pair, Rule rule, Limit old, Limit next, Func<decimal, decimal, bool> matters)
    {
        var (had, needs) = old.Maximum.Value is null || next.Maximum.Value is null
            ? (old.Nominal, next.Nominal)
            : (old.Maximum, next.Maximum);
        pair.Rows.Add(new(old.Parameter.Title, had.ToString(), needs.ToString(), null));
        if (matters(had.Value ?? 0, needs.Value ?? 0))
        {
            var message = $"The {old.Parameter.Title} goes from {had} to {needs}.";
            pair.Result.Add(
                rule.At(pair.Where(old.Citation, next.Citation), message, had.ToString(), needs.ToString()).Noting(had, needs));
        }
    }
}
