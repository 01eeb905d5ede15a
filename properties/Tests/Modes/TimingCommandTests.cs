using System.Text;

namespace PanelCheck.Tests.Modes;

public class TimingCommandTests
{
    private const string Typed = "141 1920 1936 1952 2104 1080 1083 1097 1116";
    private const string Panel = "--panel=G156HAN01.0";

    [Theory]
    [InlineData(Typed)]
    [InlineData("141.00", "1920", "1936", "1952", "2104", "1080", "1083", "1097", "1116", "-hsync", "-vsync")]
    [InlineData($"xrandr --newmode \"a\" {Typed}")]
    public void A_typed_mode_gives_the_timing_object(params string[] words)
    {
        var run = CliRun.Json(["timing", .. words, Panel]);
        Assert.Equal(0, run.Status);
        Assert.Equal(
            """{"pixelClockKhz":141000,"hActive":1920,"hFrontPorch":16,"hSync":16,"hBackPorch":152,"""
            + "\"vActive\":1080,\"vFrontPorch\":3,\"vSync\":14,\"vBackPorch\":19}",
            Assert.Single(run.Reports)["timing"].ToJsonString());
    }

    [Fact]
    public void The_table_gives_each_figure_its_limit_and_margin() =>
        Assert.Matches(
            @"horizontal period +2104 clocks +2000 clocks to 2320 clocks +\+104 clocks +pass",
            CliRun.Of("timing", Typed, Panel).Out);

    [Fact]
    public void Standard_input_may_be_utf16() =>
        Assert.Equal(
            0,
            CliRun.WithInput([.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(Typed)], "timing", "-", Panel).Status);

    [Theory]
    [InlineData("mode2.txt", "no such file")]
    [InlineData("1920x1080@60", "do not fix a timing")]
    public void What_is_neither_a_file_nor_a_mode_is_unreadable(string given, string message)
    {
        var run = CliRun.Of("timing", given, Panel);
        Assert.Equal(2, run.Status);
        Assert.Contains(message, run.Error);
    }

    [Fact]
    public void Each_chosen_mode_gets_a_report_and_only_picks_one()
    {
        const string paste = $"Modeline \"native\" {Typed}\nModeline \"small\" 72 1366 1400 1420 1500 768 770 780 800";
        Assert.Equal(["pass", "fail"], CliRun.Json("timing", paste, Panel).Reports.Select(report => (string)report["verdict"]));
        Assert.Equal(0, CliRun.Of("timing", paste, Panel, "--only", "native").Status);
    }

    [Fact]
    public void A_listing_is_not_failed_for_its_scaled_modes()
    {
        var listing = File.ReadAllText(Repository.Corpus("timings/modetest.txt"))
            + "  #1 1280x720 60.00 1280 1390 1430 1650 720 725 730 750 74250 flags: phsync, pvsync; type: driver";
        var report = Assert.Single(CliRun.Json("timing", listing, Panel).Reports);
        Assert.Contains("1 listed mode", report["notChecked"].ToJsonString());
        Assert.Equal(1, CliRun.Of("timing", listing, "--panel=B156XW04-V8").Status);
    }

    [Fact]
    public void A_triplet_that_reaches_past_a_limit_is_a_warning()
    {
        var text = File.ReadAllText(Repository.Corpus("timings/display_timing.c"));
        Assert.Empty(CliRun.Json("timing", text, Panel).Reports[0]["findings"].AsArray());
        var run = CliRun.Of("timing", text.Replace("100, 152, 200", "100, 152, 337"), Panel);
        Assert.Equal(0, run.Status);
        Assert.Contains("At its most, the horizontal period is 1 clock over the maximum of 2320 clocks.", run.Out);
    }
}
