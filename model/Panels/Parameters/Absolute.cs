namespace PanelCheck.Panels;

public static partial class Parameters
{
    /// <summary>Ratings past which the panel may be damaged.</summary>
    public static class Absolute
    {
        internal static readonly ParameterTable Table = new("absolute");

        public static readonly Parameter<Voltage> Vdd = Table.Add<Voltage>("vdd", "VDD rating", "V");
        public static readonly Parameter<Voltage> Vled = Table.Add<Voltage>("vled", "VLED rating", "V");
        public static readonly Parameter<Voltage> BacklightControl =
            Table.Add<Voltage>("backlight-control", "backlight control input rating", "V");
        public static readonly Parameter<Voltage> TouchSupply = Table.Add<Voltage>("touch-supply", "touch supply rating", "V");
        public static readonly Parameter<Voltage> TouchReset = Table.Add<Voltage>("touch-reset", "touch reset rating", "V");
        public static readonly Parameter<Voltage> TouchEnable = Table.Add<Voltage>("touch-enable", "touch enable rating", "V");
        public static readonly Parameter<Temperature> OperatingTemperature =
            Table.Add<Temperature>("operating-temperature", "operating temperature rating", "°C");
        public static readonly Parameter<Ratio> OperatingHumidity =
            Table.Add<Ratio>("operating-humidity", "operating humidity rating", "%");
        public static readonly Parameter<Temperature> StorageTemperature =
            Table.Add<Temperature>("storage-temperature", "storage temperature rating", "°C");
        public static readonly Parameter<Ratio> StorageHumidity =
            Table.Add<Ratio>("storage-humidity", "storage humidity rating", "%");
    }
}
