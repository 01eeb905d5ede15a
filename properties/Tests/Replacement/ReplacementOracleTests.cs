using PanelCheck.Oracles;
using PanelCheck.Panels;

namespace PanelCheck.Tests.Replacement;

public class ReplacementOracleTests : IRuleExamples
{
    /// <summary>A change to B156XW04-V8's model, and what putting that panel in V8's place gives.</summary>
    public static TheoryData<string, string, string> Changes => new()
    {
        { "min = 6.0, typ = 12.0, max = 21.0", "min = 5.0, typ = 12.0, max = 24.0", "" },
        { "min = 6.0, typ = 12.0, max = 21.0", "min = 6.1, typ = 12.0, max = 21.0", "Warning replace-range" },
        { "min = 6.0, typ = 12.0, max = 21.0", "above = 6.0, typ = 12.0, max = 21.0", "Warning replace-range" },
        { "min = 6.0, typ = 12.0, max = 21.0", "min = 12.0, max = 30", "Warning replace-range" },
        { "min = 6.0, typ = 12.0, max = 21.0", "min = 12.1, max = 30", "Error replace-range" },
        { "min = 6.0, typ = 12.0, max = 21.0", "typ = 12.5", "" },
        { "min = 6.0, typ = 12.0, max = 21.0", "typ = 11", "Warning replace-range" },
        { "min = 6.0, typ = 12.0, max = 21.0", "typ = 5", "Error replace-range" },
        { "min = -0.3, max = 4.0", "min = -0.3, max = 3.6", "Info replace-rating" },
        { "min = -0.3, max = 4.0", "min = -0.3, max = 3.3", "Warning replace-rating" },
        { "min = -0.3, max = 4.0", "min = -0.3, max = 3.2", "Error replace-rating" },
        { "storage-humidity = { min = 5, max = 95", "storage-humidity = { min = 5, max = 80", "Warning replace-rating" },
        { "min = 170, typ = 200", "min = 169, typ = 200", "Warning replace-optics" },
        { "min = 170, typ = 200", "min = 300, typ = 400", "" },
        { "typ = 8, max = 16", "typ = 8, max = 17", "Warning replace-optics" },
        { "uniformity-13 = { max = 1.60", "uniformity-13 = { min = 0.62", "Warning replace-optics" },
        { "uniformity-13 = { max = 1.60", "uniformity-13 = { min = 0.63", "" },
        { "min = 0.560, typ = 0.590, max = 0.620", "typ = 0.621", "Info replace-optics" },
        { "min = 2.25, max = 3.6", "min = 2.0, max = 3.6", "Warning replace-range" },
        { "min = 2.25, max = 3.6", "min = 1.2, max = 1.8", "Error replace-range" },
        { "max = 420,", "max = 421,", "Info replace-outline" },
        { "value = 2.7,", "value = 5.4,", "Warning replace-link" },
        { "led-current = { typ = 20,", "led-current = { max = 5,", "" },
        { "min = 6.0, typ = 12.0, max = 21.0", "above = 21.0, max = 30", "Error replace-range" },
        { "min = 200, typ = 1000, max = 10000, unit = \"Hz\"", "min = 0.2, max = 10, unit = \"kHz\"", "" },
        { "max = 250,", "max = 251,", "Warning replace-load" },
        { "max = 250,", "max = 249,", "" },
        { "max = 3.8,", "max = 3.9,", "Warning replace-outline" },
        { "max = 3.8,", "max = 3.0,", "" },
        { "typ = 359.5, max = 360.0", "typ = 359, max = 359.4", "Warning replace-outline" },
        { "pin-count = 30", "pin-count = 40", "Error replace-connector" },
        { "IPEX 20455-030E-02", "JAE HD2S030HA1", "Info replace-connector" },
        { "\"12-13\", name = \"LCD_VCC\"", "\"12-13\", name = \"GND\"", "Error replace-pin-supply" },
        { "\"12-13\", name = \"LCD_VCC\"", "\"12-13\", name = \"BL_PWR\"", "Error replace-pin-supply" },
        { "\"12-13\", name = \"LCD_VCC\"", "\"12-13\", name = \"VCCS\"", "" },
        { "\"12-13\", name = \"LCD_VCC\"", "\"12-13\", name = \"NC\"", "Warning replace-pin-spare" },
        { "name = \"Lane0_N\"", "name = \"ML0-\"", "" },
        { "name = \"Lane0_N\"", "name = \"ML0+\"", "Error replace-pin-function" },
        { "name = \"Lane0_N\"", "name = \"ML1-\"", "Error replace-pin-function" },
        { "30, name = \"NC\"", "30, name = \"DCR_EN\"", "Warning replace-pin-spare" },
        { "30, name = \"NC\"", "30, name = \"VDD\"", "Error replace-pin-function" },
        { "lanes = 1\nlane", "lanes = 2\nlane", "Error replace-link" },
        { "bits-per-color = 6\ncolors", "bits-per-color = 8\ncolors", "Info replace-link" },
        { "type = \"edp\"", "type = \"lvds\"", "Error replace-link" },
        { "typ = 72, max = 80", "typ = 72, max = 75", "Warning replace-mode" },
        { "10%\", min = 500", "10%\", min = 501", "Warning replace-sequence" },
        { "\"VDD rise 90%\", min = 0.5, max = 10", "\"VDD rise 90%\", min = 11, max = 20", "Error replace-sequence" },
        { "\"HPD rise\", min = 0, max = 200", "\"HPD rise\", min = 0, max = 201", "Warning replace-sequence" },
        { "\"HPD rise\", min = 0, max = 200", "\"HPD rise\", min = 0, max = 100", "" },
    };

    public static IEnumerable<Finding> Findings() =>
        Changes.SelectMany(row => InPlaceOfV8((string)row[0], (string)row[1]).Assessment.Findings);

    [Theory]
    [MemberData(nameof(Changes))]
    public void One_difference_gives_exactly_its_finding(string old, string changed, string expected) => Assert.Equal(
        expected, string.Join(
            ", ", InPlaceOfV8(old, changed).Assessment.Findings.Select(finding => $"{finding.Severity} {finding.Rule.Id}")));

    [Theory]
    [MemberData(nameof(BuiltIn.Names), MemberType = typeof(BuiltIn))]
    public void A_panel_can_replace_itself(string name) =>
        Assert.Empty(ReplacementOracle.Compare(PanelCatalog.Load(name), PanelCatalog.Load(name)).Assessment.Findings);

    [Fact]
    public void The_led_supply_on_touch_signals_is_an_error_that_names_the_pins()
    {
        var run = CliRun.Json("compare", "B156XW04-V6", "B156XTK01.0");
        var finding = Assert.Single(
            Assert.Single(run.Reports)["findings"].AsArray(), finding => (string)finding["actual"] == "VLED");

        Assert.Equal((1, "replace-pin-supply", "error"), (run.Status, (string)finding["rule"], (string)finding["severity"]));
        Assert.StartsWith("pins 38-40;", (string)finding["where"]);
        Assert.Equal("TP_Data, INT, RST", (string)finding["expected"]);
    }

    [Fact]
    public void The_mode_offered_for_both_passes_on_both()
    {
        var replacement = Changed("typ = 72, max = 80", "typ = 68, max = 69");
        var narrow = replacement with { Edid = null };
        var mode = ReplacementOracle.Compare(BuiltIn.V8, narrow).Mode;

        Assert.Empty(ModeOracle.Check(BuiltIn.V8, mode).Assessment.Findings);
        Assert.Empty(ModeOracle.Check(narrow, mode).Assessment.Findings);
    }

    [Fact]
    public void An_uncertain_off_time_counts_at_its_longer_reading()
    {
        var result = ReplacementOracle.Compare(Changed("10%\", min = 500", "10%\", min = 200"), BuiltIn.Xtn);

        Assert.Contains(
            "uncertain", Assert.Single(result.Assessment.Findings, finding => finding.Message.Contains("T12")).Message);
        Assert.Equal(510, result.Waits.OffTime);
    }

    [Fact]
    public Task A_near_twin_is_shown_side_by_side() =>
        Verify(CliRun.Of("compare", "B156XW04-V8", "G156XTN02.0").Out).UseDirectory("Snapshots").UseFileName("near-twin");

    private static PanelModel Changed(string old, string changed)
    {
        var text = PanelCatalog.TextOf("B156XW04-V8");
        Assert.Contains(old, text);
        return PanelFile.Parse(text.Replace(old, changed), "changed.toml");
    }

    private static ReplacementResult InPlaceOfV8(string old, string changed) =>
        ReplacementOracle.Compare(BuiltIn.V8, Changed(old, changed));
}
