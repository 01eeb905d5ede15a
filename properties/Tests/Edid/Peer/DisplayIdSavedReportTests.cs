using System.Text.RegularExpressions;
using PanelCheck.Edid;
using PanelCheck.Oracles.Edid;

namespace PanelCheck.Tests.Edid;

/// <summary>Real displays' DisplayID and other extensions, against the reports that edid-decode gave for them.</summary>
public class DisplayIdSavedReportTests
{
    private static List<FieldEdid> Extended => [.. FieldEdids.All.Where(edid => Enumerable.Range(1, (edid.Bytes.Length / 128) - 1)
        .Any(block => edid.Bytes[128 * block] != (byte)ExtensionTag.Cta861))];

    [FactNeeding(Needs.Shared, "xz")]
    public void DisplayID_has_the_same_faults_one_by_one() => DisplayIdPeerFaults.DisplayId.AssertNoDifference(Extended);

    [FactNeeding(Needs.Shared, "xz")]
    public void The_other_extensions_have_the_same_faults_one_by_one() => DisplayIdPeerFaults.Others.AssertNoDifference(Extended);

    [FactNeeding(Needs.Shared, "xz")]
    public void A_block_map_is_missed_in_the_same_EDIDs() => Assert.All(
        FieldEdids.All.Where(edid => edid.Bytes.Length > 2 * EdidBlock.Size),
        edid => Assert.Equal(
            edid.Report.Contains("requires a Block Map"),
            EdidOracle.Check(edid.Bytes).Faults.Any(fault => fault.Kind == BlockMapRules.Missing)));

    // A table's faults are all of one kind, so their number tells whether each field was judged alike.
    [FactNeeding(Needs.Shared, "xz")]
    public void DI_EXT_has_as_many_faults() => Assert.All(
        Extended.Where(edid => edid.Report.Contains("Display Information Extension")),
        edid => Assert.Equal(
            PeerComparison.Messages(edid.Report).Count(message => message is { Block: > 0, IsFailure: true }),
            EdidOracle.Check(edid.Bytes).Faults.Count(fault => fault.Rule == DisplayInformationRules.Rule)));

    [FactNeeding(Needs.Shared, "xz")]
    public void The_core_equals_the_reference() => Assert.All(Extended, edid => EdidProperties.CoreEqualsReference(edid.Bytes));

    [FactNeeding(Needs.Shared, "xz")]
    public void Every_DisplayID_timing_is_in_the_report() => Assert.All(Extended, edid =>
    {
        var report = Regex.Replace(edid.Report, @"\s+", " ");
        Assert.All(DisplayIdDecodedFieldTests.TimingFigures(edid.Bytes), figure => Assert.Contains(figure, report));
    });
}
