using PanelCheck.Formats.Modes;
using PanelCheck.Panels;
using PanelCheck.Panels.Input;

namespace PanelCheck.Tests.Modes;

public class ModeReaderTests
{
    private const string Positions = "1920 1936 1952 2104 1080 1083 1097 1116";

    private static readonly VideoMode Sample =
        new(Frequency.FromMegahertz(141), new(1920, 16, 16, 152, false), new(1080, 3, 14, 19, false));

    public static TheoryData<string> Files => [.. Directory.GetFiles(Repository.Corpus("timings")).Select(Path.GetFileName)];

    [Theory]
    [MemberData(nameof(Files))]
    public void Every_form_reads_to_the_same_mode(string file)
    {
        var clock = file == "fbset.txt" ? Frequency.FromHertz(141_003_948) : Sample.PixelClock;
        Assert.Equal(Sample with { PixelClock = clock }, One(Text(file)).Mode);
    }

    [Theory]
    [MemberData(nameof(Files))]
    public void A_mail_or_a_patch_around_a_mode_changes_nothing(string file)
    {
        var text = Text(file);
        string Marked(string mark) => string.Concat(text.Split('\n').Select(line => $"{mark}{line}\r\n"));
        string[] pastes =
        [
            $"It doesn't work; see /sys/class/drm/*/modes {{ or \"this\n\n{text}\nThanks, x = y",
            $"@@ -1,2 +1,9 @@\n-\t.clock = 1,\n{Marked("+")}",
            Marked("> "),
            text.Replace(' ', '\u00A0'),
        ];
        Assert.All(pastes, paste => Assert.Equal(One(text).Mode, One(paste).Mode));
    }

    [Fact]
    public void All_the_forms_in_one_paste_are_found_in_order()
    {
        var paste = string.Join(
            '\n', Files.Cast<object[]>().Select((row, index) => Text((string)row[0]).Replace("1080", $"{900 + index}")));
        Assert.Equal(
            Enumerable.Range(900, Files.Count), ModeReader.Parse(paste, "paste").Select(found => found.Mode.Vertical.Active));
    }

    [Theory]
    [InlineData($"141 {Positions}")]
    [InlineData($"141000 {Positions} -hsync -vsync")]
    [InlineData($"141000000 {Positions}")]
    [InlineData($"1920x1080 141MHz {Positions}")]
    [InlineData($"\"native\" 141,00 {Positions}")]
    [InlineData($"ModeLine 141.0 {Positions}")]
    [InlineData($"# xrandr --newmode 1920x1080_60 141.00 \\\n  {Positions}")]
    [InlineData($"#Modeline \"old\" 100 {Positions}\nModeline \"new\" 141 {Positions}")]
    [InlineData($"[ 5.1] (II) modeset(0): Modeline \"1920x1080\"x60.0  141.00  {Positions} -hsync -vsync (67.0 kHz eP)")]
    [InlineData($"[drm:drm_mode_debug_printmodeline] Modeline 33:\"1920x1080\" 60 141000 {Positions} 0x48 0xa")]
    [InlineData(
        $"[drm] Modeline \"1920x1080\": 60 141000 {Positions} 0x48 0xa\n[drm] \"1920x1080\": 60 141000 {Positions} 0x48 0xa")]
    [InlineData($"  1920x1080 60 {Positions} 141000 flags: nhsync, nvsync; type: preferred")]
    [InlineData("{ DRM_MODE(\"a\", DRM_MODE_TYPE_DRIVER, 141000, 1920, 1936,\n 1952, 2104, 0, 1080, 1083, 1097, 1116, 0, 0) },")]
    [InlineData("Mode \"a\"\n DotClock 141\n HTimings 1920 1936 1952 2104\n VTimings 1080 1083 1097 1116\nEndMode")]
    [InlineData(
        "Detailed mode: Clock 141.000 MHz, 344 mm x 193 mm\n 1920 1936 1952 2104 hborder 0\n 1080 1083 1097 1116 vborder 0")]
    [InlineData("DTD: 1920x1080 60.05 Hz 16:9 67.0 kHz 141.0 MHz\n"
        + " Hfront 8 Hsync 16 Hback 144 Hpol N Hborder 8\n Vfront 3 Vsync 14 Vback 19")]
    [InlineData("clock=141000 hdisplay=1920 hsync_start=1936 hsync_end=1952 htotal=2104 "
        + "vdisplay=1080 vsync_start=1083 vsync_end=1097 vtotal=1116")]
    [InlineData("""
        #define W 1920 /* pixels */
        #define FRONT (2 * 8)
        { .clock = (W + 184) * 1116 * 60 / 1000 + 117, /* .clock = 5, */ .hdisplay = W, .hsync_start = W + FRONT, // .htotal = 1,
          .hsync_end = W + (FRONT << 1), .htotal = W + 16 +
              16 + 152U, .vdisplay = 0x438, .vsync_start = 1080
              + 03, .vsync_end = 1097, .vtotal = 1116 }
        """)]
    [InlineData("""
        t { clock-frequency = <0x8677d40>; hactive = <0x780>; vactive = <0x438>; hfront-porch = <(8 + 8)>; hsync-len = <0x10>;
            hback-porch = <200>, <152>, <100>; vfront-porch = < 3 >; vsync-len = <0x0e>;
            vback-porch = <0x13>; #size-cells = <0>; };
        """)]
    [InlineData("""
        .pixelclock.typ = 141000000, .hactive.typ = 1920, .hfront_porch.typ = 16, .hsync_len.typ = 16, .hback_porch.typ = 152,
        .vactive.typ = 1080, .vfront_porch.typ = 3, .vsync_len.typ = 14, .vback_porch.typ = 19,
        """)]
    [InlineData("""
        { .xres = 1920, .yres = 1080, .pixclock = KHZ2PICOS(141000), .left_margin = 152, .right_margin = 16, .upper_margin = 19,
          .lower_margin = 3, .hsync_len = 16, .vsync_len = 14 }
        """)]
    public void Each_family_is_read_however_it_is_written(string text)
    {
        static VideoMode Unsigned(VideoMode mode) => mode with
        {
            Horizontal = mode.Horizontal with { IsSyncPositive = null },
            Vertical = mode.Vertical with { IsSyncPositive = null },
        };
        Assert.Equal(Unsigned(Sample), Unsigned(One(text).Mode));
    }

    [Fact]
    public void A_descending_triplet_gives_the_same_range()
    {
        var text = Text("display_timing.c");
        var descending = One(text.Replace("100, 152, 200", "200, 152, 100"));
        Assert.Equal(
            (Sample, 100, 200),
            (descending.Mode, descending.Range.Least.Horizontal.BackPorch, descending.Range.Most.Horizontal.BackPorch));
    }

    [Theory]
    [InlineData($"Modeline \"a\" 141 {Positions} Interlace +HSync +VSync")]
    [InlineData($"\"a\": 60 141000 {Positions} 0x48 0x15")]
    [InlineData("geometry 1920 1080 1920 1080 32\ntimings 7092 152 16 19 3 16 14\nhsync high\nvsync high\nlaced true\nendmode")]
    public void Flags_are_read(string text) =>
        Assert.True(One(text).Mode is { IsInterlaced: true, Horizontal.IsSyncPositive: true, Vertical.IsSyncPositive: true });

    [Theory]
    [InlineData("", "no mode found")]
    [InlineData("1920x1080@60", "do not fix a timing")]
    [InlineData($"Modeline \"a\" 141 {Positions}\nModeline \"b\" 141 1920 1936", "text:2: this mode is incomplete")]
    [InlineData($"141 {Positions}\n  1920x1080 (0x48) 141.000MHz\n h: width 1920", "text:2: this mode is incomplete")]
    [InlineData($"141 {Positions}\n  #1 1920x1080 60.05 1920 1936", "text:2: this mode is incomplete")]
    [InlineData("141 1920 1936 1952 99999999999 1080 1083 1097 1116", "no count of pixels")]
    [InlineData($"Modeline \"a\" 999999999999 {Positions}", "100 GHz")]
    [InlineData("{ .hdisplay = 1920,\n.htotal = 2104 }", "has no clock")]
    [InlineData("{ .hdisplay = 1920, .htotal = 2104,\n.clock = FAST }", "text:2: cannot work out clock from 'FAST'")]
    [InlineData("{ .hdisplay = 1920, .htotal = 2104, .clock = 1 / 0 }", "cannot work out clock")]
    [InlineData("#define A A\n{ .hdisplay = 1920, .htotal = 2104, .clock = A }", "cannot work out clock")]
    [InlineData("t { hactive = <1920>; clock-frequency = <1 2>; };", "one number, or three")]
    [InlineData("t { hactive = <1920>; clock-frequency = <1>; };", "has no hfront-porch")]
    public void What_cannot_be_read_is_named(string text, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => ModeReader.Parse(text, "text")).Message);

    [Fact]
    public void Deep_nesting_is_refused() =>
        Assert.Contains("nested", Assert.Throws<InputException>(() => ModeReader.Parse(new string('{', 100), "text")).Message);

    private static string Text(string file) => File.ReadAllText(Repository.Corpus($"timings/{file}"));

    private static FoundMode One(string text) => Assert.Single(ModeReader.Parse(text, "text"));
}
