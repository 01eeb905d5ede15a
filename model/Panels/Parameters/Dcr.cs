namespace PanelCheck.Panels;

public static partial class Parameters
{
    /// <summary>Dynamic contrast ratio. Its unit P is the backlight's power with DCR off.</summary>
    public static class Dcr
    {
        internal static readonly ParameterTable Table = new("dcr");

        public static readonly Parameter<Voltage> EnableHigh = Table.Add<Voltage>("enable-high", "DCR enable high level", "V");
        public static readonly Parameter<Voltage> EnableLow = Table.Add<Voltage>("enable-low", "DCR enable low level", "V");
        public static readonly Parameter<Ratio> Duty = Table.Add<Ratio>("duty", "DCR duty index", "%");
        public static readonly Parameter<Count> DarkLevel = Table.Add<Count>("dark-level", "dark grey level", "");
        public static readonly Parameter<Ratio> DarkPower = Table.Add<Ratio>("dark-power", "DCR power at the dark level", "P");
        public static readonly Parameter<Count> BrightLevel = Table.Add<Count>("bright-level", "bright grey level", "");
        public static readonly Parameter<Ratio> BrightPower =
            Table.Add<Ratio>("bright-power", "DCR power at the bright level", "P");
    }
}
