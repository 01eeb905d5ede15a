using PanelCheck.Edid;
using static PanelCheck.Tests.Edid.SampleEdid;

namespace PanelCheck.Tests.Edid.Core;

public class EdidInventoryTests
{
    [Theory]
    [InlineData(4, true)]
    [InlineData(3, false)]
    public void Only_the_first_detailed_timing_can_be_preferred(byte revision, bool isPreferred)
    {
        var first = new ListedTiming(Mode, TimingSource.Detailed, 0x36, 18) { WidthMm = 344, HeightMm = 193 };
        Assert.Equal(
            [first with { IsPreferred = isPreferred }, first with { Offset = 0x5A }],
            EdidInventory.Of(WithDescriptors(Timing).Patch(0x13, revision).Patch(0x18, 0)).Timings);
    }

    [Fact]
    public void Each_coded_timing_is_listed_with_its_own_bytes()
    {
        var edid = WithDescriptors(RawBytes.Tagged(0xF7, "0A 00 02"), RawBytes.Tagged(0xFA, "0101 0101 0101 0101 0101 8180 0A"))
            .Patch(0x24, 0x08).Patch(0x34, 0xD1, 0xC0);
        Assert.Equal(
            [
                new(Dmt.Find(0x10).Value, TimingSource.Established, 0x24, 1),
                new(Dmt.Find(0x52).Value, TimingSource.Standard, 0x34, 2),
                new(Dmt.Find(0x23).Value, TimingSource.Established, 0x61, 1),
                new(Dmt.Find(0x23).Value, TimingSource.Standard, 0x7B, 2),
            ],
            Coded(edid));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void A_CVT_code_of_version_1_gives_a_timing_for_each_of_its_rates(int version)
    {
        static ListedTiming At(int offset, EdidTiming timing) => new(timing, TimingSource.CvtCode, offset, 3);
        ListedTiming[] listed =
        [
            At(0x60, Cvt.Standard(1024, 768, 50)), At(0x60, Cvt.Standard(1024, 768, 75)), At(0x60, Cvt.Reduced(1024, 768, 60)),
            At(0x69, Cvt.Standard(1280, 768, 60)), At(0x69, Cvt.Standard(1280, 768, 85)),
        ];
        Assert.Equal(
            version == 1 ? listed : [], Coded(WithDescriptors(RawBytes.Tagged(0xF8, $"0{version} 7F1015 000000 000000 7F1C0A"))));
    }

    [Fact]
    public void Names_lose_their_spaces_and_a_blank_one_is_left_out()
    {
        var edid = WithDescriptors(DescriptorEncoder.Text(" AUO "), DescriptorEncoder.PanelIdentity("AB123", 0x80, "B156XW4"));
        Assert.Equal(
            [
                new("Sample", NameSource.ProductName, 0x4D, 13), new("AUO", NameSource.Text, 0x5F, 13),
                new("B156XW4", NameSource.ShortModel, 0x77, 7),
            ],
            EdidInventory.Of(edid).Names);
        Assert.Single(EdidInventory.Of(WithDescriptors(DescriptorEncoder.Text("  "), DescriptorEncoder.SerialNumber("1"))).Names);
    }

    [Theory]
    [InlineData("02 03 06 00 41 10", TimingSource.VideoCode)]
    [InlineData("10 01 00 00 01 D1C0", TimingSource.Standard)]
    [InlineData("70 20 04 03 00 23 00 01 52", TimingSource.DisplayId)]
    public void An_extensions_timings_follow_the_base_blocks(string block, TimingSource source)
    {
        var listed = Assert.Single(Coded(WithExtensions(RawBytes.Hex(block))));
        Assert.Equal(("1920x1080 at 60 Hz", source, 1), (listed.Timing.ToString(), listed.Source, listed.Offset / 128));
    }

    [Fact]
    public void An_extensions_name_follows_the_base_blocks() => Assert.Equal(
        ["Sample", "P1"],
        EdidInventory.Of(WithExtensions(RawBytes.Hex("50 01 00 40 00 0B 00 00000000 00 025031 00"))).Names
            .Select(name => name.Text));

    [Fact]
    public void A_timing_in_an_extension_is_not_preferred() => Assert.Equal(
        [true, false], EdidInventory.Of(WithExtensions([2, 3, 4, 0, .. Timing])).Timings.Select(listed => listed.IsPreferred));

    [Fact]
    public void Less_than_a_block_lists_nothing() => Assert.Empty(EdidInventory.Of(Bytes.AsSpan(0, 127)).Timings);

    private static IEnumerable<ListedTiming> Coded(byte[] edid) =>
        EdidInventory.Of(edid).Timings.Where(listed => listed.Source != TimingSource.Detailed);
}
