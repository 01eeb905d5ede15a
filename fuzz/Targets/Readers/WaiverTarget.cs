using PanelCheck.Oracles;
using PanelCheck.Panels;
using PanelCheck.Panels.Input;
using static PanelCheck.Fuzzing.InvariantException;

namespace PanelCheck.FuzzTargets.Readers;

internal static class WaiverTarget
{
    public static void Check(byte[] input)
    {
        WaiverList waivers;
        try
        {
            waivers = WaiverList.Parse(TextDecoding.Decode(input), "waivers.toml");
        }
        catch (InputException)
        {
            return;
        }

        foreach (var panel in PanelCatalog.All)
        {
            var found = Lint.Of(panel).Assessment;
            var left = waivers.Apply(found, new(panel.Name, panel.Name, panel.Name));
            Require(left.Findings.Count + left.Waived.Count == found.Findings.Count, "a waiver loses no finding", panel.Name);
        }
    }
}
