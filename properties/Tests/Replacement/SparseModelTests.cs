using PanelCheck.Edid;
using PanelCheck.Oracles;
using PanelCheck.Panels;
using PanelCheck.Tests.Edid;
using static PanelCheck.Tests.Modes.SamplePanels;

namespace PanelCheck.Tests.Replacement;

/// <summary>Comparing models that hold little, as imports and models of small panels do.</summary>
public class SparseModelTests
{
    private const string Bare =
        "connector.pins = [{ pin = 1, name = 'LEDA' }, { pin = 2, name = 'LEDK' }]\n";

    private const string Wvga =
        "geometry = { horizontal-pixels = 800, vertical-pixels = 480 }\nlink.type = 'parallel'\n";

    private const string Table = Wvga + """
        [timing]
        clock = { min = 28, typ = 30, max = 32, unit = "MHz" }
        horizontal-period = { min = 900, typ = 1000, max = 1100 }
        vertical-period = { min = 490, typ = 500, max = 600 }

        """;

    [Theory]
    [InlineData(
        "geometry.outline-width = '100 mm'", "geometry.outline-width = '100 mm'",
        "Error replace-nothing-judged")]
    [InlineData(Wvga, "geometry = { horizontal-pixels = 1024, vertical-pixels = 600 }", "Error replace-mode")]
    [InlineData(Table, Table, "")]
    [InlineData(Table, Table + "horizontal-sync = { min = 1, typ = 10, max = 20 }", "Warning replace-mode")]
    [InlineData(Table, Wvga + "timing.clock = { min = 40, unit = 'MHz' }", "Error replace-mode")]
    [InlineData(
        Wvga + "timing.clock = { max = 39, unit = 'MHz' }",
        Wvga + "timing.clock = { min = 40, max = 50, unit = 'MHz' }", "Error replace-mode")]
    [InlineData(
        Bare + "backlight.led-current = '180 mA'",
        Bare + "backlight.led-current = { max = 25, unit = 'mA' }", "Error replace-range")]
    [InlineData(
        Bare + "backlight.led-current = '180 mA'", Bare + "backlight.led-current = '20 mA'",
        "Error replace-range")]
    [InlineData(
        Bare + "backlight.led-current = '20 mA'",
        Bare + "backlight.led-current = { max = 25, unit = 'mA' }", "")]
    [InlineData("supply.voltage = '5 V'", "absolute.vdd = { max = 4, unit = 'V' }", "Error replace-rating")]
    [InlineData(
        "supply.voltage = { min = 4.5, max = 5.5, unit = 'V' }",
        "absolute.vdd = { max = 4, unit = 'V' }", "Error replace-rating")]
    [InlineData(
        "absolute.vdd = { max = 6, unit = 'V' }", "absolute.vdd = { max = 4, unit = 'V' }",
        "Warning replace-rating")]
    [InlineData(
        Bare + "link = { type = 'lvds', bits-per-color = 6 }",
        Bare + "link = { type = 'lvds', bits-per-color = 6, frc = true }", "Error replace-link")]
    [InlineData(
        Bare + "link = { type = 'lvds', bits-per-color = 8 }",
        Bare + "link = { type = 'lvds', bits-per-color = 6, frc = true }", "")]
    public void What_little_they_hold_is_compared(
        string fitted, string replacement, string findings) =>
        Assert.Equal(findings, Summary(ReplacementOracle.Compare(With(fitted), With(replacement))));

    [Theory]
    [InlineData(1920, 141_000, true, "")]
    [InlineData(1920, 138_000, false, "Warning replace-mode")]
    [InlineData(1366, 141_000, false, "Warning replace-mode, Error replace-nothing-judged")]
    public void Models_of_an_edid_alone_share_only_a_mode_that_both_list(
        int width, int kilohertz, bool isShared, string findings)
    {
        static PanelModel Of(EdidTiming timing) =>
            With("") with { Edid = new(SampleEdid.WithTiming(timing), default) };
        var result = ReplacementOracle.Compare(
            Of(SampleEdid.Mode),
            Of(SampleEdid.Mode with { HActive = width, PixelClockKhz = kilohertz }));

        Assert.Equal((isShared, findings), (result.Mode is not null, Summary(result)));
    }

    private static string Summary(ReplacementResult result) =>
        string.Join(
            ", ",
            result.Assessment.Findings.Select(finding => $"{finding.Severity} {finding.Rule.Id}"));
}
