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

    public static void Check(PanelModel panel, Assessment result)
    {
        var table = new TimingTable(panel);
        foreach (var axis in new[] { table.Horizontal, table.Vertical })
        {
            CheckActive(axis, result);
            CheckPeriodSum(axis, result);
        }

        CheckFrameRate(table, result);
        CheckBandwidth(panel, table, result);
        var note = panel.ClockNote;
        if (note is not null && Disagreements(note, table).ToList() is [_, ..] faults)
        {
            result.Add(Note.At(
                Places(note.Citation, table.Clock.Citation),
                $"The note {string.Join(", and ", faults)}.",
                "a formula that the table's own figures satisfy",
                note.ToString()));
            note = null;
        }

        CheckReachable(table, note, result);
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

    private static void CheckActive(TimingAxis axis, Assessment result)
    {
        var (pixels, active) = (axis.Pixels.Nominal, axis.Active.Nominal);
        if (pixels.Value is { } count && active.Value is { } clocks && clocks * axis.PixelsPerCount != count)
        {
            result.Add(ActiveCount.At(
                Places(axis.Active, axis.Pixels),
                $"The {axis.Name} active count is {active}, but the panel has {pixels.ToCell()} pixels that way.",
                pixels.ToCell(),
                active.ToCell()).Noting(pixels, active));
        }
    }

    private static void CheckPeriodSum(TimingAxis axis, Assessment result)
    {
        var compared = false;
        foreach (var column in Enum.GetValues<Column>())
        {
            var (period, active) = (axis.Period[column], axis.ActiveFigure);
            if (period.Value < axis.Active.Nominal.Value && BlankingOf(axis, column)?.Value is null)
            {
                result.Add(PeriodSum.At(
                    Places(axis.Period, axis.Active),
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
            var sum = blanking with { Printed = count + blanking.Printed };
            if (sum.Printed != period.Printed || sum.Variable != period.Variable)
            {
                result.Add(PeriodSum.At(
                    Places(axis.Period, axis.Active, axis.Blanking),
                    $"The {column.Name()} {axis.Name} period is {period.ToCell()}, but {active.ToCell()} active + "
                    + $"{blanking.ToCell()} blanking is {sum.ToCell()}.",
                    sum.ToString(),
                    period.ToString()).Noting(period, active, blanking));
            }
        }

        if (!compared)
        {
            result.Skip($"{axis.Name} period against active and blanking", "no column has all three");
        }
    }

    /// <summary>Porches add up in the typical column alone: their extremes need not be reached together.</summary>
    private static Figure? BlankingOf(TimingAxis axis, Column column) =>
        axis.Blanking[column].Kind != FigureKind.Blank ? axis.Blanking[column]
        : column == Column.Typical
            && axis.FrontPorch.Typical.Value + axis.Sync.Typical.Value + axis.BackPorch.Typical.Value is { } sum
            ? Figure.Of(sum, axis.Period.Unit)
            : null;

    private static void CheckFrameRate(TimingTable table, Assessment result)
    {
        var (clock, line, frame, rate) =
            (table.Clock.Typical, table.Horizontal.Period.Typical, table.Vertical.Period.Typical, table.FrameRate.Typical);
        if ((clock.Value, line.Value * frame.Value, rate.Value) is not ({ } hertz, { } counts and > 0, { } stated))
        {
            result.Skip("typical clock against periods and frame rate", "the typical column lacks one of them");
            return;
        }

        var implied = hertz * table.PixelsPerClock / (counts * table.Horizontal.PixelsPerCount);
        if (Math.Abs(implied - stated) > stated * ModeOracle.TypicalTolerance)
        {
            result.Add(FrameRate.At(
                Places(table.FrameRate, table.Clock),
                $"{clock} over {line.ToCell()} x {frame.ToCell()} is {Number(implied, 1)} Hz, not {rate}.",
                rate.ToString(),
                $"{Number(implied, 1)} Hz").Noting(clock, line, frame, rate));
        }
    }

    private static void CheckReachable(TimingTable table, ClockNote? note, Assessment result)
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
            var slack = rate.Value * ModeOracle.TypicalTolerance;
            var (reach, why) = rate.Value + slack < slowest ? (slowest, "slowest clock and longest")
                : rate.Value - slack > fastest ? (fastest, "fastest clock and shortest")
                : (null, "");
            if (reach is { } hertz)
            {
                result.Add(Unreachable.At(
                    Places(table.FrameRate, table.Clock),
                    $"The {column.Name()} frame rate is {rate}, but the {why} frame allowed give {Number(hertz)} Hz.",
                    rate.ToString(),
                    $"{Number(hertz)} Hz").Noting(rate).AtMost(column == Column.Typical ? Severity.Error : Severity.Info));
            }
        }
    }

    private static void CheckBandwidth(PanelModel panel, TimingTable table, Assessment result)
    {
        if (LinkCapacity.Of(panel) is not { } capacity || table.Clock.Nominal.Value is null)
        {
            result.Skip("link bandwidth", "the model lacks the clock, or the link's type, lanes, lane rate or colour depth");
            return;
        }

        foreach (var column in new[] { Column.Typical, Column.Maximum })
        {
            var clock = table.Clock[column];
            if (clock.Value * table.PixelsPerClock > capacity.PixelClock.Hertz)
            {
                result.Add(Bandwidth.At(
                    Places(table.Clock, panel.Get(Link.Lanes), panel.Get(Link.LaneRate)),
                    $"The {column.Name()} clock of {clock} does not fit on the link.",
                    capacity.ToString(),
                    clock.ToString()).Noting([clock, .. capacity.Figures]).AtMost(
                        column == Column.Typical ? Severity.Error : Severity.Warning));
                return;
            }
        }
    }
}
