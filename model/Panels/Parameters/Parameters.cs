namespace PanelCheck.Panels;

/// <summary>Everything that a panel model can put limits on, by the table of the model file that holds it.</summary>
public static partial class Parameters
{
    internal static IReadOnlyList<ParameterTable> Tables { get; } =
    [
        Geometry.Table, Link.Table, Optical.Table, Ambient.Table, Absolute.Table, Supply.Table, Lvds.Table, Edp.Table,
        Backlight.Table, Dcr.Table, ColorManagement.Table, Touch.Table, Timing.Table, Reliability.Table, Packing.Table,
    ];

    public static IReadOnlyList<Parameter> All { get; } = [.. Tables.SelectMany(table => table.Rows)];

    /// <summary>The parameter with a key such as "supply.voltage".</summary>
    public static Parameter? Find(string key) =>
        All.FirstOrDefault(parameter => parameter.Key.Equals(key, StringComparison.OrdinalIgnoreCase));
}
