using PanelCheck.Cli.Details;
using PanelCheck.Cli.Html.Charts;
using PanelCheck.Edid;
using PanelCheck.Oracles;
using PanelCheck.Panels;

namespace PanelCheck.Cli.Html;

/// <summary>An EDID's colours and first mode, within a datasheet's limits where there is one.</summary>
internal static class EdidCharts
{
    public static void WriteEdidCharts(this Section section, ReadOnlySpan<byte> bytes, PanelModel? panel)
    {
        var edid = new EdidView(bytes);
        section.WriteGamut(panel, "EDID", edid.HasBaseBlock ? Coordinates(edid.Base.Chromaticity, panel) : []);
        var spelledOut = EdidInventory.Of(bytes).Timings
            .Where(listed => listed.Source is TimingSource.Detailed or TimingSource.DisplayId);
        foreach (var mode in spelledOut.Take(1).Select(listed => listed.Timing.ToMode()))
        {
            section.Heading("The EDID's first mode");
            section.WriteMode(mode);
            section.WriteLimits(panel is null ? [] : ModeOracle.Check(panel, mode).Checks.Titled());
        }
    }

    private static List<LimitCheck> Coordinates(Chromaticity colors, PanelModel? panel)
    {
        (ColorRows Rows, ColorPoint Point)[] points =
        [
            (ColorRows.Red, colors.Red), (ColorRows.Green, colors.Green), (ColorRows.Blue, colors.Blue),
            (ColorRows.White, colors.White),
        ];
        LimitCheck Check(Parameter row, int code) => PanelDisplayRules.CheckCoordinate(panel?.Get(row) ?? row.Blank, code);
        return points.SelectMany(color =>
            new[] { Check(color.Rows.X, color.Point.XCode), Check(color.Rows.Y, color.Point.YCode) }).ToList();
    }
}
