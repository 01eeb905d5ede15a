using System.Text.RegularExpressions;
using PanelCheck.Import.Layout;
using PanelCheck.Import.Tables;
using PanelCheck.Import.Vocabulary;
using PanelCheck.Panels;
using static PanelCheck.Panels.Parameters;

namespace PanelCheck.Import.Readers;

/// <summary>Reads pixel counts and sizes, whether as "344.2 x 193.5" or as a row for each direction.</summary>
internal static partial class GeometryReader
{
    private static readonly Size Outline =
        new("outline|module_size|physical_size|dimension*|overall", Geometry.OutlineWidth, Geometry.OutlineHeight,
            Geometry.Thickness);

    private static readonly Size Pitch = new("pitch|pixel_size", Geometry.HorizontalPitch, Geometry.VerticalPitch);

    private static readonly Size[] Sizes =
    [
        new("bezel|polarizer|opening|view_area|viewing_area"),
        new("active_area|display_area|effective_area", Geometry.ActiveWidth, Geometry.ActiveHeight), Pitch, Outline,
    ];

    private static readonly Size TouchArea = new("active_area", Touch.ActiveWidth, Touch.ActiveHeight);
    private static readonly Cue Pixels = "pixels|resolution|pixel_number|pixel_format|number_of_dots|dot_format";
    private static readonly Cue Across = "horizontal|length";
    private static readonly Cue Width = "width";
    private static readonly Cue Down = "vertical|height !stripe";
    private static readonly Cue Deep = "thickness*|depth !glass|color|colour";

    public static void Read(Draft draft)
    {
        var lines = draft.Sheet.About(Topic.General).Where(line => !line.IsHeading).ToList();
        ReadPixels(lines, draft);
        ReadRows(lines, draft);
        foreach (var item in draft.Sheet.About(Topic.General, Topic.Touch).Select(SummaryReader.Item.On)
            .OfType<SummaryReader.Item>())
        {
            if (Array.Find(item.Line.Topic == Topic.Touch ? [TouchArea] : Sizes, size => item.Label.Has(size.Cue)) is { } size)
            {
                ReadProduct(item, size, draft);
            }
        }
    }

    private static void ReadPixels(List<Line> lines, Draft draft)
    {
        var labelled = lines.Where(line => SummaryReader.Item.On(line)?.Label.Has(Pixels) == true);
        foreach (var line in labelled.Concat(lines).Concat(draft.Sheet.About(Topic.Cover)))
        {
            if (Resolution().Match(line.Text) is { Success: true } match && !draft.Has(Geometry.HorizontalPixels))
            {
                draft.Add(Prose.Typical(Geometry.HorizontalPixels, match.Groups["across"].Value, null, line));
                draft.Add(Prose.Typical(Geometry.VerticalPixels, match.Groups["down"].Value, null, line));
            }
        }
    }

    private static void ReadProduct(SummaryReader.Item item, Size size, Draft draft)
    {
        var (text, mended) = Rejoined(item);
        if (Product().Match(text) is not { Success: true } match)
        {
            return;
        }

        var numbers = match.Groups["number"].Captures.Select(number => number.Value).ToList();
        var factors = match.Groups["factor"].Captures.Select(factor => factor.Value).ToList();
        var shared = SharedMark().Match(text[match.Index..]).Groups[1].Value;
        foreach (var (index, parameter) in size.Parameters.Take(numbers.Count).Index())
        {
            var unit = Prose.UnitIn(text, parameter);
            var column = Prose.ColumnOf(Mark().Match(factors[index]) is { Success: true } own ? own.Value : shared);
            var limit = Prose.Of(parameter, unit, item.Line, (column, numbers[index]));

            // The pitch of one colour's stripe is a third of the pixel's.
            if (size == Pitch && Math.Abs(
                (Entry.Parse(numbers[index]) * 3) - Entry.Parse(numbers[index == 0 ? 1 : 0])) < Entry.Parse(numbers[index]) / 5)
            {
                draft.Note(NoteKind.Missing, $"The {parameter.Title} is left unknown: the figure is a sub-pixel's.",
                    item.Line.Citation);
                continue;
            }

            draft.Restate(mended is not null && index == numbers.Count - 1 ? limit?.Marked(Certainty.Uncertain, mended) : limit);
        }
    }

    /// <summary>Converters cut a wide cell at a column's edge, even through a digit, which then shows on both sides.</summary>
    private static (string Text, string? Doubt) Rejoined(SummaryReader.Item item)
    {
        if (item.Line is not { Spacing: Spacing.Delimited, Cells: [.., var left, var right] }
            || left.Text[^1] is not ('.' or (>= '0' and <= '9')) || !Remainder().IsMatch(right.Text)
            || !Product().IsMatch(left.Text))
        {
            return (item.Value, null);
        }

        var rest = right.Text[0] == left.Text[^1] && right.Text.Length > 1 ? right.Text[1..] : right.Text;
        return (item.Value.Replace($"{left.Text} {right.Text}", left.Text + rest),
            $"the cell is split into '{left.Text}' and '{right.Text}'");
    }

    /// <summary>A row for each direction; what they measure is named once, beside any of them.</summary>
    private static void ReadRows(List<Line> lines, Draft draft)
    {
        var groups = new List<List<(int Index, int Direction)>>();
        foreach (var (index, line) in lines.Index())
        {
            var open = groups is [.., var last] && index - last[^1].Index < 5 ? last : null;
            if (DirectionOf(line, afterLength: open is [(_, 0)]) is { } direction)
            {
                if (direction == 0 || open is null)
                {
                    groups.Add([]);
                }

                groups[^1].Add((index, direction));
            }
        }

        var rows = draft.Tables.SelectMany(table => table).Where(row => row.Line.Topic == Topic.General).ToList();
        foreach (var group in groups.Where(group => group.Count > 1))
        {
            var beside = new Label([.. lines[group[0].Index..(group[^1].Index + 1)].Select(line => line.Text)]);
            var above = new Label(lines[Math.Max(0, group[0].Index - 1)].Text);
            var size = Array.Find(Sizes, size => beside.Has(size.Cue)) ?? Array.Find(Sizes, size => above.Has(size.Cue));
            foreach (var (index, direction) in group.Where(member => member.Direction < size?.Parameters.Length))
            {
                var (line, parameter) = (lines[index], size!.Parameters[direction]);
                draft.Add(rows.Find(row => ReferenceEquals(row.Line, line)) is { } row
                    ? Figures.Of(row, new(parameter, size.Cue))
                    : Prose.Stated(parameter, line.Text, line));
            }
        }
    }

    /// <summary>0 across, 1 down, 2 deep. "Width" is down where "length" has been across.</summary>
    private static int? DirectionOf(Line line, bool afterLength)
    {
        var text = string.Join(' ', line.Cells.Select(cell => cell.Text).Where(cell => cell.Count(letter => letter == ' ') < 12));
        var label = new Label(string.Concat(text.TakeWhile(letter => !char.IsDigit(letter))));
        return Product().IsMatch(line.Text) || Resolution().IsMatch(line.Text) ? null
            : label.Has(Across) ? 0 : label.Has(Width) ? afterLength ? 1 : 0 : label.Has(Down) ? 1 : label.Has(Deep) ? 2 : null;
    }

    [GeneratedRegex(
        @"(?<![0-9.])(?<across>[0-9]{3,4}) ?(\([HW]\)|horiz\w*\.?)? ?([x*] ?)?(3? ?\(?R\.? ?G\.? ?B\.? ?\)? ?|3 ?"
        + @"(?=x))?(\([HW]\) ?)?(x|\*|by) ?(?<down>[0-9]{3,4})(?![0-9]|\.[0-9]| ?mm)",
        RegexOptions.IgnoreCase)]
    private static partial Regex Resolution();

    private const string Factor =
        $@"(?<factor>(?<number>{Prose.Number}) ?(± ?[0-9.]+ ?)?(mm|[uμµ]m)? ?(\([^()]{{1,12}}\))? ?(mm)?)";

    [GeneratedRegex($@"{Factor}( ?[x*] ?{Factor}){{1,2}}", RegexOptions.IgnoreCase)]
    private static partial Regex Product();

    [GeneratedRegex("min|typ|max", RegexOptions.IgnoreCase)]
    private static partial Regex Mark();

    [GeneratedRegex(@"^[^:]*\) ?(?:mm)? ?\((typ|max)\.?\)", RegexOptions.IgnoreCase)]
    private static partial Regex SharedMark();

    [GeneratedRegex(@"^[0-9]?\.?[0-9]{1,3}$")]
    private static partial Regex Remainder();

    /// <param name="Parameters">Across, down and deep; none for a size that is not modelled.</param>
    private sealed record Size(Cue Cue, params Parameter[] Parameters);
}
