using System.Text;
using PanelCheck.Import;
using UglyToad.PdfPig.Core;
using UglyToad.PdfPig.Fonts.Standard14Fonts;
using UglyToad.PdfPig.Writer;

namespace PanelCheck.Tests.Import;

public enum Form
{
    Pdf,
    Columns,
    Tabs,
    Markdown,
    Spaces,
}

/// <summary>A small datasheet of our own, with '|' between cells, and the forms that it can be saved in.</summary>
public static class SampleDatasheet
{
    public const string Tables = """
        Model Name: XY156AB01
        1. General Specification
        Item|Specification
        Active Area|344.23 x 193.54 mm
        Resolution|1366 x 768
        Pixel Pitch|0.252 x 0.252 mm
        Power Consumption|3.7 W max.
        Interface|1 lane eDP
        2. Optical Characteristics
        Item|Min.|Typ.|Max.|Unit
        Luminance|170|200|-|cd/m2
        Contrast Ratio|400|500|-|
        White x|0.283|0.313|0.343|
        3. Absolute Maximum Ratings
        Item|Min.|Max.|Unit
        Supply Voltage|-0.3|4.0|V
        Storage Temperature|-20|+60|C
        4. Electrical Characteristics
        Item|Min.|Typ.|Max.|Unit
        Supply Voltage|3.0|3.3|3.6|V
        Power Consumption|-|-|0.9|W
        Inrush Current|-|-|TBD|A
        4.1 Backlight Unit
        Item|Min.|Typ.|Max.|Unit
        LED Supply|6.0|12.0|21.0|V
        Power Consumption|-|-|2.8|W
        PWM Frequency|200|1K|10K|Hz
        5. Pin Assignment
        Pin|Symbol|Description
        1|GND|ground
        2|Lane0_N|lane 0, complement
        3|Lane0_P|lane 0, true
        4|AUX_P|AUX, true
        5|AUX_N|AUX, complement
        6-7|VDD|logic power
        8|BL_EN|backlight enable
        6. Interface Timing
        Item|Min.|Typ.|Max.|Unit
        Frame Rate|-|60|-|Hz
        Clock Frequency|66.9|72|80|MHz
        Vertical Period|788|824|868|lines
        Vertical Active|768|768|768|lines
        Vertical Blanking|20|56|100|lines
        Horizontal Period|1416|1456|1666|clocks
        Horizontal Active|1366|1366|1366|clocks
        Horizontal Blanking|50|90|300|clocks
        7. Power Sequence
        Label|Meaning|Min.|Max.|Unit
        T1|VDD rise time|0.5|10|ms
        T2|delay from VDD to HPD|0|200|ms
        T3|VDD off time|500|-|ms
        8. EDID Table
        """;

    private const int LinesOnAPage = 60;

    public static TheoryData<Form> Forms => [.. Enum.GetValues<Form>()];

    /// <summary>A real panel's EDID, under our panel's name.</summary>
    public static byte[] EdidBytes { get; } = Renamed(Repository.DatasheetEdid("B156XW04-V8"));

    public static string Whole { get; } = With(FullRow);

    public static string FullRow(int address, byte value) => $"{address:X2}|field|{value:X2}|{value:B8}|{value}";

    /// <summary>The datasheet with its appendix in another layout; a null row is left out.</summary>
    public static string With(Func<int, byte, string> row) =>
        $"{Tables}\n{string.Join('\n', EdidBytes.Select((value, address) => row(address, value)).OfType<string>())}";

    public static ImportedDatasheet Imported(string datasheet, Form form) =>
        DatasheetImporter.Read(Save(datasheet, form), "sample");

    public static byte[] Save(string datasheet, Form form)
    {
        var rows = datasheet.ReplaceLineEndings("\n").Split('\n').Select(line => line.Split('|')).ToList();
        return form == Form.Pdf ? AsPdf(rows) : Encoding.UTF8.GetBytes(string.Join('\n', rows.Select(cells => form switch
        {
            Form.Tabs => string.Join('\t', cells),
            Form.Markdown when cells is [var title] => char.IsDigit(title[0]) ? $"## **{title}**" : title,
            Form.Markdown => $"| {string.Join(" | ", cells)} |",
            Form.Columns => string.Concat(cells.Select((cell, column) => cell.PadRight(column < 2 ? 26 : 12))),
            _ => string.Join(' ', cells),
        })));
    }

    /// <summary>Columns are drawn from right to left, so that only their positions give their order.</summary>
    private static byte[] AsPdf(List<string[]> rows)
    {
        using var pdf = new PdfDocumentBuilder();
        var font = pdf.AddStandard14Font(Standard14Font.Helvetica);
        foreach (var lines in rows.Chunk(LinesOnAPage))
        {
            var page = pdf.AddPage(842, 842);
            var cells = lines.SelectMany((line, row) => line.Select((text, column) => (text, row, column)));
            foreach (var (text, row, column) in cells.Where(cell => cell.text != "").OrderByDescending(cell => cell.column))
            {
                page.AddText(text, 9, new PdfPoint(30 + (Math.Min(column, 2) * 70) + (column * 60), 800 - (row * 12)), font);
            }
        }

        return pdf.Build();
    }

    private static byte[] Renamed(byte[] edid)
    {
        "XY156AB01\n   "u8.CopyTo(edid.AsSpan(0x71));
        edid[^1] = (byte)-edid[..^1].Sum(value => value);
        return edid;
    }
}
