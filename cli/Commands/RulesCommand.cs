using System.CommandLine;
using PanelCheck.Cli.Output;
using PanelCheck.Oracles;
using PanelCheck.Panels.Input;

namespace PanelCheck.Cli.Commands;

/// <summary><c>panelcheck rules [RULE]</c></summary>
internal static class RulesCommand
{
    public static Command Create(Terminal terminal)
    {
        var id = new Argument<string?>("RULE") { Description = "A rule to explain.", Arity = ArgumentArity.ZeroOrOne };
        id.HelpName = id.Name;
        id.CompletionSources.Add(_ => RuleBook.All.Select(rule => rule.Id));
        var format = Choice.Of("--format", "The form of the list.", "text", "json", "markdown");
        var command = new Command("rules", "List the rules, or explain one.") { id, format };
        command.SetAction(call =>
        {
            var one = call.GetValue(id) is { } typed ? Find(typed) : null;
            var groups = RuleBook.Groups
                .Select(group => group with { Rules = [.. group.Rules.Where(rule => one is null || rule == one)] })
                .Where(group => group.Rules.Count > 0);
            switch (call.GetValue(format))
            {
                case "json":
                    WriteJson(groups, new JsonLines(terminal.Out));
                    break;
                case "markdown":
                    WriteMarkdown(groups, terminal.Out);
                    break;
                case "text" when one is not null:
                    Explain(one, terminal.Out);
                    break;
                default:
                    WriteList(groups, terminal.Out);
                    break;
            }
        });
        return command;
    }

    private static Rule Find(string id) => RuleBook.Find(id) ?? throw new InputException(
        id, $"no such rule.{Spelling.Suggest(id, RuleBook.All.Select(rule => rule.Id))} 'panelcheck rules' lists them.");

    private static void Explain(Rule rule, TextOutput text)
    {
        text.Write(rule.Id, Style.Bold).Line($" ({rule.Severity.Name()})");
        foreach (var paragraph in new[] { rule.Summary, rule.Explanation, rule.Clause }.OfType<string>())
        {
            text.Paragraph("  ", paragraph);
        }
    }

    private static void WriteList(IEnumerable<RuleGroup> groups, TextOutput text)
    {
        foreach (var group in groups)
        {
            text.Line(group.Title, Style.Bold);
            text.Table([["rule", "severity", "what must hold"], .. group.Rules.Select(Row)]);
            text.Line();
        }

        static string[] Row(Rule rule) => [rule.Id, rule.Severity.Name(), rule.Summary];
    }

    private static void WriteJson(IEnumerable<RuleGroup> groups, JsonLines lines)
    {
        foreach (var (title, rule) in groups.SelectMany(group => group.Rules.Select(rule => (group.Title, rule))))
        {
            lines.WriteObject(json =>
            {
                json.WriteString("rule", rule.Id);
                json.WriteString("severity", rule.Severity.Name());
                json.WriteString("group", title);
                json.WriteString("summary", rule.Summary);
                json.WriteString("explanation", rule.Explanation);
                json.WriteString("clause", rule.Clause);
            });
        }
    }

    private static void WriteMarkdown(IEnumerable<RuleGroup> groups, TextOutput text)
    {
        text.Line("# Rules");
        text.Line();
        text.Line("Written by `dotnet run --project cli -- rules --format markdown > docs/rules.md`. The severity is the rule's");
        text.Line("highest: a finding that hangs on an uncertain figure is a warning at most, and says so.");
        foreach (var group in groups)
        {
            text.Line();
            text.Line($"## {group.Title}");
            text.Line();
            text.Line("| Rule | Severity | What must hold | Why it matters |");
            text.Line("|---|---|---|---|");
            foreach (var rule in group.Rules)
            {
                var clause = rule.Clause is null ? "" : $" ({rule.Clause})";
                text.Line($"| `{rule.Id}` | {rule.Severity.Name()} | {Cell(rule.Summary + clause)} | {Cell(rule.Explanation)} |");
            }
        }

        static string Cell(string words) => words.Replace("|", "\\|").Replace("<", "&lt;");
    }
}
