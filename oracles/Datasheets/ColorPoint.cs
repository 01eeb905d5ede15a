using PanelCheck.Panels;
using static PanelCheck.Panels.Parameters;

namespace PanelCheck.Oracles;

/// <summary>The two rows that give one colour's CIE 1931 coordinates.</summary>
internal sealed record ColorPoint(string Name, Parameter<Ratio> X, Parameter<Ratio> Y)
{
    public static ColorPoint Red { get; } = new("red", Optical.RedX, Optical.RedY);

    public static ColorPoint Green { get; } = new("green", Optical.GreenX, Optical.GreenY);

    public static ColorPoint Blue { get; } = new("blue", Optical.BlueX, Optical.BlueY);

    public static ColorPoint White { get; } = new("white", Optical.WhiteX, Optical.WhiteY);

    /// <summary>The colours that are mixed from the three primaries.</summary>
    public static IReadOnlyList<ColorPoint> Mixed { get; } =
    [
        White, new("cyan", ColorManagement.CyanX, ColorManagement.CyanY),
        new("yellow", ColorManagement.YellowX, ColorManagement.YellowY),
        new("magenta", ColorManagement.MagentaX, ColorManagement.MagentaY),
    ];

    public (decimal X, decimal Y)? TypicalIn(PanelModel panel) =>
        (panel.Get(X).Typical.Value, panel.Get(Y).Typical.Value) is ({ } x, { } y) ? (x, y) : null;
}
