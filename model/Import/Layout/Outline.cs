using System.Globalization;
using System.Text.RegularExpressions;
using PanelCheck.Import.Vocabulary;

namespace PanelCheck.Import.Layout;

/// <summary>Finds the headings, and gives each line its section and topic.</summary>
internal sealed partial class Outline
{
    private const int MostTitleWords = 10;
    private const int MarginLines = 4;

    private readonly Dictionary<string, Topic> topics = [];
    private string? section;
    private Topic topic = Topic.Cover;
    private int chapter;

    public static Sheet Apply(Sheet sheet)
    {
        var (outline, furniture) = (new Outline(), Furniture(sheet.Lines));
        return sheet with
        {
            Lines = [.. sheet.Lines.Select(
                line => furniture.Contains(line) ? line with { Topic = Topic.Margin } : outline.Place(line))],
        };
    }

    /// <summary>Lines that head or foot most pages, page numbers aside.</summary>
    private static HashSet<Line> Furniture(IReadOnlyList<Line> lines)
    {
        var pages = lines.GroupBy(line => line.Citation.Page).ToList();
        return
        [
            .. pages.SelectMany(page => page.Take(MarginLines).Union(page.TakeLast(MarginLines)))
                .GroupBy(line => Digits().Replace(line.Text, ""))
                .Where(same => same.Key.Count(char.IsLetter) > 3
                    && same.DistinctBy(line => line.Citation.Page).Count() > Math.Max(3, pages.Count / 2))
                .SelectMany(same => same),
        ];
    }

    private Line Place(Line line)
    {
        var isHeading = line.Cells.Count <= 2 && line.Words.Count <= MostTitleWords + 2 && Enter(line);
        return line with { Topic = topic, IsHeading = isHeading, Citation = line.Citation with { Section = section } };
    }

    private bool Enter(Line line)
    {
        var text = line.Text.TrimStart('#', '-', ' ');
        if (Numbered().Match(text) is { Success: true } match)
        {
            var isMarked = match.Groups["dot"].Success || line.Text[0] == '#';
            return EnterNumbered(match.Groups["number"].Value, match.Groups["title"].Value, isMarked);
        }

        // Without a number, only a title that is little else than its topic counts.
        var title = Caption().Replace(text, "");
        var isMarkedTitle = title != text || line.Text[0] == '#';
        var named = text.StartsWith("Appendix", StringComparison.OrdinalIgnoreCase) ? Topics.Of(title)
            : (isMarkedTitle || (line.Cells.Count == 1 && title.Contains(' '))) && title is [>= 'A' and <= 'Z', .., not '.']
                ? Topics.OfCaption(title)
            : null;
        if (named is null || (topic == Topic.Revisions && named != Topic.General)
            || (!isMarkedTitle && Topics.Covers(topic, named.Value)))
        {
            return false;
        }

        section = named is Topic.Revisions or Topic.Edid && named != topic ? null : section;
        topic = Topics.Covers(topic, named.Value) && topic != Topic.Absolute ? topic : named.Value;
        return true;
    }

    private bool EnterNumbered(string number, string title, bool isMarked)
    {
        var parts = number.Split('.', '-');
        var first = int.Parse(parts[0], CultureInfo.InvariantCulture);
        var named = Topics.Of(title);
        var isSentence = title.Split(' ').Count(word => char.IsLower(word[0])) > 4 || title[^1] is '.' or ',';
        var isRange = number.Contains('-') && !isMarked;
        var fits = parts.Length > 1 ? named is not null || first == chapter || first == chapter + 1
            : isMarked ? !isSentence && (named is not null || first == chapter + 1)
            : first == chapter + 1 && Topics.IsChapterTitle(title);

        // Numbers go back after the table of contents, but also in notes; a record of revisions quotes later headings.
        var isNote = (first < chapter || isRange) && !Topics.IsChapterTitle(title);
        if (!fits || isNote || first == 0 || (topic == Topic.Revisions && (first > 2 || named is null)))
        {
            return false;
        }

        var parent = Enumerable.Range(1, parts.Length - 1).Reverse()
            .Select(depth => topics.GetValueOrDefault(string.Join('.', parts[..depth])))
            .FirstOrDefault(found => found != Topic.Other);
        topic = named is null || parent is Topic.Absolute or Topic.Precautions || Topics.Covers(parent, named.Value)
            ? parent
            : named.Value;
        if (parts.Length == 1)
        {
            topics.Clear();
        }

        (topics[string.Join('.', parts)], section, chapter) = (topic, number, first);
        return true;
    }

    [GeneratedRegex(@"^(?<number>[0-9]{1,2}([.-][0-9]{1,2}){0,3})((?<dot>\.) ?| )(?<title>[A-Za-z]{3}.*)$")]
    private static partial Regex Numbered();

    [GeneratedRegex(@"^\W*(Table|Appendix) ?([0-9]+|[A-Z]\b)?\W*", RegexOptions.IgnoreCase)]
    private static partial Regex Caption();

    [GeneratedRegex("[0-9 ]+")]
    private static partial Regex Digits();
}
