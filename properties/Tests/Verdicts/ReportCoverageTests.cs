using System.Text.Json.Nodes;
using PanelCheck.Tests.Reports;

namespace PanelCheck.Tests.Verdicts;

/// <summary>What every report says of its coverage and of its findings' places.</summary>
public class ReportCoverageTests
{
    public static TheoryData<string> Commands => Runs.Commands;

    [Theory]
    [MemberData(nameof(Commands))]
    public void Every_report_counts_its_verdicts_and_its_gaps(string command)
    {
        var report = Assert.Single(CliRun.Json(Runs.Of(command)).Reports);

        Assert.InRange((int)report["coverage"]["judged"], 1, 1000);
        Assert.Equal(report["notChecked"].AsArray().Count, (int)report["coverage"]["notChecked"]);
        Assert.All(
            report["findings"].AsArray(),
            finding => Assert.NotEmpty(finding["locations"].AsArray()));
    }

    [Fact]
    public void The_manuals_example_prints_what_the_manual_shows()
    {
        var example = File.ReadAllText(Repository.At("docs/verdicts.md")).Split("$ ");
        var sheet = example[1][(example[1].IndexOf('\n') + 1)..];
        var run = CliRun.WithInput(
            System.Text.Encoding.UTF8.GetBytes(sheet), "measure", "-", "--panel", "B156XW04-V6");

        Assert.Contains(run.Out[run.Out.IndexOf('\n')..], example[2]);
    }

    [Fact]
    public void An_unreadable_input_judged_nothing() =>
        Assert.Equal(
            """{"judged":0,"notChecked":0}""",
            CliRun.Json("edid", "no-such-file").Reports[0]["coverage"].ToJsonString());

    [Theory]
    [InlineData("lint", "edid-model-name", "section 10, EDID bytes 0x71-0x7D", "section=10 bytes=[113,125]")]
    [InlineData(
        "lint", "pin-supply-range", "section 6.2.2, pins 26-29; section 5.2.2",
        "section=6.2.2 pins=[26,27,28,29]; section=5.2.2")]
    [InlineData("edid", "edid-model-name", "EDID bytes 0x71-0x7D", "bytes=[113,125]")]
    [InlineData("sequence", "sequence-order", "T8 at 155 ms", "interval=T8 atMs=155")]
    [InlineData("delays", "delay-ramp", "T3: hpd_absent = 200", "interval=T3")]
    [InlineData(
        "compare", "replace-pin-supply",
        "pins 38-40; B156XW04-V6, section 6.3.2; B156XTK01.0, section 6.2.2",
        "pins=[38,39,40]; section=6.3.2; section=6.2.2")]
    public void A_finding_has_its_places_as_words_and_as_data(
        string command, string rule, string where, string places)
    {
        static string Place(JsonNode place) => string.Join(' ', place.AsObject().Where(part => part.Key is not ("file" or "line"))
            .Select(part => $"{part.Key}={part.Value.ToJsonString().Trim('"')}"));

        var finding = CliRun.Json(Runs.Of(command)).Reports[0]["findings"].AsArray()
            .First(finding => (string)finding["rule"] == rule && (string)finding["where"] == where);
        Assert.Equal(places, string.Join("; ", finding["locations"].AsArray().Select(Place)));
    }

    [Fact]
    public void A_finding_in_a_model_has_the_line_of_its_row_in_that_file()
    {
        using var folder = new ScratchFolder();
        var path = folder.Write("own.toml", """
            format = 1
            panel.name = "OWN"
            [absolute]
            vdd = { max = 3.5, unit = "V", line = 700 }
            [supply]
            page = 9
            voltage = { min = 3.0, max = 3.6, unit = "V" }
            """);
        var finding = CliRun.Json("lint", path).Reports[0]["findings"][0];
        var sarif = JsonNode.Parse(Runs.As("sarif", "lint", path).Out)["runs"][0]["results"][0];

        Assert.Equal("page 9; line 700", (string)finding["where"]);
        Assert.Equal(
            [(path, 7, 9), (path, 4, null)],
            finding["locations"].AsArray()
                .Select(place => ((string)place["file"], (int)place["line"], (int?)place["page"])));
        Assert.Equal(7, (int)sarif["locations"][0]["physicalLocation"]["region"]["startLine"]);
    }

    [Theory]
    [InlineData("lint")]
    [InlineData("edid")]
    [InlineData("timing")]
    [InlineData("sequence")]
    [InlineData("delays")]
    [InlineData("measure")]
    [InlineData("compare")]
    public void Every_sarif_result_has_a_line(string command)
    {
        var results =
            JsonNode.Parse(Runs.As("sarif", Runs.Of(command)).Out)["runs"][0]["results"].AsArray();

        Assert.NotEmpty(results);
        Assert.All(
            results,
            result =>
                Assert.InRange(
                    (int)result["locations"][0]["physicalLocation"]["region"]["startLine"], 1,
                    400));
    }

    [Fact]
    public void The_text_lists_first_what_the_user_can_do_and_cuts_long_lists()
    {
        var text = CliRun.Of(Runs.Of("sequence")).Out;
        var headings = text.Split('\n')
            .Where(line => line.StartsWith("  not checked", StringComparison.Ordinal));

        Assert.Equal(
            ["for want of evidence", "for want of a figure in the model", "out of this command's reach"],
            headings.Select(line => line.Split(", ")[1]));
        Assert.Matches(" and [0-9]+ more: ", text);
    }
}
