using PanelCheck.Edid;

namespace PanelCheck.Tests.Edid.Core;

public class EdidTimingTests
{
    [Fact]
    public void Borders_lie_on_both_sides_of_the_picture()
    {
        var vga = new EdidTiming(25_175, 640, 8, 96, 40, 480, 2, 2, 25) { HBorder = 8, VBorder = 8 };
        Assert.Equal((800, 525, 31_468.75, "640x480 at 59.94 Hz"), (vga.HTotal, vga.VTotal, vga.LineRateHz, vga.ToString()));
    }

    [Theory]
    [InlineData(false, 1251)]
    [InlineData(true, 1250)]
    public void An_interlaced_frame_has_two_blankings_and_usually_two_half_lines(bool equalFields, int lines) => Assert.Equal(
        lines,
        new EdidTiming(72_000, 1920, 32, 168, 184, 1080, 23, 5, 57) { Interlaced = true, EqualFields = equalFields }.VTotal);

    [Theory]
    [InlineData(0, 1, 0)]
    [InlineData(-1, 1, 0)]
    [InlineData(1, 0, 1000)]
    [InlineData(1, -1, 1000)]
    public void A_raster_of_no_length_has_no_rate(int pixels, int lines, double lineRate)
    {
        var timing = new EdidTiming(1, 0, 0, 0, pixels, 0, 0, 0, lines);
        Assert.Equal((lineRate, 0), (timing.LineRateHz, timing.RefreshHz));
    }
}
