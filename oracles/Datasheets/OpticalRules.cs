using PanelCheck.Panels;
using static PanelCheck.Oracles.Wording;
using static PanelCheck.Panels.Parameters;
using Point = (decimal X, decimal Y);

namespace PanelCheck.Oracles;

/// <summary>The optical table against itself.</summary>
internal static class OpticalRules
{
    /// <summary>The area of the 1953 NTSC primaries' triangle in CIE 1931 xy.</summary>
    private const decimal NtscArea = 0.1582m;

    /// <summary>Gamuts are sold by class (45%, 60%, 72%), which typical primaries miss by a few points.</summary>
    private const decimal GamutSlack = 0.05m;

    /// <summary>How far outside the primaries' triangle rounding and tolerance may put a mixed colour, in xy.</summary>
    private const double MixSlack = 0.03;

    private static readonly Rule Gamut = new(
        "optical-gamut", Severity.Warning,
        "The NTSC percentage is that of the typical primaries, within 5 points.",
        "The percentage or the primaries come from another colour filter or backlight.");

    private static readonly Rule Chromaticity = new(
        "optical-chromaticity", Severity.Error,
        "Each colour is a possible one, and white and the secondaries lie between the primaries.",
        "A panel mixes every colour from its primaries. Such a figure is mistyped, or x and y are swapped.");

    private static readonly Rule Response = new(
        "optical-response-sum", Severity.Warning,
        "The typical response time is the rising plus the falling time.",
        "The three figures describe one measurement, so one of them is out of date.");

    private static readonly Rule Uniformity = new(
        "optical-uniformity", Severity.Warning,
        "Uniformity figures fit their definition: max/min is at least 1, and min/max at most 1.",
        "An inspector who divides the other way round passes every panel, or none.");

    private static readonly Rule ColorCount = new(
        "optical-color-count", Severity.Warning,
        "The number of colours is what the bits per colour give, with FRC where there is one.",
        "A source set up from the colour count sends another pixel format than the panel takes.");

    public static IReadOnlyList<Rule> All { get; } = [Gamut, Chromaticity, Response, Uniformity, ColorCount];

    public static void Check(PanelModel panel, Ledger ledger)
    {
        CheckColors(panel, ledger);
        CheckResponse(panel, ledger);
        CheckUniformity(panel, ledger);
        CheckColorCount(panel, ledger);
    }

    private static void CheckColors(PanelModel panel, Ledger ledger)
    {
        ColorRows[] primaries = [ColorRows.Red, ColorRows.Green, ColorRows.Blue];
        foreach (var color in primaries.Concat(ColorRows.Mixed).Where(color => color.TypicalIn(panel) is not null))
        {
            ledger.Judged(color.X, color.Y);
        }

        var impossible = primaries.Concat(ColorRows.Mixed)
            .Where(color => color.TypicalIn(panel) is var (x, y) && (x <= 0 || y <= 0 || x + y > 1)).ToList();
        foreach (var color in impossible)
        {
            ledger.Add(
                ColorFault(panel, color, "is no colour", "x and y above 0, and x + y at most 1"));
        }

        if (impossible.Count > 0
            || primaries.Select(color => color.TypicalIn(panel)).ToArray() is not [{ } red, { } green, { } blue])
        {
            ledger.Skip(
                "gamut and white point against the primaries",
                Reason.InModel("the model lacks usable typical primaries"));
            return;
        }

        foreach (var color in ColorRows.Mixed)
        {
            if (color.TypicalIn(panel) is { } point
                && (IsBeyond(red, green, point) || IsBeyond(green, blue, point) || IsBeyond(blue, red, point)))
            {
                ledger.Add(
                    ColorFault(panel, color, "cannot be mixed from the primaries", "inside the red, green and blue triangle"));
            }
        }

        CheckGamut(panel, Math.Abs(Cross(red, green, blue)) / 2 / NtscArea, ledger);
    }

    private static Finding ColorFault(PanelModel panel, ColorRows color, string fault, string expected)
    {
        var (x, y) = (panel.Get(color.X), panel.Get(color.Y));
        var point = $"({x.Typical}, {y.Typical})";
        return Chromaticity.At(Place.Of(x, y), $"The typical {color.Name}, {point}, {fault}.", expected, point)
            .Noting(x.Typical, y.Typical);
    }

    /// <summary>Twice a triangle's area; positive when its corners run anticlockwise, as red, green, blue do.</summary>
    private static decimal Cross(Point a, Point b, Point c) => ((b.X - a.X) * (c.Y - a.Y)) - ((b.Y - a.Y) * (c.X - a.X));

    private static bool IsBeyond(Point from, Point to, Point point) =>
        (double)Cross(from, to, point) < -MixSlack * double.Hypot((double)(to.X - from.X), (double)(to.Y - from.Y));

    private static void CheckGamut(PanelModel panel, decimal actual, Ledger ledger)
    {
        var ntsc = panel.Get(Optical.Ntsc);
        var stated = ntsc.Nominal;
        if (stated.Value is null)
        {
            ledger.Skip(
                "gamut against the primaries", Reason.InModel("the model has no NTSC percentage"));
            return;
        }

        ledger.Judged(ntsc);
        if (stated.Value - actual > GamutSlack || actual - ntsc.Typical.Value > GamutSlack)
        {
            ledger.Add(Gamut.At(
                Place.Of(ntsc, panel.Get(Optical.RedX)),
                $"The gamut is given as {stated} of NTSC, but the typical primaries span {Number(actual * 100, 1)}%.",
                $"{Number(actual * 100, 1)}%",
                stated.ToString()).Noting(stated));
        }
    }

    private static void CheckResponse(PanelModel panel, Ledger ledger)
    {
        var (whole, rise, fall) = (panel.Get(Optical.Response), panel.Get(Optical.ResponseRise), panel.Get(Optical.ResponseFall));
        if (rise.Typical.Value + fall.Typical.Value is not { } sum || whole.Typical.Value is null)
        {
            return;
        }

        ledger.Judged(whole, rise, fall);
        if (!Rounding.Explains(whole.Typical, sum, rise.Typical, fall.Typical))
        {
            ledger.Add(Response.At(
                Place.Of(whole, rise, fall),
                $"The typical response time is {whole.Typical}, but {rise.Typical} rising + {fall.Typical} falling is "
                + $"{whole.Unit.Format(sum)}.",
                whole.Unit.Format(sum),
                whole.Typical.ToString()).Noting(whole.Typical, rise.Typical, fall.Typical));
        }
    }

    private static void CheckUniformity(PanelModel panel, Ledger ledger)
    {
        Limit[] rows = [panel.Get(Optical.Uniformity5), panel.Get(Optical.Uniformity9), panel.Get(Optical.Uniformity13)];
        rows = Array.FindAll(rows, row => row.HasFigure());
        foreach (var definition in rows.Length > 0 ? panel.UniformityDefinitions : [])
        {
            ledger.Judged([ModelKeys.UniformityDefinitions, .. rows]);
            var (ratio, bound) = definition.BrightestOverDimmest
                ? ("brightest over dimmest", "at least")
                : ("dimmest over brightest", "at most");
            if (Array.Find(rows, row =>
                definition.BrightestOverDimmest ? row.Nominal.Value < 1 : row.Nominal.Value > 1) is { } misfit)
            {
                ledger.Add(Uniformity.At(
                    Place.Of(definition.Citation, misfit.Citation),
                    $"Uniformity is defined as {ratio}, which cannot give the {misfit.Parameter.Title} of {misfit.Nominal}.",
                    $"{bound} {misfit.Unit.Format(1)}",
                    misfit.Nominal.ToString()).Noting(misfit.Nominal));
            }
        }
    }

    private static void CheckColorCount(PanelModel panel, Ledger ledger)
    {
        var (colors, depth) = (panel.Get(Link.Colors), panel.Get(Link.BitsPerColor));
        if ((colors.Nominal.Value, depth.Nominal.Value) is not ({ } stated, { } bits and <= 16))
        {
            ledger.Skip(
                "colour count against bits per colour",
                Reason.InModel("the model lacks one of them"));
            return;
        }

        ledger.Judged(colors, depth, ModelKeys.Frc);

        // Counts are rounded (262K), and FRC loses three levels of each colour (16.2M for 16.7M).
        var full = (decimal)Math.Pow(8, (double)bits + (panel.HasFrc ? 2 : 0));
        if (stated < full * 0.93m || stated > full * 1.03m)
        {
            ledger.Add(ColorCount.At(
                Place.Of(colors, depth),
                $"{Number(bits)} bits per colour{(panel.HasFrc ? " with FRC" : "")} give {Number(full)} "
                + $"colours, not {Number(stated)}.",
                $"about {Number(full)}",
                Number(stated)).Noting(colors.Nominal, depth.Nominal));
        }
    }
}
