using System.Text;
using PanelCheck.Panels;
using PanelCheck.Panels.Input;
using static PanelCheck.Panels.Parameters;

namespace PanelCheck.Tests.Panels;

public class PanelFileTests
{
    private const string Head = "format = 1\n[panel]\nname = 'X1'\n";

    [Theory]
    [InlineData("[supply]\nvoltge = '3.3 V'", 5, "unknown key 'voltge' in 'supply'. Did you mean 'voltage'?")]
    [InlineData("[suply]", 4, "unknown key 'suply'. Did you mean 'supply'?")]
    [InlineData("[supply]\nvoltage = { mni = 3, unit = 'V' }", 5, "Did you mean 'min'?")]
    [InlineData(
        "[supply]\n\nvoltage = { min = 3, unit = 'mA' }", 6, "'mA' is the wrong unit for 'voltage', which takes V, mV, kV")]
    [InlineData("[supply]\nvoltage = 3.3", 5, "'voltage' needs a unit")]
    [InlineData("[backlight]\npwm-duty = { min = 5 }", 5, "'pwm-duty' needs a unit: %")]
    [InlineData("[backlight]\npwm-duty = { min = 5, unit = 'P' }", 5, "wrong unit")]
    [InlineData("[supply]\nvoltage = { min = 3,3, unit = 'V' }", 5, "decimal point, not a comma")]
    [InlineData("[supply]\nvoltage = '3,3 V'", 5, "must be one figure")]
    [InlineData("[supply]\nvoltage = { min = '3.0', unit = 'V' }", 5, "a number without quotes")]
    [InlineData("[supply]\nvoltage = { min = 3, above = 3, unit = 'V' }", 5, "not both")]
    [InlineData("[supply]\nvoltage = { min = { value = 3 }, unit = 'V' }", 5, "exactly one of read, inferred, uncertain, tbd")]
    [InlineData(
        "[supply]\nvoltage = { min = { value = 3, or = 4, inferred = 'x' }, unit = 'V' }", 5, "'or' gives the other reading")]
    [InlineData("[supply]\nvoltage = { min = nan, unit = 'V' }", 5, "no usable value")]
    [InlineData("[supply]\nvoltage = { min = 1e20, unit = 'V' }", 5, "more digits")]
    [InlineData("[supply]\nripple = '1 mV'\nripple = '2 mV'", 6, "given twice, first on line 5")]
    [InlineData("[timing]\nvertical-active = 768.5", 5, "whole number")]
    [InlineData("[timing]\nclock-note = { formula = 'fast' }", 5, "must read like")]
    [InlineData("[link]\ntype = 'hdmi'", 5, "one of lvds, edp, dsi, parallel")]
    [InlineData("[link]\nfrc = 'yes'", 5, "true or false")]
    [InlineData("[connector]\npins = [\n{ pin = 1, name = 'A' },\n{ pin = '9-2', name = 'B' }]", 7, "a range like")]
    [InlineData("[connector]\npins = [{ pin = 1 }]", 5, "needs 'name'")]
    [InlineData("[sequence.intervals]\nT1 = { from = 'VDD rise', to = 'HPD rise' }", 5, "needs a threshold")]
    [InlineData("[sequence.intervals]\nT1 = { from = 'VIDOE rise', to = 'HPD rise' }", 5, "Did you mean 'VIDEO'?")]
    [InlineData("[sequence.intervals]\nT1 = { from = 'HPD up', to = 'HPD rise' }", 5, "one of rise, fall")]
    [InlineData("[sequence.intervals]\nT1 = { from = 'HPD rise', to = 'HPD rise' }", 5, "same event")]
    [InlineData("[edid]\nhex = '00 ff'", 5, "2 bytes")]
    [InlineData("[edid]\nhex = '00 Co'", 5, "'Co' in the EDID is not a hex byte")]
    [InlineData("[[restated]]\noptical.lumnance = '1 nit'", 5, "Did you mean 'luminance'?")]
    [InlineData("[[supply]]", 4, "must be a table")]
    [InlineData("[supply", 4, "not valid TOML")]
    public void A_mistake_is_refused_with_file_line_and_cause(string body, int line, string cause)
    {
        var error = Assert.Throws<InputException>(() => PanelFile.Parse(Head + body, "my.toml"));

        Assert.StartsWith($"my.toml:{line}:", error.Message);
        Assert.Contains(cause, error.Message);
    }

    [Theory]
    [InlineData("format = 2\n[hologram]", "my.toml:1:1: format 2 is newer than this PanelCheck")]
    [InlineData("", "not a panel model")]
    [InlineData("format = 1", "the file needs 'panel'")]
    public void The_format_version_is_checked_before_anything_else(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => PanelFile.Parse(text, "my.toml")).Message);

    [Theory]
    [InlineData("a = ", "[")]
    [InlineData("a = ", "{b=")]
    [InlineData("a", ".a")]
    public void Endless_nesting_is_refused(string start, string level) => Assert.Throws<InputException>(
        () => PanelFile.Parse(start + string.Concat(Enumerable.Repeat(level, 20_000)) + " = 1", "my.toml"));

    [Fact]
    public void Blank_tbd_uncertain_and_inferred_figures_stay_apart_from_numbers()
    {
        var panel = PanelFile.Parse(
            Head + """
                [supply]
                voltage = { min = "-", typ = "tbd", max = { value = 3.6, inferred = "as elsewhere" }, unit = "V" }
                current = { typ = { uncertain = "smudged", or = 20 }, below = { value = 0.30, read = "030" }, unit = "A" }
                """,
            "my.toml");
        var (voltage, current) = (panel.Get(Supply.Voltage), panel.Get(Supply.Current));

        Assert.Equal([FigureKind.Blank, FigureKind.Tbd, FigureKind.Number], voltage.Figures.Select(figure => figure.Kind));
        Assert.Equal((null, null, Voltage.FromMillivolts(3600)), (voltage.Min, voltage.Typ, voltage.Max));
        Assert.Equal(Certainty.Inferred, voltage.Maximum.Certainty);
        Assert.Equal(
            (null, 20m, Certainty.Uncertain), (current.Typical.Value, current.Typical.Alternative, current.Typical.Certainty));
        Assert.Equal(
            ("below 0.30 A", 0.01m, Certainty.Repaired), (current.Range, current.Maximum.Resolution, current.Maximum.Certainty));
    }

    [Fact]
    public void An_interval_is_its_two_events_whatever_the_vendor_calls_it()
    {
        var panel = PanelFile.Parse(
            Head + """
                [sequence]
                signals = ["reset"]
                intervals.tF = { from = "Reset Fall", to = "next vled rise 50 %", above = 1, unit = "s", owner = "Sink", recommended = true }
                """,
            "my.toml");
        var interval = Assert.Single(panel.Sequence.Intervals);

        Assert.Equal(("tF", "RESET fall to next VLED rise 50%"), (interval.Name, interval.Span));
        Assert.Equal((Duration.FromMilliseconds(1000), true), (interval.Limit.Min, interval.Limit.Minimum.IsStrict));
        Assert.Equal((Party.Sink, true), (interval.Owner, interval.IsRecommended));
    }

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-32", true)]
    [InlineData("iso-8859-1", false)]
    public void A_model_reads_the_same_however_it_was_saved(string encodingName, bool withMark)
    {
        using var folder = new ScratchFolder();
        var encoding = Encoding.GetEncoding(encodingName);
        var text = PanelCatalog.TextOf("G156HAN01.0").ReplaceLineEndings("\r\n");
        var path = folder.Write("saved.toml", [.. withMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(text)]);

        Assert.Equal(CliRun.Json("panels", "G156HAN01.0").Out, CliRun.Json("panels", path).Out);
    }

    [Fact]
    public void A_stray_byte_does_not_turn_utf8_into_a_code_page() =>
        Assert.Equal("25 °C \uFFFD", TextDecoding.Decode([.. "25 °C "u8, 0xFF]));

    [Fact]
    public void The_manual_names_every_row_and_its_examples_load()
    {
        var manual = File.ReadAllText(Repository.At("docs/panel-models.md"));
        var examples = manual.Split("```toml\n").Skip(1).Select(rest => rest.Split("```")[0]);

        Assert.All(All, parameter => Assert.Matches($@"\| `{parameter.Table}` \|.*`{parameter.Name}`", manual));
        Assert.Equal(6, PanelFile.Parse(string.Concat(examples), "manual").Connector.Pins.Count);
    }

    [Fact]
    public void A_file_past_the_size_limit_is_refused()
    {
        using var folder = new ScratchFolder();
        var path = folder.Write("large.toml", new byte[(1 << 20) + 1]);

        Assert.Contains("larger than 1 MiB", Assert.Throws<InputException>(() => PanelFile.Load(path)).Message);
    }
}
