using System.Text.RegularExpressions;
using PanelCheck.Import.Layout;
using PanelCheck.Import.Vocabulary;
using PanelCheck.Panels;

namespace PanelCheck.Import.Tables;

/// <summary>Some entries of a line, and the range of its words that they take up.</summary>
/// <param name="IsPlaced">Whether there is one entry for each column, so that each one's column is known.</param>
internal sealed record Values(IReadOnlyList<Entry> Entries, int Start, int End, bool IsPlaced = true);

/// <summary>A table's minimum, typical and maximum columns, as its header places them.</summary>
internal sealed partial class ValueColumns
{
    private readonly Spacing spacing;
    private readonly List<double> centres;
    private readonly double[] edges;

    private ValueColumns(Line header, List<(Column Column, int Index)> heads)
    {
        centres = heads.ConvertAll(head => CentreOf(header, head.Index));
        var (first, last) = (centres[0], centres[^1]);
        (spacing, Columns) = (header.Spacing, heads.ConvertAll(head => head.Column));
        edges = [first - ((centres[1] - first) / 2), .. centres.Zip(centres.Skip(1), (a, b) => (a + b) / 2),
            last + ((last - centres[^2]) / 2)];
        Unit = header.Words.Skip(heads[0].Index).Take(2).Select(word => Bracketed().Match(word.Text).Value)
            .Select(Units.In).FirstOrDefault(unit => unit is not null);
    }

    public IReadOnlyList<Column> Columns { get; }

    /// <summary>The unit in a header such as "Min (ms)".</summary>
    public string? Unit { get; }

    public double Left => edges[0];

    /// <summary>The sets of columns that a line heads: two for tables side by side, and none if it is no header.</summary>
    public static List<ValueColumns> Headed(Line line)
    {
        var sets = new List<List<(Column Column, int Index)>>();
        foreach (var (index, word) in line.Words.Index())
        {
            if (ColumnOf(word.Text) is { } column)
            {
                if (sets is not [.., var open] || index - open[^1].Index > 2 || open.Exists(head => head.Column == column))
                {
                    sets.Add([]);
                }

                sets[^1].Add((column, index));
            }
        }

        var isProse = sets.Count == 0 || line.Words.Skip(Math.Max(0, sets[0][0].Index - 1))
            .Take(sets[0][^1].Index - sets[0][0].Index + 2)
            .Any(word => word.Text.Any(char.IsDigit) || word.Text is "and" or "or" or "/");
        return isProse ? [] : [.. sets.Where(set => set.Count > 1).Select(set => new ValueColumns(line, set))];
    }

    /// <summary>The line's entries, from word <paramref name="from"/> on: by where they stand, or else by their order.</summary>
    public Values? Read(Line line, int from, bool isExact)
    {
        var isAligned = spacing != Spacing.Loose && line.Spacing == spacing;
        var placed = isAligned ? ByPosition(line, from, isExact) : null;
        if (placed is not null && placed.Entries.All(entry => entry.Kind != EntryKind.Illegible) && !IsShifted(line, placed))
        {
            return placed;
        }

        var ordered = ByOrder(line, from, isExact, byCell: isAligned);
        return !isAligned || ordered is { IsPlaced: true } ? ordered : placed;
    }

    private static Column? ColumnOf(string word) => Head().Match(word) is { Success: true } match
        ? match.Groups["min"].Success ? Column.Minimum : match.Groups["max"].Success ? Column.Maximum : Column.Typical
        : null;

    private static double CentreOf(Line header, int index) =>
        index + 1 < header.Words.Count && header.Words[index + 1] is { Text: ['(' or '[', ..] } unit
            && unit.Cell == header.Words[index].Cell
            ? (header.Words[index].Left + unit.Right) / 2
            : header.Words[index].Centre;

    /// <summary>Whether a figure stands just outside the columns while one of them is empty, as when a row slips.</summary>
    private static bool IsShifted(Line line, Values placed) =>
        line.Citation.Line is not null && line.Spacing == Spacing.Measured
            && placed.Entries.Any(entry => entry.Kind == EntryKind.Empty)
        && ((placed.Start > 0 && Entry.Of(line.Words[placed.Start - 1].Text).HasFigure)
            || (placed.End + 1 < line.Words.Count && Units.In(line.Words[placed.End + 1].Text) is not null));

    private Values? ByPosition(Line line, int from, bool isExact)
    {
        var inside = line.Words.Index().Skip(from).Where(word => word.Item.Centre >= edges[0] && word.Item.Centre < edges[^1])
            .ToList();

        // A label may run into the first column.
        var overhang = inside.TakeWhile(word => word.Index > 0 && line.Words[word.Index - 1].Cell == word.Item.Cell
            && Entry.Of(word.Item.Text).Kind is EntryKind.Illegible or EntryKind.Relative).Count();
        inside.RemoveRange(0, overhang);

        var isProse = inside.Any(word => line.Words.Count(other => other.Cell == word.Item.Cell) > 6);
        if (inside.Count == 0 || isProse)
        {
            return null;
        }

        // The outer columns' edges are guesses, and may take in a symbol or a unit.
        var cells = Columns.Select(
            (_, column) => inside.Where(word => word.Item.Centre >= edges[column] && word.Item.Centre < edges[column + 1])
            .GroupBy(word => word.Item.Cell)
            .MinBy(cell => Math.Abs(cell.Average(word => word.Item.Centre) - centres[column]))?.ToList() ?? []).ToList();
        var taken = cells.SelectMany(cell => cell).Select(word => word.Index).ToList();
        return taken.Count == 0 ? null
            : new(cells.ConvertAll(cell => Entry.Of(Line.Join(cell.Select(word => word.Item)), isExact)), taken.Min(),
                taken.Max() + 1);
    }

    private Values? ByOrder(Line line, int from, bool isExact, bool byCell)
    {
        var runs = new List<List<(Entry Entry, int Index)>> { new() };
        bool IsNumber(int index) => index < line.Words.Count && Entry.Of(line.Words[index].Text).Kind == EntryKind.Number;
        foreach (var (index, word) in line.Words.Index().Skip(from))
        {
            // Out of its column, "(1)" or "4,7" points to a note, and a number among words is part of a label.
            var entry = Entry.Of(word.Text, isExact);
            var isValue = entry.Kind != EntryKind.Illegible && !NoteMark().IsMatch(word.Text)
                && (index == 0 || line.Words[index - 1].Text is not ("Note" or "CIE" or [>= '0' and <= '9', ',']))
                && (entry.Kind != EntryKind.Relative || runs[^1].Count > 0 || word.Text.Contains('-'))
                && !(byCell && line.Words.Count(other => other.Cell == word.Cell) > 1);

            // "72 BU 88": a cell that OCR has spoilt still holds its place.
            var isSpoilt = !isExact && !byCell && entry.Kind == EntryKind.Illegible && runs[^1] is [{ Entry.Unit: null }]
                && Columns.Count == 3 && IsNumber(index - 1) && IsNumber(index + 1) && !IsNumber(index + 2)
                && word.Text.Length == line.Words[index + 1].Text.Length && word.Text.Length > 1 && Units.In(word.Text) is null;
            if (isValue || isSpoilt)
            {
                runs[^1].Add((entry, index));
            }
            else if (runs[^1].Count > 0)
            {
                runs.Add([]);
            }
        }

        bool HasUnit(List<(Entry Entry, int Index)> run) => run[^1].Entry.Unit is not null
            || (run[^1].Index + 1 < line.Words.Count && line.Words[run[^1].Index + 1].Text is var next
                && (next[0] == '[' || Units.In(next) is not null));
        var best = runs.Where(run => run.Count > 1 || run.Exists(value => value.Entry.HasFigure))
            .MaxBy(run =>
                (Math.Min(run.Count, Columns.Count), run.Exists(value => value.Entry.HasFigure), HasUnit(run), run[0].Index));
        if (best is null)
        {
            return null;
        }

        // After a figure with its own unit, a speck is no dash.
        if (best is [.., { Entry.Unit: not null }, { Entry: { Kind: EntryKind.Dash, Text: not ['-', ..] } }])
        {
            best.RemoveAt(best.Count - 1);
        }

        // In "80 (45) - -" the bracketed figure is for another condition.
        if (best.Count > Columns.Count)
        {
            best = best.Where((value, place) =>
                value.Entry.Text is not ['(', .., ')'] || place == 0 || best[place - 1].Entry.Text is not [>= '0' and <= '9', ..])
                .ToList();
        }

        // Of too many, those next to the unit count; without a unit, the spare ones are notes.
        var kept = (HasUnit(best) ? best.TakeLast(Columns.Count) : best.Take(Columns.Count)).ToList();
        return new(kept.ConvertAll(value => value.Entry), kept[0].Index, kept[^1].Index + 1, kept.Count == Columns.Count);
    }

    [GeneratedRegex(
        @"^[(\[]?((?<min>min(imum)?)|typ(ical|e)?|nom(inal)?|(?<max>max(imum)?))[.,]?([(\[]\w+)?[)\]]?$",
        RegexOptions.IgnoreCase)]
    private static partial Regex Head();

    [GeneratedRegex(@"[(\[]\w+[)\]]")]
    private static partial Regex Bracketed();

    [GeneratedRegex(@"^(\([0-9]\)|[0-9](,[0-9])+)$")]
    private static partial Regex NoteMark();
}
