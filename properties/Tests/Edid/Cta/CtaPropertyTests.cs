using FsCheck;
using PanelCheck.Oracles.Edid;
using PanelCheck.Testing;
using static PanelCheck.Tests.Edid.EdidProperties;

namespace PanelCheck.Tests.Edid;

public class CtaPropertyTests
{
    [SeededProperty]
    public Property The_core_equals_the_reference_on_well_formed_extensions() => ForAll(CtaGen.WellFormed, CoreEqualsReference);

    [SeededProperty(400)]
    public Property The_core_equals_the_reference_on_any_bytes() => ForAll(CtaGen.AnyBytes, CoreEqualsReference);

    [SeededProperty(400)]
    public Property Any_bytes_give_a_coherent_report() => ForAll(CtaGen.AnyBytes, ReportIsCoherent);

    [SeededProperty]
    public Property A_well_formed_extension_conforms() => ForAll(CtaGen.WellFormed, edid => Assert.Empty(
        EdidOracle.Check(edid).Faults.Where(fault => fault.Breach != Breach.None).Select(fault => (fault.Rule.Id, fault.Where))));

    [Fact]
    public void Checking_allocates_nothing() =>
        ScanAllocatesNothing([.. Sample(CtaGen.AnyBytes, 200), .. CtaRuleTests.Cases.Select(example => example.Edid)]);
}
