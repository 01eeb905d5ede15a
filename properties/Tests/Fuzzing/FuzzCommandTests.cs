using System.Diagnostics;
using PanelCheck.Fuzzing;

namespace PanelCheck.Tests.Fuzzing;

public sealed class FuzzCommandTests : IDisposable
{
    private readonly ScratchFolder scratch = new();

    private string Out => Path.Join(scratch.Root, "it's out");

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Alone_it_shows_the_rules_that_were_reached_and_a_seed_gives_one_report()
    {
        var run = CliRun.Json("fuzz", "--runs", "150", "--seed", "7");

        var fuzz = Assert.Single(run.Reports)["fuzz"];
        Assert.Equal((0, 150), (run.Status, (int)fuzz["runs"]));
        Assert.Contains("edid-checksum", fuzz["rulesReached"].AsArray().Select(rule => (string)rule["rule"]));
        Assert.Equal(run.Out, CliRun.Json("fuzz", "--runs", "150", "--seed", "7").Out);
    }

    [Fact]
    public void Cases_from_a_folder_of_dumps_are_written_and_nothing_is_overwritten()
    {
        scratch.Write("vendor/panel.hex", Convert.ToHexString(PlainEdid.Bytes));
        scratch.Write("vendor/notes.txt", "no EDID here");
        string[] call = ["fuzz", Path.Join(scratch.Root, "vendor"), "--runs", "30", "--max-bytes", "256", "--out", Out];

        var run = CliRun.Json(call);
        var cases = run.Reports[^1]["fuzz"]["cases"].AsArray();
        File.WriteAllText((string)cases[0]["file"], "mine");
        CliRun.Of(call);

        Assert.Equal((2, "unreadable"), (run.Status, (string)run.Reports[0]["verdict"]));
        Assert.Contains(cases, written => ((string)written["recipe"]).StartsWith("panel.hex: ", StringComparison.Ordinal));
        Assert.Equal(("mine", 31), (File.ReadAllText((string)cases[0]["file"]), Directory.GetFiles(Out).Length));
    }

    [Theory]
    [InlineData("no such program", "--exec", "no-such-parser {}")]
    [InlineData("{} where", "--exec", "parser")]
    [InlineData("{} where", "--exec", " ")]
    [InlineData("not closed", "--exec", "parser '{}")]
    [InlineData("whole number from 1", "--runs", "0")]
    [InlineData("whole number", "--seed", "1.5")]
    [InlineData("needs --exec", "--timeout", "1")]
    [InlineData("no EDID to start from", "missing.bin")]
    [InlineData("at most 100000", "--runs", "100001", "--out", "unused")]
    public void A_wrong_call_is_refused(string complaint, params string[] args)
    {
        var run = CliRun.Of(["fuzz", .. args]);

        Assert.Equal(2, run.Status);
        Assert.Contains(complaint, run.Error);
    }

    [Theory]
    [InlineData("p {}", "p 'a b.bin'")]
    [InlineData("""  "my parser"  --in={} '' a\ b""", "'my parser' '--in=a b.bin' '' 'a b'")]
    [InlineData("""p "it's \"so\"" '$HOME;*' {}""", """p 'it'\''s "so"' '$HOME;*' 'a b.bin'""")]
    [InlineData(@"C:\tools\p.exe {}", @"'C:\tools\p.exe' 'a b.bin'")]
    public void A_command_is_split_as_a_shell_would_and_quoted_again(string command, string line) =>
        Assert.Equal(line, new CommandTemplate(command).For("a b.bin"));

    [FactNeeding("sh")]
    public void A_script_that_is_missing_or_not_executable_cannot_start()
    {
        Assert.Equal(2, Fuzz($"sh '{scratch.Root}/missing.sh' {{}}").Status);
        Assert.Contains("not executable", Fuzz($"'{scratch.Write("plain.sh", "exit 0")}' {{}}").Error);
    }

    [FactNeeding("sh")]
    public void A_saved_crash_comes_with_a_command_that_shows_it_again()
    {
        var run = Fuzz("""sh -c 'printf "\033[2Jouch\n" >&2; kill -SEGV $$' sh {}""", "--max-faults", "1");

        var fault = Assert.Single(run.Reports[0]["fuzz"]["faults"].AsArray());
        Assert.Equal((1, "SIGSEGV"), (run.Status, (string)run.Reports[0]["findings"][0]["actual"]));
        Assert.Equal([(string)fault["file"]], Directory.GetFiles(Out));
        Assert.DoesNotContain('\e', run.Out + run.Error);
        using var again =
            Process.Start(new ProcessStartInfo("sh", ["-c", (string)fault["command"]]) { RedirectStandardError = true });
        again.WaitForExit();
        Assert.Equal(139, again.ExitCode);
    }

    [FactNeeding("sh")]
    public void No_shell_reads_the_command()
    {
        var mark = Path.Join(scratch.Root, "mark");

        var run = Fuzz($"sh -c 'exit 0' {{}} ; touch '{mark}' > '{mark}'", "--runs", "2");

        Assert.Equal((0, false), (run.Status, File.Exists(mark)));
        Assert.Contains("';' is passed to sh as an argument", run.Error);
        Assert.Equal("field values", (string)run.Reports[0]["notChecked"][0]["what"]);
    }

    [FactNeeding("sh", "setsid")]
    public async Task A_run_is_ended_with_its_children_even_those_that_it_left()
    {
        var pids = Path.Join(scratch.Root, "pids");
        using var parser =
            new ChildParser(new($"""sh -c '(sleep 60 & echo $! >"$0"); sleep 60 & echo $! >>"$0"; wait' '{pids}' {"{}"}"""));
        using var stop = new CancellationTokenSource();

        var run = parser.RunAsync([], TimeSpan.FromMinutes(1), stop.Token);
        Assert.True(SpinWait.SpinUntil(() => File.Exists(pids) && File.ReadAllLines(pids).Length == 2, TimeSpan.FromSeconds(30)));
        await stop.CancelAsync();

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => run);
        Assert.All(File.ReadAllLines(pids), pid => Assert.True(SpinWait.SpinUntil(() => IsGone(pid), TimeSpan.FromSeconds(30))));
    }

    [FactNeeding("yes")]
    public async Task Endless_output_is_a_hang_and_little_of_it_is_kept()
    {
        using var parser = new ChildParser(new("yes {}"));

        var run = await parser.RunAsync([], TimeSpan.FromMilliseconds(100), CancellationToken.None);

        Assert.Null(run.Status);
        Assert.InRange(run.Output.Length, 0, 1 << 20);
    }

    [FactNeeding("cc")]
    public void A_C_parser_is_blamed_for_reading_past_the_file_and_for_nothing_else()
    {
        var program = Path.Join(scratch.Root, "parser");
        Process.Start("cc", ["-o", program, Repository.At("fuzz/subjects/parser.c")]).WaitForExit();

        Assert.Equal(0, Fuzz($"'{program}' none {{}}", "--runs", "30").Status);
        var faulty = Fuzz($"'{program}' extension-count-unchecked {{}}", "--max-faults", "1");
        Assert.Equal("SIGSEGV", (string)faulty.Reports[0]["findings"][0]["actual"]);
    }

    /// <summary>A zombie has no command line.</summary>
    private static bool IsGone(string pid)
    {
        try
        {
            return File.ReadAllText($"/proc/{pid}/cmdline").Length == 0;
        }
        catch (IOException)
        {
            return true;
        }
    }

    private CliRun Fuzz(string command, params string[] options) =>
        CliRun.Json(["fuzz", "--exec", command, "--out", Out, "--timeout", "60", .. options]);
}
