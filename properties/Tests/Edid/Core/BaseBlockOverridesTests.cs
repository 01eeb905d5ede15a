using PanelCheck.Edid;
using static PanelCheck.Tests.Edid.SampleEdid;

namespace PanelCheck.Tests.Edid.Core;

public class BaseBlockOverridesTests
{
    [Theory]
    [InlineData("02 03 07 00 E2 78 01", 1)]
    [InlineData("02 04 08 00 E3 78 05", 5)]
    [InlineData("70 03 07 00 E2 78 05", null)]
    [InlineData("02 02 07 00 E2 78 05", null)]
    [InlineData("02 03 06 00 E2 78 05", null)]
    [InlineData("02 03 07 00 E1 78 05", null)]
    [InlineData("02 03 07 00 E2 79 05", null)]
    [InlineData("02 03 07 00 E2 78 00", null)]
    public void Only_a_whole_override_at_the_head_of_a_CTA_block_counts(string block, int? count)
    {
        var edid = WithExtensions(RawBytes.Hex(block));
        Assert.Equal((count, 1 + (count ?? 1)), (BaseBlockOverrides.ExtensionCount(edid), new EdidView(edid).DeclaredBlockCount));
    }

    [Fact]
    public void An_override_in_a_block_that_is_cut_short_or_undeclared_is_ignored()
    {
        var edid = WithExtensions(RawBytes.Hex("02 03 07 00 E2 78 05"));
        Assert.Null(BaseBlockOverrides.ExtensionCount(edid.AsSpan(0, 255)));
        Assert.Null(BaseBlockOverrides.ExtensionCount(edid.Patch(0x7E, 0)));
    }

    [Theory]
    [InlineData("02 03 0E 00 69 030C00 1000 00 00 20 18", ScreenSizeMeaning.FiveCentimetreUnits)]
    [InlineData("02 03 0E 00 69 030C00 1000 00 00 60 08", ScreenSizeMeaning.AspectRatioOnly)]
    [InlineData("02 03 10 00 6B 030C00 1000 00 00 A0 1818 10", ScreenSizeMeaning.Centimetres)]
    [InlineData("02 03 12 00 6D 030C00 1000 00 00 E0 18181818 10", ScreenSizeMeaning.Centimetres)]
    [InlineData("02 03 11 00 42 0102 69 030C00 1000 00 00 20 10", ScreenSizeMeaning.Centimetres)]
    [InlineData("02 03 14 00 69 030C00 1000 00 00 20 10 65 030C00 1000", ScreenSizeMeaning.Centimetres)]
    [InlineData("02 03 18 00 69 030C00 1000 00 00 20 10 69 030C00 1000 00 00 20 08", ScreenSizeMeaning.AspectRatioOnly)]
    public void An_HDMI_block_says_what_the_size_means_after_its_latency_fields(string block, ScreenSizeMeaning meaning)
    {
        var edid = new EdidView(WithExtensions([0x40], RawBytes.Hex(block)));
        Assert.Equal(meaning, BaseBlockOverrides.ScreenSize(edid));
        Assert.Equal(
            meaning == ScreenSizeMeaning.FiveCentimetreUnits ? new ImageSize(1700, 950) : new(340, 190), edid.ScreenSize);
    }

    [Theory]
    [InlineData("02 02 0E 00 69 030C00 1000 00 00 20 18")]
    [InlineData("02 03 80 00 69 030C00 1000 00 00 20 18")]
    [InlineData("02 03 0D 00 69 030C00 1000 00 00 20 18")]
    [InlineData("02 03 0E 00 49 030C00 1000 00 00 20 18")]
    [InlineData("02 03 0E 00 69 D85DC4 1000 00 00 20 18")]
    [InlineData("02 03 0E 00 69 030C00 1000 00 00 00 18")]
    [InlineData("02 03 0E 00 68 030C00 1000 00 00 20 18")]
    [InlineData("02 03 0E 00 67 030C00 1000 00 00 20 18")]
    public void Nothing_is_read_from_another_block_or_past_a_length(string block) => Assert.Equal(
        ScreenSizeMeaning.Unstated, BaseBlockOverrides.ScreenSize(new(WithExtensions(RawBytes.Hex(block)))));
}
