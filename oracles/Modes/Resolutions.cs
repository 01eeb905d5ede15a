using PanelCheck.Panels;

namespace PanelCheck.Oracles;

/// <summary>A panel's pixel count: from its geometry, or else from its timing table.</summary>
internal static class Resolutions
{
    public static (Figure Width, Figure Height)? Resolution(this TimingTable table) =>
        (Pixels(table.Horizontal), Pixels(table.Vertical)) is ({ Value: not null } width, { Value: not null } height)
            ? (width, height)
            : null;

    public static Account[] ResolutionKeys(this TimingTable table) =>
        [table.Horizontal.Pixels, table.Vertical.Pixels, table.Horizontal.Active, table.Vertical.Active];

    public static Figure Pixels(TimingAxis axis) =>
        axis.Pixels.HasFigure() ? axis.Pixels.Nominal : axis.Active.Nominal;
}
