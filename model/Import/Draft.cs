using PanelCheck.Import.Layout;
using PanelCheck.Import.Tables;
using PanelCheck.Panels;

namespace PanelCheck.Import;

/// <summary>The model so far, which each reader adds to.</summary>
internal sealed class Draft(Sheet sheet)
{
    public Sheet Sheet => sheet;

    public PanelModel Panel { get; set; } = new(PanelModel.Unnamed);

    public List<ImportNote> Notes { get; } = [.. sheet.Notes];

    public List<List<Row>> Tables { get; } = LimitTables.In(sheet.Lines, sheet.IsExact);

    public bool Has(Parameter parameter) => Panel.Limits.Any(limit => limit.Parameter == parameter);

    /// <summary>Adds a row, unless its parameter has one: later rows are for other conditions.</summary>
    public void Add(Limit? limit)
    {
        if (limit is not null && !Has(limit.Parameter)
            && (!limit.IsBlank || limit.Figures.Any(figure => figure.Certainty == Certainty.Uncertain)))
        {
            Panel = Panel.With(limit);
        }
    }

    /// <summary>Adds a figure from a summary or note, as a restatement where a table has given it already.</summary>
    public void Restate(Limit? limit)
    {
        if (limit is { IsBlank: false } && Has(limit.Parameter))
        {
            var isNew = !Panel.AllRows.Any(
                row => row.Parameter == limit.Parameter && row.Citation.Section == limit.Citation.Section);
            Panel = isNew ? Panel with { Restatements = [.. Panel.Restatements, limit] } : Panel;
        }

        Add(limit);
    }

    /// <summary>The model with its rows in the order that a model file has them, so that both give one report.</summary>
    public PanelModel InFileOrder()
    {
        var order = Parameters.All.Index().ToDictionary(parameter => parameter.Item, parameter => parameter.Index);
        return Panel with
        {
            Limits = [.. Panel.Limits.OrderBy(row => order[row.Parameter])],
            Restatements =
                [.. Panel.Restatements.GroupBy(row => row.Citation.Section)
                    .SelectMany(rows => rows.OrderBy(row => order[row.Parameter]))],
        };
    }

    public void Note(NoteKind kind, string text, Citation citation = default) => Notes.Add(new(kind, text, citation));
}
