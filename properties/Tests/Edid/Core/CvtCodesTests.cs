using PanelCheck.Edid;
using static PanelCheck.Tests.Edid.Core.RawBytes;

namespace PanelCheck.Tests.Edid.Core;

public class CvtCodesTests
{
    [Theory]
    [InlineData(0x7F, 0x10, 1024, 768)]
    [InlineData(0x7F, 0x14, 1360, 768)]
    [InlineData(0x57, 0x28, 1920, 1200)]
    [InlineData(0x7F, 0x1C, 1280, 768)]
    public void The_width_follows_from_the_lines_and_the_shape(byte lines, byte shape, int width, int height) =>
        Assert.Equal((width, height), (new CvtCode(lines, shape, 0).Width, new CvtCode(lines, shape, 0).Height));

    [Theory]
    [InlineData(0b00_11111, CvtRates.Standard50)]
    [InlineData(0b01_11110, CvtRates.Standard60)]
    [InlineData(0b01_11111, CvtRates.Reduced60)]
    [InlineData(0b10_11111, CvtRates.Standard75)]
    [InlineData(0b11_11111, CvtRates.Standard85)]
    public void At_60_hertz_reduced_blanking_is_preferred_where_supported(byte refresh, CvtRates preferred) =>
        Assert.Equal(preferred, new CvtCode(0, 0, refresh).PreferredRate);

    [Fact]
    public void A_descriptor_holds_four_codes_and_zeros_are_unused()
    {
        var codes = new Descriptor(Tagged(0xF8, "01 010203 000000 070809 0A0B0C")).CvtCodes;
        Assert.Equal([new(1, 2, 3), default, new(7, 8, 9), new(10, 11, 12)], new[] { codes[0], codes[1], codes[2], codes[3] });
        Assert.Equal((1, true, false), (codes.Version, codes[0].IsUsed, codes[1].IsUsed));
    }
}
