using PanelCheck.Panels;
using static PanelCheck.Panels.Parameters;

namespace PanelCheck.Oracles;

/// <summary>What one kind of evidence has to answer for.</summary>
/// <param name="Bearing">The keys of a model that bear on it.</param>
/// <param name="Substance">The keys of which at least one must be judged for a pass.</param>
/// <param name="Unjudged">What is said of a key that bears on it, and that no check came to.</param>
internal sealed record Scope(KeySet Bearing, KeySet Substance, Reason Unjudged)
{
    private static readonly KeySet Pixels =
        new([], Geometry.HorizontalPixels, Geometry.VerticalPixels);

    private static readonly KeySet Modes = Pixels + new KeySet(["timing"]);

    private static readonly KeySet Capacity =
        new([], ModelKeys.LinkType, Link.Lanes, Link.LaneRate, Link.BitsPerColor);

    private static readonly KeySet Looks = new(
        [], Geometry.ActiveWidth, Geometry.ActiveHeight, Optical.RedX, Optical.RedY, Optical.GreenX,
        Optical.GreenY, Optical.BlueX, Optical.BlueY, Optical.WhiteX, Optical.WhiteY);

    private static readonly KeySet Ratings = new(
        [], Absolute.Vdd, Absolute.Vled, Absolute.BacklightControl, Absolute.TouchSupply,
        Absolute.TouchReset, Absolute.TouchEnable);

    private static readonly KeySet Waveforms = Ratings + new KeySet(
        ["sequence"], Supply.Voltage, Supply.Ripple, Supply.Current, Supply.Inrush,
        Backlight.Voltage, Backlight.Current, Backlight.Inrush, Backlight.EnableHigh,
        Backlight.EnableLow, Backlight.PwmHigh, Backlight.PwmLow, Backlight.PwmFrequency,
        Backlight.PwmDuty, Backlight.LowDuty, Backlight.LowDutyFrequency, Edp.HpdHigh, Edp.HpdLow,
        Dcr.EnableHigh, Dcr.EnableLow, ColorManagement.EnableHigh, ColorManagement.EnableLow,
        Touch.Voltage, Touch.Ripple, Touch.InputHigh, Touch.InputLow);

    private static readonly KeySet Waits = new(["sequence"], Backlight.PwmFrequency);

    public static Scope Datasheet { get; } = new(
        KeySet.AllBut("panel"), KeySet.AllBut("panel"),
        Reason.OutOfReach("no other figure in the datasheet bears on them"));

    public static Scope Mode { get; } =
        new(Modes + Capacity, Modes, Reason.OutOfReach("they could not be applied to this mode"));

    public static Scope Edid { get; } = new(
        Modes + Capacity + Looks + new KeySet(["panel", "edid"], ModelKeys.Frc),
        Modes + Looks + new KeySet(["edid"], ModelKeys.Name),
        Reason.OutOfReach("nothing in the EDID could be held against them"));

    public static Scope Capture { get; } = new(
        Waveforms,
        Waits + new KeySet([], Backlight.PwmDuty),
        Reason.OutOfReach("they are not taken from a capture; 'measure' judges readings of them"));

    public static Scope Delays { get; } = new(
        Waits + new KeySet([], Backlight.PwmDuty, ModelKeys.LinkType), Waits,
        Reason.OutOfReach("the settings do not say"));

    /// <summary>
    /// A sheet may name any row, but only those that have a bound can be missed from it.
    /// </summary>
    public static Scope Bench(PanelModel panel) => new(
        new([], [ModelKeys.ClockNote, .. panel.AllRows.Where(row => row.IsBounded() && !IsMakersTest(row))]),
        KeySet.AllBut("evidence"),
        Reason.InEvidence("not on the sheet"));

    public static Scope Replacement { get; } = new(
        KeySet.AllBut("panel", "reliability", "packing"),
        Ratings + new KeySet(
            ["sequence", "edid"], ModelKeys.Pins, Supply.Voltage, Backlight.Voltage,
            Backlight.LedCurrent, Touch.Voltage, Backlight.PwmFrequency, Timing.Clock,
            Timing.FrameRate, Timing.HorizontalPeriod, Timing.VerticalPeriod,
            Timing.HorizontalBlanking, Timing.VerticalBlanking),
        Reason.OutOfReach("they are not compared"));

    private static bool IsMakersTest(Limit row) =>
        row.Parameter.Table is "reliability" or "packing";
}
