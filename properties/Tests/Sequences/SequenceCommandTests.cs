using System.Diagnostics;

namespace PanelCheck.Tests.Sequences;

public class SequenceCommandTests
{
    private const string Panel = "B156XW04-V8";

    [Fact]
    public void Digital_and_analog_files_are_one_capture_that_takes_the_best_of_each()
    {
        var run = CliRun.Json("sequence", Sample("saleae2-digital.csv"), Sample("saleae2-analog.csv"), "--panel", Panel);
        var report = Assert.Single(run.Reports);
        Assert.Equal((0, "pass"), (run.Status, (string)report["verdict"]));
        Assert.Equal(
            [("T1", 3.2m, "inconclusive"), ("T3", 96.4m, "pass")],
            report["intervals"].AsArray().Take(2)
                .Select(row => ((string)row["name"], (decimal)row["measuredMs"], (string)row["status"])));
        Assert.Contains(report["readings"].AsArray(), row =>
            (string)row["name"] == "HPD high level" && (decimal)row["value"] == 3.3m);
    }

    [Fact]
    public void Backlight_before_video_fails_from_standard_input()
    {
        var run = CliRun.WithInput("0 BL_EN on\n15 VIDEO on"u8.ToArray(), "sequence", "-", "--panel", Panel);
        Assert.Equal(1, run.Status);
        Assert.Contains("BL_EN rise comes 15 ms before VIDEO rise; T8 puts it after.", run.Out);
        Assert.Matches(@"T8 +15 +-15 +- +- +-15 +fail", run.Out);
    }

    [Fact]
    public void Unknown_channels_are_unreadable_until_they_are_mapped()
    {
        var run = CliRun.Json("sequence", Sample("keysight.csv"), "--panel", Panel);
        Assert.Equal((2, "unreadable"), (run.Status, (string)run.Reports[0]["verdict"]));
        Assert.Equal(
            0, CliRun.Of("sequence", "--map", "VDD=1", Sample("keysight.csv"), "--map", "HPD=2", "--panel", Panel).Status);
    }

    [Fact]
    public void A_flat_capture_is_not_a_pass() =>
        Assert.Equal(1, CliRun.WithInput("Time,VDD\n0,3.3\n1,3.3"u8.ToArray(), "sequence", "-", "--panel", Panel).Status);

    [Fact]
    public void The_manuals_example_prints_what_the_manual_shows()
    {
        var run = CliRun.Of("sequence", Sample("white-flash.txt"), "--panel", Panel);
        var manual = File.ReadAllText(Repository.At("docs/power-sequences.md"));
        Assert.Contains(File.ReadAllText(Sample("white-flash.txt")), manual);
        Assert.Contains(run.Out[run.Out.IndexOf('\n')..], manual);
    }

    [FactNeeding(Needs.Shared, "python3")]
    public void Synthetic_captures_with_known_intervals_are_judged_right()
    {
        var start = new ProcessStartInfo("python3", ["-B", Repository.Shared("tools/score-captures"), "--count", "2"])
        {
            RedirectStandardOutput = true,
            Environment = { ["PANELCHECK"] = $"dotnet '{Path.Combine(AppContext.BaseDirectory, "panelcheck.dll")}'" },
        };
        using var scorer = Process.Start(start);
        Assert.Equal("2 of 2 captures judged right", scorer.StandardOutput.ReadToEnd().Trim());
    }

    private static string Sample(string file) => Repository.Corpus($"captures/{file}");
}
