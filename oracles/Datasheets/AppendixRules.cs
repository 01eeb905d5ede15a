using PanelCheck.Panels;

namespace PanelCheck.Oracles;

/// <summary>The table in which a datasheet prints its EDID, against itself.</summary>
internal static class AppendixRules
{
    private static readonly Rule Columns = new(
        "edid-table-columns", Severity.Error,
        "The hex, binary and decimal columns of the EDID appendix give the same byte.",
        "One column was edited and the others were not, so what is programmed depends on which one is copied.");

    public static IReadOnlyList<Rule> All { get; } = [Columns];

    public static void Check(PanelModel panel, Ledger ledger)
    {
        foreach (var conflict in panel.Edid?.Conflicts ?? [])
        {
            ledger.Judged(ModelKeys.Edid);
            ledger.Add(Columns.At(
                Location.OfBytes(conflict.Offset, 1) with { Citation = conflict.Citation },
                $"The row's columns disagree: {conflict.Cells}. "
                + $"The other checks take it as {panel.Edid!.Bytes.Span[conflict.Offset]:X2}.",
                "one value in every column",
                conflict.Cells));
        }
    }
}
