namespace PanelCheck.Panels;

public static partial class Parameters
{
    /// <summary>The conditions of the reliability tests.</summary>
    public static class Reliability
    {
        internal static readonly ParameterTable Table = new("reliability");

        public static readonly Parameter<Temperature> DampHeatTemperature =
            Table.Add<Temperature>("damp-heat-temperature", "damp heat test temperature", "°C");
        public static readonly Parameter<Ratio> DampHeatHumidity =
            Table.Add<Ratio>("damp-heat-humidity", "damp heat test humidity", "%");
        public static readonly Parameter<Temperature> HotOperation =
            Table.Add<Temperature>("hot-operation", "hot operation test", "°C");
        public static readonly Parameter<Temperature> ColdOperation =
            Table.Add<Temperature>("cold-operation", "cold operation test", "°C");
        public static readonly Parameter<Temperature> HotStorage =
            Table.Add<Temperature>("hot-storage", "hot storage test", "°C");
        public static readonly Parameter<Ratio> HotStorageHumidity =
            Table.Add<Ratio>("hot-storage-humidity", "hot storage test humidity", "%");
        public static readonly Parameter<Temperature> ColdStorage =
            Table.Add<Temperature>("cold-storage", "cold storage test", "°C");
        public static readonly Parameter<Ratio> ColdStorageHumidity =
            Table.Add<Ratio>("cold-storage-humidity", "cold storage test humidity", "%");
        public static readonly Parameter<Temperature> ThermalShock =
            Table.Add<Temperature>("thermal-shock", "thermal shock test", "°C");
        public static readonly Parameter<Acceleration> Vibration = Table.Add<Acceleration>("vibration", "vibration test", "G");
        public static readonly Parameter<Frequency> VibrationFrequency =
            Table.Add<Frequency>("vibration-frequency", "vibration test frequency", "Hz");
        public static readonly Parameter<Acceleration> Shock = Table.Add<Acceleration>("shock", "shock test", "G");
        public static readonly Parameter<Duration> ShockTime = Table.Add<Duration>("shock-time", "shock pulse time", "ms");
        public static readonly Parameter<Voltage> EsdContact = Table.Add<Voltage>("esd-contact", "contact discharge test", "kV");
        public static readonly Parameter<Voltage> EsdAir = Table.Add<Voltage>("esd-air", "air discharge test", "kV");
        public static readonly Parameter<Duration> Mtbf = Table.Add<Duration>("mtbf", "MTBF", "h");
    }
}
