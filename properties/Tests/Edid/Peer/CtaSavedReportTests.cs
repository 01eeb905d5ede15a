using PanelCheck.Oracles.Edid;

namespace PanelCheck.Tests.Edid;

/// <summary>Real displays' CTA-861 extensions, against the reports that edid-decode gave for them.</summary>
public class CtaSavedReportTests
{
    [FactNeeding(Needs.Shared, "xz")]
    public void Extensions_have_the_same_faults_one_by_one() =>
        CtaPeerFaults.Comparison.AssertNoDifference(
            FieldEdids.All.Where(edid => edid.Report.Contains("CTA-861 Extension Block")));

    [FactNeeding(Needs.Shared, "xz")]
    public void Extensions_have_the_same_verdict() => Assert.Empty(
        from edid in FieldEdids.All
        where edid.Report.Contains("CTA-861 Extension Block")
        from block in EdidOracle.Check(edid.Bytes).Blocks.Index()
        let fails = PeerComparison.Messages(edid.Report).Any(message => message.IsFailure && message.Block == block.Index)
        where block.Item.Type == "CTA-861" && block.Item.Conformant == fails
        select edid.Name);
}
