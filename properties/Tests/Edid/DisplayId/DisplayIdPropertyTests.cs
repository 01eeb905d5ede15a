using FsCheck;
using FsCheck.Fluent;
using PanelCheck.Edid;
using PanelCheck.Oracles.Edid;
using PanelCheck.Testing;
using static PanelCheck.Tests.Edid.EdidProperties;

namespace PanelCheck.Tests.Edid;

public class DisplayIdPropertyTests
{
    [SeededProperty]
    public Property The_core_equals_the_reference_on_well_formed_sections() =>
        ForAll(DisplayIdGen.WellFormed, CoreEqualsReference);

    [SeededProperty(300)]
    public Property The_core_equals_the_reference_on_any_bytes() => ForAll(DisplayIdGen.AnyBytes, CoreEqualsReference);

    [SeededProperty(300)]
    public Property Any_bytes_give_a_coherent_report() => ForAll(DisplayIdGen.AnyBytes, ReportIsCoherent);

    [SeededProperty]
    public Property A_well_formed_EDID_conforms() => ForAll(DisplayIdGen.WellFormed, edid =>
        Assert.Empty(EdidOracle.Check(edid).Faults.Where(fault => fault.Breach != Breach.None).Select(
            fault => (fault.Rule.Id, fault.Where))));

    [SeededProperty]
    public Property A_timing_is_read_as_it_was_written() => Prop.ForAll(EdidGen.Timing.ToArbitrary(), timing =>
    {
        Assert.Equal(timing, new DisplayIdTiming(DisplayIdTag.TimingTypeI, 0, DisplayIdEncoder.TypeI(timing)).Timing);
        Assert.Equal(timing, new DisplayIdTiming(DisplayIdTag.TimingTypeVII, 0, DisplayIdEncoder.TypeVII(timing)).Timing);
    });

    [Fact]
    public void Any_changed_byte_of_a_section_is_an_error_though_the_block_sums_to_zero()
    {
        var edid = SampleDisplayId.Version2();

        Assert.All(Enumerable.Range(129, 5 + edid[130]).Except([130]), offset => Assert.Contains(
            EdidOracle.Check(edid.Patch(offset, (byte)~edid[offset])).Assessment.Findings,
            finding => finding is { Rule.Id: "displayid-checksum", Severity: Oracles.Severity.Error }));
    }

    [Fact]
    public void Decoding_and_checking_allocate_nothing() => ScanAllocatesNothing(
        [.. Sample(DisplayIdGen.AnyBytes, 200), .. DisplayIdRuleTests.Cases.Values.Select(example => example.Edid)]);
}
