using PanelCheck.Oracles;

namespace PanelCheck.Tests;

public class RuleBookTests
{
    private static readonly Lazy<List<Finding>> ExampleFindings = new(() =>
    [
        .. typeof(IRuleExamples).Assembly.GetTypes()
            .Where(type => type.IsClass && type.IsAssignableTo(typeof(IRuleExamples)))
            .SelectMany(type => (IEnumerable<Finding>)type.GetMethod(nameof(IRuleExamples.Findings)).Invoke(null, null)),
    ]);

    [Fact]
    public void Every_rule_is_triggered_by_some_input() =>
        Assert.Empty(RuleBook.All.Except(ExampleFindings.Value.Select(finding => finding.Rule)).Select(rule => rule.Id));

    [Fact]
    public void Every_rule_that_fires_is_in_the_book() =>
        Assert.Empty(ExampleFindings.Value.Select(finding => finding.Rule).Except(RuleBook.All).Select(rule => rule.Id));

    [Fact]
    public void No_finding_is_graver_than_its_rule_says() =>
        Assert.DoesNotContain(ExampleFindings.Value, finding => finding.Severity > finding.Rule.Severity);

    [Fact]
    public void Rule_ids_are_distinct_and_in_kebab_case()
    {
        Assert.Distinct(RuleBook.All.Select(rule => rule.Id));
        Assert.All(RuleBook.All, rule => Assert.Matches("^[a-z0-9]+(-[a-z0-9]+)+$", rule.Id));
    }

    [Fact]
    public void The_rule_reference_is_current() =>
        Assert.Equal(CliRun.Of("rules", "--format", "markdown").Out, File.ReadAllText(Repository.At("docs/rules.md")));
}
