using PanelCheck.Panels;
using static PanelCheck.Panels.Parameters;

namespace PanelCheck.Oracles;

/// <summary>Which absolute rating stands over which operating range.</summary>
internal static class Ratings
{
    public static IReadOnlyList<(Parameter Used, Parameter Rating)> All { get; } =
    [
        (Supply.Voltage, Absolute.Vdd),
        (Backlight.Voltage, Absolute.Vled),
        (Backlight.EnableHigh, Absolute.BacklightControl),
        (Backlight.PwmHigh, Absolute.BacklightControl),
        (Touch.Voltage, Absolute.TouchSupply),
        (Touch.InputHigh, Absolute.TouchReset),
        (Touch.InputHigh, Absolute.TouchEnable),
        (Ambient.OperatingTemperature, Absolute.OperatingTemperature),
        (Ambient.StorageTemperature, Absolute.StorageTemperature),
    ];

    /// <summary>The ratings of a value. An input's low level has those of its high level.</summary>
    public static IEnumerable<Parameter> Over(Parameter used)
    {
        var input = used == Backlight.EnableLow ? Backlight.EnableHigh
            : used == Backlight.PwmLow ? Backlight.PwmHigh
            : used == Touch.InputLow ? Touch.InputHigh
            : used;
        return All.Where(row => row.Used == input).Select(row => row.Rating);
    }
}
