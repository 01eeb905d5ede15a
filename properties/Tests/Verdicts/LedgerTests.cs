using PanelCheck.Oracles;
using PanelCheck.Panels;
using static PanelCheck.Panels.Parameters;

namespace PanelCheck.Tests.Verdicts;

public class LedgerTests
{
    private static readonly Finding Nothing = ModeRules.NothingJudged.At("here", "Nothing.");

    private static readonly Scope Supplies =
        new(new(["supply"]), new([], Supply.Voltage), Reason.OutOfReach("nobody looked"));

    [Fact]
    public void An_oracle_that_forgets_everything_fails_and_lists_it_all()
    {
        var ledger = new Ledger(Supplies, BuiltIn.V6);
        ledger.Owe(Account.OfEvidence("channel 3"), Reason.InEvidence("unknown"));
        var result = ledger.Close(() => Nothing);

        Assert.Equal((0, Nothing), (result.Judged, Assert.Single(result.Findings)));
        Assert.Equal(
            [
                new("channel 3", "unknown"),
                new("VDD voltage, logic power, VDD current, inrush current, VDD ripple, total power", "nobody looked"),
            ],
            result.NotChecked);
    }

    [Fact]
    public void Only_a_check_of_substance_earns_a_pass()
    {
        static Assessment Judging(Parameter row)
        {
            var ledger = new Ledger(Supplies, BuiltIn.V6);
            ledger.Judged(row);
            return ledger.Close(() => Nothing);
        }

        Assert.Equal(
            (true, false), (Judging(Supply.Ripple).HasErrors, Judging(Supply.Voltage).HasErrors));
        Assert.DoesNotContain("VDD ripple", Assert.Single(Judging(Supply.Ripple).NotChecked).Names);
    }

    /// <summary>
    /// A new oracle gets its assessment from a ledger, or is added here with a reason.
    /// </summary>
    [Fact]
    public void Assessments_are_made_only_where_books_are_kept()
    {
        Dictionary<string, string> makers = new()
        {
            ["Assessment.cs"] = "copies itself",
            ["Ledger.cs"] = "keeps the books",
            ["EdidOracle.cs"] = "its scan lists each block that no rule claims",
            ["EdidJudge.cs"] = "joins two assessments",
            ["ModeRangeOracle.cs"] = "adds to the typical mode's",
            ["FuzzJudge.cs"] = "has no model, and counts runs",
            ["WaiverList.cs"] = "judges the waivers themselves",
        };
        var found = Directory.EnumerateFiles(Repository.At("oracles"), "*.cs", SearchOption.AllDirectories)
            .Where(
                path => System.Text.RegularExpressions.Regex.IsMatch(
                    File.ReadAllText(path), @"new Assessment\b|Assessment \w+ .*= new\("));

        Assert.Equal(makers.Keys.Order(), found.Select(Path.GetFileName).Order());
    }
}
