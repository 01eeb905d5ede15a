using PanelCheck.Cli.Output;
using PanelCheck.Edid;
using PanelCheck.Formats.Edids;
using PanelCheck.Oracles;
using PanelCheck.Oracles.Edid;
using PanelCheck.Panels;

namespace PanelCheck.Cli.Edid;

internal static class EdidReport
{
    /// <summary>The report on one EDID. Batches call this on several threads at once.</summary>
    /// <param name="panel">The datasheet to hold it against; without one, built-in panels are only named.</param>
    public static Report Of(string source, EdidDump dump, PanelModel? panel)
    {
        var (assessment, standards) = EdidJudge.Check(dump, panel);
        var bytes = dump.Bytes.ToArray();
        var inventory = EdidInventory.Of(bytes);
        var matches = panel is null
            ? PanelMatch.AmongBuiltIn(bytes, inventory)
            : [PanelMatch.Of(panel, bytes)];
        var differences = panel?.Edid is { } printed
            ? EdidDifference.Between(printed.Bytes.Span, bytes)
            : null;
        var detail = new PanelEdidDetail(
            new EdidDetail(bytes, standards, inventory), matches, differences)
        { Panel = panel };
        var origin = new Origin { Line = dump.Line, EdidOffset = dump.Offset };
        return new(source, panel?.Name, assessment, detail) { Origin = origin };
    }
}
