using System.Globalization;
using System.Text.RegularExpressions;
using PanelCheck.Import.Layout;
using PanelCheck.Import.Tables;
using PanelCheck.Import.Vocabulary;

namespace PanelCheck.Import.Readers;

/// <param name="Number">12 for T12; null for a lettered label such as tA.</param>
internal sealed record IntervalRow(string Name, int? Number, Row Row);

/// <summary>Finds the rows of the power-sequence tables, and mends their labels from their order.</summary>
internal static partial class IntervalRows
{
    private const int MostRows = 100;

    public static List<IntervalRow> In(Draft draft)
    {
        var rows = LimitTables.In(draft.Sheet.About(Topic.Sequence), draft.Sheet.IsExact,
            line => line.Words.Count > 1 && IsLabelLike(line.Words[0].Text))
            .SelectMany(table => table).Take(MostRows).Select(row => (Row: row, Label: LabelOf(row)))
            .Where(row => row.Label is not null || row.Row.HasFigures || IsLabelLike(row.Row.Line.Words[0].Text)).ToList();
        var found = new List<IntervalRow>();
        foreach (var (index, (row, label)) in rows.Index())
        {
            var (number, expected) = (NumberOf(label), (found.LastOrDefault()?.Number ?? 0) + 1);
            var later = rows.Skip(index + 1).Select(other => NumberOf(other.Label)).OfType<int>().ToList();
            if (number > expected && later.Contains(number.Value))
            {
                // A label from the figure beside the table.
                continue;
            }

            var isLettered = label is ['t', >= 'A' and <= 'Z'];
            var isDamaged = !isLettered && !(number >= expected) && !draft.Sheet.IsExact && !later.Contains(expected)
                && later.Count > 0 && !IsTaken($"T{expected}")
                && later[0] - expected <= rows.Skip(index + 1).TakeWhile(other => NumberOf(other.Label) is null).Count() + 1;
            if (isDamaged)
            {
                var read = label ?? (row.Own.Count > 0 ? row.Own[0].Text : "");
                draft.Note(NoteKind.Repair, $"The label '{read}' is T{expected}, by its place in the table.", row.Line.Citation);
                found.Add(new($"T{expected}", expected, row));
            }
            else if (label is not null && !IsTaken(label))
            {
                found.Add(new(label, number, row));
            }
        }

        return found;

        bool IsTaken(string name) => found.Exists(other => other.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
    }

    private static bool IsLabelLike(string word) => word is ['T', _] or ['T', _, >= '0' and <= '9'] || Label().IsMatch(word);

    /// <summary>A description follows its label; without one, the label is the last word before the figures.</summary>
    private static string? LabelOf(Row row) => Line.CellsOf(row.Own).Select(cell => cell.Text.Replace(" ", "")).Take(1)
        .Concat(row.Own.Take(1).Concat(row.Own.TakeLast(1)).Select(word => word.Text)).FirstOrDefault(Label().IsMatch);

    private static int? NumberOf(string? label) =>
        label is not null && int.TryParse(label.AsSpan(1), CultureInfo.InvariantCulture, out var number) ? number : null;

    [GeneratedRegex("^([Tt][1-9][0-9]?|t[A-Z])$")]
    private static partial Regex Label();
}
