using PanelCheck.Panels;
using static System.FormattableString;
using static PanelCheck.Panels.Parameters;

namespace PanelCheck.Formats.Exports;

/// <summary>Writes a video mode as X, a device tree or a DRM driver takes it.</summary>
public static class ModeExport
{
    public static string Modeline(VideoMode mode)
    {
        static string Positions(ModeAxis axis) =>
            $"{axis.Active} {axis.Active + axis.FrontPorch} {axis.Active + axis.FrontPorch + axis.Sync} {axis.Total}";
        var (across, down) = (mode.Horizontal, mode.Vertical);
        return Invariant(
            $"Modeline \"{across.Active}x{down.Active}_{mode.FrameRate.Hertz:0.00}\" {mode.PixelClock.Megahertz:0.00#}")
            + $"  {Positions(across)}  {Positions(down)}  {Sign(across, '+', '-')}hsync {Sign(down, '+', '-')}vsync\n";
    }

    /// <summary>A whole tree, so that dtc takes it as it is.</summary>
    public static string DeviceTree(PanelModel panel, VideoMode mode)
    {
        static string[] Axis(char name, ModeAxis axis) =>
        [
            $"{name}active = <{axis.Active}>;", $"{name}front-porch = <{axis.FrontPorch}>;", $"{name}sync-len = <{axis.Sync}>;",
            $"{name}back-porch = <{axis.BackPorch}>;", $"{name}sync-active = <{Sign(axis, '1', '0')}>;",
        ];
        string[] size = SizeOf(panel) is var (width, height) ? [$"width-mm = <{width}>;", $"height-mm = <{height}>;", ""] : [];
        var clock = Invariant($"clock-frequency = <{mode.PixelClock.Hertz:0}>;");
        string[] timing = [clock, .. Axis('h', mode.Horizontal), .. Axis('v', mode.Vertical)];
        return $"/dts-v1/;\n\n/* {panel.Label()}, {mode}. Add the board's compatible, supply and backlight. */\n"
            + "/ {\n\tpanel {\n" + Indent(2, [.. size, "panel-timing {"]) + Indent(3, timing) + "\t\t};\n\t};\n};\n";
    }

    public static string DrmMode(PanelModel panel, VideoMode mode)
    {
        static string[] Axis(char name, ModeAxis axis) =>
        [
            $".{name}display = {axis.Active},",
            $".{name}sync_start = {axis.Active} + {axis.FrontPorch},",
            $".{name}sync_end = {axis.Active} + {axis.FrontPorch} + {axis.Sync},",
            $".{name}total = {axis.Active} + {axis.FrontPorch} + {axis.Sync} + {axis.BackPorch},",
        ];
        string[] size = SizeOf(panel) is var (width, height) ? [$".width_mm = {width},", $".height_mm = {height},"] : [];
        string[] fields =
        [
            Invariant($".clock = {mode.PixelClock.Kilohertz:0},"), .. Axis('h', mode.Horizontal), .. Axis('v', mode.Vertical),
            .. size,
            $".flags = DRM_MODE_FLAG_{Sign(mode.Horizontal, 'P', 'N')}HSYNC | "
            + $"DRM_MODE_FLAG_{Sign(mode.Vertical, 'P', 'N')}VSYNC,",
        ];
        return $"/* {panel.Label()}, {mode}. */\nstatic const struct drm_display_mode {panel.Identifier()}_mode = {{\n"
            + $"{Indent(1, fields)}}};\n";
    }

    internal static string Indent(int tabs, IEnumerable<string> lines) =>
        string.Concat(lines.Select(line => line.Length == 0 ? "\n" : $"{new string('\t', tabs)}{line}\n"));

    private static char Sign(ModeAxis axis, char positive, char negative) => axis.IsSyncPositive == true ? positive : negative;

    private static (long Width, long Height)? SizeOf(PanelModel panel)
    {
        long Millimetres(Parameter side) => (long)Math.Round(panel.Get(side).Nominal.Value ?? 0);
        return (Millimetres(Geometry.ActiveWidth), Millimetres(Geometry.ActiveHeight)) is ( > 0, > 0) and var size ? size : null;
    }
}
