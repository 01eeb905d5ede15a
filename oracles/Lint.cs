using PanelCheck.Oracles.Edid;
using PanelCheck.Panels;

namespace PanelCheck.Oracles;

/// <summary>Everything that is wrong in one datasheet: in its tables, in its EDID, and between the two.</summary>
/// <param name="Edid">What the standards say of the datasheet's EDID; null where it has none.</param>
public sealed record Lint(Assessment Assessment, EdidCheck? Edid)
{
    /// <summary>The subjects for which the model has figures. The assessment lists what was not checked within them.</summary>
    public IReadOnlyList<string> Checked { get; private init; } = [];

    public static Lint Of(PanelModel panel)
    {
        var result = DatasheetOracle.Check(panel);
        var subjects = DatasheetOracle.SubjectsOf(panel);
        if (panel.Edid is not { } printed)
        {
            result.Skip("EDID", "the model has none");
            return new(result, null) { Checked = [.. subjects] };
        }

        var standard = EdidOracle.Check(printed.Bytes.Span);
        foreach (var part in new[] { PanelEdidOracle.Check(panel, printed.Bytes.Span), standard.Assessment })
        {
            result.Add(part, finding => Cited(finding, printed));
        }

        return new(result, standard) { Checked = [.. subjects, "the EDID against its standards and the tables"] };
    }

    private static Finding Cited(Finding finding, PrintedEdid edid)
    {
        var cited = finding with { Where = $"{edid.Citation}, {finding.Where}" };
        return edid.Doubt is null
            ? cited
            : cited.Saying($"This hangs on an uncertain reading: {edid.Doubt}.").AtMost(Severity.Warning);
    }
}
