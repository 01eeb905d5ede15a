using PanelCheck.Edid;
using PanelCheck.Panels;

namespace PanelCheck.Oracles;

/// <summary>Finds a mode that <see cref="ModeOracle"/> accepts, even where the typical column does not add up.</summary>
public static class SafeMode
{
    /// <summary>An EDID and a modeline hold the clock to 10 kHz.</summary>
    private const decimal ClockStepHertz = 10_000;

    /// <summary>
    /// A mode for all the panels: one with no finding, else one with no error, else null. A datasheet's EDID is tried first,
    /// since the panel was tested with it; then the figures in the tables.
    /// </summary>
    public static VideoMode? For(params IReadOnlyList<PanelModel> panels)
    {
        VideoMode? tolerable = null;
        foreach (var mode in panels.Select(FromEdid).OfType<VideoMode>().Concat(FromTables(panels)).Distinct())
        {
            if (!panels.All(panel => IsVouchedFor(panel, mode)))
            {
                continue;
            }

            var results = panels.Select(panel => ModeOracle.Check(panel, mode).Assessment).ToList();
            if (!results.Exists(result => result.Reaches(Severity.Warning)))
            {
                return mode;
            }

            tolerable ??= results.Exists(result => result.HasErrors) ? null : mode;
        }

        return tolerable;
    }

    /// <summary>The preferred timing of the datasheet's EDID, whether or not the datasheet's limits allow it.</summary>
    public static VideoMode? FromEdid(PanelModel panel) => panel.Edid is { } edid
        ? EdidInventory.Of(edid.Bytes.Span)
            .Timings.FirstOrDefault(listed => listed.Source == TimingSource.Detailed)?.Timing.ToMode()
        : null;

    /// <summary>
    /// Where a model has no timing figure, breaking none proves nothing: only its EDID's modes are
    /// known to work.
    /// </summary>
    internal static bool IsVouchedFor(PanelModel panel, VideoMode mode)
    {
        var table = new TimingTable(panel);
        Limit[] rows =
            [table.Clock, table.FrameRate, table.Horizontal.Period, table.Horizontal.Blanking];
        return Array.Exists(rows, row => row.HasFigure())
            || ModeOracle.IsInDatasheetEdid(panel, mode);
    }

    private static IEnumerable<VideoMode> FromTables(IReadOnlyList<PanelModel> panels)
    {
        var tables = panels.Select(panel => new TimingTable(panel)).ToList();
        // Blanking is shared out by a table that has porches, since one without takes any.
        static int Porches(TimingAxis axis) =>
            new[] { axis.FrontPorch, axis.Sync, axis.BackPorch }.Count(Holding.HasFigure);
        var across = tables.Select(table => table.Horizontal)
            .MaxBy(axis => (PixelsOf(axis) is not null, Porches(axis)))!;
        var down = tables.Select(table => table.Vertical)
            .MaxBy(axis => (PixelsOf(axis) is not null, Porches(axis)))!;
        if ((PixelsOf(across), PixelsOf(down)) is not ({ } width, { } height))
        {
            return [];
        }

        var lines = tables.SelectMany(table => Totals(table.Horizontal, width)).Distinct().ToList();
        var frames = tables.SelectMany(table => Totals(table.Vertical, height)).Distinct().ToList();
        var clocks = tables.SelectMany(table => Figures(table.Clock).Select(hertz => hertz * table.PixelsPerClock)).ToList();
        var atRates =
            from rate in tables.SelectMany(table => Figures(table.FrameRate)).Where(hertz => hertz >= 1).Distinct()
            from line in lines
            let fitted = clocks.Select(clock => Math.Min(clock / rate / line, ushort.MaxValue))
            from frame in frames.Concat(fitted.SelectMany(count => new[] { (int)Math.Floor(count), (int)Math.Ceiling(count) }))
            where frame > height
            select new VideoMode(
                Frequency.FromHertz(Math.Round(rate * line * frame / ClockStepHertz) * ClockStepHertz),
                Divide(across, width, line),
                Divide(down, height, frame));
        var atClocks =
            from clock in clocks
            from line in lines
            from frame in frames
            select new VideoMode(
                Frequency.FromHertz(clock), Divide(across, width, line),
                Divide(down, height, frame));
        return atRates.Concat(atClocks);
    }

    private static int? PixelsOf(TimingAxis axis) => (int?)Resolutions.Pixels(axis).Value;

    /// <summary>A row's numbers, the typical first.</summary>
    private static IEnumerable<decimal> Figures(Limit row) =>
        new[] { row.Typical.Value, row.Minimum.Value, row.Maximum.Value }.OfType<decimal>();

    private static IEnumerable<int> Totals(TimingAxis axis, int active)
    {
        var porches = axis.FrontPorch.Typical.Value + axis.Sync.Typical.Value + axis.BackPorch.Typical.Value;
        var blankings = Figures(axis.Blanking).Append(porches ?? 0).Select(count => active + (count * axis.PixelsPerCount));
        return Figures(axis.Period).Select(count => count * axis.PixelsPerCount).Concat(blankings)
            .Where(total => total > active && total <= ushort.MaxValue).Select(total => (int)total);
    }

    /// <summary>Shares out the blanking: as the table does where it says, else a quarter each to front porch and sync.</summary>
    private static ModeAxis Divide(TimingAxis axis, int active, int total)
    {
        var (blanking, step) = (total - active, axis.PixelsPerCount);
        int Part(Limit row) =>
            (int?)((row.Typical.Value ?? row.Minimum.Value) * step) ?? (Math.Max(1, blanking / step / 4) * step);
        var (front, sync) = (Part(axis.FrontPorch), Part(axis.Sync));
        return new(active, front, sync, blanking - front - sync, IsSyncPositive: false);
    }
}
