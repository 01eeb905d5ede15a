using PanelCheck.Edid;
using PanelCheck.Oracles;
using static PanelCheck.Edid.DisplayIdEncoder;
using static PanelCheck.Edid.DisplayIdTag;
using static PanelCheck.Tests.Edid.SampleDisplayId;

namespace PanelCheck.Tests.Edid;

public class DisplayIdDecodeTests
{
    [Fact]
    public Task A_laptop_panel_is_shown() => Snapshot("laptop", SampleEdid.WithExtensions(
        Section(0x20, 2, 1, Product, Parameters, Timing, Limits, DataBlock(AdaptiveSync, 0, 0x05, 0, 48, 149, 0, 0)),
        Section(
            0x20, 0, 0,
            DataBlock(DisplayIdTag.InterfaceFeatures, 0, 6, 0, 0, 1, 0, 0x20, 0x41, 0, 1, 0x58),
            DataBlock(DisplayIdTag.BrightnessRange, 0, 0, 0x45, 0x40, 0x5E, 0xD0, 0x5F),
            DataBlock(VendorV2, 0, 0x3A, 0x02, 0x92, 0x80, 0x22, 8, 8), DataBlock(TimingTypeX, 0, 3, 0x7F, 7, 0x37, 4, 119),
            DataBlock(Cta, 0, 0xE6, 0x06, 0x05, 0x01, 0x60, 0x60, 0x28), Tile, DataBlock((DisplayIdTag)0x50, 0, 1, 2))));

    [Fact]
    public Task A_version_1_section_and_a_block_map_are_shown() => Snapshot("version-1", SampleEdid.WithExtensions(
        [0xF0, 0x70],
        Section(
            0x13, 0, 0,
            DataBlock(ParametersV1, 0, 0x70, 0x0D, 0x8A, 0x07, 0x80, 0x07, 0x38, 0x04, 0x14, 120, 78, 0x75),
            DataBlock(DisplayIdTag.ColorCharacteristics, 1, 0x01, 0, 0x01, 0x45, 0x54),
            DataBlock(TimingTypeI, 1, TypeI(FastMode, preferred: true)), DataBlock(DmtBitmap, 0, 0x08, 0x81),
            DataBlock(DisplayIdTag.PowerSequencing, 0, 0x55, 25, 25, 20, 20, 50),
            DataBlock(DisplayIdTag.DisplayInterface, 0, 0xA4, 0x14, 2, 0, 0, 1, 0x22, 0x45, 0, 0),
            DataBlock(DisplayIdTag.DeviceData, 0, 0x15, 0x50, 0x7F, 7, 0x37, 4, 78, 0, 1, 18, 18, 7, 9),
            DataBlock(VendorV1, 0, 0xFA, 0x10, 0x00, 1, 1))));

    [Fact]
    public void Timings_and_names_are_listed_with_their_bytes()
    {
        var inventory = EdidInventory.Of(Holding(Product, Timing, DataBlock(Cta, 0, 0x41, 16)));

        Assert.Equal(
            [new(FastMode, TimingSource.DisplayId, 0x9B, 20) { IsPreferred = true },
                new(Vic.Find(16).Value, TimingSource.VideoCode, 0xB3, 1)],
            inventory.Timings.Skip(1));
        Assert.Equal(new("P156", NameSource.ProductName, 0x94, 4), inventory.Names[^1]);
    }

    [Fact]
    public void A_mode_that_only_DisplayID_offers_is_held_against_the_datasheet()
    {
        var edid = Repository.DatasheetEdid("B156XW04-V6").Concat(Section(0x20, 2, 0, Timing)).ToArray().Patch(0x7E, 1);

        Assert.Contains(
            PanelEdidOracle.Check(BuiltIn.V6, edid).Findings,
            finding =>
                finding is { Rule.Id: "mode-resolution", Severity: Severity.Error } && finding.Where.Contains("0x88-0x9B"));
    }

    // DMT lists this mode as made by the formula.
    [Fact]
    public void Reduced_blanking_2_gives_DMTs_4096_by_2160() => Assert.Equal(Dmt.Find(0x57), Cvt.ReducedV2(4096, 2160, 60));

    [Fact]
    public void The_largest_formula_timing_gives_no_mode_and_no_overflow() =>
        Assert.Null(new DisplayIdTiming(TimingTypeX, 0x10, [3, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 3]).Timing);

    [Fact]
    public void A_section_that_cannot_fit_is_refused() =>
        Assert.Throws<EdidFieldException>(() => Section(0x20, 2, 0, new byte[122]));

    private static async Task Snapshot(string name, byte[] edid)
    {
        var report = EdidDetailTests.Report(edid);
        await Verifier.Verify(report[report.IndexOf("  block 1", StringComparison.Ordinal)..])
            .UseDirectory("Snapshots").UseFileName(name);
    }
}
