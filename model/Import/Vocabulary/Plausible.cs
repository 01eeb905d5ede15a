using PanelCheck.Panels;
using static PanelCheck.Panels.Parameters;

namespace PanelCheck.Import.Vocabulary;

/// <summary>The widest range that any panel's figure falls in. One outside it is misread, or belongs to another row.</summary>
internal static class Plausible
{
    /// <summary>In each parameter's usual unit.</summary>
    private static readonly Dictionary<Parameter, (decimal Low, decimal High)> Ranges = new (decimal, decimal, Parameter[])[]
    {
        (0.001m, 0.9m, [.. Parameters.All.Where(IsChromaticity)]),
        (5, 90, [Optical.ViewingRight, Optical.ViewingLeft, Optical.ViewingUp, Optical.ViewingDown]),
        (0.4m, 2.5m, [Optical.Uniformity5, Optical.Uniformity9, Optical.Uniformity13]),
        (50, 1_000_000, [Optical.Contrast]),
        (0.1m, 10, [Optical.CrossTalk]),
        (0.3m, 150, [Optical.Response, Optical.ResponseRise, Optical.ResponseFall]),
        (20, 150, [Optical.Ntsc]),
        (50, 5000, [Optical.Luminance]),
        (-1, 16, [Absolute.Vdd, Absolute.TouchSupply, Absolute.TouchReset, Absolute.TouchEnable]),
        (-1, 60, [Absolute.Vled, Absolute.BacklightControl]),
        (-55, 125, [.. Parameters.All.Where(parameter => parameter.Unit.Quantity == typeof(Temperature))]),
        (0, 100, [Absolute.OperatingHumidity, Absolute.StorageHumidity, Backlight.PwmDuty, Dcr.Duty]),
        (1.5m, 14, [Supply.Voltage, Touch.Voltage]),
        (0.02m, 30, [Supply.Power]),
        (0.1m, 150, [Backlight.Power, Supply.TotalPower]),
        (5, 8000, [Supply.Current, Supply.Inrush, Backlight.Current, Backlight.Inrush]),
        (5, 600, [Supply.Ripple, Touch.Ripple]),
        (2.4m, 60, [Backlight.Voltage]),
        (2, 400, [Backlight.LedCurrent]),
        (1000, 200_000, [Backlight.Life]),
        (50, 200_000, [Backlight.PwmFrequency]),
        (1, 6.5m, [Backlight.EnableHigh, Backlight.PwmHigh, Dcr.EnableHigh, ColorManagement.EnableHigh, Touch.InputHigh,
            Edp.HpdHigh]),
        (-0.5m, 3, [Backlight.EnableLow, Backlight.PwmLow, Dcr.EnableLow, ColorManagement.EnableLow, Touch.InputLow, Edp.HpdLow]),
        (0, 2.5m, [Edp.CommonMode, Edp.AuxCommonMode, Lvds.CommonMode]),
        (20, 2000, [Edp.Differential, Edp.AuxDifferential, Lvds.Differential]),
        (-300, 300, [Lvds.HighThreshold, Lvds.LowThreshold]),
        (0.1m, 1, [Dcr.DarkPower, Dcr.BrightPower]),
        (15, 600, [Timing.FrameRate]),
        (2, 3000, [Timing.Clock]),
        (64, 70_000, [Timing.HorizontalPeriod, Timing.VerticalPeriod, Timing.HorizontalActive, Timing.VerticalActive]),
        (64, 16_384, [Geometry.HorizontalPixels, Geometry.VerticalPixels]),
        (20, 3000, [Geometry.Diagonal]),
        (10, 1500, [Geometry.ActiveWidth, Geometry.ActiveHeight, Geometry.OutlineWidth, Geometry.OutlineHeight]),
        (0.02m, 1, [Geometry.HorizontalPitch, Geometry.VerticalPitch]),
        (0.5m, 80, [Geometry.Thickness]),
        (0.1m, 2, [Geometry.GlassThickness]),
        (3, 60_000, [Geometry.Weight]),
    }.SelectMany(range => range.Item3.Select(parameter => KeyValuePair.Create(parameter, (range.Item1, range.Item2))))
        .ToDictionary();

    public static bool IsChromaticity(Parameter parameter) => parameter.Name is [.., '-', 'x' or 'y'];

    public static bool Allows(Parameter parameter, decimal printed, Unit unit)
    {
        var isCount = unit.Quantity == typeof(Count);
        var (low, high) = Ranges.GetValueOrDefault(parameter, (isCount ? 0 : -1000, parameter == Link.Colors ? 2e9m : 1e6m));
        var value = printed * unit.Scale / parameter.Unit.Scale;
        return value >= low && value <= high && Math.Abs(printed) <= 2e9m && (!isCount || decimal.IsInteger(printed));
    }
}
