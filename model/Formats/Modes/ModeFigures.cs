using PanelCheck.Formats.Source;
using PanelCheck.Panels;

namespace PanelCheck.Formats.Modes;

/// <summary>
/// Builds a mode's parts from the figures at one place, and refuses those that no display controller could hold.
/// </summary>
internal readonly record struct ModeFigures(PastedText Paste, int Offset)
{
    private const int LargestCount = ushort.MaxValue;
    private const decimal FastestClockHertz = 100e9m;

    public ModeAxis FromPorches(long active, long front, long sync, long back, bool? isPositive) =>
        new(Count(active), Count(front), Count(sync), Count(back), isPositive);

    /// <summary>
    /// From a modeline's four positions. Out of order they give a negative part, which is the oracle's to judge.
    /// </summary>
    public ModeAxis FromPositions(long active, long start, long end, long total, bool? isPositive) =>
        new(Count(active), Count(start) - Count(active), Count(end) - Count(start), Count(total) - Count(end), isPositive);

    public Frequency Clock(decimal hertz) => hertz is >= 0 and <= FastestClockHertz
        ? Frequency.FromHertz(hertz)
        : throw Paste.Error(Offset, "the pixel clock must be from 0 to 100 GHz");

    public Frequency ClockFromPicoseconds(long period) => Clock(period == 0 ? 0 : Math.Round(1e12m / period));

    /// <summary>Double scan sends each line twice, so the panel sees twice the lines.</summary>
    public static VideoMode AsSent(VideoMode mode, bool isDoubleScan)
    {
        var (active, front, sync, back, isPositive) = mode.Vertical;
        return isDoubleScan
            ? mode with { Vertical = new(2 * active, 2 * front, 2 * sync, 2 * back, isPositive) }
            : mode;
    }

    public FoundMode Found(VideoMode mode, string form, string? name) =>
        new(mode, form, string.IsNullOrWhiteSpace(name) ? null : name, Paste.LineAt(Offset));

    private int Count(long value) => value is >= 0 and <= LargestCount
        ? (int)value
        : throw Paste.Error(Offset, $"{value} is no count of pixels or lines, which run from 0 to {LargestCount}");
}
