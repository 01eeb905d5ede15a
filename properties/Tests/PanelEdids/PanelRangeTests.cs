using PanelCheck.Edid;
using PanelCheck.Oracles;
using PanelCheck.Panels;

namespace PanelCheck.Tests.PanelEdids;

public class PanelRangeTests : IRuleExamples
{
    private const string Rule = "edid-refresh-range";

    public static IEnumerable<Finding> Findings() => Check("min = 48, max = 60", InBaseBlock(40, 60)).Findings;

    [Theory]
    [InlineData("min = 48, max = 60", 48, 60, "")]
    [InlineData("min = 48, max = 60", 47, 60, "47 Hz")]
    [InlineData("min = 48, max = 60", 40, 61, "40 Hz, 61 Hz")]
    [InlineData("min = 47.95, max = 60.05", 47, 61, "")]
    public void Each_kind_of_range_is_held_to_the_whole_hertz(string limit, byte lowest, byte highest, string outside)
    {
        byte[][] edids =
        [
            InBaseBlock(lowest, highest),
            InDisplayId(DisplayIdTag.RangeLimitsV2, 0, 0, 0, 0, 0, 9, lowest, highest, 0),
            InDisplayId(DisplayIdTag.AdaptiveSync, 1, 0, lowest, (byte)(highest - 1), 0, 0),
        ];

        Assert.All(edids, edid => Assert.Equal(
            outside, string.Join(", ", Check(limit, edid).Findings.Where(one => one.Rule.Id == Rule).Select(one => one.Actual))));
    }

    [Fact]
    public void An_end_that_the_datasheet_does_not_bound_is_not_checked() => Assert.Equal(
        ["the lowest rate of the EDID's range, 40 Hz", "the clock and line rates of the EDID's range"],
        Check("typ = 60", InBaseBlock(40, 60)).NotChecked.Select(gap => gap.What).Where(what => what.Contains("range")));

    [Fact]
    public void Displayid_sizes_are_named_as_not_compared() => Assert.Contains(
        Check("typ = 60", InDisplayId(DisplayIdTag.ParametersV2, new byte[29])).NotChecked,
        gap => gap.What == "DisplayID's display parameters against the datasheet");

    private static byte[] InBaseBlock(byte lowest, byte highest)
    {
        var edid = Repository.DatasheetEdid("B156XW04-V8");
        new byte[] { 0, 0, 0, 0xFD, 0, lowest, highest, 30, 60, 8, 1 }.CopyTo(edid, BaseBlock.DescriptorOffset(1));
        return edid;
    }

    private static byte[] InDisplayId(DisplayIdTag tag, params byte[] payload) =>
    [
        .. Repository.DatasheetEdid("B156XW04-V8")[..^2], 1, 0,
        .. DisplayIdEncoder.Section(0x20, 2, 0, DisplayIdEncoder.DataBlock(tag, 0, payload)),
    ];

    private static Assessment Check(string limit, byte[] edid) => PanelEdidOracle.Check(
        PanelFile.Parse($"format = 1\npanel.name = \"B156XW04\"\ntiming.frame-rate = {{ {limit}, unit = \"Hz\" }}", "model"),
        edid);
}
