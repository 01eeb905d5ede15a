using PanelCheck.Import;
using PanelCheck.Oracles;
using PanelCheck.Panels;
using static PanelCheck.Tests.Import.SampleDatasheet;

namespace PanelCheck.Tests.Import;

public sealed class ImportEdidTests : IRuleExamples
{
    private static readonly Dictionary<string, Func<int, byte, string>> Appendices = new()
    {
        ["both addresses"] = (at, value) => $"{at}|{at:X2}|field|{value:X2}|{value:B8}",
        ["decimal address, no binary"] = (at, value) => $"{at}|field|{value:X2}|{value}",
        ["decimal value first"] = (at, value) => $"{at:X2}|field|{value}|{value:X2}|remark",
        ["hex alone"] = (at, value) => $"{at:X2}h|field|0x{value:X2}",
        ["binary in nibbles"] = (at, value) => $"{at:X}|field|{value:X2}|{value >> 4:B4} {value & 15:B4}",
        ["binary without leading zeros"] = (at, value) => $"{at:X2}|field|{value:X2}|{value:B}",
        ["wrapped comments and footers"] = (at, value) =>
            FullRow(at, value) + (at % 9 == 8 ? "\n|set to 20 if unused\nPage 12 of 30" : ""),
        ["side by side"] = (at, value) => at < 64 ? $"{FullRow(at, value)}|{FullRow(at + 64, EdidBytes[at + 64])}" : null,
        ["hex alone, side by side"] = (at, value) => at < 64 ? $"{at:X2}|{value:X2}|{at + 64:X2}|{EdidBytes[at + 64]:X2}" : null,
        ["grid"] = (at, _) => at % 16 == 0 ? BitConverter.ToString(EdidBytes, at, 16).Replace('-', ' ') : null,
    };

    public static TheoryData<string> Layouts => [.. Appendices.Keys];

    public static IEnumerable<Finding> Findings() =>
        Lint.Of(Imported(WithRow(0x3E, "3E|field|62|00100110|38"), Form.Columns).Panel).Assessment.Findings;

    [Theory]
    [MemberData(nameof(Layouts))]
    public void The_edid_is_read_from_every_layout_of_appendix(string layout) => Assert.All(Enum.GetValues<Form>(), form =>
    {
        var edid = Imported(With(Appendices[layout]), form).Panel.Edid;

        // Without positions or a second column, nothing tells a value from the next table's address.
        Assert.Equal((layout, form) is ("hex alone, side by side", Form.Spaces) ? null : EdidBytes, edid?.Bytes.ToArray());
        Assert.Empty(edid?.Conflicts ?? []);
    });

    [Theory]
    [InlineData("3E|field|62|00100110|38")]
    [InlineData("3E|field|Z6|00100110|38")]
    [InlineData("3E|field|26|0010011|38")]
    [InlineData("3E|field|26|oo1oo11o|38")]
    [InlineData("(1]|field|26|00100110|38")]
    public void A_cell_that_ocr_damaged_is_repaired_from_the_others_and_reported(string row)
    {
        var imported = Imported(WithRow(0x3E, row), Form.Spaces);

        Assert.Equal(EdidBytes, imported.Panel.Edid.Bytes.ToArray());
        Assert.Empty(imported.Panel.Edid.Conflicts);
        Assert.Contains("0x3E", Assert.Single(imported.Notes, note => note.Kind == NoteKind.Repair).Text);
    }

    [Fact]
    public void Columns_that_disagree_in_a_text_layer_are_a_finding_that_survives_in_the_model_file()
    {
        var panel = Imported(WithRow(0x3E, "3E|field|62|00100110|38"), Form.Pdf).Panel;

        var findings = Lint.Of(PanelFile.Parse(PanelFile.Write(panel), "written")).Assessment.Findings;

        Assert.Equal("hex 62, binary 00100110, decimal 38",
            Assert.Single(findings, found => found.Rule.Id == "edid-table-columns").Actual);
    }

    [Theory]
    [MemberData(nameof(Forms), MemberType = typeof(SampleDatasheet))]
    public void The_datasheets_own_wrong_checksum_is_kept(Form form)
    {
        var panel = Imported(WithRow(0x7F, FullRow(0x7F, 1)), form).Panel;

        Assert.Equal(1, panel.Edid.Bytes.Span[^1]);
        Assert.Contains(
            Lint.Of(panel).Assessment.Findings, found => found is { Rule.Id: "edid-checksum", Severity: Severity.Error });
    }

    [Fact]
    public void A_lost_byte_is_never_invented_from_the_checksum()
    {
        var imported = Imported(WithRow(0x3E, null), Form.Tabs);

        Assert.Null(imported.Panel.Edid);
        Assert.Contains(imported.Notes, note => note.Text.Contains("no value for 0x3E"));
    }

    [Fact]
    public void A_byte_that_rests_on_one_damaged_cell_raises_no_error()
    {
        var lint = Lint.Of(Imported(WithRow(0x3E, "3E|field|??|00100111|??"), Form.Spaces).Panel);

        Assert.False(lint.Assessment.HasErrors);
        Assert.Contains("uncertain reading", lint.Assessment.Findings.Single(found => found.Rule.Id == "edid-checksum").Message);
    }

    private static string WithRow(int address, string row) => With((at, value) => at == address ? row : FullRow(at, value));
}
