using PanelCheck.Edid;
using static PanelCheck.Tests.Edid.SampleEdid;

namespace PanelCheck.Tests.Edid.Core;

public class EdidViewTests
{
    [Theory]
    [InlineData(0, 1, 0, 0)]
    [InlineData(127, 1, 0, 0)]
    [InlineData(128, 2, 1, 0)]
    [InlineData(255, 2, 1, 0)]
    [InlineData(256, 2, 2, 0)]
    [InlineData(385, 2, 2, 129)]
    public void Only_whole_declared_blocks_are_there(int length, int declared, int there, int surplus)
    {
        byte[] bytes = [.. WithExtensions([0x40]), .. Enumerable.Repeat((byte)0x70, 129)];
        var edid = new EdidView(bytes.AsSpan(0, length));
        Assert.Equal(
            (declared, there, there > 0, surplus),
            (edid.DeclaredBlockCount, edid.BlockCount, edid.HasBaseBlock, edid.Surplus.Length));
        Assert.Equal(there == 2 ? bytes[128..256] : [], edid.Block(1).ToArray());
        Assert.Equal((there == 2 ? 0x40 : 0, 0, 0), ((int)edid.Tag(1), (int)edid.Tag(2), (int)edid.Tag(-1)));
    }

    [Fact]
    public void Blank_memory_and_repeated_blocks_are_padding()
    {
        var edid = WithExtensions([0x40, 1]);
        byte[][] paddings = [[], new byte[128], [0xFF, 0xFF], edid, edid[128..], edid[..20], [.. new byte[128], .. edid]];
        Assert.All(paddings, padding => Assert.Equal(edid, new EdidView([.. edid, .. padding]).WithoutPadding.ToArray()));
    }

    [Fact]
    public void Anything_else_after_the_declared_blocks_is_kept()
    {
        byte[][] rests = [[1], [.. new byte[128], 1], [.. Bytes[..127], 0]];
        Assert.All(rests, rest => Assert.Equal(128 + rest.Length, new EdidView([.. Bytes, .. rest]).WithoutPadding.Length));
    }

    [Theory]
    [InlineData(350, 200, 350, 200)]
    [InlineData(330, 180, 330, 180)]
    [InlineData(351, 190, 340, 190)]
    [InlineData(340, 179, 340, 190)]
    public void A_timings_size_is_believed_within_a_centimetre_of_the_screens(
        int width, int height, int bestWidth, int bestHeight) =>
        Assert.Equal(new ImageSize(bestWidth, bestHeight), new EdidView(WithTiming(Mode, width, height)).ImageSize);

    [Theory]
    [InlineData(1, 1, true)]
    [InlineData(0, 1, false)]
    [InlineData(1, 0, false)]
    public void Without_a_screen_size_any_timing_with_both_sides_gives_the_size(
        int width, int height, bool isSize) => Assert.Equal(
        isSize ? new ImageSize(width, height) : null, new EdidView(WithTiming(Mode, width, height).Patch(0x15, 0, 0)).ImageSize);

    [Fact]
    public void A_first_descriptor_that_is_no_timing_has_no_size() =>
        Assert.Null(new EdidView(Bytes.Patch(0x15, 0, 0).Patch(0x36, 0, 0)).ImageSize);
}
