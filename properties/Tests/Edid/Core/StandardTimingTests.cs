using PanelCheck.Edid;

namespace PanelCheck.Tests.Edid.Core;

public class StandardTimingTests
{
    [Theory]
    [InlineData(0x8100, 3, 800, 60, 0x1C)]
    [InlineData(0x8100, 2, 1280, 60, 0)]
    [InlineData(0x8159, 2, 960, 85, 0x21)]
    [InlineData(0x818F, 3, 1024, 75, 0x24)]
    [InlineData(0x81FF, 3, 720, 123, 0)]
    public void The_first_shape_was_square_before_revision_3(ushort code, int revision, int height, int hertz, int dmt)
    {
        var timing = new StandardTiming(code, revision);
        Assert.Equal((1280, height, hertz, dmt), (timing.Width, timing.Height, timing.RefreshHz, timing.DmtId));
    }

    [Fact]
    public void A_formula_is_used_only_for_a_mode_that_DMT_lacks()
    {
        var (listed, unlisted) = (new StandardTiming(0xD1C0, 4), new StandardTiming(0xD1CF, 4));
        Assert.Equal((148_500, 148_500), (listed.Timing().PixelClockKhz, listed.Timing(cvt: true).PixelClockKhz));
        Assert.Equal((Gtf.Timing(1920, 1080, 75), Cvt.Standard(1920, 1080, 75)), (unlisted.Timing(), unlisted.Timing(cvt: true)));
    }

    [Fact]
    public void A_code_is_used_from_a_first_byte_of_2()
    {
        var codes = new StandardTimings([0x01, 0x01, 0x01, 0xFF, 0x02, 0x00], 4);
        Assert.Equal((3, false, false, true), (codes.Count, codes[0].IsUsed, codes[1].IsUsed, codes[2].IsUsed));
        Assert.Equal((false, true), (codes.AreAllUnused, new StandardTimings([1, 1, 1, 1], 4).AreAllUnused));
    }
}
