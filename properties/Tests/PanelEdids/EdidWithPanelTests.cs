namespace PanelCheck.Tests.PanelEdids;

public class EdidWithPanelTests
{
    private static readonly string Han = Repository.Corpus("edid/G156HAN01.0.edid.hex");

    [Fact]
    public void The_wrong_model_string_fails_against_the_panel()
    {
        var run = CliRun.Json("edid", Han, "--panel", "g156han01.0");
        var report = Assert.Single(run.Reports);
        var finding = report["findings"][0];

        Assert.Equal((1, "G156HAN01.0", "fail"), (run.Status, (string)report["panel"], (string)report["verdict"]));
        Assert.Equal(
            ["edid-model-name", "error", "EDID bytes 0x71-0x7D", "G156HAN01.0", "B156HAN03.0"],
            new[] { "rule", "severity", "where", "expected", "actual" }.Select(key => (string)finding[key]));
        Assert.Empty(report["differences"].AsArray());
    }

    [Fact]
    public void Without_a_panel_the_built_in_one_is_named_but_not_applied()
    {
        var run = CliRun.Json("edid", Han);
        var report = Assert.Single(run.Reports);

        Assert.Equal((0, null), (run.Status, (string)report["panel"]));
        Assert.Equal("G156HAN01.0", (string)Assert.Single(report["matches"].AsArray())["panel"]);
        Assert.Contains("This may be G156HAN01.0", CliRun.Of("edid", Han).Out);
    }

    [Fact]
    public void Each_field_that_differs_from_the_datasheet_is_listed()
    {
        var edid = Repository.DatasheetEdid("B156XW04-V8");
        (edid[0x11], edid[0x7F]) = ((byte)(edid[0x11] + 2), (byte)(edid[0x7F] - 2));
        var run = CliRun.WithInput(edid, "edid", "-", "--panel", "B156XW04-V8", "--format", "json");
        var differences = Assert.Single(run.Reports)["differences"].AsArray();

        Assert.Equal(0, run.Status);
        Assert.Equal(2, differences.Count);
        Assert.Contains("2013", (string)differences[0]["datasheet"]);
        Assert.Contains("2015", (string)differences[0]["actual"]);
    }

    [Fact]
    public void An_unknown_panel_is_a_wrong_call() => Assert.Equal(2, CliRun.Of("edid", Han, "--panel", "nothing").Status);
}
