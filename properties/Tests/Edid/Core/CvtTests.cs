using PanelCheck.Edid;

namespace PanelCheck.Tests.Edid.Core;

/// <summary>
/// The expected figures are those of edid-decode's calculator, except that it rounds version 3's clock up to 250 kHz, lets an
/// early sync take the whole front porch, and loses a kilohertz of 5,100 to floating point.
/// </summary>
public class CvtTests
{
    [Theory]
    [InlineData(1024, 768, 60, "63500 1024 48 104 152 - 768 3 4 23 +", "56000 1024 48 32 80 + 768 3 4 15 -")]
    [InlineData(1920, 1080, 60, "173000 1920 128 200 328 - 1080 3 5 32 +", "138500 1920 48 32 80 + 1080 3 5 23 -")]
    [InlineData(1680, 1050, 75, "187000 1680 120 176 296 - 1050 3 6 40 +", "150000 1680 48 32 80 + 1050 3 6 29 -")]
    [InlineData(1280, 1024, 85, "159500 1280 96 136 232 - 1024 3 7 44 +", "130250 1280 48 32 80 + 1024 3 7 32 -")]
    [InlineData(1280, 768, 50, "65250 1280 56 128 184 - 768 3 7 15 +", "56500 1280 48 32 80 + 768 3 7 9 -")]
    [InlineData(1366, 768, 60, "84750 1360 72 136 208 - 768 3 10 17 +", "72000 1360 48 32 80 + 768 3 10 9 -")]
    [InlineData(320, 240, 50, "4750 320 8 32 40 - 240 3 4 7 +", "6000 320 48 32 80 + 240 3 4 7 -")]
    public void Each_shape_has_its_own_sync_and_a_small_mode_the_least_blanking(
        int width, int height, int hertz, string standard, string reduced) =>
        Assert.Equal(
            (standard, reduced), (Cvt.Standard(width, height, hertz).Figures(), Cvt.Reduced(width, height, hertz).Figures()));

    [Theory]
    [InlineData(1366, 768, 60, "68540 1366 8 32 40 + 768 8 8 6 -")]
    [InlineData(3840, 2160, 144, "1306206 3840 8 32 40 + 2160 140 8 6 -")]
    [InlineData(320, 240, 50, "5100 320 8 32 40 + 240 1 8 6 -")]
    public void Version_2_takes_any_width(int width, int height, int hertz, string figures) =>
        Assert.Equal(figures, Cvt.ReducedV2(width, height, hertz).Figures());

    [Theory]
    [InlineData(1366, 768, 60, 80, 460, false, "68256 1360 8 32 40 + 768 8 8 6 -")]
    [InlineData(3840, 2160, 144, 80, 460, false, "1306207 3840 8 32 40 + 2160 140 8 6 -")]
    [InlineData(3840, 2160, 144, 160, 600, true, "1362240 3840 8 32 120 + 2160 95 8 102 -")]
    [InlineData(320, 240, 50, 80, 460, true, "5100 320 8 32 40 + 240 4 8 3 -")]
    [InlineData(1024, 600, 50, 80, 460, true, "33948 1024 8 32 40 + 600 1 8 6 -")]
    public void Version_3_lets_the_display_choose_its_blanking(
        int width, int height, int hertz, int pixels, int microseconds, bool early, string figures) =>
        Assert.Equal(figures, Cvt.ReducedV3(width, height, hertz, new(pixels, microseconds, early)).Figures());
}
