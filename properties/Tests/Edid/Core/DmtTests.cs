using PanelCheck.Edid;

namespace PanelCheck.Tests.Edid.Core;

public class DmtTests
{
    private static IEnumerable<int> Ids => Enumerable.Range(1, Dmt.LastId);

    [Theory]
    [InlineData(0x00, null)]
    [InlineData(0x01, "31500 640 32 64 96 + 350 32 3 60 -")]
    [InlineData(0x02, "31500 640 32 64 96 - 400 1 3 41 +")]
    [InlineData(0x58, "556188 4096 8 32 40 + 2160 48 8 6 -")]
    [InlineData(0x59, null)]
    public void IDs_run_from_1_to_0x58(int id, string? figures) => Assert.Equal(figures, Dmt.Find(id)?.Figures());

    [Theory]
    [InlineData(0x04, "640x480 at 59.94 Hz")]
    [InlineData(0x05, "640x480 at 72.81 Hz")]
    [InlineData(0x0F, "1024x768i at 86.96 Hz")]
    public void Modes_with_borders_or_fields_reach_their_rates(int id, string mode) =>
        Assert.Equal(mode, Dmt.Find(id).ToString());

    [Fact]
    public void Each_mode_is_found_by_its_raster_wherever_its_syncs_lie() => Assert.Equal(Ids, Ids.Select(id =>
    {
        var mode = Dmt.Find(id).Value;
        return Dmt.IdOfRaster(mode with { HFrontPorch = mode.HFrontPorch + 1, HBackPorch = mode.HBackPorch - 1 });
    }));

    [Fact]
    public void A_raster_one_step_from_a_mode_is_none()
    {
        var mode = Dmt.Find(0x52).Value;
        EdidTiming[] others = [mode with { PixelClockKhz = 148_501 }, mode with { HSync = 45 }, mode with { VSync = 6 }];
        Assert.All(others, other => Assert.Equal(0, Dmt.IdOfRaster(other)));
    }

    [Theory]
    [InlineData(0x3119, 0x02)]
    [InlineData(0x3140, 0x04)]
    [InlineData(0x8180, 0x23)]
    [InlineData(0xD1C0, 0x52)]
    [InlineData(0xE1C0, 0x54)]
    [InlineData(0x0000, 0)]
    [InlineData(0xFFFF, 0)]
    [InlineData(0x3240, 0)]
    [InlineData(0x3180, 0)]
    public void A_standard_timing_code_gives_its_mode_or_none(ushort code, int id) => Assert.Equal(id, Dmt.IdOfCode(code));
}
