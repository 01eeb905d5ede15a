using System.Text.RegularExpressions;
using PanelCheck.Panels;

namespace PanelCheck.Import.Layout;

/// <summary>Reads text in which tabs, bars, runs of spaces or nothing at all mark the columns.</summary>
internal static partial class TextLines
{
    private const int LongestLine = 2000;
    private const double CellPitch = 10;

    public static Sheet Read(string text)
    {
        var notes = new List<ImportNote>();
        var raw = ScrambledText.Unshift(text, notes).Split('\n');
        var paged = text.Contains('\f');
        var filled = raw.Count(line => !string.IsNullOrWhiteSpace(line));
        var isLaidOut = raw.Count(line => line.AsSpan().Trim().Contains("   ", StringComparison.Ordinal)) * 8 > filled;
        var lines = new List<Line>();
        var page = 1;
        foreach (var (index, whole) in raw.Index())
        {
            page += whole.AsSpan().Count('\f');
            var line = whole[..Math.Min(whole.Length, LongestLine)].Replace("\f", "");
            var (words, spacing) = Split(line, isLaidOut);
            if (words.Count > 0)
            {
                lines.Add(new(words, spacing, new Citation(Page: paged ? page : null, Line: index + 1), index));
            }
        }

        // Of the programs that write text, those that copy a PDF's own characters end pages and align columns.
        var delimited = lines.Count(line => line.Spacing == Spacing.Delimited);
        return new(lines, IsExact: isLaidOut && delimited * 10 < lines.Count) { Notes = notes };
    }

    private static (List<Word>, Spacing) Split(string line, bool isLaidOut)
    {
        var trimmed = line.Trim();
        if (trimmed is ['|', .., '|'] && trimmed.AsSpan().Count('|') > 2)
        {
            return (TableRule().IsMatch(trimmed) ? [] : Delimited(CellBar().Split(trimmed[1..^1])), Spacing.Delimited);
        }

        return line.Contains('\t') ? (Delimited(line.Split('\t')), Spacing.Delimited)
            : isLaidOut ? (Measured(Markup.Strip(line)), Spacing.Measured)
            : (Delimited([string.Join(' ', Markup.Strip(line).Split(' ', '|').Select(RuledLines.Strip))]), Spacing.Loose);
    }

    private static List<Word> Delimited(string[] cells) =>
    [
        .. cells.SelectMany((cell, index) => Markup.Strip(cell).Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
            .Select(word => new Word(Markup.Normalise(word), index * CellPitch, (index * CellPitch) + 1, index)))
            .Where(word => word.Text.Length > 0),
    ];

    private static List<Word> Measured(string line)
    {
        var words = new List<Word>();
        foreach (var match in NonSpace().EnumerateMatches(line))
        {
            var cell = words is [.., var last] ? last.Cell + (match.Index - last.Right > 1 ? 1 : 0) : 0;
            if (Markup.Normalise(line.Substring(match.Index, match.Length)) is { Length: > 0 } text)
            {
                words.Add(new(text, match.Index, match.Index + match.Length, cell));
            }
        }

        return words;
    }

    [GeneratedRegex(@"^[|: ]*---[-|: ]*$")]
    private static partial Regex TableRule();

    [GeneratedRegex(@"(?<!\\)\|")]
    private static partial Regex CellBar();

    [GeneratedRegex(@"\S+")]
    private static partial Regex NonSpace();
}
