using FsCheck;
using FsCheck.Fluent;
using PanelCheck.Edid;
using PanelCheck.Fuzzing;
using PanelCheck.Oracles.Edid;
using PanelCheck.Oracles.Parsers;
using PanelCheck.Testing;
using static PanelCheck.Tests.Edid.EdidProperties;

namespace PanelCheck.Tests.Edid;

/// <summary>Each generator gives only what its name and its summary say.</summary>
public class GeneratorPromiseTests
{
    [Fact]
    public void Every_EDID_that_the_fuzzer_generates_conforms() => Assert.All(
        Enumerable.Range(0, 5000 * SeededPropertyAttribute.Scale),
        index => Conforms(EdidGenerator.Next(Rng.For(SeededPropertyAttribute.Seed, index))));

    [Fact]
    public void No_manufacturer_is_the_ID_that_needs_an_extension()
    {
        // Chance spells it too seldom for the test above to meet it.
        var random = Rng.For(SeededPropertyAttribute.Seed, 0);

        Assert.DoesNotContain("CID", Rng.Repeat(300_000, random.Manufacturer));
    }

    [SeededProperty(500)]
    public Property A_well_formed_base_block_stands_alone() => ForAll(EdidGen.WellFormed, edid =>
    {
        Conforms(edid);
        Assert.Equal(EdidBlock.Size, edid.Length);
    });

    [SeededProperty(500)]
    public Property A_well_formed_CTA_EDID_has_one_extension_and_is_HDMI_in_version_1_3() =>
        ForAll(CtaGen.WellFormed, edid =>
        {
            Conforms(edid);
            Assert.Equal([ExtensionTag.Cta861], Extensions(edid));
            var isHdmi = new CtaView(new(edid)).Find(CtaDataBlockKind.Hdmi).Kind == CtaDataBlockKind.Hdmi;
            Assert.Equal(new BaseBlock(edid).Revision == 3, isHdmi);
        });

    [SeededProperty(500)]
    public Property A_well_formed_DisplayID_EDID_has_up_to_three_sections_and_no_other_content() =>
        ForAll(DisplayIdGen.WellFormed, edid =>
        {
            Conforms(edid);
            var sections = Extensions(edid).SkipWhile(tag => tag == ExtensionTag.BlockMap).ToList();
            Assert.InRange(sections.Count, 1, 3);
            Assert.All(sections, tag => Assert.Equal(ExtensionTag.DisplayId, tag));
        });

    [SeededProperty(500)]
    public Property A_timing_has_no_border_and_no_empty_part() =>
        Prop.ForAll(EdidGen.Timing.ToArbitrary(), t =>
        {
            Assert.Equal((0, 0), (t.HBorder, t.VBorder));
            int[] across = [t.HActive, t.HFrontPorch, t.HSync, t.HBackPorch];
            int[] down = [t.VActive, t.VFrontPorch, t.VSync, t.VBackPorch];
            Assert.All([.. across, .. down], length => Assert.True(length > 0));
        });

    [Fact]
    public void FsCheck_s_seed_alone_decides_the_EDIDs()
    {
        static string[] Draw(ulong seed) => DisplayIdGen.WellFormed.Select(Convert.ToHexString)
            .Sample(50, new Rnd(seed, SeededPropertyAttribute.Gamma), 100);

        Assert.Equal(Draw(1), Draw(1));
        Assert.Equal(100, Draw(1).Union(Draw(2)).Count());
    }

    private static ExtensionTag[] Extensions(byte[] edid) =>
        [.. edid.Chunk(EdidBlock.Size).Skip(1).Select(block => (ExtensionTag)block[0])];

    /// <summary>So plainly that a parser is blamed for refusing it.</summary>
    private static void Conforms(byte[] edid)
    {
        var breaches = EdidOracle.Check(edid).Faults.Where(fault => fault.Breach != Breach.None);
        Assert.Empty(breaches.Select(fault => (fault.Rule.Id, fault.Where)));
        Assert.True(new KnownEdid(edid).IsConformant, Convert.ToHexString(edid));
    }
}
