using PanelCheck.Edid;
using PanelCheck.Oracles;
using PanelCheck.Oracles.Edid;
using PanelCheck.Panels;
using static PanelCheck.Fuzzing.InvariantException;

namespace PanelCheck.Fuzzing;

/// <summary>What PanelCheck's own decoder, encoder and rules must do with any bytes at all.</summary>
internal static class EdidInvariants
{
    /// <returns>What the rules found.</returns>
    /// <exception cref="InvariantException">One does not hold. Any other exception is a fault too.</exception>
    public static EdidCheck Check(byte[] bytes, PanelModel? panel)
    {
        var (all, check) = EdidJudge.Check(bytes, panel);
        VerdictsAreCoherent(check);
        CoreEqualsReference.Check(bytes);
        if (bytes.Length >= EdidBlock.Size)
        {
            Reencoding.Check(bytes);
        }

        if (panel is not null)
        {
            NothingPastALimitPasses(bytes, panel, all);
        }

        return check with { Assessment = all };
    }

    public static void VerdictsAreCoherent(EdidCheck check)
    {
        const string Invariant = "verdicts follow from findings";
        Require(check.Faults.Count(fault => fault.Rule is not null) == check.Assessment.Findings.Count, Invariant,
            "a fault has no finding");
        Require(check.Conformant || check.Assessment.Reaches(Severity.Warning), Invariant, "not conformant, with no warning");
        Require(!check.Conformant || check.Blocks.All(block => block.Conformant != false), Invariant,
            "conformant, but a block is not");
    }

    public static void NothingPastALimitPasses(byte[] bytes, PanelModel panel, Assessment fit)
    {
        var block = new BaseBlock(bytes);
        var timing = block.DetailedTiming(0).Timing;
        if (block.Descriptor(0).IsTiming
            && DatasheetLimits.Of(panel).FirstOrDefault(limit => limit.IsBrokenBy(timing)) is { } broken)
        {
            // An error about something else, such as the model's name, must not stand in for it.
            var first = BaseBlock.DescriptorOffset(0);
            var isCaught = fit.Findings.Any(finding => finding.Severity == Severity.Error
                && ModeRules.All.Contains(finding.Rule)
                && finding.Locations.Any(place => place.Bytes?.First == first));
            Require(
                isCaught, "nothing past a datasheet limit passes", $"{broken.Read(timing)} against {panel.Name}'s {broken.Row}");
        }
    }
}
