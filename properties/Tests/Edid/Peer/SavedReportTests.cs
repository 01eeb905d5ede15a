using PanelCheck.Oracles.Edid;

namespace PanelCheck.Tests.Edid;

/// <summary>Real displays' EDIDs, against the reports that edid-decode gave for them.</summary>
public class SavedReportTests
{
    [FactNeeding(Needs.Shared, "xz")]
    public void The_base_block_has_the_same_faults_one_by_one() => BasePeerFaults.Comparison.AssertNoDifference(FieldEdids.All);

    [FactNeeding(Needs.Shared, "xz")]
    public void The_base_block_has_the_same_verdict() => Assert.Empty(FieldEdids.All
        .Where(edid => !BasePeerFaults.HasSerialInExtension(edid))
        .Where(edid => EdidOracle.Check(edid.Bytes).Blocks[0].Conformant
            == PeerComparison.Messages(edid.Report).Any(message => message is { Block: 0, IsFailure: true }))
        .Select(edid => edid.Name));

    [FactNeeding(Needs.Shared, "xz")]
    public void Checking_allocates_nothing() =>
        EdidProperties.ScanAllocatesNothing([.. FieldEdids.All.Select(edid => edid.Bytes)]);

    [FactNeeding(Needs.Shared, "xz")]
    public void The_core_equals_the_reference() =>
        Assert.All(FieldEdids.All.Where((_, index) => index % 20 == 0), edid => EdidProperties.CoreEqualsReference(edid.Bytes));
}
