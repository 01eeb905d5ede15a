using PanelCheck.Edid;
using static PanelCheck.Tests.Edid.Core.RawBytes;

namespace PanelCheck.Tests.Edid.Core;

public class DetailedTimingTests
{
    [Fact]
    public void Every_field_takes_its_own_high_bits_and_borders_come_out_of_the_back_porch()
    {
        var detailed = new DetailedTiming(Hex("0201 03 04 58 06 07 92 0A 0B CD 6D 0E 0F 12 02 03 18"));
        Assert.Equal(
            new EdidTiming(2580, 0x503, 0x10A, 0x20B, 1259, 0x906, 0x3C, 0x1D, 424) { HBorder = 2, VBorder = 3 },
            detailed.Timing);
        Assert.Equal((0x804, 0x207), (detailed.Timing.HBlanking, detailed.Timing.VBlanking));
        Assert.Equal((0x10E, 0x20F), (detailed.WidthMm, detailed.HeightMm));
    }

    [Fact]
    public void An_interlaced_timing_states_the_lines_of_a_field()
    {
        var timing = new DetailedTiming(Hex("011D 80 18 71 1C 16 20 58 2C 25 00 00 00 00 00 00 9E")).Timing;
        Assert.Equal(("1920x1080i at 60 Hz", 1125), (timing.ToString(), timing.VTotal));
    }

    [Theory]
    [InlineData(0b00_000, SyncType.AnalogComposite, "green")]
    [InlineData(0b00_110, SyncType.AnalogComposite, "serrated")]
    [InlineData(0b01_100, SyncType.BipolarAnalogComposite, "serrated green")]
    [InlineData(0b10_000, SyncType.DigitalComposite, "")]
    [InlineData(0b10_110, SyncType.DigitalComposite, "serrated +H")]
    [InlineData(0b11_010, SyncType.DigitalSeparate, "+H")]
    [InlineData(0b11_100, SyncType.DigitalSeparate, "+V")]
    public void Bits_2_and_1_mean_what_the_kind_of_sync_says(int flags, SyncType sync, string meaning)
    {
        var detailed = new DetailedTiming(WithByte(17, flags));
        (bool IsSet, string Name)[] bits =
        [
            (detailed.IsSerrated, "serrated"), (detailed.SyncsOnGreenOnly, "green"),
            (detailed.Timing.HSyncPositive, "+H"), (detailed.Timing.VSyncPositive, "+V"),
        ];
        Assert.Equal((sync, meaning), (detailed.Sync, string.Join(' ', bits.Where(bit => bit.IsSet).Select(bit => bit.Name))));
    }

    [Theory]
    [InlineData(0x01, StereoMode.None)]
    [InlineData(0x20, StereoMode.FieldSequentialRight)]
    [InlineData(0x41, StereoMode.InterleavedLeftOnEven)]
    [InlineData(0x61, StereoMode.SideBySide)]
    public void Bit_0_counts_only_in_a_stereo_mode(int flags, StereoMode stereo) =>
        Assert.Equal(stereo, new DetailedTiming(WithByte(17, flags)).Stereo);
}
