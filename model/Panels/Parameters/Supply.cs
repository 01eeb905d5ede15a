namespace PanelCheck.Panels;

public static partial class Parameters
{
    /// <summary>The logic supply, and the whole module's power.</summary>
    public static class Supply
    {
        internal static readonly ParameterTable Table = new("supply");

        public static readonly Parameter<Voltage> Voltage = Table.Add<Voltage>("voltage", "VDD voltage", "V");
        public static readonly Parameter<Power> Power = Table.Add<Power>("power", "logic power", "W");
        public static readonly Parameter<Current> Current = Table.Add<Current>("current", "VDD current", "mA");
        public static readonly Parameter<Current> Inrush = Table.Add<Current>("inrush", "inrush current", "mA");
        public static readonly Parameter<Voltage> Ripple = Table.Add<Voltage>("ripple", "VDD ripple", "mV");
        public static readonly Parameter<Power> TotalPower = Table.Add<Power>("total-power", "total power", "W");
    }
}
