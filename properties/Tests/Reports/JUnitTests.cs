using System.Xml.Linq;

namespace PanelCheck.Tests.Reports;

public class JUnitTests
{
    [Theory]
    [MemberData(nameof(Runs.Commands), MemberType = typeof(Runs))]
    public void Every_error_is_a_failure_and_every_gap_is_skipped(string command)
    {
        var (run, json) = (Runs.As("junit", Runs.Of(command)), CliRun.Json(Runs.Of(command)));
        var root = Parse(run);

        Assert.Equal(json.Status, run.Status);
        Assert.Equal(
            json.Reports.SelectMany(report => report["findings"].AsArray())
                .Where(finding => (string)finding["severity"] == "error").Select(finding => (string)finding["rule"]).Order(),
            root.Descendants("failure").Select(failure => (string)failure.Attribute("type")).Order());
        Assert.Equal(json.Reports.Sum(report => report["notChecked"].AsArray().Count), root.Descendants("skipped").Count());
    }

    [Fact]
    public void An_unreadable_input_is_an_error_even_when_it_is_the_only_one()
    {
        var run = Runs.As("junit", "edid", "absent.bin");

        var only = Assert.Single(Parse(run).Descendants("testcase"));
        Assert.Equal((2, "absent.bin: no such file"), (run.Status, (string)only.Element("error").Attribute("message")));
    }

    [Theory]
    [InlineData("error", 3)]
    [InlineData("warning", 11)]
    public void The_failures_follow_fail_on(string severity, int failures) =>
        Assert.Equal(failures, Parse(Runs.As("junit", "lint", Runs.Han, "--fail-on", severity)).Descendants("failure").Count());

    [Fact]
    public void Hostile_text_stays_text()
    {
        using var folder = new ScratchFolder();

        // No process can be given such a name on Linux.
        var root = Parse(CliRun.InProcess(
            [], "edid", Runs.HostileEdid(folder), "half\uD800\0.bin", "--panel", Runs.Han, "--format", "junit"));

        Assert.Contains("<script>", root.Value);
        Assert.Equal(@"half\uD800\x00.bin, as G156HAN01.0", (string)root.Elements().Last().Attribute("name"));
    }

    /// <summary>Holds the report to the structure that Jenkins and GitLab read.</summary>
    internal static XElement Parse(CliRun run)
    {
        var root = XDocument.Parse(run.Out).Root;
        Assert.Equal("testsuites", root.Name);
        Assert.All(root.Elements(), suite => Assert.Equal("testsuite", suite.Name));
        Assert.All(root.Elements().Append(root), group =>
        {
            Assert.NotEmpty((string)group.Attribute("name"));
            Assert.NotEmpty(group.Descendants("testcase"));
            Assert.Equal(
                new[] { "testcase", "failure", "error", "skipped" }.Select(element => group.Descendants(element).Count()),
                new[] { "tests", "failures", "errors", "skipped" }.Select(count => (int)group.Attribute(count)));
        });
        var cases = root.Descendants("testcase").ToList();
        Assert.Distinct(cases.Select(test => (test.Attribute("classname").Value, test.Attribute("name").Value)));
        Assert.All(cases, test => Assert.Matches(
            "^(failure|error|(skipped)?(system-out)?)$", string.Concat(test.Elements().Select(part => part.Name))));
        return root;
    }
}
