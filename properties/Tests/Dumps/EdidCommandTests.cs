using System.CommandLine;
using System.Diagnostics;
using System.Text;
using PanelCheck.Cli.Batches;
using PanelCheck.Cli.Commands;
using PanelCheck.Cli.Output;
using PanelCheck.Formats.Edids;
using PanelCheck.Panels.Input;
using static PanelCheck.Tests.Dumps.Samples;

namespace PanelCheck.Tests.Dumps;

public sealed class EdidCommandTests : IDisposable
{
    private static readonly string Healthy = Repository.Corpus("edid/forms/raw.bin");
    private static readonly byte[] BadChecksum = [.. Raw[..127], 0];

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_healthy_panel_passes_unless_warnings_are_to_fail()
    {
        var run = CliRun.Json("edid", Healthy);

        var report = Assert.Single(run.Reports);
        Assert.Equal((0, ""), (run.Status, run.Error));
        Assert.Equal((Healthy, "pass", null), ((string)report["source"], (string)report["verdict"], (string)report["panel"]));
        Assert.Equal(Families.Hex(Raw), (string)report["edid"]["hex"]);
        Assert.Equal(1, CliRun.Of("edid", Healthy, "--fail-on", "warning").Status);
    }

    [Fact]
    public void Xrandr_props_with_two_displays_gives_two_reports_each_naming_its_connector()
    {
        var other = Repository.DatasheetEdid("B156XTK01.0");
        var paste = Encoding.UTF8.GetBytes(
            $"Screen 0: minimum 320 x 200\neDP-1 connected primary 1920x1080+0+0\n{Families.All["xrandr"](Raw, 16)}"
            + $"DP-1 disconnected (normal)\nHDMI-1 connected 1366x768+1920+0\n{Families.All["xrandr"](other, 16)}");

        var reports = CliRun.WithInput(paste, "edid", "-", "--format", "json").Reports;

        Assert.Equal(
            [("-", "eDP-1", Families.Hex(Raw)), ("-", "HDMI-1", Families.Hex(other))],
            reports.Select(report => ((string)report["source"], (string)report["subject"], (string)report["edid"]["hex"])));
        Assert.Contains("- (HDMI-1): ", CliRun.WithInput(paste, "edid", "-").Out);
    }

    [Fact]
    public void Displays_without_a_connector_are_told_apart_by_position()
    {
        var path = folder.Write("two.txt", $"{Families.Hex(Raw)}\n\n{Families.Hex(BadChecksum)}\n");

        Assert.Equal(["EDID 1, line 1", "EDID 2, line 3"], Each(CliRun.Json("edid", path), "subject"));
    }

    [Theory]
    [InlineData(64)]
    [InlineData(128)]
    [InlineData(200)]
    public void A_truncated_dump_fails_as_one(int length)
    {
        var run = CliRun.Of("edid", folder.Write("cut.txt", Families.All["xxd"](RandomEdid(1, extensions: 1)[..length], 16)));

        Assert.Equal(1, run.Status);
        Assert.Contains("truncated", run.Out);
    }

    [Fact]
    public void A_shifted_read_fails_with_a_hint()
    {
        var run = CliRun.Of("edid", folder.Write("shifted.txt", Families.All["i2cdump"]([.. Raw[..30], .. Raw[29..127]], 16)));

        Assert.Equal(1, run.Status);
        Assert.Contains("checksum", run.Out);
        Assert.Contains("shifted", run.Out);
    }

    [Fact]
    public void Bytes_after_the_edid_are_named_as_not_checked()
    {
        var run = CliRun.Json("edid", folder.Write("eeprom.bin", [.. Raw, .. Filled(128, 0x99)]));

        Assert.Equal(0, run.Status);
        Assert.Contains("128 bytes after the EDID", run.Reports[0]["notChecked"].AsArray().Select(gap => (string)gap["what"]));
    }

    [Fact]
    public void An_unreadable_file_gives_status_2_and_does_not_stop_the_rest()
    {
        var (prose, empty) = (folder.Write("notes.txt", "Dear all,"), folder.Write("empty.bin", ""));

        var run = CliRun.Json("edid", prose, empty, "missing.bin", folder.Write("bad.bin", BadChecksum), Healthy);

        Assert.Equal(2, run.Status);
        Assert.Equal(["unreadable", "unreadable", "unreadable", "fail", "pass"], Each(run, "verdict"));
        Assert.Contains($"{prose}: no EDID found", run.Error);
        Assert.Contains($"{empty}: empty", run.Error);
        Assert.Contains("missing.bin: no such file", run.Error);
    }

    [Theory]
    [InlineData("Name a file", "edid")]
    [InlineData("only once", "edid", "-", "-")]
    [InlineData("not an option", "edid", "--sytem")]
    [InlineData("--detail takes", "edid", "-", "--detail", "some")]
    public void A_wrong_call_gives_status_2(string complaint, params string[] args)
    {
        var run = CliRun.Of(args);

        Assert.Equal((2, ""), (run.Status, run.Out));
        Assert.Contains(complaint, run.Error);
    }

    [Fact]
    public void A_folder_is_reported_in_name_order_without_its_dot_files()
    {
        var paths = Enumerable.Range(0, 300).Select(i => folder.Write($"{i / 100}/{i / 50}/{i:000}.bin", Raw)).ToList();
        folder.Write(".git/config", "not an EDID");

        var run = CliRun.Json("edid", folder.Root);

        Assert.Equal(0, run.Status);
        Assert.Equal(paths.Select(Path.GetFullPath), Each(run, "source"));
    }

    [Fact]
    public void An_empty_folder_is_not_a_pass()
    {
        var run = CliRun.Of("edid", folder.Root);

        Assert.Equal(2, run.Status);
        Assert.Contains("holds no files", run.Error);
    }

    [FactNeeding("mkfifo")]
    public async Task Loops_and_pipes_in_a_folder_do_not_hang_the_walk()
    {
        File.CreateSymbolicLink($"{folder.Root}/a-link", Healthy);
        Directory.CreateSymbolicLink($"{folder.Root}/b-loop", folder.Root);
        using var mkfifo = Process.Start("mkfifo", [$"{folder.Root}/c-pipe"]);
        await mkfifo.WaitForExitAsync();
        File.CreateSymbolicLink($"{folder.Root}/d-link-to-pipe", "c-pipe");
        File.CreateSymbolicLink($"{folder.Root}/e-self", "e-self");
        File.CreateSymbolicLink($"{folder.Root}/f-dangling", "gone");

        var run = await Task.Run(() => CliRun.Json("edid", folder.Root)).WaitAsync(TimeSpan.FromMinutes(1));

        Assert.Equal(["pass", .. Enumerable.Repeat("unreadable", 4)], Each(run, "verdict"));
    }

    [Fact]
    public void A_batch_is_brief_and_ends_with_a_count_by_rule()
    {
        var bad = folder.Write("a.bin", BadChecksum);
        folder.Write("b.bin", BadChecksum);
        folder.Write("c.bin", Raw);

        var batch = CliRun.Of("edid", folder.Root);

        Assert.Equal(1, batch.Status);
        Assert.Matches(@"a\.bin: fail \(1 error, .*\)\n  error edid-checksum: .*\n.*b\.bin: fail", batch.Out);
        Assert.Matches(@"subjects .*\n +2  error +edid-checksum .*\n +3  warning (.*\n)+1 passed, 2 failed", batch.Out);
        Assert.DoesNotContain("1920", batch.Out);
        Assert.Contains("1920", CliRun.Of("edid", folder.Root, "--detail", "full").Out);
        Assert.Contains("1920", CliRun.Of("edid", bad).Out);
        Assert.DoesNotContain("1920", CliRun.Of("edid", bad, "--detail", "brief").Out);
    }

    [Fact]
    public void Work_runs_only_a_little_ahead_of_its_consumer()
    {
        var listed = 0;

        var first = InOrder.Map(Enumerable.Range(1, 1_000_000).Select(item => listed = item), item => -item).Take(3).ToList();

        Assert.Equal([-1, -2, -3], first);
        Assert.InRange(listed, 3, 128 * Environment.ProcessorCount);
    }

    [Fact]
    public void System_reports_each_connected_display_and_refuses_a_machine_with_none()
    {
        Assert.Equal((2, ""), RunSystem(() => ConnectedDisplays.InSysfs(folder.Root)));
        Assert.Equal((2, ""), RunSystem(() => throw new InputException("sysfs", "permission denied")));
        folder.Write("class/drm/card0-eDP-1/edid", Raw);

        var (status, text) = RunSystem(() => ConnectedDisplays.InSysfs(folder.Root));

        Assert.Equal(0, status);
        Assert.Contains("edid (eDP-1): pass", text);
    }

    private static IEnumerable<string> Each(CliRun run, string name) => run.Reports.Select(report => (string)report[name]);

    private static (int Status, string Out) RunSystem(Func<IReadOnlyList<ConnectedDisplay>> connected)
    {
        using var output = new MemoryStream();
        var terminal = new Terminal(Stream.Null, new TextOutput(output, colour: false), TextWriter.Null, ShowsProgress: false);
        var status = EdidCommand.Create(terminal, connected).Parse("--system").Invoke(new InvocationConfiguration());
        terminal.Out.Flush();
        return (status, Encoding.UTF8.GetString(output.ToArray()));
    }
}
