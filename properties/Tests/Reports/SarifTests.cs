using System.Text.Json.Nodes;
using PanelCheck.Cli.Output;

namespace PanelCheck.Tests.Reports;

public class SarifTests
{
    [Theory]
    [MemberData(nameof(Runs.Commands), MemberType = typeof(Runs))]
    public void Every_finding_is_a_result_and_every_gap_a_notification(string command)
    {
        var (run, json) = (Runs.As("sarif", Runs.Of(command)), CliRun.Json(Runs.Of(command)));
        var log = Parse(run);

        Assert.Equal(json.Status, run.Status);
        Assert.Equal(
            json.Reports.SelectMany(report => report["findings"].AsArray())
                .Select(finding => ((string)finding["rule"], ((string)finding["severity"]).Replace("info", "note"))),
            log["results"].AsArray().Select(result => ((string)result["ruleId"], (string)result["level"])));
        Assert.Equal(json.Reports.Sum(report => report["notChecked"].AsArray().Count), Notifications(log).Count);
    }

    [Fact]
    public void An_unreadable_input_makes_the_run_unsuccessful_and_names_its_line()
    {
        using var folder = new ScratchFolder();
        var log = Parse(Runs.As("sarif", "lint", folder.Write("model.toml", "format = 1\nnonsense = 2\n")));

        var note = Assert.Single(Notifications(log));
        Assert.False((bool)log["invocations"][0]["executionSuccessful"]);
        Assert.Equal(("error", 2), ((string)note["level"], (int)Place(note)["region"]["startLine"]));
    }

    [Fact]
    public void A_finding_has_a_line_and_one_in_a_binary_its_bytes_too()
    {
        using var folder = new ScratchFolder();
        var edid = Repository.DatasheetEdid(Runs.Han);
        string Region(string file) => Place(Parse(Runs.As("sarif", "edid", file))["results"].AsArray()
            .Single(result => (string)result["ruleId"] == "edid-string"))["region"].ToJsonString();

        Assert.Equal("""{"startLine":1,"byteOffset":113,"byteLength":13}""", Region(folder.Write("first.bin", edid)));
        Assert.Equal(
            """{"startLine":1,"byteOffset":116,"byteLength":13}""", Region(folder.Write("later.bin", [1, 2, 3, .. edid])));
        Assert.Equal("""{"startLine":3}""", Region(folder.Write("log.txt", $"boot\n\n{Convert.ToHexString(edid)}\n")));
    }

    [Fact]
    public void A_reading_has_its_own_line()
    {
        var run = CliRun.WithInput(
            "quantity,value,unit\nVDD,3.3,V\nVDD,9,V\n"u8.ToArray(), "measure", "-", "--panel", Runs.Han, "--format", "sarif");

        Assert.Equal(3, (int)Place(Parse(run)["results"][0])["region"]["startLine"]);
    }

    [FactNeeding("sh")]
    public void A_parser_fault_points_at_the_input_that_was_saved()
    {
        using var folder = new ScratchFolder();
        var log = Parse(Runs.As("sarif", "fuzz", "--exec", "sh -c 'exit 3' {}", "--runs", "1", "--out", folder.Root));

        var saved = Path.GetFileName(Assert.Single(Directory.GetFiles(folder.Root)));
        Assert.EndsWith(saved, (string)Place(log["results"][0])["artifactLocation"]["uri"]);
    }

    [Theory]
    [InlineData("./dumps/a b#1%.bin", "dumps/a%20b%231%25.bin")]
    [InlineData("dumps/../é.bin", "%C3%A9.bin")]
    [InlineData("..dots", "..dots")]
    [InlineData("-", "standard-input")]
    public void Paths_become_relative_escaped_uris(string path, string uri) =>
        Assert.Equal((uri, true), SarifLocation.UriOf(path));

    [Fact]
    public void Hostile_text_makes_no_link_or_placeholder_and_its_file_is_found_again()
    {
        using var folder = new ScratchFolder();
        var path = Runs.HostileEdid(folder);
        var result = Parse(Runs.As("sarif", "edid", path, "--panel", Runs.Han))["results"][0];

        Assert.EndsWith(Path.GetFileName(path), Uri.UnescapeDataString((string)Place(result)["artifactLocation"]["uri"]));
        Assert.DoesNotMatch(@"[^\\]\]\(|[^{]\{0\}", (string)result["message"]["text"]);
    }

    /// <summary>The log's one run, held to what SARIF 2.1.0 and GitHub's code scanning require.</summary>
    internal static JsonNode Parse(CliRun cli)
    {
        var log = JsonNode.Parse(cli.Out);
        Assert.Equal("2.1.0", (string)log["version"]);
        Assert.EndsWith("sarif-schema-2.1.0.json", (string)log["$schema"]);
        var run = Assert.Single(log["runs"].AsArray());
        var driver = run["tool"]["driver"];
        var rules = driver["rules"].AsArray();
        Assert.Equal(("PanelCheck", cli.Status), ((string)driver["name"], (int)run["invocations"][0]["exitCode"]));
        Assert.Distinct(rules.Select(rule => (string)rule["id"]));
        Assert.All(rules, rule => Assert.All(
            ["shortDescription", "fullDescription", "help"],
            text => Assert.InRange(((string)rule[text]["text"]).Length, 1, 1024)));
        Assert.All(run["results"].AsArray(), result =>
            Assert.Equal((string)result["ruleId"], (string)rules[(int)result["ruleIndex"]]["id"]));
        Assert.All(Notifications(run), note => Assert.Contains(
            (string)note["descriptor"]["id"], driver["notifications"].AsArray().Select(kind => (string)kind["id"])));
        Assert.All(run["results"].AsArray().Concat(Notifications(run)), item =>
        {
            Assert.Matches("^(error|warning|note)$", (string)item["level"]);
            Assert.NotEmpty((string)item["message"]["text"]);
            Assert.Matches("^(file://)?([A-Za-z0-9._~/-]|%[0-9A-F]{2})+$", (string)Place(item)["artifactLocation"]["uri"]);
        });
        return run;
    }

    private static JsonArray Notifications(JsonNode run) => run["invocations"][0]["toolExecutionNotifications"].AsArray();

    private static JsonNode Place(JsonNode item) => item["locations"][0]["physicalLocation"];
}
