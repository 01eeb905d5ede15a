using PanelCheck.Oracles;
using PanelCheck.Panels;

namespace PanelCheck.Tests.Datasheets;

/// <summary>The datasheets' own faults, pinned: the suite turns red when one appears or vanishes.</summary>
public class LintTests
{
    [Theory]
    [MemberData(nameof(BuiltIn.Names), MemberType = typeof(BuiltIn))]
    public Task The_findings_are_as_pinned(string name) =>
        Verify(CliRun.Of("lint", name).Out).UseDirectory("Snapshots").UseFileName($"lint-{name}");

    [Theory]
    [InlineData("G156HAN01.0", "edid-model-name", Severity.Error, "B156HAN03.0")]
    [InlineData("G156HAN01.0", "pin-supply-range", Severity.Error, "5 V to 21 V")]
    [InlineData("G156HAN01.0", "power-total", Severity.Warning, "9.68 W")]
    [InlineData("G156HAN01.0", "timing-clock-note", Severity.Error, "960")]
    [InlineData("G156HAN01.0", "pwm-duty-note", Severity.Warning, "1% to 5%")]
    [InlineData("G156HAN01.0", "edid-color-depth", Severity.Warning, "6 bits")]
    [InlineData("G156HAN01.0", "value-tbd", Severity.Info, "inrush")]
    [InlineData("G156HAN01.0", "value-tbd", Severity.Info, "operating temperature")]
    [InlineData("G156HAN01.0", "packing-count", Severity.Warning, "36, not 42")]
    [InlineData("G156XTN02.0", "edid-model-name", Severity.Error, "B156XTN07.1")]
    [InlineData("G156XTN02.0", "timing-period-sum", Severity.Error, "1462")]
    [InlineData("G156XTN02.0", "timing-frame-rate", Severity.Warning, "63.9 Hz")]
    [InlineData("G156XTN02.0", "pin-function", Severity.Error, "BL_Enable")]
    [InlineData("G156XTN02.0", "figure-stated-twice", Severity.Warning, "LED current")]
    [InlineData("B156XW04-V6", "timing-period-sum", Severity.Error, "791")]
    [InlineData("B156XW04-V6", "timing-period-sum", Severity.Error, "1526")]
    [InlineData("B156XW04-V6", "pin-function", Severity.Error, "RxOCKIN+")]
    [InlineData("B156XW04-V8", "edid-model-name", Severity.Warning, "B156XW004.8")]
    [InlineData("B156XTK01.0", "power-current", Severity.Warning, "333 mA")]
    public void A_known_fault_is_found(string panel, string rule, Severity severity, string words) => Assert.Contains(
        FindingsOf(panel), finding => finding.Rule.Id == rule && finding.Severity == severity && finding.Message.Contains(words));

    [Theory]
    [InlineData("B156XTK01.0", "edid-model-name", Severity.Info)]
    [InlineData("B156XW04-V6", "edid-model-name", Severity.Info)]
    [InlineData("B156XW04-V8", "timing-", Severity.Info)]
    [InlineData("B156XTK01.0", "timing-", Severity.Info)]
    [InlineData("B156XW04-V6", "power-", Severity.Warning)]
    [InlineData("B156XW04-V8", "power-", Severity.Warning)]
    [InlineData("B156XTK01.0", "power-total", Severity.Info)]
    [InlineData("G156XTN02.0", "power-", Severity.Info)]
    [InlineData("B156XTK01.0", "mode-", Severity.Error)]
    [InlineData("G156HAN01.0", "mode-", Severity.Error)]
    public void A_harmless_difference_raises_no_alarm(string panel, string rulePrefix, Severity from) => Assert.DoesNotContain(
        FindingsOf(panel), finding =>
            finding.Rule.Id.StartsWith(rulePrefix, StringComparison.Ordinal) && finding.Severity >= from);

    [Fact]
    public void With_no_argument_every_built_in_panel_is_linted()
    {
        var run = CliRun.Json("lint");

        Assert.Equal(1, run.Status);
        Assert.Equal(PanelCatalog.Names, run.Reports.Select(report => (string)report["panel"]));
        Assert.All(BuiltIn.Auo, panel => Assert.Equal(
            Convert.ToHexStringLower(Repository.DatasheetEdid(panel.Name)),
            (string)run.Reports.Single(report => (string)report["panel"] == panel.Name)["edid"]["hex"]));
    }

    [Theory]
    [InlineData("error", 0, "pass")]
    [InlineData("Warning", 1, "fail")]
    public void Warnings_fail_the_run_only_when_asked(string failOn, int status, string verdict)
    {
        var run = CliRun.Json("lint", "b156xw04 v.8", "--fail-on", failOn);
        var report = Assert.Single(run.Reports);

        Assert.Equal((status, verdict), (run.Status, (string)report["verdict"]));
        Assert.Equal((1, "b156xw04 v.8"), ((int)report["schemaVersion"], (string)report["source"]));
    }

    [Fact]
    public void A_users_corrected_copy_of_a_model_loses_the_fault()
    {
        using var folder = new ScratchFolder();
        var model = CliRun.Of("panels", "G156XTN02.0", "--format", "toml").Out;
        var path = folder.Write("mine.toml", model.Replace("min = 1426, typ = 1426", "min = 1426, typ = 1462"));

        Assert.Contains("timing-period-sum", CliRun.Of("lint", "G156XTN02.0").Out);
        Assert.DoesNotContain("timing-period-sum", CliRun.Of("lint", path).Out);
    }

    [Fact]
    public void An_unreadable_model_does_not_stop_the_batch()
    {
        using var folder = new ScratchFolder();
        var path = folder.Write("broken.toml", "format = 1\npanel.nmae = 'X'");
        var run = CliRun.Json("lint", path, "B156XW04-V8");

        Assert.Equal(2, run.Status);
        Assert.Equal(["unreadable", "pass"], run.Reports.Select(report => (string)report["verdict"]));
        Assert.StartsWith($"panelcheck: {path}:2:1: unknown key 'nmae'", run.Error);
    }

    [Fact]
    public void Text_from_a_model_cannot_drive_the_terminal()
    {
        using var folder = new ScratchFolder();
        var run = CliRun.Of("lint", folder.Write("hostile.toml", "format = 1\npanel.name = \"X\\u001B[2J\\u202E\""));

        Assert.Contains(@"X\x1B[2J\u202E", run.Out);
        Assert.DoesNotContain('\e', run.Out);
    }

    private static IReadOnlyList<Finding> FindingsOf(string panel) => Lint.Of(PanelCatalog.Load(panel)).Assessment.Findings;
}
