using PanelCheck.Edid;

namespace PanelCheck.Tests.Edid.Core;

/// <summary>The expected figures were checked against edid-decode's calculator.</summary>
public class GtfTests
{
    [Theory]
    [InlineData(800, 600, 60, "38216 800 32 80 112 - 600 1 3 18 +")]
    [InlineData(1024, 768, 60, "64109 1024 56 104 160 - 768 1 3 23 +")]
    [InlineData(1920, 1080, 60, "172798 1920 120 208 328 - 1080 1 3 34 +")]
    [InlineData(1680, 1050, 75, "188074 1680 120 184 304 - 1050 1 3 42 +")]
    [InlineData(1280, 1024, 85, "159358 1280 96 136 232 - 1024 1 3 47 +")]
    [InlineData(1366, 768, 60, "85860 1368 72 144 216 - 768 1 3 23 +")]
    public void Figures_round_to_the_nearest_cell_line_and_kilohertz(int width, int height, int hertz, string figures) =>
        Assert.Equal(figures, Gtf.Timing(width, height, hertz).Figures());
}
