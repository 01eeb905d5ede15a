using PanelCheck.Formats.Delays;
using PanelCheck.Panels;
using PanelCheck.Panels.Input;

namespace PanelCheck.Tests.Delays;

public class DelayReaderTests
{
    private const string Intel =
        "hpd 200, PowerOn-VideoOn 200, VideoOn-BacklightOn 1, BacklightOff-VideoOff 200, VideoOff-PowerOff 50, ";
    private const string Edp =
        "hpd 200, VideoOn-BacklightOn 50, BacklightOff-VideoOff 20, PowerOff-NextPowerOn 500, Hpd-BacklightOn 80";
    private const string Rockchip =
        "hpd 200, PowerOn-VideoOn 200, VideoOn-BacklightOn 50, BacklightOff-VideoOff 20, PowerOff-NextPowerOn 500";

    private static readonly Dictionary<string, string> Stated = new()
    {
        ["coreboot-legacy.cb"] = Intel + "PowerOff-NextPowerOn 500",
        ["coreboot-panel_cfg.cb"] = Intel + "PowerOff-NextPowerOn 500, 200 Hz",
        ["i915-dmesg-new.txt"] = Intel + "PowerOff-NextPowerOn 500, 200 Hz",
        ["i915-dmesg-old.txt"] = Intel + "PowerOff-NextPowerOn 600, 200 Hz",
        ["i915_panel_timings.txt"] = Intel + "PowerOff-NextPowerOn 500",
        ["intel_vbt_decode-new.txt"] = Intel + "PowerOff-NextPowerOn 500, 200 Hz",
        ["intel_vbt_decode-old.txt"] = Intel + "PowerOff-NextPowerOn 500, 200 Hz",
        ["panel-edp-entry.c"] = Edp,
        ["panel-edp-struct.c"] = Edp,
        ["panel-edp.dts"] = "hpd 200, PowerOn-Hpd 15",
        ["panel-simple.c"] =
            "hpd 40, PowerOn-VideoOn 40, VideoOn-BacklightOn 200, BacklightOff-VideoOff 200, PowerOff-NextPowerOn 500",
        ["rockchip-decompiled.dts"] = Rockchip,
        ["rockchip.dts"] = Rockchip,
    };

    public static TheoryData<string> Files => [.. Directory.GetFiles(Repository.Corpus("delays")).Select(Path.GetFileName)];

    [Theory]
    [MemberData(nameof(Files))]
    public void Every_form_reads_to_its_stated_values_alone_or_in_a_quoted_patch(string file)
    {
        Assert.Equal(Stated[file], Summary(Text(file)));
        Assert.Equal(
            Stated[file], Summary($"Here's mine:\r\n> @@ -1 +1 @@\r\n> +{Text(file).Replace("\n", "\r\n> +")}\r\nThanks"));
    }

    [Theory]
    [InlineData("i915-dmesg-new.txt")]
    [InlineData("i915-dmesg-old.txt")]
    public void Without_the_values_in_force_a_log_gives_the_larger_source(string file)
    {
        var sources = string.Join('\n', Text(file).Split('\n')[..4]);
        Assert.Equal(Intel + "PowerOff-NextPowerOn 500, 200 Hz", Summary(sources));
        Assert.Contains("hpd 300", Summary(sources.Replace("t1_t3 0", "t1_t3 3000").Replace("power_up 0", "power_up 3000")));
        Assert.Contains("VideoOn-BacklightOn 50", Summary(sources.Replace(" 10 ", " 0 ")));
    }

    [Fact]
    public void A_log_of_several_boots_gives_each_distinct_setting_once()
    {
        var boot = Text("i915-dmesg-new.txt");
        Assert.Equal(2, DelayReader.Parse(boot + boot + boot.Replace("on delay 1", "on delay 80"), "log").Count);
    }

    [Fact]
    public void What_a_patch_does_not_show_of_a_node_is_not_taken_for_zero() => Assert.Equal(
        Milestone.BacklightOff,
        Assert.Single(DelayReader.Parse("@@ -1 +1 @@ panel {\n+\tdisable-delay-ms = <9>;", "patch")[0].Waits).From);

    [Fact]
    public void Of_a_vbts_slots_the_one_in_use_is_read()
    {
        var dump = Text("intel_vbt_decode-new.txt");
        var other = dump.Replace("Panel 2 *", "Panel 3").Replace("200", "900");
        Assert.Equal(Summary(dump), Summary(other + dump.Replace("*", "(LFP1)") + other));
    }

    [Theory]
    [InlineData(
        "EDP_PANEL_ENTRY('A', 'U', 'O', 0x1, &delay_80_150_po2e300, \"X\")",
        "hpd 80, PowerOn-BacklightOn 300, PowerOff-NextPowerOn 150")]
    [InlineData(
        "struct panel_delay delay_1_1 = { .hpd_absent = 9 };\nEDP_PANEL_ENTRY('A', 'U', 'O', 0x1,\n &delay_1_1, \"X\")", "hpd 9")]
    [InlineData(
        "struct panel_desc d = { .delay = { .enable = 7 } };\nEDP_PANEL_ENTRY('A', 'U', 'O', 0x1, &d.delay, \"X\")",
        "VideoOn-BacklightOn 7")]
    [InlineData(
        "funcs = { .prepare = my_prepare, .enable = my_enable };\nd = { .delay.unprepare = 500 + 10 };",
        "PowerOff-NextPowerOn 510")]
    [InlineData(".hpd_reliable = 250, /* .enable = 9, */ .hpd_absent = 200,", "hpd 250, PowerOn-Hpd 250")]
    [InlineData("&panel { prepare-delay-ms = <20>; reset-delay-ms = <10>; init-delay-ms = <5>; };", "hpd 35, PowerOn-VideoOn 35")]
    [InlineData(
        "register \"panel_cfg\" = \"{ .up_delay_ms = 900, .cycle_delay_ms = 401 }\"",
        "hpd 80.8, PowerOn-VideoOn 80.8, PowerOff-NextPowerOn 500")]
    [InlineData(
        "#register \"gpu_panel_power_up_delay\" = \"1\"\nregister \"gpu_panel_power_down_delay_ms\" = \"0x10\"",
        "hpd 0, VideoOff-PowerOff 16")]
    [InlineData(
        "struct panel_delay { unsigned int hpd_absent;\n int enable; };\nstruct panel_delay d = { .enable = 5 };",
        "VideoOn-BacklightOn 5")]
    [InlineData("\e[32m[ 1.2]\e[0m Backlight on \e[01;31m\e[Kdelay\e[m\e[K: 7", "VideoOn-BacklightOn 7")]
    [InlineData("f() { desc->delay.hpd_absent = ms; }\ng() { desc->delay.enable = 5; }", "VideoOn-BacklightOn 5")]
    [InlineData("p { status = \"disabled\"; disable-delay-ms = <9>; };", "BacklightOff-VideoOff 9")]
    [InlineData(
        """
        @@ -1,6 +1,9 @@ static const struct panel_delay delay_200_500_e50 = {
            .prepare_to_enable = 1,
         };
         static const struct panel_delay delay_80_500 = {
            .hpd_absent = 80,
        @@ -9,2 +9,3 @@ static const struct edp_panel_entry edp_panels[] = {
        +   EDP_PANEL_ENTRY('A', 'U', 'O', 0x1, &delay_80_500, "X"),
        """,
        "hpd 80, PowerOff-NextPowerOn 500")]
    [InlineData(
        """
        other: a { compatible = "pwm-backlight"; pwms = <&pwm1 0 1000 0>; };
        bl: b { compatible = "pwm-backlight"; pwms = <&pwm0 0 25000 PWM_POLARITY_INVERTED>;
            enable-gpios = <&g 1 0>; post-pwm-on-delay-ms = <10>; };
        panel { backlight = <&bl>; enable-delay-ms = <40>; };
        """,
        "VideoOn-BacklightOn 50, PwmOn-BacklightOn 10, 40000 Hz")]
    public void Each_family_is_read_however_it_is_written(string text, string summary) => Assert.Equal(summary, Summary(text));

    [Theory]
    [InlineData("hello", "no delay settings found")]
    [InlineData(
        "\nEDP_PANEL_ENTRY('A', 'U', 'O', 0x1, &delay_200_500_x9, \"X\")", "text:2: delay_200_500_x9 is not defined here")]
    [InlineData(".hpd_absent = LONG,", "cannot work out hpd_absent")]
    [InlineData(".hpd_absent = -1,", "must be from 0")]
    [InlineData("prepare-delay-ms = <1 2>;", "takes one number")]
    [InlineData("Power Sequence: T3 2000 T7 10", "no delay settings found")]
    public void What_cannot_be_read_is_named(string text, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => DelayReader.Parse(text, "text")).Message);

    private static string Text(string file) => File.ReadAllText(Repository.Corpus($"delays/{file}"));

    /// <summary>The time given to HPD, each wait above zero, and the PWM frequency.</summary>
    private static string Summary(string text)
    {
        static string Ms(Wait wait) => $"{wait.Length.Milliseconds:0.#}";
        var settings = Assert.Single(DelayReader.Parse(text, "text"));
        string[] parts =
        [
            settings.HpdAllowance is { } hpd ? $"hpd {Ms(hpd)}" : null,
            .. settings.Waits.Where(wait => wait.Length.Milliseconds > 0).Select(wait => $"{wait.From}-{wait.To} {Ms(wait)}"),
            settings.Pwm is { } pwm ? $"{pwm.Frequency.Hertz:0} Hz" : null,
        ];
        return string.Join(", ", parts.OfType<string>());
    }
}
