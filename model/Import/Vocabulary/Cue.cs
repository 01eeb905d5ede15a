using System.Text.RegularExpressions;
using PanelCheck.Import.Layout;

namespace PanelCheck.Import.Vocabulary;

/// <summary>Some words of a datasheet, ready to be searched for cues.</summary>
internal sealed partial class Label
{
    private readonly string words;

    public Label(string text)
        : this([text])
    {
    }

    /// <summary>Each cell and each word also counts whole, so that "T VD" is found as "tvd" and "θx+" keeps its sign.</summary>
    public Label(IReadOnlyList<string> cells)
    {
        Text = string.Join(' ', cells);
        var wholes = cells.Select(cell => cell.Replace(" ", "")).Concat(Text.Split(' '));
        words = $" {Separators().Replace(Text, " ").Trim()} | {string.Join(" | ", wholes)} ".ToLowerInvariant();
    }

    public string Text { get; }

    public static Label Of(IEnumerable<Word> words) => new([.. Line.CellsOf(words).Select(cell => cell.Text)]);

    public bool Has(Cue cue) => cue.IsIn(words);

    [GeneratedRegex(@"[^\p{L}\p{N}]+")]
    private static partial Regex Separators();
}

/// <summary>
/// The words by which something is known. Every space-separated part must be present, or absent if it starts with '!'.
/// '|' parts synonyms, '_' joins the words of a phrase, and '*' stands for any ending: "inrush|rush_current !led*".
/// </summary>
internal sealed class Cue(string pattern)
{
    private readonly (bool Wanted, string[] Synonyms)[] parts =
    [
        .. pattern.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(part => (
            part[0] != '!',
            part.TrimStart('!').Split('|').Select(word => $" {word.Replace('_', ' ')} ".Replace("* ", "")).ToArray())),
    ];

    public static implicit operator Cue(string pattern) => new(pattern);

    public bool IsIn(string words) =>
        parts.All(part => part.Synonyms.Any(synonym => words.Contains(synonym, StringComparison.Ordinal)) == part.Wanted);
}
