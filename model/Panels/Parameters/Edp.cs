namespace PanelCheck.Panels;

public static partial class Parameters
{
    /// <summary>eDP main link, AUX and HPD levels.</summary>
    public static class Edp
    {
        internal static readonly ParameterTable Table = new("edp");

        public static readonly Parameter<Voltage> CommonMode =
            Table.Add<Voltage>("common-mode", "main link common-mode voltage", "V");
        public static readonly Parameter<Voltage> Differential = Table.Add<Voltage>("differential", "main link swing", "mV");
        public static readonly Parameter<Voltage> AuxCommonMode =
            Table.Add<Voltage>("aux-common-mode", "AUX common-mode voltage", "V");
        public static readonly Parameter<Voltage> AuxDifferential = Table.Add<Voltage>("aux-differential", "AUX swing", "mV");
        public static readonly Parameter<Voltage> HpdHigh = Table.Add<Voltage>("hpd-high", "HPD high level", "V");
        public static readonly Parameter<Voltage> HpdLow = Table.Add<Voltage>("hpd-low", "HPD low level", "V");
    }
}
