using PanelCheck.Edid;
using PanelCheck.Panels;

namespace PanelCheck.Fuzzing;

/// <summary>One row of a timing table, in a detailed timing's own terms.</summary>
/// <param name="Scale">Turns the row's base unit into the timing's: kilohertz, pixels or lines.</param>
/// <param name="Step">The least change that a detailed timing can hold.</param>
internal sealed record TimingLimit(
    Limit Row, decimal Scale, int Step, Func<EdidTiming, int> Read, Func<EdidTiming, int, EdidTiming> Add)
{
    public decimal? Least => Sure(Row.Minimum);

    public decimal? Most => Sure(Row.Maximum);

    public bool IsBrokenBy(EdidTiming timing) => Read(timing) < Least || Read(timing) > Most;

    private decimal? Sure(Figure figure) => figure.Certainty == Certainty.Uncertain ? null : figure.Value * Scale;
}

/// <summary>The limits that a panel sets for an EDID's first timing, read without the mode oracle, which they test.</summary>
internal static class DatasheetLimits
{
    public static IReadOnlyList<TimingLimit> Of(PanelModel panel)
    {
        var table = new TimingTable(panel);
        var (across, down) = (table.Horizontal, table.Vertical);
        static EdidTiming Wider(EdidTiming timing, int more) => timing with { HBackPorch = timing.HBackPorch + more };
        static EdidTiming Taller(EdidTiming timing, int more) => timing with { VBackPorch = timing.VBackPorch + more };
        TimingLimit[] limits =
        [
            new(table.Clock, table.PixelsPerClock / 1000m, 10, t => t.PixelClockKhz,
                (t, more) => t with { PixelClockKhz = t.PixelClockKhz + more }),
            new(across.Period, across.PixelsPerCount, 1, t => t.HTotal, Wider),
            new(across.Blanking, across.PixelsPerCount, 1, t => t.HBlanking, Wider),
            new(down.Period, 1, 1, t => t.VTotal, Taller),
            new(down.Blanking, 1, 1, t => t.VBlanking, Taller),
        ];
        return Array.FindAll(limits, limit => (limit.Least ?? limit.Most) is not null);
    }

    /// <summary>
    /// Puts the first timing on a limit, or one step to either side. Null if there is none that an EDID can hold.
    /// </summary>
    public static (string Name, byte[] Bytes)? Approach(Rng random, byte[] edid, PanelModel panel)
    {
        var bounds = Of(panel)
            .SelectMany(limit => new[] { limit.Least, limit.Most }.OfType<decimal>().Select(bound => (limit, bound)))
            .Where(pair => Math.Abs(pair.bound) < 1_000_000).ToList();
        if (bounds.Count == 0)
        {
            return null;
        }

        var (limit, bound) = random.Pick(bounds);
        var first = new BaseBlock(edid).DetailedTiming(0);
        var value = ((int)(bound / limit.Step) + random.Between(-1, 1)) * limit.Step;
        var timing = limit.Add(first.Timing, value - limit.Read(first.Timing));
        try
        {
            byte[] changed = [.. edid];
            DescriptorEncoder.Timing(timing, first.WidthMm, first.HeightMm).CopyTo(changed, BaseBlock.DescriptorOffset(0));
            return ($"{limit.Row.Parameter.Title} at {panel.Name}'s limit", changed);
        }
        catch (EdidFieldException)
        {
            return null;
        }
    }
}
