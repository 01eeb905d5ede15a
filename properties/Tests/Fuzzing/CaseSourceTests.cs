using PanelCheck.Edid;
using PanelCheck.Fuzzing;
using PanelCheck.Oracles;
using PanelCheck.Oracles.Parsers;
using PanelCheck.Panels;

namespace PanelCheck.Tests.Fuzzing;

public class CaseSourceTests
{
    private static readonly FuzzCase[] Cases = Take(new(SeededPropertyAttribute.Seed), 600);

    [Fact]
    public void The_generator_is_SplitMix64()
    {
        // The low bytes of its published outputs for state 0: E220A8397B1DCDAF, 6E789E6AA1B965F4, 06C45D188009454F.
        Assert.Equal([0xAF, 0xF4, 0x4F], new Rng(0).Bytes(3));
    }

    [Fact]
    public void A_shuffle_gives_every_order()
    {
        var random = new Rng(1);

        Assert.Equal(
            ["abc", "acb", "bac", "bca", "cab", "cba"],
            Rng.Repeat(200, () => new string(random.Shuffled("abc"))).Distinct().Order());
    }

    [Fact]
    public void A_case_depends_on_its_seed_and_number_alone()
    {
        Assert.Equal(Cases[77].Bytes, new CaseSource(SeededPropertyAttribute.Seed)[77].Bytes);
        Assert.NotEqual(Take(new(1), 5).Select(made => made.Bytes), Take(new(2), 5).Select(made => made.Bytes));
    }

    [Fact]
    public void Most_cases_get_past_the_checksum_and_many_conform_with_each_kind_of_block()
    {
        var known = Array.ConvertAll(Cases, made => new KnownEdid(made.Bytes));
        var conformant = Array.FindAll(known, edid => edid.IsConformant);

        Assert.InRange(known.Count(edid => edid.IsBroken), Cases.Length / 50, Cases.Length / 5);
        Assert.InRange(conformant.Length, Cases.Length / 3, 2 * Cases.Length / 3);
        Assert.Superset(
            new HashSet<string> { "base", "CTA-861", "DisplayID", "block map" },
            conformant.SelectMany(edid => edid.Blocks).Select(block => block.Type).ToHashSet());
        Assert.InRange(Cases.DistinctBy(made => Convert.ToHexString(made.Bytes)).Count(), 9 * Cases.Length / 10, Cases.Length);
    }

    [Fact]
    public void No_case_is_longer_than_an_EEPROM_holds() =>
        Assert.Equal(256, Take(new(1, [], maxBytes: 256), 100).Max(made => made.Bytes.Length));

    [Fact]
    public void Cases_land_on_a_datasheet_limit_and_one_step_to_each_side()
    {
        var seed = Assert.Single(SeedEdid.Of([BuiltIn.V6]));

        var clocks = Enumerable.Range(0, 200).Select(index => DatasheetLimits.Approach(Rng.For(1, index), seed.Bytes, seed.Panel))
            .Select(made => new BaseBlock(made.Value.Bytes).DetailedTiming(0).Timing.PixelClockKhz);

        Assert.Superset(new HashSet<int> { 64_990, 65_000, 65_010, 79_990, 80_000, 80_010 }, clocks.ToHashSet());
    }

    [Fact]
    public void The_limit_invariant_notices_an_overclocked_EDID_that_is_let_through()
    {
        var edid = Repository.DatasheetEdid(BuiltIn.V6.Name);
        EdidInvariants.NothingPastALimitPasses(edid, BuiltIn.V6, new Assessment());

        edid[0x37] = 0xFF;

        Assert.Throws<InvariantException>(() => EdidInvariants.NothingPastALimitPasses(edid, BuiltIn.V6, new Assessment()));
        EdidInvariants.NothingPastALimitPasses(edid, BuiltIn.V6, PanelEdidOracle.Check(BuiltIn.V6, edid));
    }

    [Fact]
    public void Any_bytes_of_a_block_or_more_can_be_a_seed()
    {
        var random = new Rng(1);
        SeedEdid[] seeds =
        [
            .. new[] { 128, 129, 300 }.Select(length => new SeedEdid("noise", random.Bytes(length), PanelCatalog.All.First())),
            .. new byte[] { 0x00, 0x02, 0x70, 0xFF }.Select(fill => new SeedEdid("filled", [.. Enumerable.Repeat(fill, 384)])),
        ];

        Assert.All(Take(new(1, seeds), 200), made => Assert.Null(SelfCheck.Of(made).Error));
    }

    private static FuzzCase[] Take(CaseSource source, int count) =>
        [.. Enumerable.Range(0, count).Select(index => source[index])];
}
