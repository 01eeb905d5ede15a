using PanelCheck.Panels;
using static PanelCheck.Oracles.Wording;
using static PanelCheck.Panels.Parameters;

namespace PanelCheck.Oracles;

/// <summary>Pitch, area, diagonal and outline against each other.</summary>
internal static class GeometryRules
{
    /// <summary>Panels are sold by size class: 15.55 inches is "15.6", and 12.85 is "12.9".</summary>
    private const decimal SizeClassMillimetres = 2.54m;

    private static readonly Rule Pitch = new(
        "geometry-pitch", Severity.Error,
        "Pixel pitch times pixel count is the active area, to the digits shown.",
        "Bezels and touch sensors are cut to the active area, and scaling is set from the pitch.");

    private static readonly Rule Diagonal = new(
        "geometry-diagonal", Severity.Warning,
        "The diagonal is that of the active area, within a tenth of an inch.",
        "One of the figures belongs to another size of panel.");

    private static readonly Rule Outline = new(
        "geometry-outline", Severity.Error,
        "The active area fits in the outline and under the touch sensor, and the glass in the module.",
        "A part cannot be larger than what holds it: an enclosure drawn from these figures will not fit.");

    public static IReadOnlyList<Rule> All { get; } = [Pitch, Diagonal, Outline];

    public static void Check(PanelModel panel, Ledger ledger)
    {
        CheckPitch(
            panel.Get(Geometry.HorizontalPitch), panel.Get(Geometry.HorizontalPixels),
            panel.Get(Geometry.ActiveWidth), ledger);
        CheckPitch(
            panel.Get(Geometry.VerticalPitch), panel.Get(Geometry.VerticalPixels),
            panel.Get(Geometry.ActiveHeight), ledger);
        CheckDiagonal(panel, ledger);
        (Parameter Inner, Parameter Outer)[] nestings =
        [
            (Geometry.ActiveWidth, Geometry.OutlineWidth), (Geometry.ActiveHeight, Geometry.OutlineHeight),
            (Geometry.ActiveWidth, Touch.ActiveWidth), (Geometry.ActiveHeight, Touch.ActiveHeight),
            (Geometry.GlassThickness, Geometry.Thickness),
        ];
        foreach (var (inner, outer) in nestings)
        {
            CheckNesting(panel.Get(inner), panel.Get(outer), ledger);
        }

        if (panel.Get(Geometry.OutlineWidth).IsBlank || panel.Get(Geometry.ActiveWidth).IsBlank)
        {
            ledger.Skip(
                "active area against outline", Reason.InModel("the model lacks one of them"));
        }
    }

    private static void CheckPitch(Limit pitch, Limit pixels, Limit size, Ledger ledger)
    {
        if ((pitch.Nominal.Value, pixels.Nominal.Value, size.Nominal.Value) is not ({ } step, { } count, { } stated))
        {
            ledger.Skip(
                "pixel pitch against active area",
                Reason.InModel("the model lacks the pitch, the pixel count or the area"));
            return;
        }

        ledger.Judged(pitch, pixels, size);

        // A whole last digit, since datasheets cut figures short as often as they round them.
        var slack = (pitch.Nominal.Resolution * count) + size.Nominal.Resolution;
        if (Math.Abs((step * count) - stated) > slack)
        {
            var product = size.Unit.Format(step * count, 2);
            ledger.Add(Pitch.At(
                Place.Of(size, pitch, pixels),
                $"The {size.Parameter.Title} is {size.Nominal}, but {Number(count)} pixels of {pitch.Nominal} make {product}.",
                product,
                size.Nominal.ToString()).Noting(size.Nominal, pitch.Nominal, pixels.Nominal));
        }
    }

    private static void CheckDiagonal(PanelModel panel, Ledger ledger)
    {
        var (diagonal, width, height) =
            (panel.Get(Geometry.Diagonal), panel.Get(Geometry.ActiveWidth), panel.Get(Geometry.ActiveHeight));
        if ((diagonal.Nominal.Value, width.Nominal.Value, height.Nominal.Value) is not ({ } stated, { } across, { } down))
        {
            ledger.Skip(
                "diagonal against active area", Reason.InModel("the model lacks one of them"));
            return;
        }

        ledger.Judged(diagonal, width, height);
        var actual = (decimal)double.Hypot((double)across, (double)down);
        if (Math.Abs(actual - stated) > Math.Max(SizeClassMillimetres, diagonal.Nominal.Resolution / 2))
        {
            ledger.Add(Diagonal.At(
                Place.Of(diagonal, width, height),
                $"The diagonal is {diagonal.Nominal}, but {width.Nominal} by {height.Nominal} has "
                + $"{diagonal.Unit.Format(actual, 2)}.",
                diagonal.Unit.Format(actual, 2),
                diagonal.Nominal.ToString()).Noting(diagonal.Nominal, width.Nominal, height.Nominal));
        }
    }

    private static void CheckNesting(Limit inner, Limit outer, Ledger ledger)
    {
        if (!inner.HasFigure() || !outer.HasFigure())
        {
            return;
        }

        ledger.Judged(inner, outer);
        var (part, whole) = (inner.Nominal, outer.Nominal);
        if (part.Value - whole.Value > Math.Max(part.Resolution, whole.Resolution) / 2)
        {
            ledger.Add(Outline.At(
                Place.Of(inner, outer),
                $"The {inner.Parameter.Title}, {part}, is more than the {outer.Parameter.Title}, {whole}.",
                $"at most {whole}",
                part.ToString()).Noting(part, whole));
        }
    }
}
