using FsCheck;
using FsCheck.Fluent;
using PanelCheck.Edid;
using PanelCheck.Testing;
using static PanelCheck.Tests.Edid.SampleEdid;

namespace PanelCheck.Tests.Edid;

public class EncoderTests
{
    private static readonly Dictionary<string, Func<byte[]>> TooLarge = new()
    {
        ["Manufacturer"] = () => EdidEncoder.Encode(Description with { Manufacturer = "ABCD" }),
        ["ProductCode"] = () => EdidEncoder.Encode(Description with { ProductCode = 0x10000 }),
        ["Week"] = () => EdidEncoder.Encode(Description with { Week = 256 }),
        ["Year"] = () => EdidEncoder.Encode(Description with { Year = 2246 }),
        ["WidthCm"] = () => EdidEncoder.Encode(Description with { WidthCm = 256 }),
        ["Gamma"] = () => EdidEncoder.Encode(Description with { Gamma = 3.55m }),
        ["Red x"] = () => EdidEncoder.Encode(Description with { Red = ColorPoint.Nearest(1, 0) }),
        ["A standard timing's width"] = () => EdidEncoder.Encode(Description with { StandardTimings = [new(2560, 1440, 60)] }),
        ["A standard timing's height"] = () => EdidEncoder.Encode(Description with { StandardTimings = [new(1360, 768, 60)] }),
        ["The number of descriptors"] = () => WithDescriptors(Name, Name, Name),
        ["The length of an extension"] = () => WithExtensions(new byte[129]),
        ["PixelClockKhz"] = () => WithTiming(Mode with { PixelClockKhz = 655_360 }),
        ["HActive"] = () => WithTiming(Mode with { HActive = 4096 }),
        ["VActive"] = () => WithTiming(Mode with { VActive = 4096 }),
        ["HFrontPorch"] = () => WithTiming(Mode with { HFrontPorch = 1024 }),
        ["HSync"] = () => WithTiming(Mode with { HSync = 1024 }),
        ["VFrontPorch"] = () => WithTiming(Mode with { VFrontPorch = 64 }),
        ["VSync"] = () => WithTiming(Mode with { VSync = 64 }),
        ["HBlanking"] = () => WithTiming(Mode with { HBackPorch = 4064 }),
        ["VBlanking"] = () => WithTiming(Mode with { VBackPorch = int.MaxValue }),
        ["WidthMm"] = () => WithTiming(Mode, 4096),
        ["ProductName"] = () => DescriptorEncoder.ProductName("FOURTEEN CHARS"),
        ["MaxRefreshHz"] = () => DescriptorEncoder.RangeLimits(new(48, 511, 30, 90, 150), RangeFormula.LimitsOnly),
        ["MaxPixelClockMhz"] = () => DescriptorEncoder.RangeLimits(new(48, 60, 30, 90, 2560), RangeFormula.LimitsOnly),
    };

    public static TheoryData<string> Fields => [.. TooLarge.Keys];

    [Theory]
    [MemberData(nameof(Fields))]
    public void A_value_too_large_for_its_field_is_refused_by_name(string field) =>
        Assert.StartsWith(field, Assert.Throws<EdidFieldException>(TooLarge[field]).Message);

    [Fact]
    public void A_clock_between_two_steps_is_refused_rather_than_rounded() => Assert.Equal(
        "PixelClockKhz is 25175, but an EDID holds 10 to 655350 in steps of 10.",
        Assert.Throws<EdidFieldException>(() => WithTiming(Mode with { PixelClockKhz = 25_175 })).Message);

    [SeededProperty]
    public Property A_timing_survives_encoding_and_decoding() => Prop.ForAll(
        EdidGen.Timing.ToArbitrary(), timing =>
            Assert.Equal(timing, new DetailedTiming(DescriptorEncoder.Timing(timing)).Timing));

    [SeededProperty]
    public Property A_description_survives_encoding_and_decoding() => Prop.ForAll(EdidGen.Description.ToArbitrary(), written =>
    {
        var read = Read(new BaseBlock(EdidEncoder.Encode(written)));

        Assert.Equal(written.EstablishedTimings.Order(), read.EstablishedTimings);
        Assert.Equal(written.StandardTimings, read.StandardTimings);
        Assert.Equal(written.Descriptors, read.Descriptors);
        Assert.Equal(written, read with
        {
            EstablishedTimings = written.EstablishedTimings,
            StandardTimings = written.StandardTimings,
            Descriptors = written.Descriptors,
        });
    });

    [Fact]
    public void Extensions_are_counted_padded_and_summed()
    {
        var edid = new EdidView(WithExtensions([0x02, 0x03], [0x70]));

        Assert.Equal((3, ExtensionTag.Cta861, ExtensionTag.DisplayId), (edid.BlockCount, edid.Tag(1), edid.Tag(2)));
        Assert.Equal([0x70, .. new byte[126], 0x90], edid.Block(2).ToArray());
    }

    private static EdidDescription Read(BaseBlock block) => new()
    {
        Manufacturer = block.Manufacturer.ToString(),
        ProductCode = block.ProductCode,
        SerialNumber = block.SerialNumber,
        Week = block.Week,
        Year = block.Year,
        Revision = block.Revision,
        Input = block.Input.Code,
        WidthCm = block.ScreenSize.WidthCm,
        HeightCm = block.ScreenSize.HeightCm,
        Gamma = block.Gamma.Value,
        Features = block.Features.Code,
        Red = block.Chromaticity.Red,
        Green = block.Chromaticity.Green,
        Blue = block.Chromaticity.Blue,
        White = block.Chromaticity.White,
        EstablishedTimings = [.. block.EstablishedTimings],
        StandardTimings = Read(block.StandardTimings),
        Descriptors = [Rewrite(block, 0), Rewrite(block, 1), Rewrite(block, 2), Rewrite(block, 3)],
    };

    private static List<StandardMode> Read(StandardTimings codes)
    {
        List<StandardMode> modes = [];
        for (var index = 0; index < codes.Count && codes[index] is { IsUsed: true } code; index++)
        {
            modes.Add(new(code.Width, code.Height, code.RefreshHz));
        }

        return modes;
    }

    /// <summary>Encodes a descriptor again from its decoded values.</summary>
    private static byte[] Rewrite(BaseBlock block, int slot)
    {
        var d = block.Descriptor(slot);
        var timing = new DetailedTiming(d.Bytes);
        var range = d.RangeLimits(block.Revision);
        var panel = d.PanelIdentity;
        return block.KindOf(slot) switch
        {
            DescriptorKind.DetailedTiming => Rewrite(timing),
            DescriptorKind.ProductName => DescriptorEncoder.ProductName(d.Text.ToString()),
            DescriptorKind.SerialNumber => DescriptorEncoder.SerialNumber(d.Text.ToString()),
            DescriptorKind.Text => DescriptorEncoder.Text(d.Text.ToString()),
            DescriptorKind.DellIdentity or DescriptorKind.SpwgIdentity =>
                DescriptorEncoder.PanelIdentity(panel.PartNumber.ToString(), (byte)panel.RevisionCode, panel.Model.ToString()),
            DescriptorKind.RangeLimits => DescriptorEncoder.RangeLimits(
                new(range.MinRefreshHz, range.MaxRefreshHz, range.MinLineRateKhz, range.MaxLineRateKhz, range.MaxPixelClockMhz),
                range.Formula, d.Bytes[11..]),
            DescriptorKind.StandardTimings =>
                DescriptorEncoder.StandardTimings(Read(d.StandardTimings(block.Revision)), block.Revision),
            DescriptorKind.EstablishedTimings => DescriptorEncoder.EstablishedTimings([.. d.EstablishedTimings]),
            DescriptorKind.WhitePoints => DescriptorEncoder.WhitePoints(d.WhitePoints.First, d.WhitePoints.Second),
            DescriptorKind.ColorManagement =>
                DescriptorEncoder.ColorManagement(d.ColorManagement.Red, d.ColorManagement.Green, d.ColorManagement.Blue),
            DescriptorKind.CvtCodes => DescriptorEncoder.CvtCodes(d.CvtCodes[0], d.CvtCodes[1], d.CvtCodes[2], d.CvtCodes[3]),
            _ => d.Bytes.ToArray(),
        };
    }

    /// <summary>The encoder writes only separate digital syncs, so the last byte is built here.</summary>
    private static byte[] Rewrite(DetailedTiming timing)
    {
        var syncsOnAllColors = timing.Sync < SyncType.DigitalComposite && !timing.SyncsOnGreenOnly;
        var flags = (timing.Interlaced ? 0x80 : 0)
            | ((int)timing.Stereo >> 1 << 5) | ((int)timing.Stereo & 1)
            | ((int)timing.Sync << 3)
            | (timing.VSyncPositive || timing.IsSerrated ? 4 : 0)
            | (timing.HSyncPositive || syncsOnAllColors ? 2 : 0);
        var bytes = DescriptorEncoder.Timing(timing.Timing, timing.WidthMm, timing.HeightMm);
        return [.. bytes[..^1], (byte)flags];
    }
}
