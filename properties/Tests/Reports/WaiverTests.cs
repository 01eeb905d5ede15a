using System.Text;
using PanelCheck.Oracles;
using PanelCheck.Panels;
using PanelCheck.Panels.Input;

namespace PanelCheck.Tests.Reports;

public class WaiverTests : IRuleExamples
{
    private const string Head = "format = 1\n[[waiver]]\n";
    private const string Reason = "Our driver matches the product code, not the name.";

    private static readonly string[] WaivedLint = ["lint", Runs.Han, "--waivers", Runs.HanWaivers];

    public static IEnumerable<Finding> Findings() => WaiverList.Load(Runs.HanWaivers).CheckAllUsed().Findings;

    [Theory]
    [InlineData("text")]
    [InlineData("json")]
    [InlineData("junit")]
    [InlineData("sarif")]
    [InlineData("html")]
    public void Waived_errors_stay_visible_and_fail_nothing(string format)
    {
        var run = Runs.As(format, WaivedLint);

        Assert.Equal(0, run.Status);
        Assert.All([Reason, "edid-model-name", "B156HAN03.0"], text => Assert.Contains(text, run.Out));
        Assert.DoesNotContain("waiver-unused", run.Out);
    }

    [Fact]
    public void Each_format_marks_them_in_its_own_way()
    {
        var json = Assert.Single(CliRun.Json(WaivedLint).Reports);
        var junit = JUnitTests.Parse(Runs.As("junit", WaivedLint));
        var sarif = SarifTests.Parse(Runs.As("sarif", WaivedLint))["results"].AsArray();

        Assert.Equal(("pass", Reason), ((string)json["verdict"], (string)json["waived"][2]["reason"]));
        Assert.Contains(junit.Descendants("skipped"), skipped => (string)skipped.Attribute("message") == $"waived: {Reason}");
        Assert.All(sarif, result =>
            Assert.Equal((string)result["level"] == "error" ? 1 : 0, result["suppressions"].AsArray().Count));
        Assert.Equal(Reason, (string)sarif[^1]["suppressions"][0]["justification"]);
    }

    [Theory]
    [InlineData("text")]
    [InlineData("json")]
    [InlineData("junit")]
    [InlineData("sarif")]
    [InlineData("html")]
    public void A_waiver_that_matches_nothing_is_a_warning_at_its_line(string format)
    {
        string[] call = ["timing", Repository.Corpus("timings/modeline.txt"), "--panel", Runs.Han, "--waivers", Runs.HanWaivers];
        var run = Runs.As(format, call);

        Assert.Equal((0, 1), (run.Status, Runs.As(format, [.. call, "--fail-on", "warning"]).Status));
        Assert.All(["waiver-unused", "line 5", "pin-supply-range"], text => Assert.Contains(text, run.Out));
    }

    [Fact]
    public void A_fault_waived_in_a_datasheet_still_fails_a_dump_held_against_it() =>
        Assert.Equal(1, CliRun.Of([.. Runs.Of("edid"), "--waivers", Runs.HanWaivers]).Status);

    [Theory]
    [InlineData("*", null, null, true)]
    [InlineData("boot.csv", null, null, true)]
    [InlineData("./rev-a/boot.csv", null, null, true)]
    [InlineData(@"REV-?\*.csv", null, null, true)]
    [InlineData("oot.csv", null, null, false)]
    [InlineData("rev-b/*", null, null, false)]
    [InlineData("edp 1", null, null, true)]
    [InlineData("boot.csv (eDP-1)", null, null, true)]
    [InlineData("boot.csv (eDP-2)", null, null, false)]
    [InlineData("*", "g156han01 0", null, true)]
    [InlineData("*", "B156*", null, false)]
    [InlineData("*", null, "t12", true)]
    [InlineData("*", null, "T1", false)]
    public void A_waiver_covers_only_what_it_names(string subject, string? panel, string? where, bool isWaived)
    {
        var assessment = new Assessment();
        assessment.Add(SequenceRules.Interval.At("T12 at 900 ms", "Too short."));
        assessment.Add(ModeRules.Range.At("T12 at 900 ms", "Another rule."));
        var list = new WaiverList([new Waiver(SequenceRules.Interval.Id, subject, "Known.") { Panel = panel, Where = where }]);

        var result = list.Apply(assessment, new("bench/rev-a/boot.csv", "eDP-1, EDID 2", Runs.Han));

        Assert.Equal(
            isWaived ? (1, 1, 0) : (0, 2, 1), (result.Waived.Count, result.Findings.Count, list.CheckAllUsed().Findings.Count));
        Assert.Equal(2, assessment.Findings.Count);
    }

    [Theory]
    [InlineData("", "w.toml:1:1: not a waiver file")]
    [InlineData("format = 2\nnovelty = 1", "w.toml:1:1: format 2 is newer")]
    [InlineData("format = 1\n[waiver]", "w.toml:2:1: each waiver starts with [[waiver]]")]
    [InlineData("format = 1\n[[waivers]]", "w.toml:2:1: unknown key 'waivers'. Did you mean 'waiver'?")]
    [InlineData(Head + "rule = 'edid-modle-name'", "w.toml:3:1: there is no rule 'edid-modle-name' to waive. Did you mean")]
    [InlineData(Head + "rule = 'waiver-unused'", "w.toml:3:1: there is no rule")]
    [InlineData(Head + "rule = 'edid-date'\nreasn = 'x'", "w.toml:4:1: unknown key 'reasn' in 'waiver'. Did you mean 'reason'?")]
    [InlineData(Head + "rule = 'edid-date'\nreason = 'x'", "w.toml:2:1: 'waiver' needs 'subject'")]
    [InlineData(Head + "rule = 'edid-date'\nsubject = '*'", "w.toml:2:1: 'waiver' needs 'reason'")]
    [InlineData(Head + "rule = 'edid-date'\nsubject = '*'\nreason = ' '", "w.toml:5:1: 'reason' must not be empty")]
    public void A_bad_file_is_refused_with_its_place(string text, string message) =>
        Assert.StartsWith(message, Assert.Throws<InputException>(() => WaiverList.Parse(text, "w.toml")).Message);

    [Fact]
    public void A_file_saved_by_Windows_reads_the_same()
    {
        using var folder = new ScratchFolder();
        var text = File.ReadAllText(Runs.HanWaivers).ReplaceLineEndings("\r\n");
        var path = folder.Write("w.toml", [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(text)]);

        Assert.Equal(CliRun.Of(WaivedLint), CliRun.Of("lint", Runs.Han, "--waivers", path));
    }
}
