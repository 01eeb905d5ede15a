using PanelCheck.Edid;
using static PanelCheck.Cli.Edid.EdidFields;

namespace PanelCheck.Cli.Edid;

/// <summary>Describes timings, in whichever block they stand.</summary>
internal static class TimingFields
{
    public static void Describe(DetailedTiming detailed, int offset, EdidFields fields)
    {
        var timing = detailed.Timing;
        fields.Group("timing", offset)
            .Add(2, 6, "", timing.ToString())
            .Add(0, 2, "pixel clock", $"{timing.PixelClockKhz / 1000m:0.###} MHz")
            .Add(DetailedTiming.ImageSizeOffset, 3, "image", $"{detailed.WidthMm} x {detailed.HeightMm} mm")
            .Add(8, 4, "front/sync/back", Porches(timing))
            .Add(2, 6, "total", $"{timing.HTotal}x{timing.VTotal}")
            .Add(DetailedTiming.BorderOffset, 2, "borders",
                timing is { HBorder: 0, VBorder: 0 } ? null : $"{timing.HBorder}x{timing.VBorder}")
            .Add(17, 1, "sync", Sync(detailed))
            .Add(17, 1, "stereo", detailed.Stereo == StereoMode.None ? null : Choice(
                (int)detailed.Stereo - 2, "right field on sync", "right on even lines", "left field on sync",
                "left on even lines", "four-way interleaved", "side by side"));
    }

    public static string Porches(EdidTiming timing) =>
        $"H {timing.HFrontPorch}/{timing.HSync}/{timing.HBackPorch} V {timing.VFrontPorch}/{timing.VSync}/{timing.VBackPorch}";

    /// <summary>The short form for lists, such as 1024x768@60.</summary>
    public static string Mode(EdidTiming timing) =>
        $"{timing.HActive}x{timing.VActive}{(timing.Interlaced ? "i" : "")}@{timing.RefreshHz:0}";

    public static string Modes(EstablishedTimings established)
    {
        var modes = new List<string>();
        foreach (var index in established)
        {
            modes.Add(Mode(established.Timing(index)));
        }

        return string.Join(' ', modes);
    }

    public static string Modes(StandardTimings codes)
    {
        var modes = new List<string>();
        for (var index = 0; index < codes.Count; index++)
        {
            if (codes[index] is { IsUsed: true } code)
            {
                modes.Add($"{code.Width}x{code.Height}@{code.RefreshHz}");
            }
        }

        return string.Join(' ', modes);
    }

    private static string Sync(DetailedTiming detailed)
    {
        var (h, v) = (detailed.Timing.HSyncPositive ? '+' : '-', detailed.Timing.VSyncPositive ? '+' : '-');
        return Choice(
            (int)detailed.Sync, "analogue composite", "bipolar analogue composite", $"digital composite {h}H", $"{h}H {v}V")
            + (detailed.IsSerrated ? " serrated" : "") + (detailed.SyncsOnGreenOnly ? " on green" : "");
    }
}
