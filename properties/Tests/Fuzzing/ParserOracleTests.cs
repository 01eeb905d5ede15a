using PanelCheck.Edid;
using PanelCheck.Fuzzing;
using PanelCheck.Oracles;
using PanelCheck.Oracles.Parsers;

namespace PanelCheck.Tests.Fuzzing;

public class ParserOracleTests : IRuleExamples
{
    private static readonly ParserOracle Oracle = new(ReadsExtensions: true, CrashMarks: ["Traceback"]);

    public static IEnumerable<Finding> Findings()
    {
        ParserRun[] runs = [new(139), new(null), new(1), new(0, """{"productCode": 1}""")];
        var broken =
            new SelfCheck(new([], "", null), IsConformant: false, [], new InvariantException("it adds up", "it does not"));
        return [.. runs.SelectMany(run => Faults(PlainEdid.Bytes, run)), broken.FindingAt("saved.bin")];
    }

    [Theory]
    [InlineData(139, "", "SIGSEGV")]
    [InlineData(2, "", "status 2")]
    [InlineData(-1073741819, "", "status -1073741819")]
    [InlineData(1, "==7==ERROR: AddressSanitizer: heap-buffer-overflow", "'ERROR: AddressSanitizer'")]
    [InlineData(1, "Traceback (most recent call last):", "'Traceback'")]
    public void A_crash_is_a_fault_on_any_input(int status, string errors, string actual)
    {
        var finding = Assert.Single(Faults([1, 2, 3], new(status, Errors: errors)));

        Assert.Equal((ParserRules.Crash, actual), (finding.Rule, finding.Actual));
    }

    [Fact]
    public void A_refusal_is_a_fault_only_where_nothing_could_excuse_it()
    {
        byte[] unknownExtension = Framing.Splice(PlainEdid.Bytes, 1, 0, [0xFF, .. new byte[127]]);
        Framing.Seal(unknownExtension);
        byte[][] excused = [[], PlainEdid.Bytes[..127], [.. PlainEdid.Bytes, .. new byte[128]], With(0x10, 99), unknownExtension];

        Assert.Equal(ParserRules.Refusal, Assert.Single(Faults(PlainEdid.Bytes, new(1))).Rule);
        Assert.Equal(ParserRules.Refusal, Assert.Single(Faults(PlainEdid.WithCta, new(1))).Rule);
        Assert.All(excused, edid => Assert.Empty(Faults(edid, new(1))));
    }

    [Theory]
    [InlineData("""{"manufacturer": "\u0041AA", "productCode": 0.0, "serialNumber": null, "other": 5}""")]
    [InlineData("""{"chromaticity": {"red": {"x": 0.64, "y": 0.33}, "blue": {"x": 0.15}}}""")]
    [InlineData("""{"chromaticity": {"red": {"x": 0.640, "y": 0.328}, "blue": {"x": 0.148, "y": 0.058}}}""")]
    [InlineData("""{"chromaticity": {"red": {"x": 0.64099997, "y": 0.328125}}}""")]
    [InlineData("""{"establishedTimings": ["640x480@59.94Hz"], "diagonalInches": 11.8}""")]
    [InlineData("""{"blocks": [{"type": "EDID 1.4", "conformant": true}], "conformant": true}""")]
    [InlineData("""{"productCode": "0x0001", "detailedTimings": [[800, 600]], "establishedTimings": [2], "hex": 7}""")]
    [InlineData("""{"productCode": 1""")]
    [InlineData("productCode 1")]
    public void A_defensible_or_unreadable_answer_is_not_blamed(string output) =>
        Assert.Empty(Faults(PlainEdid.Bytes, new(0, output)));

    [Theory]
    [InlineData("""{"manufacturer": "AAB"}""", "manufacturer")]
    [InlineData("""{"manufacturer": "\ud800"}""", "manufacturer")]
    [InlineData("""{"edid": {"serialNumber": -1}}""", "serialNumber")]
    [InlineData("{ reading\n{\n\"productCode\": 1e999\n}\ndone", "productCode")]
    [InlineData("""{"chromaticity": {"red": {"x": 0.6416, "y": 0.3281}}}""", "chromaticity.red.x")]
    [InlineData("""{"detailedTimings": []}""", "detailedTimings.length")]
    [InlineData("""{"detailedTimings": [{"hActive": 800, "vActive": 300}]}""", "detailedTimings[0].vActive")]
    [InlineData("""{"establishedTimings": []}""", "establishedTimings")]
    [InlineData("""{"establishedTimings": ["640x480@60", "640x480@67"]}""", "establishedTimings")]
    [InlineData("""{"diagonalInches": 11.6}""", "diagonalInches")]
    [InlineData("""{"hex": "00ff"}""", "hex")]
    [InlineData("""{"conformant": false}""", "conformant")]
    [InlineData("""{"blocks": []}""", "blocks.length")]
    [InlineData("""{"blocks": [{"type": "CEA-861"}]}""", "blocks[0].type")]
    public void A_wrong_field_is_named(string output, string where) =>
        Assert.Equal(where, Assert.Single(Faults(PlainEdid.Bytes, new(0, output))).Where);

    [Theory]
    [InlineData(0x47, 0x98, "vActive", 600, 1200, 601)]
    [InlineData(0x45, 8, "hBackPorch", 64, 80, null)]
    [InlineData(0x46, 2, "vFrontPorch", 1, 3, null)]
    public void Interlace_and_borders_may_be_counted_either_way(
        int offset, byte value, string field, int one, int other, int? wrong)
    {
        int Count(int figure) =>
            Faults(With(offset, value), new(0, $$"""{"detailedTimings": [{"{{field}}": {{figure}}}]}""")).Count;

        Assert.Equal((0, 0), (Count(one), Count(other)));
        Assert.True(wrong is null || Count(wrong.Value) == 1);
    }

    [Fact]
    public void Damage_excuses_only_the_fields_that_it_puts_in_doubt()
    {
        var wrong = new ParserRun(0, """{"manufacturer": "???", "productCode": 1, "detailedTimings": []}""");
        IEnumerable<string> Blamed(byte[] edid) => Faults(edid, wrong).Select(finding => finding.Where);

        Assert.Equal(["productCode", "detailedTimings.length"], Blamed(With(0x08, 0)));
        Assert.Equal(["manufacturer", "productCode"], Blamed(With(0x39, 0)));
        Assert.Empty(Blamed(With(0x00, 1)));
    }

    [Fact]
    public void Only_a_parser_that_reads_extensions_must_list_their_timings()
    {
        var (edid, run) = (new KnownEdid(PlainEdid.WithCta), new ParserRun(0, """{"detailedTimings": [{}]}"""));

        Assert.Single(Oracle.Judge(edid, run).Faults);
        Assert.Empty((Oracle with { ReadsExtensions = false }).Judge(edid, run).Faults);
    }

    [Fact]
    public void Complaints_that_differ_only_in_figures_and_names_are_one_fault()
    {
        static string Gist(string errors) => new ParserRun(2, Errors: errors).Gist;

        Assert.Equal(Gist("bad length 0x1f in 'abc' of AUO, ff"), Gist("reading\nbad length 200 in 'xyz' of LGD, ee\n"));
        Assert.NotEqual(Gist("IndexError: oh\n  at x"), Gist("ZeroDivisionError: oh\n  at x"));
    }

    private static byte[] With(int offset, byte value)
    {
        var edid = PlainEdid.Bytes;
        edid[offset] = value;
        EdidBlock.Seal(edid);
        return edid;
    }

    private static List<Finding> Faults(byte[] edid, ParserRun run) =>
        [.. Oracle.Judge(new(edid), run).Faults.Select(fault => fault.Finding)];
}
