using System.Text;
using PanelCheck.FuzzTargets;
using PanelCheck.FuzzTargets.Campaigns;
using PanelCheck.FuzzTargets.Guidance;
using PanelCheck.Panels;
using PanelCheck.Panels.Input;

namespace PanelCheck.Tests.Fuzzing;

public class TargetTests
{
    private static readonly Lazy<InstrumentedCopy> Instrumented =
        new(() => new(FuzzTarget.All.Select(target => target.Parser).Distinct()));

    public static TheoryData<string> Names => [.. FuzzTarget.All.Select(target => target.Name)];

    [Fact]
    public void What_campaigns_found_stays_fixed()
    {
        var inputs = FuzzTarget.All
            .SelectMany(target => new Corpus(Repository.Root, target).Found.Select(path => (target, path))).ToList();
        var regressions = Directory.GetFiles(Repository.Corpus("regressions"), "*", SearchOption.AllDirectories);

        Assert.Empty(regressions.Except(inputs.Select(input => input.path)));
        Assert.All(inputs, input => input.target.Run(File.ReadAllBytes(input.path)));
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void A_guided_run_reaches_new_code_and_breaks_no_invariant(string name)
    {
        var target = FuzzTarget.Named(name);
        var corpus = new Corpus(Repository.Root, target);
        var run = new GuidedRun(target, Instrumented.Value.Runner(target), corpus.Tokens(), SeededPropertyAttribute.Seed);
        corpus.Seeds().Where(seed => seed.Length >= 128).Take(30).OrderBy(seed => seed.Length).Take(3).ToList().ForEach(run.Try);
        var fromSeeds = run.Edges;

        run.Fuzz(60 * SeededPropertyAttribute.Scale);

        Assert.InRange(fromSeeds, 100, run.Edges - 1);
    }

    [Fact]
    public void A_TOML_file_that_is_cut_short_anywhere_gets_a_complaint()
    {
        const string Text = """"
            a = """\t\u00e9\
            """
            b = ['x', "\U0001F600\x41\e", 0x1F, -1.5e3, 2020-01-02T03:04:05.6+07:00, { c = inf }]
            "\uD800\UFFFFFFFF" = 1
            """";

        Assert.All(Enumerable.Range(0, Text.Length + 1),
            length => Assert.Throws<InputException>(() => PanelFile.Parse(Text[..length], "cut.toml")));
    }

    [Fact]
    public void Guidance_climbs_to_a_fault_that_blind_luck_would_not_find()
    {
        byte[][] steps = [.. "PANELS".Select(letter => new[] { (byte)letter })];
        TracedRun ladder = input =>
            input.AsSpan().CommonPrefixLength("PANELS"u8) is < 6 and var rung ? [(rung, 0)] : throw new FormatException();
        var run = new GuidedRun(FuzzTarget.Named("dumps"), ladder, steps, seed: 1);
        run.Try([]);

        Assert.Contains("In base64: UEFORUxT", Assert.ThrowsAny<Exception>(() => run.Fuzz(5000)).Message);
    }

    [Fact]
    public void Failures_become_one_minimised_regression_for_each_fault()
    {
        using var scratch = new ScratchFolder();
        static string FaultOn(byte[] input) =>
            input.Contains((byte)'!') ? "Bang in Reader.Read" : input.Contains((byte)'?') ? "hang" : null;
        var failures = new[] { "one! more", "two!", "three?", "fixed since" }.Select(Encoding.ASCII.GetBytes);

        var saved = Triage.Save(failures, FaultOn, scratch.Root);

        Assert.Equal(["!", "?"], saved.Select(fault => File.ReadAllText(fault.Path)));
        Assert.Equal(saved, Triage.Save(["another!"u8.ToArray()], FaultOn, scratch.Root));
    }

    [Fact]
    public void The_cover_drops_inputs_that_add_nothing()
    {
        var (kept, reached, all) =
            Cover.Choose([[1], [1, 2, 3], [3, 4], [2]], input => [.. input.Select(edge => ((int)edge, 0))], most: 9);

        Assert.Equal([[1, 2, 3], [3, 4]], kept);
        Assert.Equal((4, 4), (reached, all));
    }

    [Fact]
    public void Without_AFL_the_runner_says_how_to_install_it()
    {
        using var scratch = new ScratchFolder();

        var error = Assert.Throws<InputException>(() => new Afl(scratch.Root, "no-such-afl").Start("main", true, "", "", 1, []));

        Assert.Contains("apt-get install afl++", error.Message);
    }
}
