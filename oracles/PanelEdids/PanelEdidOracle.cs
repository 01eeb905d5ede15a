using PanelCheck.Edid;
using PanelCheck.Oracles.Edid;
using PanelCheck.Panels;

namespace PanelCheck.Oracles;

/// <summary>Holds an EDID against a panel's datasheet. <see cref="EdidOracle"/> holds it against the standards.</summary>
public static class PanelEdidOracle
{
    private static readonly Rule NoTiming = new(
        "edid-mode-missing", Severity.Error,
        "The EDID spells out a timing for the panel.",
        "A host has nothing else to drive a bare panel from. The timings that are there answer to the mode rules.");

    internal static IReadOnlyList<Rule> Rules { get; } =
        [.. PanelIdentityRules.All, .. PanelDisplayRules.All, .. PanelRangeRules.All, NoTiming];

    public static Assessment Check(PanelModel panel, ReadOnlySpan<byte> bytes)
    {
        var edid = new EdidView(bytes);
        var result = new Assessment();
        if (!edid.HasBaseBlock)
        {
            result.Skip($"the EDID against {panel.Name}", "its base block is incomplete");
            return result;
        }

        var inventory = EdidInventory.Of(bytes);
        PanelIdentityRules.Check(edid, panel, result);
        PanelDisplayRules.Check(edid, inventory, panel, result);
        CheckModes(inventory, panel, result);
        PanelRangeRules.Check(edid, panel, result);
        return result;
    }

    private static void CheckModes(EdidInventory inventory, PanelModel panel, Assessment result)
    {
        var spelledOut = inventory.Timings.Where(listed => listed.Source is TimingSource.Detailed or TimingSource.DisplayId)
            .ToList();
        if (spelledOut.Count == 0)
        {
            result.Add(NoTiming.At(
                EdidOracle.Where(BaseBlock.DescriptorOffset(0), Descriptor.Size), "The EDID has no detailed timing.", "one",
                "none"));
        }

        var table = new TimingTable(panel);
        foreach (var listed in spelledOut.Concat(inventory.Timings).DistinctBy(listed => listed.Timing))
        {
            var mode = listed.Timing.ToMode();
            var judged = ModeOracle
                .Check(panel, table, mode, $"{EdidOracle.Where(listed.Offset, listed.Length)} ({listed.Timing})").Assessment;
            var isSpare = listed != spelledOut.FirstOrDefault() && !listed.IsPreferred && IsUnratedSlowMode(mode, panel);
            result.Add(judged, finding => isSpare && finding.Severity == Severity.Error && finding.Rule != ModeRules.Resolution
                ? finding.Saying("This is a second, slower timing, which the table may not be meant for.")
                    .AtMost(Severity.Warning)
                : finding);
        }
    }

    /// <summary>A power-saving timing below the one rate that the datasheet's limits were written for.</summary>
    private static bool IsUnratedSlowMode(VideoMode mode, PanelModel panel) =>
        panel.Get(Parameters.Timing.FrameRate) is { Min: null, Typ: { } typical }
        && mode.FrameRate.Hertz < typical.Hertz * (1 - ModeOracle.TypicalTolerance);
}
