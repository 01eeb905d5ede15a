using System.Numerics;

namespace PanelCheck.Edid;

/// <summary>The Optimized Video Timing formula of CTA-861.6, for the resolutions and rates of video format descriptors.</summary>
internal static class Ovt
{
    private const int BlankingUs = 460;
    private const int SyncLeadUs = 400;
    private const long ChunksPerSecond = 650_000_000;
    private const long LeastClockFor420 = 590_000_000;
    private const int HSync = 32;
    private const int VSync = 8;

    public static EdidTiming Timing(int width, int height, int rateHz)
    {
        // The rates of a family share the clock and the line of its fastest, and differ in their count of lines.
        var (fastest, lineStep) = rateHz switch
        {
            <= 30 => (30, 20),
            <= 60 => (60, 20),
            144 => (144, 1),
            _ => (RoundUp(rateHz, 120), 5),
        };
        var blankLines = Math.Max(20, Divide((long)BlankingUs * height * fastest, 1_000_000 - (BlankingUs * fastest)));
        var leastLines = RoundUp(height + blankLines, lineStep);
        var audioPixels = 32 * (1 + Divide(195_000, fastest * leastLines));
        var leastPixels = width + Math.Max(80, audioPixels);
        var chunk = Divide((long)fastest * leastPixels * leastLines, ChunksPerSecond);
        var pixelStep = Math.Max(8, (int)BitOperations.RoundUpToPowerOf2((uint)chunk));

        var (pixels, lines) = SmallestFrame(RoundUp(leastPixels, pixelStep), pixelStep, leastLines, lineStep, fastest);
        var leastFor420 = width + Math.Max(128, 2 * audioPixels);
        if ((long)fastest * pixels * lines >= LeastClockFor420 && pixels < leastFor420)
        {
            (pixels, lines) = SmallestFrame(RoundUp(leastFor420, pixelStep), pixelStep, leastLines, lineStep, fastest);
        }

        var lead = Math.Max(14, Divide((long)SyncLeadUs * fastest * lines, 1_000_000));
        return Dmt.Mode(
            (int)((long)fastest * pixels * lines / 1000), width, pixels - width - (2 * HSync), HSync, HSync,
            height, (lines * fastest / rateHz) - height - lead, VSync, lead - VSync, "++");
    }

    /// <summary>
    /// The totals with the fewest pixels whose clock is whole kilohertz, and whose lines split into slow enough chunks.
    /// </summary>
    private static (int Pixels, int Lines) SmallestFrame(int leastPixels, int pixelStep, int leastLines, int lineStep, int rateHz)
    {
        var (best, bestClock) = ((0, 0), long.MaxValue);
        for (var lines = leastLines; (long)rateHz * leastPixels * lines < bestClock; lines += lineStep)
        {
            for (var pixels = leastPixels; ; pixels += pixelStep)
            {
                var clock = (long)rateHz * pixels * lines;
                if (clock % 1000 == 0 && clock >> BitOperations.TrailingZeroCount(pixels) <= ChunksPerSecond)
                {
                    (best, bestClock) = clock < bestClock ? ((pixels, lines), clock) : (best, bestClock);
                    break;
                }
            }
        }

        return best;
    }

    private static int Divide(long value, long divisor) => (int)((value + divisor - 1) / divisor);

    private static int RoundUp(int value, int step) => Divide(value, step) * step;
}
