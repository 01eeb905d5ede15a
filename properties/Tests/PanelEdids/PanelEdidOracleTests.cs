using PanelCheck.Oracles;
using PanelCheck.Panels;

namespace PanelCheck.Tests.PanelEdids;

public class PanelEdidOracleTests : IRuleExamples
{
    /// <summary>Bytes to write over B156XW04-V6's EDID, which fits its datasheet, and the findings that they give.</summary>
    public static TheoryData<int, string, string> Changes => new()
    {
        { 0x00, "00", "" },
        { 0x0A, "ED", "Warning edid-product-code" },
        { 0x11, "13", "" },
        { 0x11, "12", "Info edid-date" },
        { 0x14, "90", "" },
        { 0x14, "00", "Error edid-interface" },
        { 0x13, "0495", "Error edid-interface" },
        { 0x13, "04A0", "Warning edid-color-depth" },
        { 0x15, "2314", "" },
        { 0x15, "2413", "Warning edid-image-size" },
        { 0x15, "1F11", "Error edid-image-size" },
        { 0x42, "59C2", "" },
        { 0x42, "57", "Warning edid-image-size" },
        { 0x19, "CBB59E", "" },
        { 0x19, "0BB59F", "Error edid-chromaticity" },
        { 0x36, "411F", "Error mode-clock, Warning mode-frame-rate" },
        { 0x38, "50", "Error mode-resolution" },
        { 0x23, "20", "Error mode-resolution" },
        { 0x36, "000000100000000000000000000000000000", "Error edid-mode-missing" },
        { 0x48, "0C12566050001630080A310058C110000018", "Warning mode-clock, Warning mode-frame-rate" },
        { 0x48, "2823566050001630080A310058C110000018", "Error mode-clock, Warning mode-frame-rate" },
        { 0x7B, "37", "Error edid-model-name" },
    };

    public static IEnumerable<Finding> Findings() => Changes.SelectMany(row => Check((int)row[0], (string)row[1]).Findings)
        .Where(finding => finding.Rule.Id.StartsWith("edid-", StringComparison.Ordinal));

    [Theory]
    [MemberData(nameof(Changes))]
    public void A_changed_field_gives_exactly_its_findings(int offset, string hex, string expected) => Assert.Equal(
        expected, string.Join(", ", Check(offset, hex).Findings.Select(finding => $"{finding.Severity} {finding.Rule.Id}")));

    [Theory]
    [InlineData("B156XW04-V6", "b156xw04v6", null, false)]
    [InlineData("B156XW04-V6", "B156XW04.6", Severity.Warning, false)]
    [InlineData("B156XW04-V6", "B156XW04", null, true)]
    [InlineData("B156XW04-V6", "B156XW40 V6", Severity.Error, false)]
    [InlineData("B156XW04-V6", "B156XW04 V60", Severity.Error, false)]
    [InlineData("B156XW04-V6", "2F9KX\u0080B156XW4", null, true)]
    [InlineData("B156XW04-V6", "2F9KX\u0080B156XW2", Severity.Error, false)]
    [InlineData("N116BGE-EA2", "CMN N116BGE", Severity.Error, false)]
    [InlineData("N116BGE", "CMN N116BGE", null, false)]
    [InlineData("N116BGE-EA2", "N116BGE-EB2", Severity.Error, false)]
    [InlineData("LP156WH4-TLN2", "ABCDE\u0080156WH4", null, true)]
    [InlineData("NV156FHM-N4500", "NV156FHM-N450", null, true)]
    [InlineData("LP156WH4-TLN2", "Color LCD", null, true)]
    public void A_name_is_the_same_respelt_too_short_to_tell_or_another(
        string model, string text, Severity? severity, bool inDoubt)
    {
        var edid = Repository.DatasheetEdid("B156XW04-V6");
        System.Text.Encoding.Latin1.GetBytes($"{text}\n".PadRight(13)[..13]).CopyTo(edid, 0x71);
        var result = PanelEdidOracle.Check(BuiltIn.V6 with { Name = model }, edid);

        Assert.Equal(severity, result.Findings.SingleOrDefault(finding => finding.Rule.Id == "edid-model-name")?.Severity);
        Assert.Equal(inDoubt, result.NotChecked.Any(gap => gap.What is "exact model" or "model name"));
    }

    [Fact]
    public void A_truncated_edid_is_not_checked_rather_than_passed()
    {
        var result = PanelEdidOracle.Check(BuiltIn.V6, Repository.DatasheetEdid("B156XW04-V6").AsSpan(0, 127));

        Assert.Equal("the EDID against B156XW04-V6", Assert.Single(result.NotChecked).What);
    }

    [Fact]
    public void A_dual_channel_datasheet_may_quote_half_the_clock()
    {
        var panel = PanelFile.Parse(
            """
            format = 1
            panel.name = "B156HAN03.0"
            geometry = { horizontal-pixels = 1920, vertical-pixels = 1080 }
            link = { type = "lvds", lanes = 2 }
            [timing]
            frame-rate = { min = 40, typ = 60, unit = "Hz" }
            clock = { min = 45, typ = 70.5, max = 75, unit = "MHz" }
            horizontal-active = 960
            horizontal-period = { min = 1000, max = 1100 }
            """,
            "dual.toml");
        var findings = PanelEdidOracle.Check(panel, Repository.DatasheetEdid("G156HAN01.0")).Findings;

        Assert.DoesNotContain(findings, finding => finding.Rule.Id.StartsWith("mode-", StringComparison.Ordinal));
    }

    private static Assessment Check(int offset, string hex)
    {
        var edid = Repository.DatasheetEdid("B156XW04-V6");
        Convert.FromHexString(hex).CopyTo(edid, offset);
        return PanelEdidOracle.Check(BuiltIn.V6, edid);
    }
}
