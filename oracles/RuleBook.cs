namespace PanelCheck.Oracles;

/// <summary>The rules of one oracle.</summary>
public sealed record RuleGroup(string Title, IReadOnlyList<Rule> Rules);

/// <summary>Every rule, by subject. The <c>rules</c> command and docs/rules.md come from here.</summary>
public static class RuleBook
{
    public static IReadOnlyList<RuleGroup> Groups { get; } =
    [
        Edid.EdidOracle.Rules,
        Edid.CtaRules.Rules,
        Edid.DisplayIdRules.Rules,
        Edid.OtherExtensionRules.Rules,
        new("Video modes", ModeRules.All),
        new("Power sequences", SequenceRules.All),
        new("A datasheet against itself", DatasheetOracle.Rules),
        new("An EDID against a datasheet", PanelEdidOracle.Rules),
        new("Driver delays", DelayRules.All),
        new("Bench readings", [.. MeasurementRules.All, .. DcrRules.All]),
        new("A parser under fuzzing", Parsers.ParserRules.All),
        new("One panel in place of another", ReplacementOracle.Rules),
        new("Waivers", [WaiverList.Unused]),
    ];

    public static IEnumerable<Rule> All => Groups.SelectMany(group => group.Rules);

    public static Rule? Find(string id) => All.FirstOrDefault(rule => rule.Id.Equals(id, StringComparison.OrdinalIgnoreCase));
}
