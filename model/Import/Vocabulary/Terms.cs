using PanelCheck.Panels;
using static PanelCheck.Panels.Parameters;

namespace PanelCheck.Import.Vocabulary;

/// <summary>How vendors label a parameter's row.</summary>
/// <param name="Usual">The columns that such a row fills, for copies that have lost the empty ones.</param>
internal sealed record Term(Parameter Parameter, Cue Cue, params Column[] Usual);

/// <summary>The rows of limit tables, by topic. The first term whose cue and unit fit a row takes it.</summary>
internal static class Terms
{
    private const Column Min = Column.Minimum;
    private const Column Typ = Column.Typical;
    private const Column Max = Column.Maximum;

    private const string High = "high|vih|on|hi";
    private const string Low = "low|vil|off|lo";
    private const string Led = "led*|vled*|backlight|back_light|bl|blu|converter|vbl";
    private const string Pwm = "pwm*|vpwm*|fpwm|dpwm|dimming";
    private const string Enable = "enable|en|ven|on_off|bl_on|bl_off|backlight_on|backlight_off|blen";
    private const string Uniformity = "uniformity|variation|δ*";
    private const string Rush = "inrush|rush|irush|lrush|iledrush";

    public static Cue OfBacklight { get; } = $"{Led}|{Pwm}";

    public static IReadOnlyDictionary<Topic, Term[]> ByTopic { get; } = new Dictionary<Topic, Term[]>
    {
        [Topic.Optical] =
        [
            new(Optical.RedX, "rx|red_x|xr|rcx"), new(Optical.RedY, "ry|red_y|yr|rcy"),
            new(Optical.GreenX, "gx|green_x|xg|gcx"), new(Optical.GreenY, "gy|green_y|yg|gcy"),
            new(Optical.BlueX, "bx|blue_x|xb|bcx"), new(Optical.BlueY, "by|blue_y|yb|bcy"),
            new(Optical.WhiteX, "wx|white_x|xw|wcx"), new(Optical.WhiteY, "wy|white_y|yw|wcy"),
            new(Optical.ViewingRight, "right|θr|θx+|θ3|3_o_clock"), new(Optical.ViewingLeft, "left|θl|θx-|θ9|9_o_clock"),
            new(Optical.ViewingUp, "up|upper|top|θu|θy+|θ12|12_o_clock"),
            new(Optical.ViewingDown, "down|lower|bottom|θd|θy-|θ6|6_o_clock"),
            new(Optical.Uniformity13, $"{Uniformity} 13|13p*|δ13*|δw13*|δy13"),
            new(Optical.Uniformity9, $"{Uniformity} 9|9p*|δ9*|δw9*"),
            new(Optical.Uniformity5, $"{Uniformity} 5|5p*|δ5*|δw5*|δy5"),
            new(Optical.CrossTalk, "cross_ta*|crosstalk", Max),
            new(Optical.Contrast, "contrast|cr|c_r !angle|viewing|10|horizontal|vertical"),
            new(Optical.Response, "rising|raising|rise|tr|trr|ton falling|fall|decay|tf|td|trd|toff"),
            new(Optical.ResponseRise, "rising|raising|rise|tr|trr|ton"),
            new(Optical.ResponseFall, "falling|fall|decay|tf|trd|toff"),
            new(Optical.Response, "response|trt !gray|grey|g_to_g|gtg"),
            new(Optical.Ntsc, "ntsc|gamut !srgb|adobe|dci|1976", Typ),
            new(Optical.Luminance, $"lumin*|lumir*|brightness !{Uniformity}|black"),
        ],
        [Topic.Absolute] =
        [
            new(Absolute.TouchReset, "touch|tp reset|rst"), new(Absolute.TouchEnable, "touch|tp enable|en"),
            new(Absolute.TouchSupply, "touch|vtsp power|supply|vtsp"),
            new(Absolute.StorageHumidity, "storage humidity", Max),
            new(Absolute.OperatingHumidity, "operat*|hop humidity|hop", Max),
            new(Absolute.StorageTemperature, "storage|tst|tstg !humidity"),
            new(Absolute.OperatingTemperature, "operat*|top|topr !humidity|voltage|current"),
            new(Absolute.BacklightControl, $"{Led}|{Pwm} control|{Pwm}|{Enable}"),
            new(Absolute.Vled, $"{Led} input|supply|power|vled !forward|reverse|bar|current"),
            new(Absolute.Vdd, "supply|power|drive|vdd|vcc|vccs !signal*|analog*|avdd|gate|logic_input|edid|led"),
        ],
        [Topic.Electrical] =
        [
            new(Edp.HpdLow, $"hpd|vhpd|hot_plug {Low}"), new(Edp.HpdHigh, "hpd|vhpd|hot_plug", Min, Max),
            new(Edp.AuxCommonMode, "aux common_mode !main*", Typ), new(Edp.CommonMode, "common_mode|vcm !threshold", Typ),
            new(Edp.AuxDifferential, "aux peak_to_peak|differential !main*", Min, Max),
            new(Edp.Differential, "peak_to_peak|vdiff*|differential_input_voltage !ripple", Min, Max),
            new(Lvds.HighThreshold, "threshold|vth high|vth|positive", Max),
            new(Lvds.LowThreshold, "threshold|vtl low|vtl|negative", Min),
            new(Lvds.CommonMode, "common_mode|common_voltage|vcm|vicm"),
            new(Lvds.Differential, "differential|vid voltage|vid", Min, Max),
            new(Supply.Ripple, "ripple|vddrp|vrp", Max), new(Supply.Inrush, Rush, Max),
            new(Supply.Current, "current|idd|icc|ivdd !leak*|gate|analog*|standby|sleep"),
            new(Supply.TotalPower, "total power|consumption"),
            new(Supply.Power, "consumption|comsumption|dissipation|pdd|pcc|vdd_power|pvdd !voltage|current|standby|sleep"),
            new(Supply.Voltage, "supply|drive_voltage|input_voltage|vdd|vcc|vccs "
                + "!high|low|vih|vil|signal*|analog*|avdd|gate|edid|current|differential|threshold|ripple|rush"),
        ],
        [Topic.Backlight] =
        [
            new(Backlight.Life, "life*", Min), new(Backlight.Inrush, Rush, Max),
            new(Backlight.PwmFrequency, $"{Pwm} frequency|fpwm"), new(Backlight.PwmDuty, "duty !jitter", Min, Max),
            new(Backlight.PwmHigh, $"{Pwm} {High}"), new(Backlight.PwmLow, $"{Pwm} {Low}"),
            new(Backlight.EnableHigh, $"{Enable} high|vih|bl_on|backlight_on|on_level|on_voltage"),
            new(Backlight.EnableLow, $"{Enable} low|vil|bl_off|backlight_off|off_level|off_voltage"),
            new(Backlight.LedCurrent, "current|if forward|string|if|per_led|each !bar|voltage"),
            new(Backlight.Current, "current input|supply|power !bar|il"),
            new(Backlight.Power, "consumption|pled|backlight_power !bar|pl|voltage"),
            new(Backlight.Voltage, $"supply|input|vled !bar|vl|forward|ripple|level|logic|signal|control|current|{Pwm}|{Enable}"),
        ],
        [Topic.Touch] =
        [
            new(Touch.Ripple, "ripple"), new(Touch.IdlePower, "idle"), new(Touch.SleepPower, "sleep"),
            new(Touch.ActivePower, "active|ctive|consumption"), new(Touch.InputHigh, "vih|high"), new(Touch.InputLow, "vil|low"),
            new(Touch.Voltage, "supply|vtsp"),
        ],
        [Topic.Dcr] =
        [
            new(Dcr.EnableHigh, "high"), new(Dcr.EnableLow, "low"), new(Dcr.Duty, "duty", Min, Max),
            new(Dcr.DarkPower, "l0|lo|black"), new(Dcr.BrightPower, "l63|l255|white"),
        ],
        [Topic.ColorManagement] =
        [
            new(ColorManagement.EnableHigh, "high"), new(ColorManagement.EnableLow, "low"),
            new(ColorManagement.CyanY, "cy"), new(ColorManagement.CyanX, "cx"),
            new(ColorManagement.YellowY, "yy"), new(ColorManagement.YellowX, "yx"),
            new(ColorManagement.MagentaY, "my"), new(ColorManagement.MagentaX, "mx"),
        ],
    };

    /// <summary>Rows that always come in this order, so that one whose label is lost is known by the one before.</summary>
    private static readonly (Cue Cue, Parameter[] Order)[] Runs =
    [
        ("", [Optical.RedX, Optical.RedY, Optical.GreenX, Optical.GreenY, Optical.BlueX, Optical.BlueY, Optical.WhiteX,
            Optical.WhiteY]),
        ("", [ColorManagement.YellowY, ColorManagement.MagentaX, ColorManagement.MagentaY]),
        ("!vertical", [Optical.ViewingRight, Optical.ViewingLeft]), ("!horizontal", [Optical.ViewingUp, Optical.ViewingDown]),
        ("13|13p*", [Optical.Uniformity5, Optical.Uniformity13]),
        (Low, [Edp.HpdHigh, Edp.HpdLow]), (Low, [Backlight.PwmHigh, Backlight.PwmLow]),
        (Low, [Backlight.EnableHigh, Backlight.EnableLow]),
    ];

    public static IEnumerable<Term> After(Parameter? previous) => Runs.SelectMany(run =>
        run.Order.Zip(run.Order.Skip(1)).Where(pair => pair.First == previous).Select(pair => new Term(pair.Second, run.Cue)));
}
