using PanelCheck.Edid;
using PanelCheck.Panels;
using static PanelCheck.Oracles.Wording;

namespace PanelCheck.Oracles;

/// <summary>A mode's findings, and each of its figures against its limit, in the datasheet's own clocks.</summary>
public sealed record ModeResult(Assessment Assessment, IReadOnlyList<LimitCheck> Checks);

/// <summary>Holds a video mode against a panel's timing table.</summary>
public sealed class ModeOracle
{
    /// <summary>How far a rate may stray from a typical figure that has no limit beside it.</summary>
    internal const decimal TypicalTolerance = 0.01m;

    internal static readonly Parameter<Frequency> FormulaRow = new("timing", "clock-note", "clock formula", "MHz");
    private static readonly Parameter<Frequency> CapacityRow = new("link", "capacity", "link capacity", "MHz");

    private readonly PanelModel panel;
    private readonly TimingTable table;
    private readonly VideoMode mode;
    private readonly string where;
    private readonly Assessment assessment = new();
    private readonly List<LimitCheck> checks = [];

    private ModeOracle(PanelModel panel, TimingTable table, VideoMode mode, string where) =>
        (this.panel, this.table, this.mode, this.where) = (panel, table, mode, where);

    /// <param name="where">Where the mode came from, for the findings.</param>
    public static ModeResult Check(PanelModel panel, VideoMode mode, string where = "the mode") =>
        Check(panel, new TimingTable(panel), mode, where);

    /// <summary>For many modes, since reading the panel's table takes longer than most checks.</summary>
    internal static ModeResult Check(PanelModel panel, TimingTable table, VideoMode mode, string where)
    {
        var oracle = new ModeOracle(panel, table, mode, where);
        if (oracle.CheckResolution())
        {
            oracle.CheckShape();
            oracle.CheckClock();
            oracle.CheckAxis(oracle.table.Horizontal, mode.Horizontal);
            oracle.CheckAxis(oracle.table.Vertical, mode.Vertical);
            oracle.CheckFrameRate();
            oracle.CheckFormula();
            oracle.CheckCapacity();
        }

        return new(oracle.assessment, oracle.checks);
    }

    /// <summary>Whether the mode could be meant for the panel at all.</summary>
    public static bool HasResolutionOf(PanelModel panel, VideoMode mode) =>
        new ModeOracle(panel, new TimingTable(panel), mode, "").CheckResolution();

    private bool CheckResolution()
    {
        static decimal? Pixels(TimingAxis axis) => axis.Pixels.Nominal.Value ?? axis.Active.Nominal.Value;
        if ((Pixels(table.Horizontal), Pixels(table.Vertical)) is not ({ } width, { } height))
        {
            assessment.Skip("resolution", "the model has no pixel count");
        }
        else if (mode.Horizontal.Active != width || mode.Vertical.Active != height || mode.IsInterlaced)
        {
            var native = $"{Number(width)}x{Number(height)}";
            assessment.Add(
                ModeRules.Resolution.At(where, $"The panel shows {native} progressive only.", native, mode.ToString()));
            assessment.Skip($"the timing of {where}", "the limits hold for the panel's own resolution");
            return false;
        }

        return true;
    }

    private void CheckShape()
    {
        foreach (var (name, axis) in new[] { ("horizontal", mode.Horizontal), ("vertical", mode.Vertical) })
        {
            if (axis.FrontPorch < 0 || axis.Sync < 0 || axis.BackPorch < 0)
            {
                assessment.Add(ModeRules.Shape.At(
                    where, $"The {name} sync does not lie inside the blanking.", "no negative part",
                    $"front porch {axis.FrontPorch}, sync {axis.Sync}, back porch {axis.BackPorch}"));
            }
        }

        if (mode.Horizontal.Total % table.PixelsPerClock != 0)
        {
            assessment.Add(ModeRules.Shape.At(
                where,
                $"A line is not a whole number of clocks of {table.PixelsPerClock} pixels, so the source will have to round it.",
                $"a multiple of {table.PixelsPerClock}", $"{mode.Horizontal.Total} pixels").AtMost(Severity.Warning));
        }

        if (mode.PixelClock.Hertz <= 0)
        {
            assessment.Add(
                ModeRules.Shape.At(where, "The mode has no pixel clock.", "above 0 Hz", $"{Number(mode.PixelClock.Hertz)} Hz"));
        }
    }

    private void CheckClock()
    {
        var what = table.PixelsPerClock == 1 ? "The pixel clock" : $"The clock, at {table.PixelsPerClock} pixels each,";
        var check = Hold(ModeRules.Clock, table.Clock, mode.PixelClock.Hertz / table.PixelsPerClock, what);
        if (table.Clock.Min is null)
        {
            assessment.Skip("lowest pixel clock", "the datasheet gives no minimum");
        }

        if (table.Clock.Max is null)
        {
            assessment.Skip("highest pixel clock", "the datasheet gives no maximum");
            WarnOffTypical(ModeRules.Clock, check, what, Column.Maximum);
        }
    }

    private void CheckAxis(TimingAxis limits, ModeAxis axis)
    {
        (Rule, Limit, int)[] parts =
        [
            (ModeRules.Period, limits.Period, axis.Total), (ModeRules.Blanking, limits.Blanking, axis.Blanking),
            (ModeRules.Blanking, limits.FrontPorch, axis.FrontPorch), (ModeRules.Blanking, limits.Sync, axis.Sync),
            (ModeRules.Blanking, limits.BackPorch, axis.BackPorch),
        ];
        var bounded = false;
        foreach (var (rule, limit, pixels) in parts.Where(part => !part.Item2.IsBlank))
        {
            var check = Hold(rule, limit, (decimal)pixels / limits.PixelsPerCount, $"The {limit.Parameter.Title}");
            bounded |= check.Standing != Standing.Unlimited;
        }

        if (!bounded)
        {
            assessment.Skip($"{limits.Name} period and blanking", "the datasheet gives no limits");
        }
    }

    private void CheckFrameRate()
    {
        var check = Hold(ModeRules.FrameRate, table.FrameRate, mode.FrameRate.Hertz, "The frame rate");
        WarnOffTypical(ModeRules.FrameRate, check, "The frame rate", Column.Minimum);
        WarnOffTypical(ModeRules.FrameRate, check, "The frame rate", Column.Maximum);
        if (check.Standing == Standing.Unlimited && table.FrameRate.Typ is null)
        {
            assessment.Skip("frame rate", "the datasheet gives none");
        }
    }

    private void CheckFormula()
    {
        if (panel.ClockNote is not { } note)
        {
            return;
        }

        if (TimingRules.Disagreements(note, table).Any())
        {
            assessment.Skip($"the clock formula in {note.Citation}", "it contradicts the timing table, which is used instead");
            return;
        }

        var cap = Figure.Of(note.Cap.Megahertz, FormulaRow.Unit) with { IsStrict = note.IsStrict };
        var clocks = (decimal)mode.PixelsPerFrame / table.PixelsPerClock;
        var check =
            LimitCheck.Of(FormulaRow.Blank with { Maximum = cap, Citation = note.Citation }, clocks * note.FrameRate.Hertz);
        checks.Add(check);
        var what = $"The product {mode.Horizontal.Total} x {mode.Vertical.Total} x {Number(note.FrameRate.Hertz)} Hz";
        if (check.ToFinding(ModeRules.Formula, where, what) is { } finding)
        {
            var excuse = IsInDatasheetEdid() ? "The datasheet's own EDID lists this mode."
                : IsSlowByDesign(note) ? "At the mode's own, lower rate the formula holds."
                : null;
            assessment.Add(excuse is null ? finding : finding.Saying(excuse).AtMost(Severity.Warning));
        }
    }

    /// <summary>The formula sees only the clock and the totals. An EDID holds the clock in steps of 10 kHz.</summary>
    private bool IsInDatasheetEdid() => panel.Edid is { } edid && EdidInventory.Of(edid.Bytes.Span).Timings.Any(listed =>
        (listed.Timing.HTotal, listed.Timing.VTotal) == (mode.Horizontal.Total, mode.Vertical.Total)
        && Math.Abs(listed.Timing.PixelClockKhz - mode.PixelClock.Kilohertz) < 10);

    /// <summary>Whether the datasheet itself offers this slower mode, so that its formula may not be meant for it.</summary>
    private bool IsSlowByDesign(ClockNote note) =>
        note.Allows(Frequency.FromHertz(mode.PixelClock.Hertz / table.PixelsPerClock))
        && mode.FrameRate.Hertz < note.FrameRate.Hertz * (1 - TypicalTolerance)
        && mode.FrameRate.Hertz >= table.FrameRate.Minimum.Value;

    private void CheckCapacity()
    {
        if (LinkCapacity.Of(panel) is not { } capacity)
        {
            assessment.Skip("link capacity", "the model lacks the link's type, lanes, lane rate or colour depth");
            return;
        }

        var cap = Figure.Of(Math.Round(capacity.PixelClock.Megahertz, 6), CapacityRow.Unit);
        var check = LimitCheck.Of(CapacityRow.Blank with { Maximum = cap, Citation = new(capacity.Basis) }, mode.PixelClock);
        checks.Add(check);
        if (check.ToFinding(ModeRules.LinkCapacity, where, "The pixel clock") is { } finding)
        {
            assessment.Add((finding with { Expected = capacity.ToString() }).Noting(capacity.Figures));
        }
    }

    private LimitCheck Hold(Rule rule, Limit limit, decimal value, string what)
    {
        var check = LimitCheck.Of(limit, value);
        checks.Add(check);
        if (check.ToFinding(rule, where, what) is { } finding)
        {
            assessment.Add(finding);
        }

        return check;
    }

    /// <summary>On a side with no bound, the typical figure is all that the datasheet vouches for.</summary>
    private void WarnOffTypical(Rule rule, LimitCheck check, string what, Column side)
    {
        var limit = check.Limit;
        if (limit[side].Value is not null || limit.Typical.Value is not ({ } typical and > 0))
        {
            return;
        }

        var excess = (side == Column.Maximum ? check.Value - typical : typical - check.Value) / typical;
        if (excess > TypicalTolerance)
        {
            var message = $"{what} is {Number(excess * 100)}% {(side == Column.Maximum ? "above" : "below")} the typical "
                + $"{limit.Typical}. With no {side.Name()} printed, the datasheet neither allows nor forbids it.";
            assessment.Add(
                rule.At(where, message, $"within 1% of {limit.Typical} ({limit.Citation})", limit.Unit.Format(check.Value, 3))
                .AtMost(Severity.Warning));
        }
    }
}
