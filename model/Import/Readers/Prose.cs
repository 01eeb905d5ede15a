using System.Text.RegularExpressions;
using PanelCheck.Import.Layout;
using PanelCheck.Import.Tables;
using PanelCheck.Import.Vocabulary;
using PanelCheck.Panels;

namespace PanelCheck.Import.Readers;

/// <summary>Reads figures that stand in running text: "8 typ / 16 max", "283.3 ± 0.3 mm", "-20 to +60".</summary>
internal static partial class Prose
{
    /// <summary>A number that is no part of a longer one or of a word.</summary>
    public const string Number =
        @"(?<![0-9.]|[A-WYZa-wyz])(?:[1-9][0-9]{0,2}(?:,[0-9]{3}){1,3}|[0-9]{1,9}(?:\.[0-9]{1,6})?)(?![0-9]|\.[0-9])";

    public static Limit? Typical(Parameter parameter, string number, string? unit, Line line) =>
        Of(parameter, unit, line, (Column.Typical, number));

    public static Limit? Of(Parameter parameter, string? unit, Line line, params (Column Column, string Number)[] cells) =>
        Figures.Of(parameter, [.. cells.Select(cell => (cell.Column, Entry.Of(cell.Number)))], unit, [], line.Citation);

    /// <summary>
    /// The figures that are marked min, typ or max, or else the first one, in the column <paramref name="unmarked"/>.
    /// </summary>
    public static Limit? Stated(Parameter parameter, string text, Line line, Column unmarked = Column.Typical)
    {
        var unit = UnitIn(text, parameter);
        if (Toleranced().Match(text) is { Success: true } spread)
        {
            var (middle, step) = (Entry.Parse(spread.Groups[1].Value), Entry.Parse(spread.Groups[2].Value));
            return Of(parameter, unit, line, (Column.Minimum, Text(middle - step)), (Column.Typical, Text(middle)),
                (Column.Maximum, Text(middle + step)));
        }

        var marked = (MarkFirst().IsMatch(text) ? MarkThenFigure() : FigureThenMark()).Matches(text)
            .Select(match => (Column: ColumnOf(match.Groups["mark"].Value), match.Groups["number"].Value))
            .DistinctBy(cell => cell.Column).ToArray();
        return marked.Length > 0 ? Of(parameter, unit, line, marked)
            : AnyFigure().Match(Aside().Replace(text, " ")) is { Success: true } first
                ? Of(parameter, unit, line, (unmarked, first.Value))
            : null;
    }

    /// <summary>The first unit in the text that the parameter can be in.</summary>
    public static string? UnitIn(string text, Parameter parameter) =>
        UnitWord().Matches(text).Select(word => Units.In(word.Value))
        .FirstOrDefault(unit => unit is not null && Unit.Find(unit, parameter.Unit.Quantity) is not null);

    public static Column ColumnOf(string mark) =>
        mark.ToUpperInvariant() switch { "MIN" => Column.Minimum, "MAX" => Column.Maximum, _ => Column.Typical };

    public static string Text(decimal number) => number.ToString(System.Globalization.CultureInfo.InvariantCulture);

    /// <summary>The first line on which a pattern is found, if need be with the line after it.</summary>
    public static (Match Match, Line Line)? Find(IEnumerable<Line> lines, Regex pattern) =>
        FindAll(lines, pattern).Select(found => ((Match, Line)?)found).FirstOrDefault();

    public static IEnumerable<(Match Match, Line Line)> FindAll(IEnumerable<Line> lines, Regex pattern)
    {
        var all = lines.Where(line => line.Topic is not (Topic.Revisions or Topic.Margin)).ToList();
        return all.Select(
            (line, index) =>
                (Match: pattern.Match(index + 1 < all.Count ? $"{line.Text} {all[index + 1].Text}" : line.Text), Line: line))
            .Where(found => found.Match.Success && found.Match.Index < found.Line.Text.Length);
    }

    [GeneratedRegex(@"\([^()]*\)")]
    public static partial Regex Aside();

    [GeneratedRegex($@"({Number}) ?(?:mm|g)? ?(?:±|\+/-) ?({Number})(?! ?%)")]
    private static partial Regex Toleranced();

    [GeneratedRegex(
        $@"(?<number>{Number}|TBD)( ?: ?1)? ?(cd/m2|[a-z]{{1,5}}\b)? ?[(\[]? ?([HVD], ?)?(?<mark>min|typ|max)",
        RegexOptions.IgnoreCase)]
    private static partial Regex FigureThenMark();

    [GeneratedRegex($@"\b(?<mark>min|typ|max)[.:)]* ?(?<number>{Number})", RegexOptions.IgnoreCase)]
    private static partial Regex MarkThenFigure();

    [GeneratedRegex(@"^[^0-9]*\b(min|typ|max)[.:)]* ?[0-9]", RegexOptions.IgnoreCase)]
    private static partial Regex MarkFirst();

    [GeneratedRegex($@"{Number}|\bTBD\b")]
    private static partial Regex AnyFigure();

    [GeneratedRegex(@"cd/m2?|[A-Za-zμµ]+|""|''", RegexOptions.IgnoreCase)]
    private static partial Regex UnitWord();
}
