namespace PanelCheck.Panels;

public static partial class Parameters
{
    /// <summary>The colour-management input, and the secondaries with it on.</summary>
    public static class ColorManagement
    {
        internal static readonly ParameterTable Table = new("color-management");

        public static readonly Parameter<Voltage> EnableHigh =
            Table.Add<Voltage>("enable-high", "colour management enable high level", "V");
        public static readonly Parameter<Voltage> EnableLow =
            Table.Add<Voltage>("enable-low", "colour management enable low level", "V");
        public static readonly Parameter<Count> GreyLevel = Table.Add<Count>("grey-level", "grey level of the secondaries", "");
        public static readonly Parameter<Ratio> CyanX = Table.Add<Ratio>("cyan-x", "cyan x", "");
        public static readonly Parameter<Ratio> CyanY = Table.Add<Ratio>("cyan-y", "cyan y", "");
        public static readonly Parameter<Ratio> YellowX = Table.Add<Ratio>("yellow-x", "yellow x", "");
        public static readonly Parameter<Ratio> YellowY = Table.Add<Ratio>("yellow-y", "yellow y", "");
        public static readonly Parameter<Ratio> MagentaX = Table.Add<Ratio>("magenta-x", "magenta x", "");
        public static readonly Parameter<Ratio> MagentaY = Table.Add<Ratio>("magenta-y", "magenta y", "");
    }
}
