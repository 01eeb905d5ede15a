using FsCheck;
using FsCheck.Fluent;
using PanelCheck.Edid;
using PanelCheck.Oracles.Edid;
using PanelCheck.Testing;
using static PanelCheck.Tests.Edid.EdidProperties;

namespace PanelCheck.Tests.Edid;

public class EdidPropertyTests
{
    [SeededProperty]
    public Property The_core_equals_the_reference_on_well_formed_EDIDs() => ForAll(EdidGen.WellFormed, CoreEqualsReference);

    [SeededProperty(400)]
    public Property The_core_equals_the_reference_on_any_bytes() => ForAll(EdidGen.AnyBytes, CoreEqualsReference);

    [SeededProperty(400)]
    public Property Any_bytes_give_a_coherent_report() => ForAll(EdidGen.AnyBytes, ReportIsCoherent);

    [SeededProperty(200)]
    public Property A_well_formed_EDID_conforms() => ForAll(EdidGen.WellFormed, edid =>
        Assert.Empty(EdidOracle.Check(edid).Faults.Where(fault => fault.Breach != Breach.None).Select(
            fault => (fault.Rule.Id, fault.Where))));

    [SeededProperty(10)]
    public Property Any_single_changed_byte_is_an_error() =>
        Prop.ForAll(EdidGen.Description.ToArbitrary(), Gen.Choose(1, 255).ToArbitrary(), (description, flipped) =>
        {
            var edid = EdidEncoder.Encode(description with { Extensions = [[0xFF, 1, 2, 3]] });
            Assert.All(Enumerable.Range(0, edid.Length), offset =>
            {
                byte[] changed = [.. edid];
                changed[offset] ^= (byte)flipped;
                var check = EdidOracle.Check(changed);
                Assert.True(check.Assessment.HasErrors);
                Assert.Contains(check.Faults, fault => fault.Rule?.Id == "edid-checksum" && fault.Block == offset / 128);
            });
        });

    [SeededProperty]
    public Property The_vector_sum_equals_the_portable_one() =>
        ForAll(Gen.Choose(0, 255).Select(value => (byte)value).ArrayOf(128), block =>
        {
            Assert.Equal(block.Sum(value => value) % 256, EdidBlock.PortableSum(block));
            Assert.Equal(EdidBlock.PortableSum(block), EdidBlock.Sum(block));
        });

    [Fact]
    public void Decoding_and_checking_allocate_nothing() =>
        ScanAllocatesNothing([.. Sample(EdidGen.AnyBytes, 200), .. BaseRuleTests.Cases.Values.Select(example => example.Edid)]);

    [Fact]
    public void Every_length_of_a_dump_is_reported_as_truncated()
    {
        var edid = SampleEdid.WithExtensions([0xFF, 1]);

        Assert.All(Enumerable.Range(0, edid.Length), length =>
        {
            ReportIsCoherent(edid[..length]);
            Assert.Equal("edid-truncated", Assert.Single(EdidOracle.Check(edid.AsSpan(0, length)).Assessment.Findings).Rule.Id);
        });
    }
}
