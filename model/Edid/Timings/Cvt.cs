namespace PanelCheck.Edid;

/// <summary>VESA Coordinated Video Timings, for progressive modes without margins.</summary>
public static partial class Cvt
{
    private const int Cell = 8;
    private const int FrontPorchLines = 3;
    private const int LeastBackPorchLines = 7;
    private const int ClockStepKhz = 250;

    /// <summary>With the blanking that a cathode-ray tube needs.</summary>
    public static EdidTiming Standard(int width, int height, int refreshHz)
    {
        const double syncAndBackPorchUs = 550;
        var vSync = SyncLines(width, height);
        var lineUs = ((1e6 / refreshHz) - syncAndBackPorchUs) / (height + FrontPorchLines);
        var vBack = Math.Max((int)(syncAndBackPorchUs / lineUs) + 1 - vSync, LeastBackPorchLines);

        var active = width / Cell * Cell;
        var blankingPercent = Math.Max(Gtf.BlankingPercent(lineUs), 20);
        var halfBlanking = (int)(active * blankingPercent / (100 - blankingPercent) / (2 * Cell)) * Cell;
        var total = active + (2 * halfBlanking);
        var hSync = total * 8 / 100 / Cell * Cell;
        var clock = (int)(1000 * total / lineUs / ClockStepKhz) * ClockStepKhz;
        return new(clock, active, halfBlanking - hSync, hSync, halfBlanking, height, FrontPorchLines, vSync, vBack)
        {
            VSyncPositive = true,
        };
    }

    /// <summary>With reduced blanking, version 1.</summary>
    public static EdidTiming Reduced(int width, int height, int refreshHz)
    {
        const double blankingUs = 460;
        var vSync = SyncLines(width, height);
        var lineUs = ((1e6 / refreshHz) - blankingUs) / height;
        var vBack = Math.Max((int)(blankingUs / lineUs) + 1 - FrontPorchLines - vSync, LeastBackPorchLines);
        var timing = new EdidTiming(0, width / Cell * Cell, 48, 32, 80, height, FrontPorchLines, vSync, vBack);
        var steps = (long)refreshHz * timing.HTotal * timing.VTotal / (1000 * ClockStepKhz);
        return timing with { PixelClockKhz = (int)steps * ClockStepKhz, HSyncPositive = true };
    }

    /// <summary>The length of the vertical sync tells the display the aspect ratio.</summary>
    private static int SyncLines(int width, int height) =>
        width == height * 4 / 3 ? 4
        : width == height * 16 / 9 ? 5
        : width == height * 16 / 10 ? 6
        : width * 4 == height * 5 || width == height * 15 / 9 ? 7
        : 10;
}
