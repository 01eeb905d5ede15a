using PanelCheck.Cli.Edid;
using PanelCheck.Cli.Output;
using PanelCheck.Formats.Edids;
using PanelCheck.Oracles.Edid;

namespace PanelCheck.Cli.Commands;

internal static class EdidJudge
{
    /// <summary>The report on one EDID. Batches call this on several threads at once.</summary>
    public static Report Judge(string source, EdidDump dump)
    {
        var bytes = dump.Bytes.ToArray();
        var check = EdidOracle.Check(bytes);
        if (dump.StrayBytes > 0)
        {
            var stray = Words.Count(dump.StrayBytes, "byte");
            check.Assessment.Skip($"{stray} after the EDID", "neither padding nor one of its blocks");
        }

        return new Report(source, null, check.Assessment, new EdidDetail(bytes, check));
    }
}
