using PanelCheck.Panels;
using static PanelCheck.Panels.Parameters;

namespace PanelCheck.Oracles;

/// <summary>
/// Enters a value and its limit in the books: as a verdict, and as a gap on each side that has no
/// bound.
/// </summary>
internal static class Holding
{
    /// <summary>The rows that are a window, which too little and too much both break.</summary>
    private static readonly KeySet NeedBoth = new(
        ["timing", "ambient", "absolute"], Supply.Voltage, Backlight.Voltage, Touch.Voltage,
        Backlight.PwmFrequency, Backlight.EnableHigh, Backlight.PwmHigh, Dcr.EnableHigh,
        ColorManagement.EnableHigh, Touch.InputHigh, Edp.HpdHigh, Optical.RedX, Optical.RedY,
        Optical.GreenX, Optical.GreenY, Optical.BlueX, Optical.BlueY, Optical.WhiteX,
        Optical.WhiteY, ColorManagement.CyanX, ColorManagement.CyanY, ColorManagement.YellowX,
        ColorManagement.YellowY, ColorManagement.MagentaX, ColorManagement.MagentaY,
        Lvds.Differential, Lvds.CommonMode, Edp.Differential, Edp.CommonMode, Edp.AuxDifferential,
        Edp.AuxCommonMode, Dcr.Duty, Dcr.DarkPower, Dcr.BrightPower);

    private static readonly KeySet NeedMinimum = NeedBoth + new KeySet(
        [], Backlight.PwmDuty, Optical.Luminance, Optical.Contrast, Optical.ViewingLeft,
        Optical.ViewingRight, Optical.ViewingUp, Optical.ViewingDown);

    private static readonly KeySet NeedMaximum = NeedBoth + new KeySet(
        ["supply"], Backlight.Power, Backlight.Current, Backlight.LedCurrent, Backlight.EnableLow,
        Backlight.PwmLow, Dcr.EnableLow, ColorManagement.EnableLow, Touch.InputLow, Edp.HpdLow,
        Optical.Response);

    public static bool IsBounded(this Limit row) =>
        (row.Minimum.Value ?? row.Maximum.Value) is not null;

    public static bool HasFigure(this Limit row) => row.Nominal.Value is not null;

    /// <param name="evidence">What the value was taken from.</param>
    public static void Enter(this Ledger ledger, Limit limit, params ReadOnlySpan<Account> evidence)
    {
        if (!limit.IsBounded())
        {
            ledger.Skip(WhyUnbounded(limit), limit);
            ledger.Excuse(evidence);
            return;
        }

        ledger.Judged([limit, .. evidence]);
        ledger.SkipOpenSides(limit);
    }

    private static Reason WhyUnbounded(Limit limit) =>
        limit.Typical.Value is null
            ? Reason.NoLimit
            : Reason.InModel("the datasheet gives only a typical figure");

    /// <summary>A formula, such as 768+A, is left to the note that bounds it.</summary>
    private static void SkipOpenSides(this Ledger ledger, Limit limit)
    {
        foreach (var (side, needs) in new[] { (Column.Minimum, NeedMinimum), (Column.Maximum, NeedMaximum) })
        {
            if (limit[side].Kind is FigureKind.Blank or FigureKind.Tbd && needs.Holds(limit))
            {
                var end = side == Column.Minimum ? "lowest" : "highest";
                ledger.Skip(
                    Reason.InModel($"the datasheet gives no {side.Name()}"),
                    new Account(limit.Parameter.Key, $"{end} {limit.Parameter.Title}"));
            }
        }
    }
}
