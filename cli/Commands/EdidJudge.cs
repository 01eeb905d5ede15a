using PanelCheck.Cli.Edid;
using PanelCheck.Cli.Output;
using PanelCheck.Edid;
using PanelCheck.Formats.Edids;
using PanelCheck.Oracles;
using PanelCheck.Oracles.Edid;
using PanelCheck.Panels;

namespace PanelCheck.Cli.Commands;

internal static class EdidJudge
{
    /// <summary>The report on one EDID. Batches call this on several threads at once.</summary>
    /// <param name="panel">The datasheet to hold it against; without one, built-in panels are only named.</param>
    public static Report Judge(string source, EdidDump dump, PanelModel? panel)
    {
        var bytes = dump.Bytes.ToArray();
        var check = EdidOracle.Check(bytes);
        if (dump.StrayBytes > 0)
        {
            var stray = Words.Count(dump.StrayBytes, "byte");
            check.Assessment.Skip($"{stray} after the EDID", "neither padding nor one of its blocks");
        }

        var result = panel is null ? new Assessment() : PanelEdidOracle.Check(panel, bytes);
        result.Add(check.Assessment);
        var inventory = EdidInventory.Of(bytes);
        var matches = panel is null ? PanelMatch.AmongBuiltIn(bytes, inventory) : [PanelMatch.Of(panel, bytes)];
        var differences = panel?.Edid is { } printed ? EdidDifference.Between(printed.Bytes.Span, bytes) : null;
        var detail = new PanelEdidDetail(new EdidDetail(bytes, check, inventory), matches, differences) { Panel = panel };
        return new(source, panel?.Name, result, detail)
        {
            Origin = new() { Line = dump.Line, EdidOffset = dump.Offset },
        };
    }
}
