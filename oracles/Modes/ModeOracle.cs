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
    private readonly Location where;
    private readonly Ledger ledger;
    private readonly List<LimitCheck> checks = [];

    private ModeOracle(
        PanelModel panel, TimingTable table, VideoMode mode, Location where, Ledger ledger) =>
        (this.panel, this.table, this.mode, this.where, this.ledger) =
            (panel, table, mode, where, ledger);

    /// <param name="where">Where the mode came from, for the findings.</param>
    public static ModeResult Check(PanelModel panel, VideoMode mode, string where = "the mode") =>
        Check(panel, mode, Location.Named(where));

    /// <summary>Whether the mode could be meant for the panel at all.</summary>
    public static bool HasResolutionOf(PanelModel panel, VideoMode mode) =>
        new TimingTable(panel.WithEdidFacts()).Resolution() is not { } native
            || Shows(native, mode);

    internal static ModeResult Check(PanelModel panel, VideoMode mode, Location where)
    {
        panel = panel.WithEdidFacts();
        var ledger = new Ledger(Scope.Mode, panel);
        var checks = Enter(panel, new TimingTable(panel), mode, where, ledger);
        if (checks.Count == 0)
        {
            // At another resolution, one gap stands for all the limits.
            ledger.Excuse([.. ModelKeys.StatedBy(panel)]);
        }

        var message = $"The model of {panel.Name} has no pixel count and no timing limit.";
        return new(ledger.Close(() => ModeRules.NothingJudged.At(where, message)), checks);
    }

    /// <summary>
    /// For one of many modes, since reading the panel's table takes longer than most checks.
    /// </summary>
    internal static List<LimitCheck> Enter(
        PanelModel panel, TimingTable table, VideoMode mode, Location where, Ledger ledger)
    {
        var oracle = new ModeOracle(panel, table, mode, where, ledger);
        if (oracle.CheckResolution())
        {
            oracle.CheckShape();
            oracle.CheckClock();
            oracle.CheckAxis(table.Horizontal, mode.Horizontal);
            oracle.CheckAxis(table.Vertical, mode.Vertical);
            oracle.CheckFrameRate();
            oracle.CheckFormula();
            oracle.CheckCapacity();
            oracle.CheckPolarity();
        }

        return oracle.checks;
    }

    /// <summary>A clock formula as a row, with its cap as the maximum.</summary>
    internal static Limit CapOf(ClockNote note) => FormulaRow.Blank with
    {
        Maximum = Figure.Of(note.Cap.Megahertz, FormulaRow.Unit) with { IsStrict = note.IsStrict },
        Citation = note.Citation,
    };

    private static bool Shows((Figure Width, Figure Height) native, VideoMode mode) =>
        mode.Horizontal.Active == native.Width.Value && mode.Vertical.Active == native.Height.Value
            && !mode.IsInterlaced;

    private bool CheckResolution()
    {
        if (table.Resolution() is not var (width, height))
        {
            ledger.Skip(
                "resolution", Reason.InModel("the model has no pixel count"),
                table.ResolutionKeys());
            return true;
        }

        ledger.Judged(table.ResolutionKeys());
        if (Shows((width, height), mode))
        {
            return true;
        }

        var native = $"{width.ToCell()}x{height.ToCell()}";
        ledger.Add(ModeRules.Resolution.At(where, $"The panel shows {native} progressive only.", native, mode.ToString())
            .Noting(width, height));
        ledger.Skip(
            $"the timing of {where}",
            Reason.OutOfReach("the limits hold for the panel's own resolution"));
        return false;
    }

    private void CheckShape()
    {
        ledger.Judged();
        foreach (var (name, axis) in new[] { ("horizontal", mode.Horizontal), ("vertical", mode.Vertical) })
        {
            if (axis.FrontPorch < 0 || axis.Sync < 0 || axis.BackPorch < 0)
            {
                ledger.Add(ModeRules.Shape.At(
                    where, $"The {name} sync does not lie inside the blanking.", "no negative part",
                    $"front porch {axis.FrontPorch}, sync {axis.Sync}, back porch {axis.BackPorch}"));
            }
        }

        if (mode.Horizontal.Total % table.PixelsPerClock != 0)
        {
            ledger.Add(ModeRules.Shape.At(
                where,
                $"A line is not a whole number of clocks of {table.PixelsPerClock} pixels, so the source will have to round it.",
                $"a multiple of {table.PixelsPerClock}", $"{mode.Horizontal.Total} pixels").AtMost(Severity.Warning));
        }

        if (mode.PixelClock.Hertz <= 0)
        {
            ledger.Add(
                ModeRules.Shape.At(where, "The mode has no pixel clock.", "above 0 Hz", $"{Number(mode.PixelClock.Hertz)} Hz"));
        }
    }

    private void CheckClock()
    {
        var what = table.PixelsPerClock == 1 ? "The pixel clock" : $"The clock, at {table.PixelsPerClock} pixels each,";
        var check = Hold(ModeRules.Clock, table.Clock, mode.PixelClock.Hertz / table.PixelsPerClock, what);
        WarnOffTypical(ModeRules.Clock, check, what, Column.Maximum);

        // It scales the clock, and is no limit of its own.
        ledger.Excuse([Parameters.Timing.PixelsPerClock]);
    }

    private void CheckAxis(TimingAxis limits, ModeAxis axis)
    {
        (Rule, Limit, int)[] parts =
        [
            (ModeRules.Period, limits.Period, axis.Total), (ModeRules.Blanking, limits.Blanking, axis.Blanking),
            (ModeRules.Blanking, limits.FrontPorch, axis.FrontPorch), (ModeRules.Blanking, limits.Sync, axis.Sync),
            (ModeRules.Blanking, limits.BackPorch, axis.BackPorch),
        ];
        foreach (var (rule, limit, pixels) in parts)
        {
            if (limit.IsBlank)
            {
                ledger.Skip(Reason.NoLimit, limit);
                continue;
            }

            Hold(
                rule, limit, (decimal)pixels / limits.PixelsPerCount,
                $"The {limit.Parameter.Title}");
        }
    }

    private void CheckFrameRate()
    {
        var check = Hold(ModeRules.FrameRate, table.FrameRate, mode.FrameRate.Hertz, "The frame rate");
        WarnOffTypical(ModeRules.FrameRate, check, "The frame rate", Column.Minimum);
        WarnOffTypical(ModeRules.FrameRate, check, "The frame rate", Column.Maximum);
    }

    private void CheckFormula()
    {
        if (panel.ClockNote is not { } note)
        {
            var open = new[] { table.Horizontal, table.Vertical }.SelectMany(axis => new[] { axis.Period, axis.Blanking })
                .Where(row => row.Maximum.Kind == FigureKind.Formula);
            ledger.Skip(
                Reason.InModel("a note bounds it, which the model lacks"),
                open.Select(
                    row => ModelKeys.ClockNote with { Title = $"highest {row.Parameter.Title}" }));
            return;
        }

        if (TimingRules.Disagreements(note, table).Any())
        {
            ledger.Skip(
                $"the clock formula in {note.Citation}",
                Reason.InModel("it contradicts the timing table, which is used instead"),
                ModelKeys.ClockNote);
            return;
        }

        var clocks = (decimal)mode.PixelsPerFrame / table.PixelsPerClock;
        var check = LimitCheck.Of(CapOf(note), clocks * note.FrameRate.Hertz);
        checks.Add(check);
        ledger.Judged(ModelKeys.ClockNote);
        var what = $"The product {mode.Horizontal.Total} x {mode.Vertical.Total} x {Number(note.FrameRate.Hertz)} Hz";
        if (check.ToFinding(ModeRules.Formula, where, what) is { } finding)
        {
            var excuse = IsInDatasheetEdid(panel, mode) ? "The datasheet's own EDID lists this mode."
                : IsSlowByDesign(note) ? "At the mode's own, lower rate the formula holds."
                : null;
            ledger.Add(excuse is null ? finding : finding.Saying(excuse).AtMost(Severity.Warning));
        }
    }

    /// <summary>The formula sees only the clock and the totals. An EDID holds the clock in steps of 10 kHz.</summary>
    internal static bool IsInDatasheetEdid(PanelModel panel, VideoMode mode) =>
        panel.Edid is { } edid && EdidInventory.Of(edid.Bytes.Span).Timings.Any(listed =>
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
            ledger.Skip(
                "link capacity",
                Reason.InModel("the model lacks the link's type, lanes, lane rate or colour depth"),
                LinkCapacity.Keys(panel));
            return;
        }

        var cap = Figure.Of(Math.Round(capacity.PixelClock.Megahertz, 6), CapacityRow.Unit);
        var check = LimitCheck.Of(CapacityRow.Blank with { Maximum = cap, Citation = new(capacity.Basis) }, mode.PixelClock);
        checks.Add(check);
        ledger.Judged(LinkCapacity.Keys(panel));

        if (!panel.Get(Parameters.Link.LaneRate).HasFigure())
        {
            ledger.Skip(
                Reason.InModel("the model has none, so the fastest usual receiver is assumed"),
                Parameters.Link.LaneRate);
        }

        // On LVDS a deeper colour takes more pairs, not more time.
        ledger.Excuse([Parameters.Link.BitsPerColor]);
        if (check.ToFinding(ModeRules.LinkCapacity, where, "The pixel clock") is { } finding)
        {
            ledger.Add((finding with { Expected = capacity.ToString() }).Noting(capacity.Figures));
        }
    }

    private void CheckPolarity()
    {
        if (panel.IsDataEnableOnly)
        {
            // Such a panel ignores the syncs, so any polarity suits it.
            ledger.Excuse([ModelKeys.DataEnableOnly]);
        }
        else if ((mode.Horizontal.IsSyncPositive ?? mode.Vertical.IsSyncPositive) is not null)
        {
            ledger.Skip(
                "sync polarity", Reason.OutOfReach("panel models do not give it"),
                ModelKeys.DataEnableOnly);
        }
    }

    private LimitCheck Hold(Rule rule, Limit limit, decimal value, string what)
    {
        var check = LimitCheck.Of(limit, value);
        checks.Add(check);
        ledger.Enter(limit);
        ledger.Add(check.ToFinding(rule, where, what));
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

        ledger.Judged(limit);
        var excess = (side == Column.Maximum ? check.Value - typical : typical - check.Value) / typical;
        if (excess > TypicalTolerance)
        {
            var message = $"{what} is {Number(excess * 100)}% {(side == Column.Maximum ? "above" : "below")} the typical "
                + $"{limit.Typical}. With no {side.Name()} printed, the datasheet neither allows nor forbids it.";
            ledger.Add(
                rule.At(where, message, $"within 1% of {limit.Typical} ({limit.Citation})", limit.Unit.Format(check.Value, 3))
                .AtMost(Severity.Warning));
        }
    }
}
