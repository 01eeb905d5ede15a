using PanelCheck.Oracles.Edid;
using PanelCheck.Panels;

namespace PanelCheck.Oracles;

/// <summary>Everything that is wrong in one datasheet: in its tables, in its EDID, and between the two.</summary>
/// <param name="Edid">What the standards say of the datasheet's EDID; null where it has none.</param>
public sealed record Lint(Assessment Assessment, EdidCheck? Edid)
{
    public static Lint Of(PanelModel panel)
    {
        var result = DatasheetOracle.Check(panel);
        if (panel.Edid is not { } printed)
        {
            result.Skip("EDID", "the model has none");
            return new(result, null);
        }

        var standard = EdidOracle.Check(printed.Bytes.Span);
        foreach (var part in new[] { PanelEdidOracle.Check(panel, printed.Bytes.Span), standard.Assessment })
        {
            result.Add(part, finding => finding with { Where = $"{printed.Citation}, {finding.Where}" });
        }

        return new(result, standard);
    }
}
