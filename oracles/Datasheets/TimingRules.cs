using PanelCheck.Panels;
using static PanelCheck.Oracles.Wording;
using static PanelCheck.Panels.Parameters;

namespace PanelCheck.Oracles;

/// <summary>A timing table against itself, its note, the pixel count and the link.</summary>
internal static class TimingRules
{
    private static readonly Rule ActiveCount = new(
        "timing-active", Severity.Error,
        "The timing table's active counts are the panel's pixel counts.",
        "One of the two belongs to another panel. A table may count two or four pixels a clock.");

    private static readonly Rule PeriodSum = new(
        "timing-period-sum", Severity.Error,
        "A period is its active time plus its blanking.",
        "A mode built from the period row differs from one built from the blanking row, and the table does "
        + "not say which is right.");

    private static readonly Rule FrameRate = new(
        "timing-frame-rate", Severity.Warning,
        "The typical clock over the typical periods gives the typical frame rate, within 1%.",
        "A mode copied from the typical column runs at another rate than the one promised.");

    private static readonly Rule Unreachable = new(
        "timing-unreachable", Severity.Error,
        "Some mode meets every limit at each frame rate that the table names.",
        "No source can drive the panel at that rate within its limits. For a rate other than the typical one this is info.");

    private static readonly Rule Note = new(
        "timing-clock-note", Severity.Error,
        "The clock formula in a note agrees with the timing table.",
        "Such notes are copied between datasheets. Whoever obeys a wrong one cannot drive the panel at all.");

    private static readonly Rule Bandwidth = new(
        "link-bandwidth", Severity.Error,
        "The link can carry the clocks in the timing table.",
        "The lane count, lane rate, colour depth or clock must be wrong. It is a warning if only the maximum "
        + "clock is out of reach.");

    public static IReadOnlyList<Rule> All { get; } = [ActiveCount, PeriodSum, FrameRate, Unreachable, Note, Bandwidth];

    public static void Check(PanelModel panel, Ledger ledger)
    {
        var table = new TimingTable(panel);
        foreach (var axis in new[] { table.Horizontal, table.Vertical })
        {
            CheckActive(axis, ledger);
            CheckPeriodSum(axis, ledger);
        }

        CheckFrameRate(table, ledger);
        CheckBandwidth(panel, table, ledger);
        var note = panel.ClockNote;
        if (note is not null
            && (table.Clock.HasFigure() || table.Horizontal.ActiveFigure.Value is not null))
        {
            ledger.Judged(ModelKeys.ClockNote);
        }

        if (note is not null && Disagreements(note, table).ToList() is [_, ..] faults)
        {
            ledger.Add(Note.At(
                Place.Of(note.Citation, table.Clock.Citation),
                $"The note {string.Join(", and ", faults)}.",
                "a formula that the table's own figures satisfy",
                note.ToString()));
            note = null;
        }

        CheckReachable(table, note, ledger);
    }

    /// <summary>The ways in which a clock note contradicts its table, each as the rest of a sentence.</summary>
    public static IEnumerable<string> Disagreements(ClockNote note, TimingTable table)
    {
        var cap = $"{Number(note.Cap.Megahertz)} MHz";
        if (table.Clock.Typ is { } typical && !note.Allows(typical))
        {
            yield return $"caps the clock at {cap} where the table's typical is {table.Clock.Typical}";
        }
        else if (table.Clock.Max?.Hertz > note.Cap.Hertz)
        {
            yield return $"caps the clock at {cap} where the table allows {table.Clock.Maximum}";
        }

        (TimingAxis, int, string)[] counts =
            [(table.Horizontal, note.Horizontal, "pixels a line"), (table.Vertical, note.Vertical, "lines")];
        foreach (var (axis, counted, noun) in counts)
        {
            if (axis.ActiveFigure.Value is { } active && active != counted)
            {
                yield return $"counts {counted} {noun} where the table has {Number(active)}";
            }
        }
    }

    private static void CheckActive(TimingAxis axis, Ledger ledger)
    {
        var (pixels, active) = (axis.Pixels.Nominal, axis.Active.Nominal);
        if ((pixels.Value, active.Value) is not ({ } count, { } clocks))
        {
            return;
        }

        ledger.Judged(axis.Pixels, axis.Active);
        if (clocks * axis.PixelsPerCount != count)
        {
            ledger.Add(ActiveCount.At(
                Place.Of(axis.Active, axis.Pixels),
                $"The {axis.Name} active count is {active}, but the panel has {pixels.ToCell()} pixels that way.",
                pixels.ToCell(),
                active.ToCell()).Noting(pixels, active));
        }
    }

    private static void CheckPeriodSum(TimingAxis axis, Ledger ledger)
    {
        var compared = false;
        foreach (var column in Enum.GetValues<Column>())
        {
            var (period, active) = (axis.Period[column], axis.ActiveFigure);
            if (period.Value < axis.Active.Nominal.Value && BlankingOf(axis, column)?.Value is null)
            {
                ledger.Add(PeriodSum.At(
                    Place.Of(axis.Period, axis.Active),
                    $"The {column.Name()} {axis.Name} period is {period.ToCell()}, below the {active.ToCell()} active.",
                    $"more than {active}",
                    period.ToString()).Noting(period, active));
            }

            if (active.Value is not { } count || period.Kind is not (FigureKind.Number or FigureKind.Formula)
                || BlankingOf(axis, column) is not { } blanking || blanking.Kind != period.Kind)
            {
                continue;
            }

            compared = true;
            Account[] parts = axis.Blanking[column].Kind == FigureKind.Blank
                ? [axis.FrontPorch, axis.Sync, axis.BackPorch]
                : [axis.Blanking];
            ledger.Judged([axis.Period, axis.Active, .. parts]);
            var sum = blanking with { Printed = count + blanking.Printed };
            if (sum.Printed != period.Printed || sum.Variable != period.Variable)
            {
                ledger.Add(PeriodSum.At(
                    Place.Of(axis.Period, axis.Active, axis.Blanking),
                    $"The {column.Name()} {axis.Name} period is {period.ToCell()}, but {active.ToCell()} active + "
                    + $"{blanking.ToCell()} blanking is {sum.ToCell()}.",
                    sum.ToString(),
                    period.ToString()).Noting(period, active, blanking));
            }
        }

        if (!compared)
        {
            ledger.Skip(
                $"{axis.Name} period against active and blanking",
                Reason.InModel("no column has all three"));
        }
    }

    /// <summary>Porches add up in the typical column alone: their extremes need not be reached together.</summary>
    private static Figure? BlankingOf(TimingAxis axis, Column column) =>
        axis.Blanking[column].Kind != FigureKind.Blank ? axis.Blanking[column]
        : column == Column.Typical
            && axis.FrontPorch.Typical.Value + axis.Sync.Typical.Value + axis.BackPorch.Typical.Value is { } sum
            ? Figure.Of(sum, axis.Period.Unit)
            : null;

    private static void CheckFrameRate(TimingTable table, Ledger ledger)
    {
        var (clock, line, frame, rate) =
            (table.Clock.Typical, table.Horizontal.Period.Typical, table.Vertical.Period.Typical, table.FrameRate.Typical);
        if ((clock.Value, line.Value * frame.Value, rate.Value) is not ({ } hertz, { } counts and > 0, { } stated))
        {
            ledger.Skip(
                "typical clock against periods and frame rate",
                Reason.InModel("the typical column lacks one of them"));
            return;
        }

        ledger.Judged(
            table.Clock, table.FrameRate, table.Horizontal.Period, table.Vertical.Period,
            Parameters.Timing.PixelsPerClock);
        var implied = hertz * table.PixelsPerClock / (counts * table.Horizontal.PixelsPerCount);
        if (Math.Abs(implied - stated) > stated * ModeOracle.TypicalTolerance)
        {
            ledger.Add(FrameRate.At(
                Place.Of(table.FrameRate, table.Clock),
                $"{clock} over {line.ToCell()} x {frame.ToCell()} is {Number(implied, 1)} Hz, not {rate}.",
                rate.ToString(),
                $"{Number(implied, 1)} Hz").Noting(clock, line, frame, rate));
        }
    }

    private static void CheckReachable(TimingTable table, ClockNote? note, Ledger ledger)
    {
        var (horizontal, vertical) = (table.Horizontal, table.Vertical);
        var clocksPerCount = (decimal)horizontal.PixelsPerCount / table.PixelsPerClock;
        var fewest = horizontal.Period.Minimum.Value * vertical.Period.Minimum.Value * clocksPerCount;
        var most = new[]
        {
            horizontal.Period.Maximum.Value * vertical.Period.Maximum.Value * clocksPerCount,
            note?.Cap.Hertz / note?.FrameRate.Hertz,
        }.Min();
        var slowest = most >= 1 ? table.Clock.Minimum.Value / most : null;
        var fastest = fewest >= 1 ? table.Clock.Maximum.Value / fewest : null;
        foreach (var column in Enum.GetValues<Column>())
        {
            var rate = table.FrameRate[column];
            if (rate.Value is not null && (slowest ?? fastest) is not null)
            {
                ledger.Judged(table.FrameRate, table.Clock);
            }

            var slack = rate.Value * ModeOracle.TypicalTolerance;
            var (reach, why) = rate.Value + slack < slowest ? (slowest, "slowest clock and longest")
                : rate.Value - slack > fastest ? (fastest, "fastest clock and shortest")
                : (null, "");
            if (reach is { } hertz)
            {
                ledger.Add(Unreachable.At(
                    Place.Of(table.FrameRate, table.Clock),
                    $"The {column.Name()} frame rate is {rate}, but the {why} frame allowed give {Number(hertz)} Hz.",
                    rate.ToString(),
                    $"{Number(hertz)} Hz").Noting(rate).AtMost(column == Column.Typical ? Severity.Error : Severity.Info));
            }
        }
    }

    private static void CheckBandwidth(PanelModel panel, TimingTable table, Ledger ledger)
    {
        if (LinkCapacity.Of(panel) is not { } capacity || table.Clock.Nominal.Value is null)
        {
            ledger.Skip(
                "link bandwidth",
                Reason.InModel(
                    "the model lacks the clock, or the link's type, lanes, "
                    + "lane rate or colour depth"));
            return;
        }

        ledger.Judged([table.Clock, .. LinkCapacity.Keys(panel)]);
        foreach (var column in new[] { Column.Typical, Column.Maximum })
        {
            var clock = table.Clock[column];
            if (clock.Value * table.PixelsPerClock > capacity.PixelClock.Hertz)
            {
                ledger.Add(Bandwidth.At(
                    Place.Of(table.Clock, panel.Get(Link.Lanes), panel.Get(Link.LaneRate)),
                    $"The {column.Name()} clock of {clock} does not fit on the link.",
                    capacity.ToString(),
                    clock.ToString()).Noting([clock, .. capacity.Figures]).AtMost(
                        column == Column.Typical ? Severity.Error : Severity.Warning));
                return;
            }
        }
    }
}
