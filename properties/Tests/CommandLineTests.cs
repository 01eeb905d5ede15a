using PanelCheck.Oracles;
using PanelCheck.Panels;

namespace PanelCheck.Tests;

public class CommandLineTests
{
    [Theory]
    [InlineData("", "Name a command: lint, import,")]
    [InlineData("lnit", "Did you mean 'lint'?")]
    [InlineData("lint --formt json", "'--formt' is not an option")]
    [InlineData("lint --format yaml", "not 'yaml'")]
    [InlineData("lint G156HAN01", "Did you mean 'G156HAN01.0'?")]
    [InlineData("rules pin-funtcion", "Did you mean 'pin-function'?")]
    [InlineData("panels --format toml", "name a built-in panel")]
    public void A_wrong_call_exits_2_and_says_why_on_standard_error(string call, string cause)
    {
        var run = CliRun.Of(call.Split(' ', StringSplitOptions.RemoveEmptyEntries));

        Assert.Equal((2, ""), (run.Status, run.Out));
        Assert.Contains(cause, run.Error);
    }

    [Theory]
    [InlineData("--help", "lint")]
    [InlineData("help", "lint")]
    [InlineData("help sequence", "--map")]
    public void Help_exits_0(string call, string shown)
    {
        var run = CliRun.Of(call.Split(' '));

        Assert.Equal(0, run.Status);
        Assert.Contains(shown, run.Out);
    }

    [Fact]
    public void Rules_lists_every_rule_and_explains_one()
    {
        Assert.Equal(RuleBook.All.Select(rule => rule.Id), CliRun.Json("rules").Reports.Select(line => (string)line["rule"]));
        Assert.StartsWith("power-total (warning)\n  The total power is", CliRun.Of("rules", "POWER-TOTAL").Out);
    }

    [Fact]
    public void Panels_lists_every_panel_and_shows_one()
    {
        Assert.All(PanelCatalog.Names, name => Assert.Contains(name, CliRun.Of("panels").Out));
        Assert.Matches(@"T12 +130\* .*VDD fall 10% to next VDD rise 10%", CliRun.Of("panels", "g156xtn02.0").Out);
    }

    [Fact]
    public void Panels_as_json_keeps_tbd_apart_from_blank()
    {
        var limits = Assert.Single(CliRun.Json("panels", "G156HAN01.0").Reports)["limits"].AsArray();
        var inrush = Assert.Single(limits, limit => (string)limit["key"] == "supply.inrush");

        Assert.Null(inrush["max"]);
        Assert.Equal("TBD", (string)Assert.Single(inrush["notes"].AsArray())["printed"]);
    }
}
