using PanelCheck.Oracles.Edid;
using PanelCheck.Panels;

namespace PanelCheck.Oracles;

/// <summary>Everything that is wrong in one datasheet: in its tables, in its EDID, and between the two.</summary>
/// <param name="Edid">What the standards say of the datasheet's EDID; null where it has none.</param>
public sealed record Lint(Assessment Assessment, EdidCheck? Edid)
{
    /// <summary>A datasheet's summary page alone has more rows than this.</summary>
    private const int FewestRowsRead = 10;

    /// <summary>An EDID table that starts within this many lines has no datasheet before it.</summary>
    private const int LongestHeading = 30;

    /// <summary>The subjects for which the model has figures. The assessment lists what was not checked within them.</summary>
    public IReadOnlyList<string> Checked { get; private init; } = [];

    public static Lint Of(PanelModel panel) => Of(panel, null);

    /// <summary>
    /// The same for a model that the importer made. A person writes down what matters, but a small
    /// import means that the datasheet was not read, which is an error.
    /// </summary>
    public static Lint OfImport(PanelModel panel)
    {
        var rows =
            panel.AllRows.Where(row => row.HasFigure()).DistinctBy(row => row.Parameter).Count();
        var read = Wording.Counted(rows, "row") + (panel.Edid is null ? "" : " and an EDID");
        var isAppendixAlone =
            panel.Edid?.Citation is { Page: 1 } or { Page: null, Line: <= LongestHeading };
        return Of(panel, rows >= FewestRowsRead || isAppendixAlone ? null : DatasheetOracle.NothingJudged.At(
            "the datasheet", $"Next to nothing was read from the datasheet's tables: {read}.",
            $"at least {FewestRowsRead} rows of figures", read));
    }

    private static Lint Of(PanelModel panel, Finding? tooLittle)
    {
        var ledger = new Ledger(Scope.Datasheet, panel);
        ledger.Add(tooLittle);
        DatasheetOracle.Check(panel, ledger);
        var subjects = DatasheetOracle.SubjectsOf(panel);
        if (panel.Edid is not { } printed)
        {
            ledger.Skip("EDID", Reason.InModel("the model has none"));
            return new(DatasheetOracle.Close(ledger), null) { Checked = [.. subjects] };
        }

        var standard = EdidJudge.CheckPrinted(panel, printed, ledger);
        return new(DatasheetOracle.Close(ledger), standard)
        {
            Checked = [.. subjects, "the EDID against its standards and the tables"],
        };
    }
}
