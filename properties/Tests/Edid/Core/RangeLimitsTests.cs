using PanelCheck.Edid;
using static PanelCheck.Tests.Edid.Core.RawBytes;

namespace PanelCheck.Tests.Edid.Core;

public class RangeLimitsTests
{
    [Theory]
    [InlineData(0b0000, 4, 48, 75, 30, 83)]
    [InlineData(0b0010, 4, 48, 330, 30, 83)]
    [InlineData(0b0011, 4, 303, 330, 30, 83)]
    [InlineData(0b1000, 4, 48, 75, 30, 338)]
    [InlineData(0b1100, 4, 48, 75, 285, 338)]
    [InlineData(0b0101, 4, 48, 75, 30, 83)]
    [InlineData(0b1111, 3, 48, 75, 30, 83)]
    public void Revision_4_can_add_255_to_a_maximum_or_to_both_ends(
        byte flags, int revision, int minHz, int maxHz, int minKhz, int maxKhz)
    {
        var limits = new Descriptor([0, 0, 0, 0xFD, flags, 48, 75, 30, 83, 17, 1, .. new byte[7]]).RangeLimits(revision);
        Assert.Equal(
            (minHz, maxHz, minKhz, maxKhz),
            (limits.MinRefreshHz, limits.MaxRefreshHz, limits.MinLineRateKhz, limits.MaxLineRateKhz));
        Assert.Equal((170, RangeFormula.LimitsOnly), (limits.MaxPixelClockMhz, limits.Formula));
    }

    [Fact]
    public void The_secondary_curve_is_stored_halved_or_doubled() => Assert.Equal(
        new(80, 40.5, 600, 128, 20.5), new RangeLimits(Tagged(0xFD, "304B1E5311 02 00 28 51 5802 80 29"), 4).SecondaryCurve);

    [Fact]
    public void CVT_support_refines_the_clock_and_lists_shapes()
    {
        var cvt = new RangeLimits(Tagged(0xFD, "304B1E5311 04 12 0D 40 C0 30 90 3C"), 4).Cvt;
        Assert.Equal(((1, 2), 750, 2560, 60), (cvt.Version, cvt.ClockReductionKhz, cvt.MaxWidth, cvt.PreferredRefreshHz));
        Assert.Equal(CvtAspectRatios.Ratio4To3 | CvtAspectRatios.Ratio16To9, cvt.AspectRatios);
        Assert.Equal(CvtScaling.HorizontalShrink | CvtScaling.VerticalStretch, cvt.Scaling);
        Assert.Equal(
            (CvtAspectRatios.Ratio16To9, true, false), (cvt.PreferredAspectRatio, cvt.ReducedBlanking, cvt.StandardBlanking));
    }
}
