namespace PanelCheck.Panels;

public static partial class Parameters
{
    /// <summary>The touch sensor.</summary>
    public static class Touch
    {
        internal static readonly ParameterTable Table = new("touch");

        public static readonly Parameter<Voltage> Voltage = Table.Add<Voltage>("voltage", "touch supply voltage", "V");
        public static readonly Parameter<Power> ActivePower = Table.Add<Power>("active-power", "active touch power", "mW");
        public static readonly Parameter<Power> IdlePower = Table.Add<Power>("idle-power", "idle touch power", "mW");
        public static readonly Parameter<Power> SleepPower = Table.Add<Power>("sleep-power", "sleeping touch power", "mW");
        public static readonly Parameter<Voltage> Ripple = Table.Add<Voltage>("ripple", "touch supply ripple", "mV");
        public static readonly Parameter<Voltage> InputHigh = Table.Add<Voltage>("input-high", "touch input high level", "V");
        public static readonly Parameter<Voltage> InputLow = Table.Add<Voltage>("input-low", "touch input low level", "V");
        public static readonly Parameter<Length> ActiveWidth = Table.Add<Length>("active-width", "touch active width", "mm");
        public static readonly Parameter<Length> ActiveHeight = Table.Add<Length>("active-height", "touch active height", "mm");
        public static readonly Parameter<Frequency> ReportRate = Table.Add<Frequency>("report-rate", "touch report rate", "Hz");
        public static readonly Parameter<Count> Points = Table.Add<Count>("points", "touch points", "");
    }
}
