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

    public static void Check(PanelModel panel, Assessment result)
    {
        foreach (var conflict in panel.Edid?.Conflicts ?? [])
        {
            result.Add(Columns.At(
                $"{conflict.Citation}, EDID byte 0x{conflict.Offset:X2}",
                $"The row's columns disagree: {conflict.Cells}. "
                + $"The other checks take it as {panel.Edid!.Bytes.Span[conflict.Offset]:X2}.",
                "one value in every column",
                conflict.Cells));
        }
    }
}
