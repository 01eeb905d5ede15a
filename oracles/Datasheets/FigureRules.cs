using PanelCheck.Panels;

namespace PanelCheck.Oracles;

/// <summary>What holds for every row of every table.</summary>
internal static class FigureRules
{
    private static readonly Rule Order = new(
        "limit-order", Severity.Error,
        "In every row, minimum <= typical <= maximum.",
        "No part can meet such a row, or a typical part fails it. Often two columns are swapped or a decimal point is lost.");

    private static readonly Rule StatedTwice = new(
        "figure-stated-twice", Severity.Warning,
        "A figure that is printed twice is the same both times, to the digits shown.",
        "One place was revised and the other was not, so readers design to different figures.");

    private static readonly Rule Tbd = new(
        "value-tbd", Severity.Info,
        "No figure is still to be decided.",
        "Nothing can be checked against such a figure, and it may change: ask the vendor for the final datasheet.");

    public static IReadOnlyList<Rule> All { get; } = [Order, StatedTwice, Tbd];

    public static void Check(PanelModel panel, Ledger ledger)
    {
        foreach (var row in panel.AllRows)
        {
            CheckOrder(row, ledger);
            NoteOpenFigures(row, ledger);
        }

        foreach (var statements in panel.Limits.Concat(panel.Restatements).GroupBy(row => row.Parameter))
        {
            foreach (var column in Enum.GetValues<Column>())
            {
                CheckAgreement(
                    [.. statements.Where(row => row[column].Value is not null)], column, ledger);
            }
        }
    }

    /// <summary>The first two columns that are the wrong way round, if any.</summary>
    public static (Column Low, Column High)? Disorder(Limit row)
    {
        (Column Low, Column High)[] pairs =
            [(Column.Minimum, Column.Maximum), (Column.Minimum, Column.Typical), (Column.Typical, Column.Maximum)];
        foreach (var pair in pairs)
        {
            var (low, high) = (row[pair.Low], row[pair.High]);
            if (low.Value > high.Value || ((low.IsStrict || high.IsStrict) && low.Value >= high.Value))
            {
                return pair;
            }
        }

        return null;
    }

    private static void CheckOrder(Limit row, Ledger ledger)
    {
        // A row in order is not thereby right, so this settles nothing.
        if (row.Figures.Count(figure => figure.Value is not null) > 1)
        {
            ledger.Judged();
        }

        if (Disorder(row) is var (low, high))
        {
            ledger.Add(Order.At(
                Place.Of(row),
                $"The {low.Name()} {row.Parameter.Title}, {row[low]}, is not below the {high.Name()}, {row[high]}.",
                "minimum <= typical <= maximum",
                row.Unit.Label(string.Join(" / ", row.Figures.Select(figure => figure.ToCell())))).Noting(row[low], row[high]));
        }
    }

    private static void NoteOpenFigures(Limit row, Ledger ledger)
    {
        foreach (var column in Enum.GetValues<Column>())
        {
            var (figure, name) = (row[column], $"{column.Name()} {row.Parameter.Title}");
            if (figure.Kind == FigureKind.Tbd)
            {
                ledger.Add(Tbd.At(Place.Of(row), $"The {name} is TBD.", "a figure", "TBD"));
            }
            else if (figure.Certainty == Certainty.Provisional)
            {
                ledger.Add(
                    Tbd.At(
                        Place.Of(row), $"The {name} of {figure} is not final: {figure.Remark}.",
                        "a final figure", "TBD"));
            }
            else if (figure.Certainty == Certainty.Uncertain)
            {
                ledger.Skip(
                    $"{name} ({row.Citation})", Reason.InModel($"uncertain; {figure.Remark}"));
            }
        }
    }

    private static void CheckAgreement(List<Limit> statements, Column column, Ledger ledger)
    {
        static bool Differ(Figure a, Figure b) => Math.Abs(a.Value - b.Value ?? 0) * 2 > Math.Max(a.Resolution, b.Resolution);
        if (statements is not [var first, _, ..])
        {
            return;
        }

        ledger.Judged(first);
        if (statements.FindAll(row => Differ(row[column], first[column])) is [_, ..] others)
        {
            var readings = string.Join(" and ", others.Select(row => $"{row[column]} in {row.Citation}"));
            ledger.Add(StatedTwice.At(
                Place.Of([first, .. others]),
                $"The {column.Name()} {first.Parameter.Title} is {first[column]} in {first.Citation}, but {readings}.",
                first[column].ToString(),
                others[0][column].ToString()).Noting(first[column], others[0][column]));
        }
    }
}
