using PanelCheck.Edid;
using PanelCheck.Oracles.Edid;
using PanelCheck.Panels;

namespace PanelCheck.Oracles;

/// <summary>
/// Holds an EDID against a panel's datasheet. <see cref="EdidJudge"/> adds the standards.
/// </summary>
public static class PanelEdidOracle
{
    private static readonly Rule NoTiming = new(
        "edid-mode-missing", Severity.Error,
        "The EDID spells out a timing for the panel.",
        "A host has nothing else to drive a bare panel from. The timings that are there answer to the mode rules.");

    private static readonly Rule NothingJudged = new(
        "edid-nothing-judged", Severity.Error,
        "The model has a name, EDID, size, colour or timing that the EDID can be held against.",
        "An EDID that was held against nothing may be any panel's.");

    internal static IReadOnlyList<Rule> Rules { get; } =
        [.. PanelIdentityRules.All, .. PanelDisplayRules.All, .. PanelRangeRules.All, NoTiming, NothingJudged];

    public static Assessment Check(PanelModel panel, ReadOnlySpan<byte> bytes)
    {
        panel = panel.WithEdidFacts();
        var ledger = new Ledger(Scope.Edid, panel);
        Check(panel, bytes, ledger);
        var where = Location.OfBytes(0, Math.Min(bytes.Length, EdidBlock.Size));
        return ledger.Close(
            () => NothingJudged.At(
                where, $"Nothing in the EDID could be held against {panel.Name}."));
    }

    internal static void Check(PanelModel panel, ReadOnlySpan<byte> bytes, Ledger ledger)
    {
        var edid = new EdidView(bytes);
        if (!edid.HasBaseBlock)
        {
            ledger.Skip(
                $"the EDID against {panel.Name}", Reason.InEvidence("its base block is incomplete"),
                ModelKeys.StatedBy(panel));
            return;
        }

        var inventory = EdidInventory.Of(bytes);
        PanelIdentityRules.Check(edid, panel, ledger);
        PanelDisplayRules.Check(edid, inventory, panel, ledger);
        CheckModes(inventory, panel, ledger);
        PanelRangeRules.Check(edid, panel, ledger);
    }

    private static void CheckModes(EdidInventory inventory, PanelModel panel, Ledger ledger)
    {
        var spelledOut = inventory.Timings.Where(listed => listed.Source is TimingSource.Detailed or TimingSource.DisplayId)
            .ToList();
        if (spelledOut.Count == 0)
        {
            ledger.Add(NoTiming.At(
                Location.OfBytes(BaseBlock.DescriptorOffset(0), Descriptor.Size),
                "The EDID has no detailed timing.", "one",
                "none"));
        }

        var table = new TimingTable(panel);
        foreach (var listed in spelledOut.Concat(inventory.Timings).DistinctBy(listed => listed.Timing))
        {
            var mode = listed.Timing.ToMode();
            var where = Location.OfBytes(
                listed.Offset, listed.Length) with
            { Content = listed.Timing.ToString() };
            var isSpare = listed != spelledOut.FirstOrDefault() && !listed.IsPreferred && IsUnratedSlowMode(mode, panel);
            ledger.Restating(
                finding => isSpare ? Excused(finding) : finding,
                () => ModeOracle.Enter(panel, table, mode, where, ledger));
        }
    }

    private static Finding Excused(Finding finding) =>
        finding.Severity == Severity.Error && finding.Rule != ModeRules.Resolution
            ? finding.Saying("This is a second, slower timing, which the table may not be meant for.").AtMost(Severity.Warning)
            : finding;

    /// <summary>A power-saving timing below the one rate that the datasheet's limits were written for.</summary>
    private static bool IsUnratedSlowMode(VideoMode mode, PanelModel panel) =>
        panel.Get(Parameters.Timing.FrameRate) is { Min: null, Typ: { } typical }
        && mode.FrameRate.Hertz < typical.Hertz * (1 - ModeOracle.TypicalTolerance);
}
