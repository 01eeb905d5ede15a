using PanelCheck.Cli.Edid;
using PanelCheck.Edid;
using static PanelCheck.Tests.Edid.SampleCta;

namespace PanelCheck.Tests.Edid;

public class CtaDecodeTests
{
    [Fact]
    public void The_inventory_lists_each_mode_with_its_bytes()
    {
        var edid = Of(Block("42 90 00 E2 0E 61 6B 030C00 1000 00 3C 20 00 20 04 C3 01 08 40", Flags, Timing(Vic.Find(5).Value)));

        Assert.Equal(
            [
                ("1920x1080 at 60 Hz", 0x85, false), ("3840x2160 at 60 Hz", 0x89, true), ("4096x2160 at 24 Hz", 0x95, false),
                ("2560x1440 at 144 Hz", 0x98, false), ("1920x1080i at 60 Hz", 0x9A, false),
            ],
            EdidInventory.Of(edid).Timings.Skip(1).Select(listed => ($"{listed.Timing}", listed.Offset, listed.IsYCbCr420Only)));
    }

    [Fact]
    public void Every_code_is_found_by_its_raster() => Assert.All(
        Enumerable.Range(0, 256).Where(Vic.IsDefined).Select(code => Vic.Find(code).Value),
        timing => Assert.Equal(timing, Vic.Find(Vic.OfRaster(timing))));

    [Theory]
    [InlineData("43 82 02 C1", "VIC 2 720x480@60 4:3 native, VIC 2 (copy 1) 720x480@60 4:3, VIC 193 5120x2160@120")]
    [InlineData(
        "26 090707 150750", "#1 PCM 2 channels 32/44.1/48 kHz 16/20/24 bits, #2 AC-3 6 channels 32/44.1/48 kHz 640 kbit/s")]
    [InlineData("83 070000", "FL/FR + LFE1 + FC")]
    [InlineData("67 030C00 1200 30 3C", "address 1.2.0.0, features 30 bits + 36 bits, TMDS up to 300 MHz")]
    [InlineData(
        "6A D85DC4 01 78 80 60 02 30 78",
        "version 1, TMDS up to 600 MHz, fixed rate link 48 Gbit/s, link SCDC, gaming ALLM, VRR 48-120 Hz")]
    [InlineData("E3 05 C0 80", "BT.2020 YCC + BT.2020 RGB + ST 2113 RGB")]
    [InlineData("E6 06 05 01 60 40 FF",
        "curves SDR gamma + ST 2084, metadata types 1, peak 400 cd/m2, frame average 200 cd/m2, black 4 cd/m2")]
    [InlineData("E2 0F 06", "VIC 4 + VIC 1")]
    [InlineData("E3 0D 81 04", "#1 detailed timing 1, #2 VIC 4")]
    [InlineData("65 4B0400 0102", "00-04-4B NVIDIA, bytes 01 02")]
    [InlineData("E2 50 AB", "tag 7/0x50, bytes AB")]
    public void A_data_block_is_described(string data, string line) => Assert.Equal(
        line, string.Join(
            ", ", EdidFields.Of(With(data)).Where(field => field.Offset is >= 0x8B and < 0xFF).Select(field => field.Phrase)));
}
