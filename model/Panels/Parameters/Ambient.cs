namespace PanelCheck.Panels;

public static partial class Parameters
{
    /// <summary>The surroundings in which the panel is meant to work or be kept.</summary>
    public static class Ambient
    {
        internal static readonly ParameterTable Table = new("ambient");

        public static readonly Parameter<Temperature> OperatingTemperature =
            Table.Add<Temperature>("operating-temperature", "operating temperature", "°C");
        public static readonly Parameter<Temperature> StorageTemperature =
            Table.Add<Temperature>("storage-temperature", "storage temperature", "°C");
    }
}
