using PanelCheck.Edid;
using static PanelCheck.Tests.Edid.SampleEdid;

namespace PanelCheck.Tests.Edid.Core;

public class BaseBlockTests
{
    private static byte[] Identity => DescriptorEncoder.PanelIdentity("AB123", 0x80, "B156XW4");

    private static byte[] SpwgFeatures => RawBytes.Tagged(0xFE, "0102030405060708 01 00");

    [Fact]
    public void The_fixed_fields_are_where_the_standard_puts_them()
    {
        var bytes = Bytes.Patch(0x08, RawBytes.Hex("06AF ED30 78563412 05 1A 01 03 80 22 13 78 EA")).Patch(0x25, 0xC1);
        var block = new BaseBlock(bytes);
        Assert.Equal(
            (true, "AUO", 0x30ED, 0x12345678u),
            (block.HasHeader, $"{block.Manufacturer}", block.ProductCode, block.SerialNumber));
        Assert.Equal((5, 2016, 1, 3), (block.Week, block.Year, block.Version, block.Revision));
        Assert.Equal((new ScreenSize(34, 19, 3), Gamma.Srgb), (block.ScreenSize, block.Gamma));
        Assert.Equal(new(0xEA, new(0x80, 3)), block.Features);
        Assert.Equal((0x41, 8, bytes[127]), (block.ManufacturerTimings, block.StandardTimings.Count, block.Checksum));
    }

    [Fact]
    public void Too_few_bytes_read_as_zeros() => Assert.Equal(new byte[128], new BaseBlock(Bytes.AsSpan(0, 127)).Bytes.ToArray());

    [Theory]
    [InlineData(0x0421, "AAA", true)]
    [InlineData(0x6B5A, "ZZZ", true)]
    [InlineData(0x0043, "@BC", false)]
    [InlineData(0x0763, "A[C", false)]
    [InlineData(0x045F, "AB_", false)]
    public void A_manufacturer_is_three_letters(ushort code, string text, bool isLetters) =>
        Assert.Equal((text, isLetters), (new ManufacturerId(code).ToString(), new ManufacturerId(code).IsLetters));

    [Theory]
    [InlineData(0, 1.0)]
    [InlineData(254, 3.54)]
    [InlineData(255, null)]
    public void Gamma_counts_hundredths_from_one(byte code, double? gamma) =>
        Assert.Equal((decimal?)gamma, new Gamma(code).Value);

    [Theory]
    [InlineData(4, 0, true)]
    [InlineData(3, 2, true)]
    [InlineData(3, 0, false)]
    public void The_first_timing_is_preferred_by_a_bit_until_revision_4(byte revision, byte features, bool isPreferred) =>
        Assert.Equal(isPreferred, new BaseBlock(Bytes.Patch(0x13, revision).Patch(0x18, features)).FirstTimingIsPreferred);

    [Theory]
    [InlineData(4, 0, 4, true)]
    [InlineData(4, 3, 4, true)]
    [InlineData(3, 3, 4, false)]
    [InlineData(4, 3, 1, false)]
    public void CVT_needs_revision_4_and_range_limits_that_name_it(byte revision, int slot, int formula, bool cvt)
    {
        var limits = RawBytes.Tagged(0xFD, $"304B1E5311 0{formula}");
        var block = new BaseBlock(Bytes.Patch(0x13, revision).Patch(BaseBlock.DescriptorOffset(slot), limits));
        Assert.Equal(
            (cvt, slot, -1), (block.SupportsCvt, block.Find(DescriptorKind.RangeLimits), block.Find(DescriptorKind.Text)));
    }

    [Fact]
    public void SPWG_is_two_timings_and_two_texts_of_which_the_last_holds_features()
    {
        var text = DescriptorEncoder.Text("AUO");
        Assert.Equal("DetailedTiming DetailedTiming SpwgIdentity SpwgFeatures", Kinds(Timing, Timing, Identity, SpwgFeatures));
        Assert.Equal("Text DetailedTiming Text Text", Kinds(text, Timing, text, SpwgFeatures));
        Assert.Equal("DetailedTiming Text Text Text", Kinds(Timing, text, text, SpwgFeatures));
        Assert.Equal("DetailedTiming DetailedTiming ProductName Text", Kinds(Timing, Timing, Name, SpwgFeatures));
        Assert.Equal("DetailedTiming DetailedTiming Text Text", Kinds(Timing, Timing, text, text));
        Assert.False(Block(Timing, Timing, text, [0, 0, 0, 0xFC, .. SpwgFeatures[4..]]).IsSpwg);
    }

    [Fact]
    public void Only_in_SPWG_does_the_second_timing_take_the_firsts_flags()
    {
        byte[] first = [.. Timing[..17], 0x1E], second = [0x10, 0x27, .. Timing[2..17], 0x01];
        var spwg = Block(first, second, Identity, SpwgFeatures);
        Assert.Equal(Mode with { HSyncPositive = true, VSyncPositive = true }, spwg.DetailedTiming(0).Timing);
        Assert.Equal(spwg.DetailedTiming(0).Timing with { PixelClockKhz = 100_000 }, spwg.DetailedTiming(1).Timing);
        Assert.Equal(SyncType.AnalogComposite, Block(first, second, Identity, Name).DetailedTiming(1).Sync);
    }

    [Fact]
    public void Dells_features_are_a_last_descriptor_of_tag_0_after_its_identity()
    {
        byte[] features = RawBytes.Tagged(0, "0041"), other = RawBytes.Tagged(1, "0041");
        Assert.Equal("DetailedTiming Manufacturer DellIdentity DellFeatures", Kinds(Timing, features, Identity, features));
        Assert.Equal("DetailedTiming ProductName DellIdentity Manufacturer", Kinds(Timing, Name, Identity, other));
        Assert.Equal(
            "DetailedTiming DellIdentity Text Manufacturer", Kinds(Timing, Identity, DescriptorEncoder.Text("A"), features));
        Assert.Equal(
            "DetailedTiming ProductName ProductName Manufacturer",
            Kinds(Timing, Name, [0, 0, 0, 0xFC, .. Identity[4..]], features));
    }

    private static BaseBlock Block(params byte[][] descriptors) =>
        new(Bytes.Patch(0x36, [.. descriptors.SelectMany(one => one)]));

    private static string Kinds(params byte[][] descriptors) =>
        string.Join(' ', Enumerable.Range(0, 4).Select(slot => Block(descriptors).KindOf(slot)));
}
