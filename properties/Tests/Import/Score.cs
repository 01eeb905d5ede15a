using PanelCheck.Panels;

namespace PanelCheck.Tests.Import;

/// <summary>How an imported model's rows compare with a true one's.</summary>
public sealed record Score(List<string> Right, List<string> Wrong, List<string> Missed)
{
    public int Total => Right.Count + Wrong.Count + Missed.Count;

    /// <summary>
    /// A row is right if every figure is the true one, wrong if any figure that it gives is not, and otherwise missed.
    /// A row that the truth lacks is wrong. An interval must also have the true events.
    /// </summary>
    public static Score Of(PanelModel imported, PanelModel truth)
    {
        var (score, found, wanted) = (new Score([], [], []), RowsOf(imported), RowsOf(truth));
        foreach (var key in wanted.Keys.Union(found.Keys))
        {
            var (got, want) =
                (found.GetValueOrDefault(key, ["-", "-", "-", "-"]), wanted.GetValueOrDefault(key, ["-", "-", "-", "-"]));
            var list = got.SequenceEqual(want) ? score.Right
                : got.Zip(want).Any(cell => cell.First != "-" && cell.First != cell.Second) ? score.Wrong
                : score.Missed;
            list.Add($"{truth.Name} {key}: {string.Join(" / ", got)}, truly {string.Join(" / ", want)}");
        }

        return score;
    }

    private static Dictionary<string, string[]> RowsOf(PanelModel panel) =>
        panel.Limits.Where(row => !row.IsBlank).Select(row => (Row: row, Span: "-"))
        .Concat(panel.Sequence.Intervals.Select(interval => (Row: (Limit)interval.Limit, interval.Span)))
        .ToDictionary(pair => pair.Row.Parameter.Key, string[] (pair) => [.. pair.Row.Figures.Select(Cell), pair.Span]);

    private static string Cell(Figure figure) => figure.Value is { } value ? $"{value:0.#########}" : figure.ToCell();
}
