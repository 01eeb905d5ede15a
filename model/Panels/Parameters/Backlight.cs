namespace PanelCheck.Panels;

public static partial class Parameters
{
    /// <summary>The LED driver's supply and control inputs.</summary>
    public static class Backlight
    {
        internal static readonly ParameterTable Table = new("backlight");

        public static readonly Parameter<Voltage> Voltage = Table.Add<Voltage>("voltage", "VLED voltage", "V");
        public static readonly Parameter<Power> Power = Table.Add<Power>("power", "backlight power", "W");
        public static readonly Parameter<Current> Current = Table.Add<Current>("current", "VLED current", "mA");
        public static readonly Parameter<Current> Inrush = Table.Add<Current>("inrush", "VLED inrush current", "mA");
        public static readonly Parameter<Current> LedCurrent = Table.Add<Current>("led-current", "LED current", "mA");
        public static readonly Parameter<Duration> Life = Table.Add<Duration>("life", "LED life", "h");
        public static readonly Parameter<Voltage> EnableHigh =
            Table.Add<Voltage>("enable-high", "backlight enable high level", "V");
        public static readonly Parameter<Voltage> EnableLow = Table.Add<Voltage>("enable-low", "backlight enable low level", "V");
        public static readonly Parameter<Voltage> PwmHigh = Table.Add<Voltage>("pwm-high", "PWM high level", "V");
        public static readonly Parameter<Voltage> PwmLow = Table.Add<Voltage>("pwm-low", "PWM low level", "V");
        public static readonly Parameter<Frequency> PwmFrequency = Table.Add<Frequency>("pwm-frequency", "PWM frequency", "Hz");
        public static readonly Parameter<Ratio> PwmDuty = Table.Add<Ratio>("pwm-duty", "PWM duty", "%");
        public static readonly Parameter<Ratio> LowDuty = Table.Add<Ratio>("low-duty", "duty range of the low-duty note", "%");
        public static readonly Parameter<Frequency> LowDutyFrequency =
            Table.Add<Frequency>("low-duty-frequency", "PWM frequency at low duty", "Hz");
        public static readonly Parameter<Resistance> PullResistor =
            Table.Add<Resistance>("pull-resistor", "pull resistor", "kohm");
    }
}
