using PanelCheck.Oracles;
using static PanelCheck.Tests.Modes.SamplePanels;

namespace PanelCheck.Tests.Modes;

public class LinkCapacityTests
{
    [Theory]
    [InlineData("edp", 1, "\"2.7 Gbps\"", 6, "120 MHz (1 lane of 2.7 Gbps at 18 bits a pixel)")]
    [InlineData("edp", 4, "{ typ = 2.7, max = 5.4, unit = \"Gbps\" }", 8, "720 MHz (4 lanes of 5.4 Gbps at 24 bits a pixel)")]
    [InlineData("dsi", 4, "\"1.5 Gbps\"", 8, "250 MHz (4 lanes of 1.5 Gbps at 24 bits a pixel)")]
    [InlineData("lvds", 1, "\"0.595 Gbps\"", 6, "85 MHz (1 LVDS channel of at most 85 MHz)")]
    [InlineData("lvds", 2, null, null, "330 MHz (2 LVDS channels of at most 165 MHz)")]
    public void Each_kind_of_link_has_its_own_sum(string type, int lanes, string? rate, int? bits, string expected) =>
        Assert.Equal($"at most {expected}", Capacity(type, lanes, rate, bits)?.ToString());

    [Theory]
    [InlineData("lvds", 0, null, 6)]
    [InlineData("edp", 0, "\"2.7 Gbps\"", 6)]
    [InlineData("edp", 1, null, 6)]
    [InlineData("edp", 1, "\"2.7 Gbps\"", 0)]
    [InlineData("edp", 1, "\"2.7 Gbps\"", null)]
    public void A_missing_or_zero_figure_gives_no_capacity(string type, int lanes, string? rate, int? bits) =>
        Assert.Null(Capacity(type, lanes, rate, bits));

    [Theory]
    [InlineData("lvds", "2, 1.4 Gbps")]
    [InlineData("edp", "2, 1.4 Gbps, 6")]
    public void The_figures_behind_the_sum_are_kept_for_their_caveats(string type, string figures) =>
        Assert.Equal(figures, string.Join(", ", Capacity(type, 2, "\"1.4 Gbps\"", 6).Figures));

    private static LinkCapacity Capacity(string type, int lanes, string? rate, int? bits) => LinkCapacity.Of(With($"""
        [link]
        type = "{type}"
        lanes = {lanes}
        {(rate is null ? "" : $"lane-rate = {rate}")}
        {(bits is null ? "" : $"bits-per-color = {bits}")}
        """));
}
