using System.Diagnostics;
using FsCheck;
using FsCheck.Fluent;
using PanelCheck.Formats.Modes;
using PanelCheck.Oracles;
using PanelCheck.Panels;
using PanelCheck.Tests.Datasheets;

namespace PanelCheck.Tests.Exports;

public sealed class ExportTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public static TheoryData<string, string> EdidForms => ForEach(BuiltIn.Auo, "edid", "hex", "c-array");

    public static TheoryData<string, string> ModeForms => ForEach(PanelCatalog.All, "modeline", "devicetree", "drm");

    [Theory]
    [MemberData(nameof(EdidForms))]
    public void An_edid_reads_back_as_printed(string panel, string form) => Assert.Equal(
        Convert.ToHexStringLower(Repository.DatasheetEdid(panel)),
        (string)Assert.Single(CliRun.Json("edid", Export(panel, form)).Reports)["edid"]["hex"]);

    [Theory]
    [MemberData(nameof(ModeForms))]
    public void A_mode_reads_back_and_has_no_finding(string panel, string form)
    {
        var path = Export(panel, form);

        Assert.Equal(SafeMode.For(PanelCatalog.Load(panel)), Assert.Single(ModeReader.Parse(File.ReadAllText(path), path)).Mode);
        Assert.Equal(0, CliRun.Of("timing", path, "--panel", panel, "--fail-on", "info").Status);
    }

    [Theory]
    [MemberData(nameof(BuiltIn.AuoNames), MemberType = typeof(BuiltIn))]
    public void Delays_read_back_and_have_no_finding(string panel)
    {
        var report = Assert.Single(CliRun.Json("delays", Export(panel, "panel-edp"), "--panel", panel).Reports);

        Assert.Empty(report["findings"].AsArray());
        Assert.Contains(report["intervals"].AsArray(), interval => (double?)interval["measuredMs"] == 510);
    }

    [Theory]
    [MemberData(nameof(BuiltIn.Names), MemberType = typeof(BuiltIn))]
    public void Without_an_edid_a_mode_comes_from_the_table_even_if_its_typical_column_is_wrong(string name)
    {
        var panel = PanelCatalog.Load(name) with { Edid = null };

        Assert.Empty(ModeOracle.Check(panel, SafeMode.For(panel)).Assessment.Findings);
    }

    [SeededProperty(30)]
    public Property Every_consistent_datasheet_has_a_safe_mode() => Prop.ForAll(GeneratedDatasheet.Any.ToArbitrary(), sheet =>
    {
        var panel = sheet.With();
        Assert.Empty(ModeOracle.Check(panel, SafeMode.For(panel)).Assessment.Findings);
    });

    [TheoryNeeding("dtc")]
    [MemberData(nameof(BuiltIn.Names), MemberType = typeof(BuiltIn))]
    public void The_device_tree_compiles_without_a_warning(string panel)
    {
        using var dtc = Process.Start(
            new ProcessStartInfo("dtc", ["-I", "dts", "-o", Path.Combine(folder.Root, "out.dtb"), Export(panel, "devicetree")])
            {
                RedirectStandardError = true,
            });
        var complaints = dtc.StandardError.ReadToEnd();
        dtc.WaitForExit();

        Assert.Equal((0, ""), (dtc.ExitCode, complaints));
    }

    [Fact]
    public void An_edids_faults_go_to_standard_error()
    {
        var run = CliRun.Of("export", "G156HAN01.0", "--as", "hex");

        Assert.Equal((0, File.ReadAllText(Repository.Corpus("edid/G156HAN01.0.edid.hex"))), (run.Status, run.Out));
        Assert.Contains("error edid-model-name", run.Error);
    }

    [Theory]
    [InlineData("hex", "no EDID")]
    [InlineData("modeline", "no mode was found")]
    [InlineData("panel-edp", "no delays were found")]
    public void What_a_model_lacks_is_not_made_up(string form, string cause)
    {
        var run = CliRun.Of("export", folder.Write("bare.toml", "format = 1\npanel.name = 'X'"), "--as", form);

        Assert.Equal((2, ""), (run.Status, run.Out));
        Assert.Contains(cause, run.Error);
    }

    [Fact]
    public void A_panels_name_cannot_become_code()
    {
        var model = PanelCatalog.TextOf("B156XW04-V8").Replace("\"B156XW04-V8\"", "\"1 */ evil(); /*\\n#x\"");

        Assert.Contains(
            "/* 1____evil________x: the EDID that its datasheet prints. */\nstatic const unsigned char "
            + "panel_1____evil________x_edid[128]",
            CliRun.Of("export", folder.Write("hostile.toml", model), "--as", "c-array").Out);
    }

    [Fact]
    public void The_model_is_never_replaced_by_its_own_export()
    {
        var model = folder.Write("own.toml", PanelCatalog.TextOf("B156XW04-V8"));

        Assert.Equal(2, CliRun.Of("export", model, "--as", "hex", "-o", model, "--force").Status);
        Assert.Equal(PanelCatalog.TextOf("B156XW04-V8"), File.ReadAllText(model));
    }

    [Fact]
    public void A_file_is_replaced_only_when_asked()
    {
        var path = folder.Write("kept.txt", "mine");

        Assert.Equal((2, "mine"), (CliRun.Of("export", "B156XW04-V8", "--as", "hex", "-o", path).Status, File.ReadAllText(path)));
        Assert.Equal(0, CliRun.Of("export", "B156XW04-V8", "--as", "hex", "-o", path, "--force").Status);
        Assert.StartsWith("00 ff", File.ReadAllText(path));
    }

    public void Dispose() => folder.Dispose();

    private static TheoryData<string, string> ForEach(IEnumerable<PanelModel> panels, params string[] forms)
    {
        var rows = new TheoryData<string, string>();
        foreach (var (panel, form) in panels.SelectMany(_ => forms, (panel, form) => (panel.Name, form)))
        {
            rows.Add(panel, form);
        }

        return rows;
    }

    private string Export(string panel, string form)
    {
        var path = Path.Combine(folder.Root, form);
        Assert.Equal(0, CliRun.Of("export", panel, "--as", form, "-o", path).Status);
        return path;
    }
}
