using PanelCheck.Edid;
using static PanelCheck.Tests.Edid.Core.RawBytes;

namespace PanelCheck.Tests.Edid.Core;

public class EpiSettingsTests
{
    [Theory]
    [InlineData(0b00_00_000, 18, 1, true)]
    [InlineData(0b01_01_001, 24, 2, false)]
    [InlineData(0b10_10_010, 30, 4, null)]
    [InlineData(0b11_11_011, null, null, null)]
    public void A_reserved_pixel_format_code_is_null(int code, int? bits, int? pixels, bool? isConventional)
    {
        var epi = new EpiSettings(WithByte(5, code));
        Assert.Equal((bits, pixels, isConventional), (epi.BitsPerPixel, epi.PixelsPerClock, epi.HasConventionalMapping));
    }

    [Fact]
    public void Delays_count_tens_of_milliseconds_with_the_on_delay_in_the_low_nibble()
    {
        var epi = new Descriptor(Tagged(0x0E, "00 15 02 21 F3 80 80 0000000000 12")).Epi;
        Assert.Equal(
            ((10, 20), (30, 150), (1, 2), EpiInterface.Tmds), (epi.PowerDelay, epi.ContrastDelay, epi.Version, epi.Interface));
        Assert.True(epi is { IsDataEnableActiveLow: true, IsClockInverted: false });
        Assert.True(epi is { IsFlippedVertically: false, IsFlippedHorizontally: true });
        Assert.True(epi is { HasBacklightControl: true, IsBacklightOffAtBoot: false, HasContrastControl: true });
    }
}
