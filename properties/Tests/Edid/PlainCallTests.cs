namespace PanelCheck.Tests.Edid;

/// <summary><c>edid FILE</c> does without the command-line parser, and must not differ for that.</summary>
public sealed class PlainCallTests
{
    [Fact]
    public void A_call_without_options_gives_what_the_parser_would()
    {
        using var scratch = new ScratchFolder();
        var damaged = Repository.DatasheetEdid("G156HAN01.0");
        damaged[^1]++;
        var files = Directory.GetFiles(Repository.Corpus("edid"), "*", SearchOption.AllDirectories)
            .Append(Repository.Corpus("captures/keysight.csv")).Append(scratch.Write("damaged.bin", damaged));

        var runs = files.Select(file => (Plain: CliRun.Of("edid", file), Parsed: CliRun.Of("edid", "--", file))).ToList();

        Assert.All(runs, run => Assert.Equal(run.Parsed, run.Plain));
        Assert.Equal([0, 1, 2], runs.Select(run => run.Plain.Status).Distinct().Order());
    }
}
