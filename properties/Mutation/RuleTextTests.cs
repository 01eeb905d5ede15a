using PanelCheck.Oracles;

namespace PanelCheck.Tests;

/// <summary>Stands in for RuleBookTests' check of docs/rules.md, which needs the command line and every oracle.</summary>
public class RuleTextTests
{
    [Fact]
    public void The_rule_reference_is_current()
    {
        var reference = File.ReadAllLines(Repository.At("docs/rules.md"));
        var rules = typeof(Rule).Assembly.GetTypes().Where(type => type.Name is "ModeRules" or "SequenceRules" or "DcrRules")
            .SelectMany(type => (IReadOnlyList<Rule>)type.GetProperty("All").GetValue(null))
            .ToList();
        Assert.NotEmpty(rules);
        Assert.All(rules, rule => Assert.Contains(
            $"| `{rule.Id}` | {rule.Severity.ToString().ToLowerInvariant()} | {rule.Summary} | {rule.Explanation} |", reference));
    }
}
