using FsCheck;
using PanelCheck.Fuzzing;
using PanelCheck.Oracles.Parsers;
using PanelCheck.Testing;

namespace PanelCheck.Tests.Fuzzing;

public class HuntTests
{
    private static readonly Config Seeded = Config.QuickThrowOnFailure.WithQuietOnSuccess(true)
        .WithReplay((ulong)SeededPropertyAttribute.Seed, SeededPropertyAttribute.Gamma);

    [Theory]
    [InlineData(Bug.ProductBytesSwapped, "parser-wrong-value", "productCode", 128)]
    [InlineData(Bug.HighNibblesLost, "parser-wrong-value", "detailedTimings", 128)]
    [InlineData(Bug.ThirdByteZero, "parser-wrong-value", "detailedTimings.length", 256)]
    [InlineData(Bug.ChromaticityLowBitsLost, "parser-wrong-value", "chromaticity.red.x", 128)]
    [InlineData(Bug.ChecksumIgnored, "parser-wrong-value", "conformant", 128)]
    [InlineData(Bug.ModelYearRefused, "parser-refusal", "the parser", 128)]
    [InlineData(Bug.LengthUnchecked, "parser-crash", "the parser", 0)]
    [InlineData(Bug.ExtensionCountUnchecked, "parser-crash", "the parser", 128)]
    [InlineData(Bug.CtaOffsetUnchecked, "parser-crash", "the parser", 256)]
    [InlineData(Bug.ZeroTotalDivision, "parser-crash", "the parser", 256)]
    public async Task A_planted_bug_is_found_and_minimised(Bug bug, string rule, string where, int longest)
    {
        var parser = new SampleParser(bug);

        var fault = Assert.Single(Run(parser.Call, new(5000) { MostFaults = 1 }).Faults);

        Assert.Equal(rule, fault.Finding.Rule.Id);
        Assert.StartsWith(where, fault.Finding.Where);
        Assert.InRange(fault.Input.Length, 0, longest);
        var again = new ParserOracle(ReadsExtensions: true, [])
            .Judge(new(fault.Input), await parser.Call(fault.Input, default, default));
        Assert.Contains(fault.Finding, again.Faults.Select(same => same.Finding));
    }

    [Theory]
    [InlineData(Bug.None, true)]
    [InlineData(Bug.BaseBlockOnly, false)]
    public void A_sound_parser_is_not_blamed(Bug kind, bool readsExtensions)
    {
        var log = Run(new SampleParser(kind).Call, new(600 * SeededPropertyAttribute.Scale));

        Assert.Empty(log.Faults.Select(fault => (fault.Finding, Convert.ToHexString(fault.Input))));
        Assert.Equal(["chromaticity", "conformant", "detailedTimings", "productCode"], log.Compared);
        Assert.Equal(readsExtensions, !log.Gaps().Any(gap => gap.What == "timings in extension blocks"));
    }

    [Fact]
    public void A_minimised_input_differs_from_the_plain_EDID_only_where_the_bug_needs_it()
    {
        // An example, so its seed is fixed: from other inputs, fields that must change together can stay as they were.
        var fault = Assert.Single(Run(new SampleParser(Bug.ModelYearRefused).Call, new(300), seed: 1).Faults);

        Assert.Equal([0x10, 0x7F], Enumerable.Range(0, 128).Where(at => fault.Input[at] != PlainEdid.Bytes[at]));
        Assert.True(fault.Runs > 1);
    }

    [Theory]
    [InlineData(false, 128)]
    [InlineData(true, 256)]
    public void A_wrong_checksum_in_an_extension_is_kept_only_if_the_fault_needs_it(bool isNeeded, int length)
    {
        byte[] input = Framing.Splice(PlainEdid.WithCta, 1, 0, PlainEdid.WithCta.AsSpan(128));
        input[0x10] = 255;
        Framing.Seal(input);
        input[^1]++;
        static bool IsIntact(byte[] block) => block.Sum(value => value) % 256 == 0;

        var small = Shrinker.Shrink(input, e => e.Length == 128 * (1 + e[126]) && e[0x10] == 255 && IsIntact(e[..128])
            && !(isNeeded && e.Chunk(128).All(IsIntact)));

        Assert.Equal((length, !isNeeded), (small.Length, small.Chunk(128).All(IsIntact)));
    }

    [Fact]
    public void The_result_is_the_same_on_any_number_of_cores()
    {
        IEnumerable<object> Result(int jobs) => Run(new SampleParser(Bug.ThirdByteZero).Call, new(100) { Jobs = jobs }).Faults
            .Select(fault => (object)(fault.Finding, Convert.ToHexString(fault.Input), fault.FirstRun, fault.Runs));

        Assert.NotEmpty(Result(1));
        Assert.Equal(Result(1), Result(7));
    }

    [Fact]
    public void A_slow_run_is_a_hang_only_if_it_outlasts_the_whole_time_out()
    {
        static ParserCall Needing(int seconds) => (edid, patience, _) =>
            Task.FromResult(new ParserRun(edid.Length > 256 && patience.TotalSeconds < seconds ? null : 0));
        var options = new HuntOptions(60) { Timeout = TimeSpan.FromSeconds(1000) };

        Assert.Empty(Run(Needing(999), options).Faults);
        Assert.Equal(ParserRules.Hang, Assert.Single(Run(Needing(1001), options).Faults).Finding.Rule);
    }

    [Fact]
    public void A_parser_that_is_close_to_the_time_out_on_any_EDID_has_not_hung()
    {
        static Task<ParserRun> Slow(byte[] edid, TimeSpan patience, CancellationToken stop)
        {
            var isPlain = edid.SequenceEqual(PlainEdid.Bytes);
            Thread.Sleep(isPlain ? 20 : 0);
            return Task.FromResult(new ParserRun(isPlain || patience.TotalMilliseconds > 100 ? 0 : null));
        }

        var log = Run(Slow, new(3) { Timeout = TimeSpan.FromMilliseconds(30) });

        Assert.Equal((3, 0), (log.Accepted, log.Faults.Count));
    }

    [Fact]
    public void An_interruption_keeps_the_fault_that_was_being_minimised()
    {
        using var interrupt = new CancellationTokenSource();
        var options = new HuntOptions(5000) { Progress = _ => interrupt.Cancel() };
        ParserCall crashing = (_, _, stop) =>
            stop.IsCancellationRequested ? Task.FromCanceled<ParserRun>(stop) : Task.FromResult(new ParserRun(139));

        var log = new Hunt(crashing, new CaseSource(1), options, interrupt.Token).Run();

        Assert.Equal(new CaseSource(1)[0].Bytes, Assert.Single(log.Faults).Input);
        Assert.InRange(log.Runs, 1, 100);
    }

    [Fact]
    public void Complaints_that_quote_the_input_do_not_each_count_as_a_fault()
    {
        ParserCall quoting = (edid, _, _) => Task.FromResult(
            edid.Length > 11 ? new ParserRun(3, Errors: $"odd name zz{(char)('a' + (edid[10] % 26))} at {edid.Length}") : new(1));

        Assert.Equal(4, Run(quoting, new(40)).Faults.Count);
    }

    [Fact]
    public void The_property_passes_a_sound_parser_and_shows_a_faulty_one_s_mistake()
    {
        Check.One(Seeded, EdidParser.AgreesWithReference(new SampleParser(Bug.None).Parse));

        var failure = Assert.ThrowsAny<Exception>(
            () => Check.One(Seeded, EdidParser.AgreesWithReference(new SampleParser(Bug.ProductBytesSwapped).Parse)));
        Assert.Matches("read productCode wrongly.* Minimised: 00FFFFFFFFFFFF000421", failure.Message);
    }

    private static HuntLog Run(ParserCall parser, HuntOptions options, int? seed = null) =>
        new Hunt(parser, new CaseSource(seed ?? SeededPropertyAttribute.Seed), options, CancellationToken.None).Run();
}
