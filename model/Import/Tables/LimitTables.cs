using System.Text.RegularExpressions;
using PanelCheck.Import.Layout;
using PanelCheck.Import.Vocabulary;

namespace PanelCheck.Import.Tables;

/// <summary>One row under a minimum, typical and maximum header.</summary>
/// <param name="Own">The words before its figures.</param>
/// <param name="Tail">The words after them.</param>
internal sealed record Row(Line Line, ValueColumns Columns, Values Values, IReadOnlyList<Word> Own, IReadOnlyList<Word> Tail)
{
    /// <summary>The lines without figures that are closer to this row than to another: wrapped and merged cells.</summary>
    public List<Line> Neighbours { get; } = [];

    /// <summary>The last line such as "BACKLIGHT :" above it in its table.</summary>
    public string Subhead { get; init; } = "";

    public Label Label => field ??= Label.Of(Own);

    /// <summary>Its label with the parts that wrap above and below.</summary>
    public Label WideLabel => field ??= new([.. LabelLines.SelectMany(Line.CellsOf).Select(cell => cell.Text)]);

    public IEnumerable<IEnumerable<Word>> LabelLines => Neighbours.Append(Line).OrderBy(line => line.Y)
        .Select(line => ReferenceEquals(line, Line)
            ? Own
            : line.Words.Where(word => line.Spacing == Spacing.Loose || word.Centre < Columns.Left));

    public bool HasFigures => Values.Entries.Any(entry => entry.HasFigure);

    /// <summary>The unit that the row states for itself.</summary>
    public string? Unit => Values.Entries.Select(entry => entry.Unit).FirstOrDefault(unit => unit is not null)
        ?? Tail.Take(1).Concat(Own.Where(word => word.Text is ['[', .., ']'])).Select(word => Units.In(word.Text))
            .FirstOrDefault(unit => unit is not null)
        ?? Columns.Unit;

    /// <summary>Units that may be the row's, from a cell that it shares with others.</summary>
    public IEnumerable<string> NearbyUnits => Neighbours.SelectMany(line => line.Cells).Concat(Line.CellsOf(Own))
        .Select(cell => Units.In(cell.Text)).OfType<string>();
}

/// <summary>Finds every table of limits, and its rows.</summary>
internal static partial class LimitTables
{
    private const int LongestGap = 30;
    private const int FarthestNeighbour = 3;

    /// <param name="startsRow">Tells a row that has no figures from the wrapped part of another.</param>
    public static List<List<Row>> In(IEnumerable<Line> lines, bool isExact, Func<Line, bool>? startsRow = null)
    {
        var tables = new List<(List<ValueColumns> Sets, List<Line> Lines)>();
        var isOpen = false;
        foreach (var line in lines.Where(line => line.Topic is not (Topic.Margin or Topic.Revisions)))
        {
            if (ValueColumns.Headed(line) is [_, ..] sets)
            {
                tables.Add((sets, []));
                isOpen = true;
            }
            else if (isOpen && (isOpen = !line.IsHeading && !StartsNotes(line, tables[^1].Sets[0])))
            {
                tables[^1].Lines.Add(line);
            }
        }

        return tables.ConvertAll(table => RowsOf(table.Sets, table.Lines, isExact, startsRow));
    }

    private static bool StartsNotes(Line line, ValueColumns columns) =>
        Note().IsMatch(line.Text) && (line.Spacing == Spacing.Loose || line.Words[0].Left < columns.Left);

    private static List<Row> RowsOf(List<ValueColumns> sets, List<Line> lines, bool isExact, Func<Line, bool>? startsRow)
    {
        var (rows, between, subhead) = (new List<Row>(), new List<Line>(), "");
        foreach (var line in lines.TakeWhile(_ => between.Count < LongestGap))
        {
            var found = RowsOn(line, sets, isExact).Select(row => row with { Subhead = subhead }).ToList();
            if (found.Count == 0 && startsRow?.Invoke(line) == true)
            {
                var own = line.Words.Where(word => line.Spacing == Spacing.Loose || word.Centre < sets[0].Left);
                found.Add(new(line, sets[0], new([], 0, 0, IsPlaced: false), [.. own], []));
            }

            if (found.Count > 0)
            {
                Share(between, rows.LastOrDefault(), found[0]);
                rows.AddRange(found);
            }
            else if (Subhead().IsMatch(line.Text))
            {
                subhead = line.Text[0] == '(' ? $"{subhead} {line.Text}" : line.Text;
            }
            else
            {
                between.Add(line);
            }
        }

        Share(between, rows.LastOrDefault(), null);
        return [.. rows.OrderBy(row => sets.IndexOf(row.Columns))];
    }

    private static IEnumerable<Row> RowsOn(Line line, List<ValueColumns> sets, bool isExact)
    {
        var from = 0;
        foreach (var columns in sets)
        {
            if (columns.Read(line, from, isExact) is not { } values)
            {
                continue;
            }

            var row = new Row(
                line, columns, values, [.. line.Words.Take(values.Start).Skip(from)], [.. line.Words.Skip(values.End)]);
            from = values.End;
            if (Halves(values, isExact) is [var upper, var lower])
            {
                yield return row with { Values = upper };
                yield return row with { Values = lower, Own = [] };
            }
            else if (row.HasFigures || values.Entries.Count(entry => entry.Kind is EntryKind.Dash or EntryKind.Relative) > 1)
            {
                yield return row;
            }
        }
    }

    /// <summary>Two rows that a converter ran into one: "40 10 | 45 15".</summary>
    private static Values[] Halves(Values values, bool isExact)
    {
        var cells = values.Entries.Select(entry => entry.Text.Split(' ').Select(part => Entry.Of(part, isExact)).ToArray())
            .ToList();
        var doubled = cells.Count(parts => parts is [{ Kind: EntryKind.Number }, { Kind: EntryKind.Number }]);
        return doubled > 1 && cells.TrueForAll(parts => parts.Length == 2 || !parts[0].HasFigure)
            ? [values with { Entries = cells.ConvertAll(parts => parts[0]) },
                values with { Entries = cells.ConvertAll(parts => parts[^1]) }]
            : [];
    }

    /// <summary>Gives each line between two rows to the nearer, or to both where it stands midway.</summary>
    private static void Share(List<Line> between, Row? above, Row? below)
    {
        // Text in the order that it was drawn has each cell's lines in turn, so figures alone follow their label.
        if (below is { Line.Spacing: Spacing.Loose, Own.Count: 0 } && between.Count > 0)
        {
            above = null;
        }

        foreach (var (index, line) in between.Index())
        {
            // Blank lines in text say nothing about distance.
            var (up, down) = line.Citation.Line is null
                ? (line.Y - above?.Line.Y, below?.Line.Y - line.Y)
                : (above is null ? null : index + 1, below is null ? null : (double?)(between.Count - index));
            if (index < FarthestNeighbour && !(up > down * 1.3))
            {
                above?.Neighbours.Add(line);
            }

            if (between.Count - index <= FarthestNeighbour && !(down > up * 1.3))
            {
                below?.Neighbours.Add(line);
            }
        }

        between.Clear();
    }

    [GeneratedRegex(@"^\[?Notes? ?([0-9(:).\]]|$)", RegexOptions.IgnoreCase)]
    private static partial Regex Note();

    [GeneratedRegex(@"^((LED )?Back ?light|Logic|Module|LCD|Panel|Lamp) ?:|^\( ?with(out)? LED driver", RegexOptions.IgnoreCase)]
    private static partial Regex Subhead();
}
