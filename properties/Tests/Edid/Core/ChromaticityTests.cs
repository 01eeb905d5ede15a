using PanelCheck.Edid;
using static PanelCheck.Tests.Edid.Core.RawBytes;

namespace PanelCheck.Tests.Edid.Core;

public class ChromaticityTests
{
    [Fact]
    public void The_sRGB_bytes_decode_to_the_standards_points()
    {
        var srgb = Chromaticity.Srgb;
        Assert.Equal(
            [ColorPoint.Nearest(0.64, 0.33), ColorPoint.Nearest(0.3, 0.6), ColorPoint.Nearest(0.15, 0.06), new(320, 337)],
            new[] { srgb.Red, srgb.Green, srgb.Blue, srgb.White });
        Assert.Equal((0.3125, 0.3291015625, true), (srgb.White.X, srgb.White.Y, srgb.IsSrgb));
    }

    [Fact]
    public void One_step_off_is_not_sRGB() => Assert.False(new Chromaticity(Hex("EE90A3544C99260F5054")).IsSrgb);

    [Fact]
    public void Nine_bytes_read_as_zeros() => Assert.Equal(default, new Chromaticity(Hex("EE91A3544C99260F50")).Red);

    [Fact]
    public void A_colour_point_descriptor_has_two_more_whites()
    {
        var whites = new Descriptor(Tagged(0xFB, "01 09 50 54 78 02 07 48 4C FF")).WhitePoints;
        Assert.Equal(new(1, new(322, 337), Gamma.Srgb), whites.First);
        Assert.Equal(new(2, new(289, 307), new(0xFF)), whites.Second);
    }
}
