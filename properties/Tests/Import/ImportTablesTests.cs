using PanelCheck.Import;
using PanelCheck.Oracles;
using PanelCheck.Panels;
using static PanelCheck.Panels.Parameters;
using static PanelCheck.Tests.Import.SampleDatasheet;

namespace PanelCheck.Tests.Import;

public class ImportTablesTests
{
    [Theory]
    [MemberData(nameof(Forms), MemberType = typeof(SampleDatasheet))]
    public void Every_form_of_a_datasheet_gives_the_same_model(Form form)
    {
        var panel = Imported(Whole, form).Panel;
        string[] expected =
        [
            "geometry.horizontal-pixels -/1366/-", "geometry.vertical-pixels -/768/-", "geometry.active-width -/344.23/- mm",
            "geometry.active-height -/193.54/- mm", "geometry.horizontal-pitch -/0.252/- mm",
            "geometry.vertical-pitch -/0.252/- mm",
            "link.lanes -/1/-", "optical.luminance 170/200/- cd/m2", "optical.contrast 400/500/-",
            "optical.white-x 0.283/0.313/0.343", "absolute.vdd -0.3/-/4.0 V", "absolute.storage-temperature -20/-/60 °C",
            "supply.voltage 3.0/3.3/3.6 V", "supply.power -/-/0.9 W", "supply.inrush -/-/TBD A", "supply.total-power -/-/3.7 W",
            "backlight.voltage 6.0/12.0/21.0 V", "backlight.power -/-/2.8 W", "backlight.pwm-frequency 200/1000/10000 Hz",
            "timing.frame-rate -/60/- Hz", "timing.clock 66.9/72/80 MHz", "timing.vertical-period 788/824/868 lines",
            "timing.vertical-active 768/768/768 lines", "timing.vertical-blanking 20/56/100 lines",
            "timing.horizontal-period 1416/1456/1666 clocks", "timing.horizontal-active 1366/1366/1366 clocks",
            "timing.horizontal-blanking 50/90/300 clocks", "sequence.T1 0.5/-/10 ms", "sequence.T2 0/-/200 ms",
            "sequence.T3 500/-/- ms",
        ];

        Assert.Equal(expected, panel.AllRows.Select(row => $"{row.Parameter.Key} {Cells(row)}"));
        Assert.Equal(("XY156AB01", LinkType.Edp), (panel.Name, panel.LinkType));
        Assert.Equal(
            "GND Lane0_N Lane0_P AUX_P AUX_N VDD VDD BL_EN", string.Join(' ', panel.Connector.Pins.Select(pin => pin.Name)));
        Assert.Equal(
            ["VDD rise 10% to VDD rise 90%", "VDD rise 90% to HPD rise", "VDD fall 10% to next VDD rise 10%"],
            panel.Sequence.Intervals.Select(interval => interval.Span));
        Assert.All(panel.Sequence.Intervals, interval => Assert.NotNull(interval.EdgesInferred));
        Assert.All(panel.AllRows, row => Assert.NotNull(form == Form.Pdf ? row.Citation.Page : row.Citation.Line));
        Assert.Equal(EdidBytes, panel.Edid.Bytes.ToArray());
        Assert.Empty(Errors(panel));
    }

    [Theory]
    [InlineData("788|824|868", "788|825|868", "timing-period-sum")]
    [InlineData("788|824|868|lines\nVertical Active|768|768|768|lines\nVertical Blanking|20|",
        "760|824|868|lines\nVertical Active|768|768|768|lines\nVertical Blanking|-|", "timing-period-sum")]
    [InlineData("170|200|-", "270|200|-", "limit-order")]
    [InlineData("backlight enable", "backlight ground", "pin-function")]
    [InlineData("XY156AB01", "XY140CD02", "edid-model-name")]
    public void A_planted_fault_is_found_in_every_form(string sound, string faulty, string rule) =>
        Assert.All(Enum.GetValues<Form>(),
            form => Assert.Equal([rule], Errors(Imported(Whole.Replace(sound, faulty), form).Panel)));

    [Theory]
    [InlineData("3.0|3.3|3.6", "3.0|33|3.6", "supply.voltage", "3.0/3.3/3.6 V")]
    [InlineData("66.9|72|80", "669|72|80", "timing.clock", "66.9/72/80 MHz")]
    [InlineData("-|-|2.8", "-|-|285", "backlight.power", "-/-/- W")]
    public void A_lost_decimal_point_is_a_doubt_and_no_fault(string sound, string damaged, string key, string cells)
    {
        var imported = Imported(Whole.Replace(sound, damaged), Form.Spaces);

        Assert.Equal(cells, Cells(imported.Panel.Get(Find(key))));
        Assert.Contains(
            imported.Notes, note => note.Kind == NoteKind.Doubt && note.Text.StartsWith(key, StringComparison.Ordinal));
        Assert.Empty(Errors(imported.Panel));
    }

    [Theory]
    [InlineData("White x|0.283|0.313|0.343|", "White x CIE 1931 0.283 0.313 0.343 4", "optical.white-x", "0.283/0.313/0.343")]
    [InlineData("White x|0.283|0.313|0.343|", "White x |0.283] {0.313 0.343}", "optical.white-x", "0.283/0.313/0.343")]
    [InlineData("Contrast Ratio|400|500|-|", "Viewing angle right 80 (45) - - degree", "optical.viewing-right", "80/-/- deg")]
    [InlineData("Contrast Ratio|400|500|-|", "Cross talk % 4 4, 7", "optical.cross-talk", "-/-/4 %")]
    [InlineData("Blanking|50|90|300", "Blanking|50|YU|99", "timing.horizontal-blanking", "50/-/99 clocks")]
    [InlineData("Vertical Period|788|824|868|lines\nVertical Active|768|768|768",
        "Vertical Period\n788 824 868\nVertical Active\n768 768 768", "timing.vertical-active", "768/768/768 lines")]
    public void Notes_rules_and_spoilt_cells_do_not_shift_a_loose_row(string sound, string row, string key, string cells) =>
        Assert.Equal(cells, Cells(Imported(Whole.Replace(sound, row), Form.Spaces).Panel.Get(Find(key))));

    [Theory]
    [InlineData(Form.Spaces, Severity.Warning)]
    [InlineData(Form.Pdf, Severity.Error)]
    public void A_figure_far_out_of_order_is_an_error_only_in_a_true_copy(Form form, Severity severity)
    {
        var imported = Imported(Whole.Replace("-|-|0.9", "7|-|0.9"), form);

        Assert.Equal(severity, Lint.Of(imported.Panel).Assessment.Findings.Single(one => one.Rule.Id == "limit-order").Severity);
        Assert.Equal(form == Form.Spaces, imported.Notes.Any(note => note.Text.Contains("may be OCR text")));
    }

    [Theory]
    [MemberData(nameof(Forms), MemberType = typeof(SampleDatasheet))]
    public void A_pin_table_in_two_halves_is_read_down_each(Form form)
    {
        var rows = Enumerable.Range(1, 6).Select(pin => $"{pin}|VDD|3.3 V in|{pin + 6}|GND|ground");
        var table = $"Pin|Symbol|Use|Pin|Symbol|Use\n{string.Join('\n', rows)}\n6. Interface";
        var text = Whole[..Whole.IndexOf("Pin|Symbol", StringComparison.Ordinal)] + table + Whole.Split("6. Interface")[1];

        Assert.Equal(
            [.. Enumerable.Repeat("VDD: 3.3 V in", 6), .. Enumerable.Repeat("GND: ground", 6)],
            Imported(text, form).Panel.Connector.Pins.Select(pin => $"{pin.Name}: {pin.Description}"));
    }

    [Theory]
    [InlineData(Form.Spaces, "XY156AB01")]
    [InlineData(Form.Pdf, "XY156AB081")]
    public void A_name_that_ocr_misread_on_the_cover_is_mended_from_the_pages(Form form, string name)
    {
        var text = Whole.Replace("Name: XY156AB01", "Name: XY156AB081").Replace("Item|Min.|Typ.", "XY156AB01\nItem|Min.|Typ.");

        Assert.Equal(name, Imported(text, form).Panel.Name);
    }

    [Fact]
    public void Lanes_counted_in_a_damaged_pin_table_are_no_ground_for_an_error()
    {
        var text = Whole.Replace("1 lane eDP", "eDP, 2.7 Gbps\nDisplay Colors|262,144 colors").Replace("66.9|72|80", "-|300|-");
        Severity Verdict(string sheet) => Lint.Of(Imported(sheet, Form.Spaces).Panel).Assessment.Findings
            .Single(finding => finding.Rule.Id == "link-bandwidth").Severity;

        Assert.Equal((Severity.Error, Severity.Warning), (Verdict(text), Verdict(text.Replace("4|AUX_P|AUX, true", "~~"))));
    }

    [Fact]
    public void A_figure_whose_column_is_lost_is_left_unknown_and_listed()
    {
        var imported = Imported(Whole.Replace("6.0|12.0|21.0", "||21.0"), Form.Spaces);

        Assert.True(imported.Panel.Get(Backlight.Voltage).IsBlank);
        Assert.Contains(imported.Notes, note => note.Kind == NoteKind.Missing && note.Text.Contains("LED Supply"));
    }

    [Theory]
    [InlineData(Form.Pdf)]
    [InlineData(Form.Columns)]
    public void Empty_cells_and_labels_that_wrap_around_their_row_are_read_by_position(Form form)
    {
        var panel = Imported(Whole.Replace("LED Supply|6.0|12.0|21.0|V", "LED\n|||21.0|V\nSupply"), form).Panel;

        Assert.Equal("-/-/21.0 V", Cells(panel.Get(Backlight.Voltage)));
    }

    [Fact]
    public void One_tolerance_beside_the_colours_bounds_each_of_them()
    {
        var rows = "White x|Typ - 0.03|0.313|Typ + 0.03|\nWhite y||0.329||";
        var limit = Imported(Whole.Replace("White x|0.283|0.313|0.343|", rows), Form.Tabs).Panel.Get(Optical.WhiteY);

        Assert.Equal(("0.299/0.329/0.359", Certainty.Inferred), (Cells(limit), limit.Minimum.Certainty));
    }

    [Fact]
    public void A_colour_that_prints_its_own_bounds_keeps_them_beside_another_s_tolerance()
    {
        var rows = "Red x|Typ - 0.03|0.580|Typ + 0.03|\nWhite x|0.293|0.313|0.333|";
        var panel = Imported(Whole.Replace("White x|0.283|0.313|0.343|", rows), Form.Tabs).Panel;

        Assert.Equal(
            ("0.550/0.580/0.610", "0.293/0.313/0.333"), (Cells(panel.Get(Optical.RedX)), Cells(panel.Get(Optical.WhiteX))));
    }

    [Theory]
    [InlineData("AU Optronics", "500", 7)]
    [InlineData("AU Optronics", "5", 0)]
    [InlineData("Example Displays", "500", 0)]
    public void Bare_labels_get_events_only_from_a_figure_that_their_vendor_and_limits_fit(string vendor, string last, int count)
    {
        var panel = Imported(
            $"{vendor}\n1. General Description\nResolution|800 x 480\nInterface|LVDS\n2. Power Sequence\nLabel|Min.|Max.|Unit\n"
            + $"T1|0.5|10|ms\nT2|0|50|ms\nT3|200|-|ms\nT4|200|-|ms\nT5|0|50|ms\nT6|0|10|ms\nT7|{last}|-|ms",
            Form.Tabs);

        Assert.Equal(count, panel.Panel.Sequence.Intervals.Count);
        Assert.Equal(7 - count, panel.Notes.Count(note => note.Text.Contains("only the figure shows")));
    }

    [Fact]
    public void An_edid_is_not_blamed_for_a_model_name_that_was_not_found()
    {
        var panel = Imported(Whole.Replace("Model Name: XY156AB01", "A panel"), Form.Tabs).Panel;

        Assert.Empty(Errors(panel));
        Assert.Contains(Lint.Of(panel).Assessment.NotChecked, gap => gap.What == "model name");
    }

    [SeededProperty(25)]
    public void Whatever_is_imported_from_damaged_text_loads_and_lints_the_same(int seed)
    {
        var random = new Random(seed);
        string[] junk = ["", "|", "\n", "9999999999", "-", "0", ".", "TBD", "Min.|Max.", "\"", "\u001b", "T4", "A", "1,000"];
        var parts = Tables.Split('|');
        var text = string.Join(
            '|', parts.Select((part, index) => index > 8 && random.Next(8) == 0 ? random.GetItems(junk, 1)[0] : part));
        var panel = Imported(text, (Form)random.Next(1, 5)).Panel;

        var loaded = PanelFile.Parse(PanelFile.Write(panel), "written");

        Assert.Equal(Lint.Of(panel).Assessment.Findings, Lint.Of(loaded).Assessment.Findings);
    }

    private static string Cells(Limit row) =>
        $"{string.Join('/', row.Figures.Select(figure => figure.ToCell()))} {row.Unit}".TrimEnd();

    private static IEnumerable<string> Errors(PanelModel panel) =>
        Lint.Of(panel).Assessment.Findings.Where(finding => finding.Severity == Severity.Error)
            .Select(finding => finding.Rule.Id);
}
