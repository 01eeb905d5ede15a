using PanelCheck.Edid;
using PanelCheck.Panels;
using static PanelCheck.Panels.Parameters;

namespace PanelCheck.Oracles;

/// <summary>Fills a model's missing rows from the EDID that its datasheet prints.</summary>
internal static class EdidFacts
{
    public static PanelModel WithEdidFacts(this PanelModel panel)
    {
        if (panel.Edid is not { } printed)
        {
            return panel;
        }

        var edid = new EdidView(printed.Bytes.Span);
        var input = edid.Base.Input;
        var colors = edid.Base.Chromaticity;
        var hasPixels = panel.Get(Timing.HorizontalActive).HasFigure()
            || panel.Get(Geometry.HorizontalPixels).HasFigure();
        var mode = hasPixels ? null : SafeMode.FromEdid(panel);
        (Parameter Row, decimal? Value)[] facts =
        [
            (Geometry.HorizontalPixels, mode?.Horizontal.Active),
            (Geometry.VerticalPixels, mode?.Vertical.Active),
            (Geometry.ActiveWidth, edid.ImageSize?.WidthMm),
            (Geometry.ActiveHeight, edid.ImageSize?.HeightMm),
            (Link.BitsPerColor, input.BitsPerColor - (panel.HasFrc ? 2 : 0)),
            (Optical.RedX, Coordinate(colors.Red.X)), (Optical.RedY, Coordinate(colors.Red.Y)),
            (Optical.GreenX, Coordinate(colors.Green.X)),
            (Optical.GreenY, Coordinate(colors.Green.Y)),
            (Optical.BlueX, Coordinate(colors.Blue.X)), (Optical.BlueY, Coordinate(colors.Blue.Y)),
            (Optical.WhiteX, Coordinate(colors.White.X)),
            (Optical.WhiteY, Coordinate(colors.White.Y)),
        ];
        var link = panel.LinkType
            ?? (input.Interface == DigitalInterface.DisplayPort ? LinkType.Edp : null);
        return facts.Where(fact => fact.Value > 0 && !panel.Get(fact.Row).HasFigure())
            .Aggregate(
                panel with { LinkType = link },
                (model, fact) => model.With(Row(fact.Row, fact.Value ?? 0, printed)));
    }

    private static decimal Coordinate(double value) => Math.Round((decimal)value, 3);

    private static Limit Row(Parameter parameter, decimal value, PrintedEdid edid) => parameter.Blank with
    {
        Typical = Figure.Of(value, parameter.Unit) with
        {
            Certainty = edid.Doubt is null ? Certainty.Inferred : Certainty.Uncertain,
            Remark = edid.Doubt ?? "the datasheet's EDID says so",
        },
        Citation = edid.Citation,
    };
}
