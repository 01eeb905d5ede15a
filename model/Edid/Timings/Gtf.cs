using System.Runtime.CompilerServices;

namespace PanelCheck.Edid;

/// <summary>The VESA Generalized Timing Formula 1.1 with its default curve, for progressive modes without margins.</summary>
public static class Gtf
{
    private const int Cell = 8;
    private const int FrontPorchLines = 1;
    private const int SyncLines = 3;
    private const double SyncAndBackPorchUs = 550;

    public static EdidTiming Timing(int width, int height, int refreshHz)
    {
        var frameUs = 1e6 / refreshHz;
        var syncAndBackPorch = Round(SyncAndBackPorchUs * (height + FrontPorchLines) / (frameUs - SyncAndBackPorchUs));
        var lineUs = frameUs / (height + FrontPorchLines + syncAndBackPorch);

        var active = Round((double)width / Cell) * Cell;
        var blankingPercent = BlankingPercent(lineUs);
        var halfBlanking = Round(active * blankingPercent / (100 - blankingPercent) / (2 * Cell)) * Cell;
        var total = active + (2 * halfBlanking);
        var sync = Round(0.08 * total / Cell) * Cell;
        return new(
            Round(1000 * total / lineUs),
            active, halfBlanking - sync, sync, halfBlanking,
            height, FrontPorchLines, SyncLines, syncAndBackPorch - SyncLines)
        { VSyncPositive = true };
    }

    /// <summary>The share of a line that is blank: C' = 30 and M' = 300. CVT uses the same curve.</summary>
    internal static double BlankingPercent(double lineUs) => 30 - (300 * lineUs / 1000);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Round(double value) => (int)Math.Floor(value + 0.5);
}
