using PanelCheck.Panels;
using static PanelCheck.Panels.Parameters;

namespace PanelCheck.Oracles;

/// <summary>What the board provides: supplies, levels, PWM and the LED strings' current.</summary>
internal static class RangeComparison
{
    /// <summary>
    /// Supplies are specified to 10% or so. Two typical figures this far apart are different
    /// supplies.
    /// </summary>
    private const decimal SameSupply = 0.05m, OtherSupply = 0.25m;

    private static readonly Rule Range = new(
        "replace-range", Severity.Error,
        "Each supply, level, PWM setting and LED current that the fitted panel "
        + "allows suits the replacement.",
        "The board may sit anywhere in the old range. It is a warning where the two ranges share some values, and the "
        + "replacement takes the old typical supply.");

    private static readonly Parameter[] Levels =
    [
        Supply.Ripple, Backlight.EnableHigh, Backlight.EnableLow, Backlight.PwmHigh,
        Backlight.PwmLow, Backlight.PwmFrequency, Backlight.PwmDuty, Ambient.OperatingTemperature,
    ];

    /// <summary>Features that a panel need not have.</summary>
    private static readonly Parameter[] OptionalLevels =
    [
        Lvds.Differential, Lvds.CommonMode, Edp.Differential, Edp.CommonMode, Edp.AuxDifferential,
        Edp.AuxCommonMode, Dcr.EnableHigh, Dcr.EnableLow, ColorManagement.EnableHigh,
        ColorManagement.EnableLow, Touch.Ripple, Touch.InputHigh, Touch.InputLow,
        Ambient.StorageTemperature,
    ];

    public static IReadOnlyList<Rule> Rules { get; } = [Range];

    public static void Compare(PanelPair pair)
    {
        CompareSupply(pair, Supply.Voltage, isExpected: true);
        CompareSupply(pair, Backlight.Voltage, isExpected: true);
        CompareSupply(pair, Touch.Voltage, isExpected: false);
        CompareLedCurrent(pair);
        foreach (var parameter in Levels.Concat(OptionalLevels))
        {
            if (pair.RowsOf(parameter, Holding.IsBounded, Levels.Contains(parameter)) is var (old, next))
            {
                pair.CompareRanges(Range, parameter.Title, old, next);
            }
        }

        CompareOutput(pair, Edp.HpdHigh);
        CompareOutput(pair, Edp.HpdLow);
    }

    /// <summary>
    /// What the panel drives works the other way round: the board takes only the old range.
    /// </summary>
    private static void CompareOutput(PanelPair pair, Parameter level)
    {
        if (pair.RowsOf(level, Holding.IsBounded) is not var (old, next))
        {
            return;
        }

        pair.Rows.Add(new(level.Title, old.Range, next.Range, null));
        pair.Ledger.Enter(next);
        var isApart =
            next.Minimum.Value > old.Maximum.Value || next.Maximum.Value < old.Minimum.Value;
        if (isApart || next.Minimum.Value < old.Minimum.Value
            || next.Maximum.Value > old.Maximum.Value)
        {
            var message =
                $"The replacement's {level.Title} is {next.Range}, where the "
                + $"board expects {old.Range}.";
            pair.Ledger.Add(Range.At(pair.Where(old, next), message, old.Range, next.Range)
                .Noting([.. old.Figures, .. next.Figures])
                .AtMost(isApart ? Severity.Error : Severity.Warning));
        }
    }

    /// <summary>
    /// A board is built to the typical supply, so that one must suit even where the ranges meet.
    /// </summary>
    private static void CompareSupply(PanelPair pair, Parameter parameter, bool isExpected)
    {
        if (pair.RowsOf(parameter, Holding.HasFigure, isExpected) is not var (old, next))
        {
            return;
        }

        var typical = old.Typical.Value is { } value ? LimitCheck.Of(next, value) : null;
        var misfit = typical?.ToFinding(
            Range, pair.Where(old, next), $"The board's typical {parameter.Title}")?.Noting(
                old.Typical);
        if (old.IsBounded() && next.IsBounded())
        {
            pair.Ledger.Restating(
                finding => misfit?.Severity > finding.Severity ? misfit : finding,
                () => pair.CompareRanges(Range, parameter.Title, old, next));
            return;
        }

        pair.Rows.Add(new(parameter.Title, old.Range, next.Range, null));
        pair.Ledger.Enter(next);
        pair.Ledger.Add(misfit);
        if (!next.IsBounded())
        {
            CompareWithTypical(pair, old, next);
        }
    }

    /// <summary>
    /// The replacement has no range, so its typical figure is all that it is known to take.
    /// </summary>
    private static void CompareWithTypical(PanelPair pair, Limit old, Limit next)
    {
        var (given, taken) =
            (old.Typical.Value is null ? NearestEnd(old, next.Typical) : old.Typical, next.Typical);
        if ((given.Value, taken.Value) is not ({ } has, { } needs and > 0))
        {
            return;
        }

        pair.Ledger.Judged(next);
        var excess = (has - needs) / needs;
        if (Math.Abs(excess) > SameSupply)
        {
            var message =
                $"The board's {old.Parameter.Title} is {given}, and the "
                + $"replacement is made for {taken}.";
            pair.Ledger.Add(Range.At(pair.Where(old, next), message, taken.ToString(), given.ToString()).Noting(given, taken)
                .AtMost(Math.Abs(excess) > OtherSupply ? Severity.Error : Severity.Warning));
        }
    }

    /// <summary>The figure itself if the range holds it, or else the bound that it lies past.</summary>
    private static Figure NearestEnd(Limit range, Figure figure) =>
        LimitCheck.Of(range, figure.Value ?? 0).Bound is { } side ? range[side] : figure;

    private static void CompareLedCurrent(PanelPair pair)
    {
        if (!HasLedDriver(pair.Fitted) && !HasLedDriver(pair.Replacement))
        {
            CompareSupply(pair, Backlight.LedCurrent, isExpected: false);
        }
        else if (pair.RowsOf(Backlight.LedCurrent, Holding.HasFigure) is not null)
        {
            pair.Ledger.Skip(
                Reason.OutOfReach("a panel's own LED driver sets it, not the board"),
                Backlight.LedCurrent);
        }
    }

    /// <summary>
    /// A panel with bare strings brings out their cathodes. One with a driver has inputs that dim
    /// it.
    /// </summary>
    private static bool HasLedDriver(PanelModel panel)
    {
        var roles = panel.Connector?.Pins.Select(pin => pin.Role).ToList() ?? [];
        return !roles.Contains(PinRole.LedReturn)
            && (roles.Contains(PinRole.BacklightEnable) || panel.Get(Backlight.EnableHigh).HasFigure()
                || panel.Get(Backlight.PwmHigh).HasFigure()
                || panel.Get(Backlight.PwmFrequency).HasFigure());
    }
}
