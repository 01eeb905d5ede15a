using PanelCheck.Panels.Input;
using PanelCheck.Panels.Toml;

namespace PanelCheck.Panels;

/// <summary>Reads waiver files. docs/reports.md describes the format.</summary>
public static class WaiverFile
{
    public const int MaxBytes = 1 << 20;

    private const int LongestPattern = 1000;

    /// <summary>The newest format that this build reads.</summary>
    public static int FormatVersion => 1;

    /// <param name="file">The name that messages give the text.</param>
    /// <param name="ruleIds">The rules that may be waived.</param>
    /// <exception cref="InputException">The text is not a valid waiver file.</exception>
    public static IReadOnlyList<Waiver> Parse(string text, string file, IReadOnlyCollection<string> ruleIds)
    {
        var root = TomlTree.Parse(text, file).RequireFormat("a waiver file", FormatVersion).AllowOnly("format", "waiver");
        return root["waiver"] switch
        {
            null => [],
            { IsTable: true } single => throw single.Error("each waiver starts with [[waiver]], in double brackets"),
            var list => [.. list.Items.Select(table => Read(table, ruleIds))],
        };
    }

    private static Waiver Read(TomlValue table, IReadOnlyCollection<string> ruleIds)
    {
        var rule = table.AllowOnly("rule", "subject", "panel", "where", "reason").Require("rule");
        var typed = Pattern(rule);
        var id = ruleIds.FirstOrDefault(id => id.Equals(typed, StringComparison.OrdinalIgnoreCase))
            ?? throw rule.Error($"there is no rule '{typed}' to waive.{Spelling.Suggest(typed, ruleIds)}");
        return new(id, Pattern(table.Require("subject")), Words(table.Require("reason")))
        {
            Panel = table["panel"] is { } panel ? Pattern(panel) : null,
            Where = table["where"] is { } where ? Pattern(where) : null,
            Line = rule.Line,
        };
    }

    /// <summary>On one line, however it is wrapped in the file.</summary>
    private static string Words(TomlValue value) =>
        string.Join(' ', value.AsText().Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)) is { Length: > 0 } words
            ? words
            : throw value.Error($"'{value.Key}' must not be empty");

    private static string Pattern(TomlValue value) => value.AsText().Trim() is { Length: > 0 and <= LongestPattern } text
        ? text
        : throw value.Error($"'{value.Key}' must have 1 to {LongestPattern} characters");
}
