using System.Text.Json;
using PanelCheck.Cli.Output;
using PanelCheck.Fuzzing;
using PanelCheck.Oracles;

namespace PanelCheck.Cli.Fuzz;

/// <param name="Command">A line for a shell, which shows the fault again.</param>
internal sealed record SavedFault(FoundFault Found, string File, string Command);

internal sealed record WrittenCase(string File, string Recipe, bool IsConformant, IReadOnlyList<Rule> Rules);

/// <summary>The totals of a fuzzing run. They hold no times, so that one seed gives one report.</summary>
internal sealed record FuzzDetail(decimal Seed, long Runs, long Conformant, IReadOnlyList<SavedFault> Faults) : IReportDetail
{
    public HuntLog? Parser { get; init; }

    /// <summary>How many cases broke each rule.</summary>
    public IReadOnlyDictionary<Rule, long>? Reached { get; init; }

    public (string Folder, IReadOnlyList<WrittenCase> Cases)? Written { get; init; }

    public void WriteJson(Utf8JsonWriter json)
    {
        json.WriteStartObject("fuzz");
        json.WriteNumber("seed", Seed);
        json.WriteNumber("runs", Runs);
        json.WriteNumber("conformant", Conformant);
        json.WriteObjects("faults", Faults, fault =>
        {
            json.WriteString("rule", fault.Found.Finding.Rule.Id);
            json.WriteString("file", fault.File);
            json.WriteString("command", fault.Command);
            json.WriteNumber("firstRun", fault.Found.FirstRun);
            json.WriteNumber("runs", fault.Found.Runs);
            json.WriteString("recipe", fault.Found.Recipe);
        });
        if (Parser is not null)
        {
            json.WriteNumber("accepted", Parser.Accepted);
            json.WriteNumber("refused", Parser.Refused);
            WriteStrings(json, "fieldsCompared", Parser.Compared);
        }

        if (Reached is not null)
        {
            json.WriteObjects("rulesReached", Commonest(Reached), pair =>
            {
                json.WriteString("rule", pair.Key.Id);
                json.WriteNumber("cases", pair.Value);
            });
            WriteStrings(json, "rulesNotReached", Missed(Reached));
        }

        if (Written is var (_, cases))
        {
            json.WriteObjects("cases", cases, written =>
            {
                json.WriteString("file", written.File);
                json.WriteString("recipe", written.Recipe);
                json.WriteBoolean("conformant", written.IsConformant);
                WriteStrings(json, "rules", written.Rules.Select(rule => rule.Id));
            });
        }

        json.WriteEndObject();
    }

    public void WriteText(TextOutput text)
    {
        text.Line($"  {Runs} runs with seed {Seed}, {Conformant} of them on conformant EDIDs");
        if (Parser is not null)
        {
            text.Line($"  the parser accepted {Parser.Accepted} and refused {Parser.Refused}");
            text.Paragraph("  fields compared: ", string.Join(", ", Parser.Compared.DefaultIfEmpty("none")));
        }

        if (Written is var (folder, cases))
        {
            text.Line($"  {Words.Count(cases.Count, "case")} written to {folder}");
        }

        if (Reached is not null)
        {
            text.Line($"  {Words.Count(Reached.Count, "rule")} reached");
            text.Line();
            text.Table([["   cases", "rule", "what must hold"], .. Commonest(Reached).Select(pair => Row(pair.Key, pair.Value))]);
            text.Line();
            text.Paragraph("  not reached: ", string.Join(", ", Missed(Reached).DefaultIfEmpty("none")));
        }

        foreach (var (found, _, command) in Faults)
        {
            text.Line();
            text.Line($"  {found.Finding.Rule.Id} in {found.Runs} of the runs, first in run {found.FirstRun} ({found.Recipe}):");
            text.Line($"    {command}", Style.Bold);
        }
    }

    private static string[] Row(Rule rule, long cases) => [$"{cases,8}", rule.Id, rule.Summary];

    private static IEnumerable<KeyValuePair<Rule, long>> Commonest(IReadOnlyDictionary<Rule, long> reached) =>
        reached.OrderByDescending(pair => pair.Value).ThenBy(pair => pair.Key.Id, StringComparer.Ordinal);

    /// <summary>Among the subjects that any case touched; the rest, such as power sequences, are not about EDIDs.</summary>
    private static IEnumerable<string> Missed(IReadOnlyDictionary<Rule, long> reached) =>
        RuleBook.Groups.Where(group => group.Rules.Any(reached.ContainsKey)).SelectMany(group => group.Rules)
            .Except(reached.Keys).Select(rule => rule.Id);

    private static void WriteStrings(Utf8JsonWriter json, string name, IEnumerable<string> items)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            json.WriteStringValue(item);
        }

        json.WriteEndArray();
    }
}
