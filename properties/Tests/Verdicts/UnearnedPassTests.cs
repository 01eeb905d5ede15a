using System.Text;
using PanelCheck.Edid;
using PanelCheck.Formats.Captures;
using PanelCheck.Formats.Delays;
using PanelCheck.Formats.Edids;
using PanelCheck.Oracles;
using PanelCheck.Oracles.Edid;
using PanelCheck.Oracles.Parsers;
using PanelCheck.Panels;
using PanelCheck.Tests.Edid;
using static PanelCheck.Tests.Modes.SamplePanels;

namespace PanelCheck.Tests.Verdicts;

/// <summary>Inputs that prove nothing, and parts of inputs that could be dropped unseen.</summary>
public class UnearnedPassTests : IRuleExamples
{
    private static readonly PanelModel Empty = With("");

    private static string Rows(string row) => string.Concat(Enumerable.Repeat($"{row}\n", 8));

    private static string Blank => Rows(string.Join(' ', Enumerable.Repeat("ff", 16)));

    private static string Good =>
        string.Join('\n', SampleEdid.Bytes.Chunk(16).Select(Convert.ToHexString)) + "\n";

    public static IEnumerable<Finding> Findings() =>
    [
        .. Lint.Of(Empty).Assessment.Findings,
        .. ModeOracle.Check(Empty, Wvga(30_000_000)).Assessment.Findings,
        .. EdidJudge.Check(SampleEdid.Bytes, Empty).Assessment.Findings,
        .. EdidJudge.Check(SampleEdid.Bytes, BuiltIn.V8).Assessment.Findings,
        .. ReplacementOracle.Compare(BuiltIn.V8, Empty).Assessment.Findings,
        .. FuzzJudge.Check(0, [], []).Findings,
        .. JudgeDump(Encoding.UTF8.GetBytes($"{Blank}next:\n{Good}")).Findings,
    ];

    [Theory]
    [InlineData("")]
    [InlineData("Active area   154.08 x 85.92 mm\nOutline dimension   165 x 100 x 3.5 mm")]
    public void A_datasheet_of_which_next_to_nothing_was_read_fails(string rows)
    {
        var text =
            $"Model: QX070AB01\n1. General Specification\nResolution   800 x RGB x 480\n{rows}\n";
        var run = CliRun.WithInput(Encoding.UTF8.GetBytes(text), "lint", "-", "--format", "json");

        Assert.Equal(
            (1, "lint-nothing-judged"),
            (run.Status, (string)run.Reports[0]["findings"][0]["rule"]));
    }

    [Fact]
    public void An_edid_alone_is_too_little_of_a_datasheet_but_all_of_an_appendix()
    {
        static bool Fails(Citation start) => Lint.OfImport(Empty with { Name = "Sample", Edid = new(SampleEdid.Bytes, start) })
            .Assessment.HasErrors;

        Assert.Equal(
            [true, true, false, false],
            new Citation[] { new(Page: 29), new(Line: 900), new(Page: 1), new(Line: 3) }.Select(
                Fails));
    }

    [Fact]
    public void A_small_model_that_a_person_wrote_passes_if_two_of_its_rows_meet() => Assert.False(Lint.Of(With("""
        supply.voltage = { min = 3.0, max = 3.6, unit = "V" }
        absolute.vdd = { max = 4, unit = "V" }
        """)).Assessment.HasErrors);

    [Theory]
    [InlineData("BOE", 0x48EC, "B156XW04 V8", "Error", Likeness.Unrelated)]
    [InlineData("TST", 1, null, "Error", Likeness.Unrelated)]
    [InlineData("AUO", 1, null, "Error", Likeness.Unrelated)]
    [InlineData("LEN", 1, "B156XW04 V8", null, Likeness.Possible)]
    [InlineData("LEN", 1, "B156XW04", null, Likeness.Possible)]
    [InlineData("AUO", 0x48EC, null, null, Likeness.Possible)]
    public void An_edid_that_is_not_the_panels_fails(
        string maker, int code, string? name, string? severity, Likeness likeness) =>
        AssertOrigin(BuiltIn.V8, maker, code, name, severity, likeness);

    [Theory]
    [InlineData("AU Optronics Corp.", "CMN", "Error", Likeness.Unrelated)]
    [InlineData("AU Optronics Corp.", "LEN", "Warning", Likeness.Possible)]
    [InlineData("AU Optronics Corp.", "AUO", null, Likeness.Possible)]
    [InlineData("Chi Mei Optoelectronics", "CMN", null, Likeness.Possible)]
    [InlineData("Algol Displays", "CMN", null, Likeness.Possible)]
    public void Without_an_edid_in_the_datasheet_its_vendor_decides(
        string vendor, string maker, string? severity, Likeness likeness) =>
        AssertOrigin(
            BuiltIn.V8 with { Edid = null, Vendor = vendor }, maker, 1, null, severity, likeness);

    [Theory]
    [InlineData("{blank}read failed\n{good}", "128 bytes at line 1", "blank, all FF")]
    [InlineData("{good}second:\n{blank}", "128 bytes at line 10", "blank, all FF")]
    [InlineData(
        "00000000  00 00 00 00 00 00 00 00  00 00 00 00 00 00 00 00  |................|\n*\n00000100\n{good}",
        "128 bytes at line 1", "blank, all 00")]
    [InlineData("{noise}next:\n{good}", "128 bytes at line 1", "no EDID header starts them")]
    public void A_dump_beside_an_edid_is_named(string layout, string what, string why)
    {
        var text = layout.Replace("{blank}", Blank).Replace("{good}", Good)
            .Replace("{noise}", Rows("1234 5678 9abc def0 1234 5678 9abc def0"));
        var result = JudgeDump(Encoding.UTF8.GetBytes(text));

        Assert.Equal([new(what, why)], result.NotChecked);
        Assert.Equal(
            why.StartsWith("blank", StringComparison.Ordinal), result.Reaches(Severity.Warning));
    }

    [Fact]
    public void Bytes_before_a_binary_edid_are_named() => Assert.Equal(
        [new("256 bytes at the start of the file", "blank, all FF")],
        JudgeDump([.. Enumerable.Repeat<byte>(0xFF, 256), .. SampleEdid.Bytes]).NotChecked);

    [Fact]
    public void A_blank_dump_alone_is_called_blank() =>
        Assert.Contains(
            "is all FF", CliRun.WithInput(Encoding.UTF8.GetBytes(Blank), "edid", "-").Error);

    [Fact]
    public void Waits_that_no_interval_spans_are_named()
    {
        var settings = DelayReader.Parse(
            """register "panel_cfg" = "{ .up_delay_ms = 1, .backlight_pwm_hz = 2000 }" """, "a.cb")[0];
        var result = DelayOracle.Check(
            With("backlight.pwm-frequency = { min = 200, max = 2000, unit = 'Hz' }"),
            settings).Assessment;

        Assert.Equal((false, 1), (result.HasErrors, result.Judged));
        Assert.Equal(
            settings.Fields.Select(field => field.Name), Assert.Single(result.NotChecked).Names);
    }

    [Theory]
    [InlineData("panel { prepare-delay-ms = <20>; stbyb-delay-ms = <5>; };", "stbyb-delay-ms")]
    [InlineData("backlight { pwms = <&pwm 0 1000000>; post-pwm-on-delay-ms = <10>; };", "post-pwm-on-delay-ms")]
    [InlineData("struct panel_desc a = { .delay = { .prepare = 20, .reset = 5 } };", "reset")]
    [InlineData("struct panel_desc a = { .delay.prepare = 20, .delay.init = 5 };", "delay.init")]
    public void A_delay_that_the_reader_has_no_use_for_is_named(string text, string name) => Assert.Equal(
        [name],
        DelayOracle.Check(BuiltIn.V6, DelayReader.Parse(text, "board")[0]).Assessment.NotChecked
            .Where(gap => gap.Why.Contains("no wait between")).Select(gap => gap.What));

    [Fact]
    public void The_library_lists_what_the_command_does_of_a_capture()
    {
        var panel = With("""
            supply.voltage = { min = 3.0, max = 3.6, unit = "V" }
            sequence.signals = ["AVDD"]
            sequence.intervals.t1 = { from = "VDD rise 90%", to = "AVDD rise 10%", min = 10, unit = "ms" }
            """);
        var csv = Csv(
            "VDD,AVDD,probe", 0, 100, time => $"{Ramp(time, 10, 3.3m)},{Ramp(time, 50, 48)},0.5");
        var result = SequenceOracle.Check(panel, CaptureReader.Read([csv], panel).Trace).Assessment;

        Assert.False(result.HasErrors);
        Assert.Superset(
            new HashSet<string> { "the voltage of AVDD", "channel 'probe'" },
            result.NotChecked.SelectMany(gap => gap.Names).ToHashSet());
    }

    [Fact]
    public void A_short_file_hides_no_fault_that_a_long_one_shows()
    {
        // The video comes 150 ms after VDD, where T2 allows 50, and only the long file lasts until then.
        CaptureInput Long() =>
            Csv("VDD,VIDEO", 0, 200, time => $"{Ramp(time, 10, 3.3m)},{Ramp(time, 165, 3.3m)}");
        IEnumerable<string> Errors(params CaptureInput[] files) =>
            SequenceOracle.Check(BuiltIn.V6, CaptureReader.Read(files, BuiltIn.V6).Trace).Assessment.Findings
                .Where(finding => finding.Severity == Severity.Error)
                .Select(finding => finding.Locations[0].Interval);

        Assert.Equal(["T2"], Errors(Long()));
        Assert.Equal(["T2"], Errors(Long(), Csv("VLED", 0, 40, time => $"{Ramp(time, 20, 12)}")));
    }

    private static decimal Ramp(decimal time, decimal start, decimal top) =>
        Math.Clamp((time - start) / 4, 0, 1) * top;

    private static CaptureInput Csv(string names, int from, int to, Func<decimal, string> row)
    {
        var rows = Enumerable.Range(10 * from, 10 * (to - from))
            .Select(tenth => $"{tenth / 10_000m},{row(tenth / 10m)}");
        return new(
            $"{names}.csv",
            new MemoryStream(
                Encoding.UTF8.GetBytes($"Time [s],{names}\n{string.Join('\n', rows)}")));
    }

    private static Assessment JudgeDump(byte[] file) =>
        EdidJudge.Check(Assert.Single(EdidDumps.Find(file)), null).Assessment;

    private static void AssertOrigin(
        PanelModel panel, string maker, int code, string name, string severity, Likeness likeness)
    {
        var identity = EdidEncoder.Encode(
            SampleEdid.Description with { Manufacturer = maker, ProductCode = (ushort)code })[8..12];
        var edid = BuiltIn.V8.Edid.Bytes.ToArray().Patch(8, identity)
            .Patch(
                BaseBlock.DescriptorOffset(3),
                name is null ? DescriptorEncoder.Dummy() : DescriptorEncoder.Text(name));
        var result = EdidJudge.Check(edid, panel).Assessment;

        Assert.Equal(
            severity,
            result.Findings.SingleOrDefault(
                finding => finding.Rule.Id == "edid-other-panel")?.Severity.ToString());
        Assert.Equal(
            (likeness, likeness < Likeness.Possible),
            (PanelMatch.Of(panel, edid).Likeness, result.HasErrors));
    }
}
