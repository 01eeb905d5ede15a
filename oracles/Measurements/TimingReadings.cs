using PanelCheck.Panels;
using static PanelCheck.Panels.Parameters;

namespace PanelCheck.Oracles;

/// <summary>
/// What follows from readings of the two periods: the clock, the frame rate and the clock formula.
/// </summary>
internal static class TimingReadings
{
    private static readonly Parameter[] Counts =
    [
        Geometry.HorizontalPixels, Geometry.VerticalPixels, Timing.HorizontalActive,
        Timing.VerticalActive,
    ];

    /// <summary>
    /// A count of pixels is exact, although datasheets print it in the typical column.
    /// </summary>
    public static Limit AsExact(Limit row) => Counts.Contains(row.Parameter) && !row.IsBounded()
        ? row with { Minimum = row.Typical, Maximum = row.Typical }
        : row;

    public static void Check(MeasurementLog log, ILookup<Parameter, Measured> readings)
    {
        List<Measured> lines = [.. readings[Timing.HorizontalPeriod]], frames =
            [.. readings[Timing.VerticalPeriod]];
        List<Measured> clocks = [.. readings[Timing.Clock]], rates =
            [.. readings[Timing.FrameRate]];
        var table = new TimingTable(log.Panel);
        var rounds = lines.Count == 0 || frames.Count == 0
            ? 0
            : new[] { lines, frames, clocks, rates }.Max(all => all.Count);
        for (var round = 0; round < rounds; round++)
        {
            // What was not read again keeps its last value.
            Measured? Of(List<Measured> all) =>
                all.Count == 0 ? null : all[Math.Min(round, all.Count - 1)];
            var (line, frame) = (Of(lines)!, Of(frames)!);
            if (line.Value is < 1 or > ushort.MaxValue || frame.Value is < 1 or > ushort.MaxValue)
            {
                continue;
            }

            var perFrame =
                line.Value * frame.Value * table.Horizontal.PixelsPerCount / table.PixelsPerClock;
            CheckFormula(log, table, perFrame, line, frame);
            if (Of(clocks) is { } clock)
            {
                Hold(
                    log, Measured.From(
                        Timing.FrameRate, clock.Value / perFrame, "clock / periods", clock, line,
                        frame));
            }

            if (Of(rates) is { } rate)
            {
                Hold(
                    log, Measured.From(
                        Timing.Clock, rate.Value * perFrame, "frame rate x periods", rate, line,
                        frame));
            }
        }
    }

    /// <summary>A rate that is read as 60 Hz may be 59.94, so a near miss is no error.</summary>
    private static void Hold(MeasurementLog log, Measured figure)
    {
        var margin = LimitCheck.Of(log.LimitOf(figure.Parameter), figure.Value).Margin;
        var isNear = -margin <= figure.Value * ModeOracle.TypicalTolerance;
        log.Hold(
            isNear ? figure with { Doubt = "Rounding in the readings may explain it." } : figure);
    }

    private static void CheckFormula(
        MeasurementLog log, TimingTable table, decimal perFrame, params Measured[] periods)
    {
        if (log.Panel.ClockNote is { } note && !TimingRules.Disagreements(note, table).Any())
        {
            var product = Measured.From(
                ModeOracle.FormulaRow, perFrame * note.FrameRate.Hertz, $"{note}", periods);
            log.Hold(MeasurementRules.Limit, ModeOracle.CapOf(note), product);
        }
    }
}
