using static PanelCheck.Panels.Parameters;

namespace PanelCheck.Panels;

/// <summary>What a bench can measure on a panel.</summary>
public static class Measurables
{
    private static readonly string[] BenchTables =
        ["supply", "backlight", "optical", "dcr", "color-management", "touch", "lvds", "edp"];

    private static readonly Parameter[] NotOnTheBench =
        [Backlight.Life, Backlight.LowDuty, Backlight.LowDutyFrequency, Backlight.PullResistor];

    /// <summary>The uniformity rows, by the number of points in their pattern.</summary>
    public static IReadOnlyList<(int Points, Parameter<Ratio> Parameter)> Uniformities { get; } =
        [(5, Optical.Uniformity5), (9, Optical.Uniformity9), (13, Optical.Uniformity13)];

    public static bool IsUniformity(this Parameter parameter) => Uniformities.Any(row => row.Parameter == parameter);

    /// <summary>The electrical and optical rows that have a bound: what a full bench sheet covers.</summary>
    public static IEnumerable<Limit> BenchLimits(this PanelModel panel) => panel.Limits.Where(limit =>
        (limit.Minimum.Value ?? limit.Maximum.Value) is not null
        && BenchTables.Contains(limit.Parameter.Table) && !NotOnTheBench.Contains(limit.Parameter));

    /// <summary>The grey level at which the datasheet's limit for a parameter holds, where it names one.</summary>
    public static int? GreyLevelOf(this PanelModel panel, Parameter parameter) =>
        parameter == Dcr.DarkPower ? panel.CountOf(Dcr.DarkLevel)
        : parameter == Dcr.BrightPower ? panel.CountOf(Dcr.BrightLevel)
        : parameter.Table == ColorManagement.GreyLevel.Table && parameter is Parameter<Ratio>
            ? panel.CountOf(ColorManagement.GreyLevel)
        : null;

    /// <summary>The grey level of full white, in the panel's own bits.</summary>
    public static int WhiteLevel(this PanelModel panel) => (1 << Math.Clamp(panel.CountOf(Link.BitsPerColor) ?? 8, 1, 16)) - 1;
}
