using PanelCheck.Edid;

namespace PanelCheck.Tests.Edid.Core;

public class ScreenSizeTests
{
    [Theory]
    [InlineData(79, 0, 4, 1.78)]
    [InlineData(0, 26, 4, 0.8)]
    [InlineData(79, 0, 3, null)]
    [InlineData(0, 26, 3, null)]
    [InlineData(0, 0, 4, null)]
    public void One_side_alone_is_no_size_but_in_revision_4_an_aspect_ratio(int width, int height, int revision, double? ratio)
    {
        var size = new ScreenSize(width, height, revision);
        Assert.Equal((false, ratio, null), (size.IsStated, size.AspectRatio, size.InMillimetres(default)));
    }

    [Fact]
    public void Two_sides_are_a_size()
    {
        var size = new ScreenSize(40, 30, 4);
        Assert.Null(size.AspectRatio);
        Assert.Equal(19.685, size.InMillimetres(default).Value.DiagonalInches, precision: 3);
    }
}
