using PanelCheck.Edid;
using static PanelCheck.Tests.Edid.Core.RawBytes;

namespace PanelCheck.Tests.Edid.Core;

public class DescriptorTests
{
    [Theory]
    [InlineData(0, 0, DescriptorKind.Empty)]
    [InlineData(0, 1, DescriptorKind.DetailedTiming)]
    [InlineData(1, 1, DescriptorKind.DetailedTiming)]
    [InlineData(2, 1, DescriptorKind.Manufacturer)]
    [InlineData(17, 1, DescriptorKind.Manufacturer)]
    [InlineData(3, 0x0E, DescriptorKind.Epi)]
    [InlineData(3, 0x0F, DescriptorKind.Manufacturer)]
    [InlineData(3, 0x10, DescriptorKind.Dummy)]
    [InlineData(3, 0x11, DescriptorKind.Reserved)]
    [InlineData(3, 0xF6, DescriptorKind.Reserved)]
    [InlineData(3, 0xF7, DescriptorKind.EstablishedTimings)]
    [InlineData(3, 0xFF, DescriptorKind.SerialNumber)]
    public void The_clock_and_then_the_tag_give_the_kind(int offset, int value, DescriptorKind kind) =>
        Assert.Equal(kind, new Descriptor(WithByte(offset, value)).Kind);

    [Fact]
    public void Seventeen_bytes_read_as_empty() =>
        Assert.Equal(DescriptorKind.Empty, new Descriptor(SampleEdid.Timing.AsSpan(0, 17)).Kind);

    [Theory]
    [InlineData("41 E9 20 0A 42", "Aé ")]
    [InlineData("41 00 42", "A")]
    [InlineData("41 FF 42", "A")]
    [InlineData("0A 41", "")]
    [InlineData("4142434445464748494A4B4C4D", "ABCDEFGHIJKLM")]
    public void Text_ends_at_a_line_feed_or_what_vendors_write_for_one(string data, string text) =>
        Assert.Equal(text, new Descriptor(Tagged(0xFC, data)).Text.ToString());

    [Fact]
    public void Colour_management_coefficients_are_signed_words()
    {
        var data = new Descriptor(Tagged(0xF9, "03 0100 0201 FFFF 0400 0500 0080")).ColorManagement;
        Assert.Equal(3, data.Version);
        Assert.Equal([new(1, 258), new(-1, 4), new(5, -32768)], new[] { data.Red, data.Green, data.Blue });
    }
}
