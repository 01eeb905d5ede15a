namespace PanelCheck.Panels;

public static partial class Parameters
{
    /// <summary>LVDS signal levels.</summary>
    public static class Lvds
    {
        internal static readonly ParameterTable Table = new("lvds");

        public static readonly Parameter<Voltage> HighThreshold =
            Table.Add<Voltage>("high-threshold", "LVDS high threshold", "mV");
        public static readonly Parameter<Voltage> LowThreshold = Table.Add<Voltage>("low-threshold", "LVDS low threshold", "mV");
        public static readonly Parameter<Voltage> Differential =
            Table.Add<Voltage>("differential", "LVDS differential voltage", "mV");
        public static readonly Parameter<Voltage> CommonMode = Table.Add<Voltage>("common-mode", "LVDS common-mode voltage", "V");
    }
}
