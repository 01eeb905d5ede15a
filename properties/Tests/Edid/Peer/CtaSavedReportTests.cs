namespace PanelCheck.Tests.Edid;

/// <summary>Real displays' CTA-861 extensions, against the reports that edid-decode gave for them.</summary>
public class CtaSavedReportTests
{
    [FactNeeding(Needs.Shared, "xz")]
    public void Extensions_have_the_same_faults_one_by_one() =>
        CtaPeerFaults.Comparison.AssertNoDifference(
            FieldEdids.All.Where(edid => edid.Report.Contains("CTA-861 Extension Block")));
}
