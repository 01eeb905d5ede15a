using PanelCheck.Panels;
using static PanelCheck.Panels.Parameters;

namespace PanelCheck.Oracles;

/// <summary>The two rows that give one colour's CIE 1931 coordinates.</summary>
internal sealed record ColorRows(string Name, Parameter<Ratio> X, Parameter<Ratio> Y)
{
    public static ColorRows Red { get; } = new("red", Optical.RedX, Optical.RedY);

    public static ColorRows Green { get; } = new("green", Optical.GreenX, Optical.GreenY);

    public static ColorRows Blue { get; } = new("blue", Optical.BlueX, Optical.BlueY);

    public static ColorRows White { get; } = new("white", Optical.WhiteX, Optical.WhiteY);

    /// <summary>The colours that are mixed from the three primaries.</summary>
    public static IReadOnlyList<ColorRows> Mixed { get; } =
    [
        White, new("cyan", ColorManagement.CyanX, ColorManagement.CyanY),
        new("yellow", ColorManagement.YellowX, ColorManagement.YellowY),
        new("magenta", ColorManagement.MagentaX, ColorManagement.MagentaY),
    ];

    public (decimal X, decimal Y)? TypicalIn(PanelModel panel) =>
        (panel.Get(X).Typical.Value, panel.Get(Y).Typical.Value) is ({ } x, { } y) ? (x, y) : null;
}
