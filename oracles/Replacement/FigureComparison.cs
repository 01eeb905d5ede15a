using PanelCheck.Panels;
using static PanelCheck.Panels.Parameters;

namespace PanelCheck.Oracles;

/// <summary>What two panels bring with them: loads, sizes and optics.</summary>
internal static class FigureComparison
{
    /// <summary>
    /// Sizes are printed to a tenth, with tolerances of half a millimetre. A diagonal is a size
    /// class.
    /// </summary>
    private const decimal SizeSlack = 0.5m, DiagonalSlack = 2.54m;

    /// <summary>The usual tolerance of a colour coordinate, for a panel that gives none.</summary>
    private const decimal ColorSlack = 0.03m;

    private static readonly Rule Load = new(
        "replace-load", Severity.Warning,
        "The replacement draws no more current or power than the fitted panel.",
        "The board's regulators, fuses and cable were sized for the old figures.");

    private static readonly Rule Size = new(
        "replace-outline", Severity.Warning,
        "The replacement has the same outline and active area, and is no thicker.",
        "The enclosure's pocket and bezel were cut for the old panel. More weight is info.");

    private static readonly Rule Optics = new(
        "replace-optics", Severity.Warning,
        "The replacement's picture is no worse than the fitted panel's.",
        "The product's own specification may rest on the old figures. Other colours are info.");

    private static readonly Parameter[] Expected =
    [
        Supply.Current, Supply.Inrush, Backlight.Power, Geometry.OutlineWidth,
        Geometry.OutlineHeight, Geometry.Thickness, Geometry.ActiveWidth, Geometry.ActiveHeight,
        Optical.Luminance,
    ];

    /// <summary>Each row, with the columns that it promises and what change matters.</summary>
    private static readonly (Rule Rule, Column Promised, Func<decimal, decimal, bool> Matters, Parameter[] Rows)[] Kinds =
    [
        (Load, Column.Maximum, (had, needs) => needs > had,
        [
            Supply.Current, Supply.Inrush, Supply.Power, Backlight.Power, Backlight.Current,
            Backlight.Inrush, Supply.TotalPower, Touch.ActivePower, Touch.IdlePower,
            Touch.SleepPower,
        ]),
        (Size, Column.Maximum, (had, needs) => Math.Abs(needs - had) > SizeSlack,
        [
            Geometry.OutlineWidth, Geometry.OutlineHeight, Geometry.ActiveWidth,
            Geometry.ActiveHeight, Touch.ActiveWidth, Touch.ActiveHeight,
        ]),
        (Size, Column.Maximum, (had, needs) => Math.Abs(needs - had) > DiagonalSlack, [Geometry.Diagonal]),
        (Size, Column.Maximum, (had, needs) => needs > had, [Geometry.Thickness, Geometry.Weight]),
        (Optics, Column.Minimum, (had, gives) => gives < had,
        [
            Optical.Luminance, Optical.Contrast, Optical.ViewingLeft, Optical.ViewingRight,
            Optical.ViewingUp, Optical.ViewingDown, Optical.Ntsc, Backlight.Life,
        ]),
        (Optics, Column.Maximum, (had, gives) => gives > had,
            [Optical.Response, Optical.ResponseRise, Optical.ResponseFall, Optical.CrossTalk]),
        (Optics, Column.Maximum, (had, gives) => Evenness(gives) < Evenness(had),
            [Optical.Uniformity5, Optical.Uniformity9, Optical.Uniformity13]),
    ];

    public static IReadOnlyList<Rule> Rules { get; } = [Load, Size, Optics];

    public static void Compare(PanelPair pair)
    {
        foreach (var (rule, promised, matters, rows) in Kinds)
        {
            foreach (var parameter in rows)
            {
                if (pair.RowsOf(parameter, Holding.HasFigure, Expected.Contains(parameter)) is var (old, next))
                {
                    CompareFigures(pair, rule, old, next, promised, matters);
                }
            }
        }

        foreach (var color in new[] { ColorRows.Red, ColorRows.Green, ColorRows.Blue, ColorRows.White })
        {
            CompareColor(pair, color);
        }
    }

    /// <summary>A uniformity as dimmest over brightest, whichever way it was divided.</summary>
    private static decimal Evenness(decimal ratio) => ratio > 1 ? 1 / ratio : ratio;

    private static void CompareFigures(
        PanelPair pair, Rule rule, Limit old, Limit next, Column promised, Func<decimal, decimal, bool> matters)
    {
        var (had, needs) = old[promised].Value is null || next[promised].Value is null
            ? (old.Nominal, next.Nominal)
            : (old[promised], next[promised]);
        pair.Rows.Add(new(old.Parameter.Title, had.ToString(), needs.ToString(), null));
        pair.Ledger.Judged(old);

        // An active area that is inferred from an EDID is in whole millimetres at best.
        var isActiveArea =
            old.Parameter == Geometry.ActiveWidth || old.Parameter == Geometry.ActiveHeight;
        var isInferred =
            had.Certainty == Certainty.Inferred || needs.Certainty == Certainty.Inferred;
        var isRounding = isActiveArea && isInferred && Math.Abs(had.Value - needs.Value ?? 0) < 1;
        if (matters(had.Value ?? 0, needs.Value ?? 0) && !isRounding)
        {
            var message = $"The {old.Parameter.Title} goes from {had} to {needs}.";
            pair.Ledger.Add(rule.At(pair.Where(old, next), message, had.ToString(), needs.ToString()).Noting(had, needs)
                .AtMost(old.Parameter == Geometry.Weight ? Severity.Info : Severity.Warning));
        }
    }

    private static void CompareColor(PanelPair pair, ColorRows color)
    {
        static bool HasTypical(Limit row) => row.Typical.Value is not null;
        static bool Strays(Limit old, Limit next) => old.IsBounded()
            ? LimitCheck.Of(old, next.Typical.Value ?? 0).Bound is not null
            : Math.Abs(old.Typical.Value - next.Typical.Value ?? 0) > ColorSlack;

        if ((pair.RowsOf(color.X, HasTypical), pair.RowsOf(color.Y, HasTypical)) is not ({ } x, { } y))
        {
            return;
        }

        var (had, gives) =
            ($"({x.Old.Typical}, {y.Old.Typical})", $"({x.Next.Typical}, {y.Next.Typical})");
        pair.Rows.Add(new($"{color.Name} point", had, gives, null));
        pair.Ledger.Judged(color.X, color.Y);
        if (Strays(x.Old, x.Next) || Strays(y.Old, y.Next))
        {
            var message =
                $"The typical {color.Name} goes from {had} to {gives}, outside the "
                + "fitted panel's tolerance.";
            pair.Ledger.Add(
                Optics.At(pair.Where(x.Old, x.Next), message, had, gives).AtMost(Severity.Info));
        }
    }
}
