using System.Text;
using PanelCheck.Formats.Measurements;
using PanelCheck.Panels;
using PanelCheck.Panels.Input;

namespace PanelCheck.Tests.Measurements;

public class MeasurementReaderTests
{
    private const string Header = "quantity,value,unit,conditions\n";

    private static readonly string Sample = File.ReadAllText(Repository.Corpus("measurements/dcr-and-optics.csv"));

    [Fact]
    public void A_sheet_gives_the_same_result_however_it_was_saved()
    {
        static string Result(byte[] sheet) =>
            CliRun.WithInput(sheet, "measure", "-", "--panel=B156XW04-V6", "--format=json")
                .Reports[0]["measurements"].ToJsonString();
        var european = Sample.Replace(',', ';').Replace('.', ',');
        string[] texts =
        [
            '\uFEFF' + Sample.Replace("\n", "\r\n"), european, "sep=;\n" + european, european.Replace(';', '\t'),
            Sample.ToUpperInvariant(),
            "Unit 7, 15.6\" panel,,\n\n" + Sample.Replace("\n", "\n,,,,\n\n"), Sample.Replace(",", " , "),
            $"\"{european.TrimEnd().Replace(";", "\",\"").Replace("\n", "\"\n\"")}\"",
        ];
        var expected = Result(Encoding.UTF8.GetBytes(Sample));
        Assert.Contains("\"name\":\"DCR power at L0\",\"quantity\":\"dcr.dark-power\",\"unit\":\"P\",\"value\":0.55,", expected);
        Assert.All(
            texts.Select(Encoding.UTF8.GetBytes).Append(Encoding.Unicode.GetBytes('\uFEFF' + european)),
            sheet => Assert.Equal(expected, Result(sheet)));
    }

    [Theory]
    [InlineData("VDD,3300,mV", "supply.voltage 3.3")]
    [InlineData("supply.current,150 mA", "supply.current 0.15")]
    [InlineData("Idle touch power (W),0.25", "touch.idle-power 0.25")]
    [InlineData("Uniformity (13 points),1.4", "optical.uniformity-13 1.4")]
    [InlineData("Contrast,400:1", "optical.contrast 400")]
    [InlineData("crosstalk,2%", "optical.cross-talk 0.02")]
    [InlineData("Response time,8e3,µs", "optical.response 8")]
    [InlineData("color management enable high,3.3,V", "color-management.enable-high 3.3")]
    [InlineData("LED life,\"15,000.0\",h", "backlight.life 54000000000")]
    [InlineData("T7,0.6,s", "sequence.T7 600")]
    [InlineData("L0 power,55,%", "dcr.power 0.55 L0")]
    [InlineData("backlight power,1400,mW,\"gray level = 32, DCR on\"", "dcr.watts 1.4 L32")]
    [InlineData("backlight power,2.5,W,L63", "backlight.power 2.5 L63")]
    [InlineData("Brightness P3,200,nits", "optical.luminance 200 P3")]
    [InlineData("luminance,200,cd/m²,point 3 of 13", "optical.luminance 200 P3/13")]
    [InlineData("black luminance,0.4,cd/m2", "optical.luminance 0.4 L0")]
    [InlineData("DCR power,0.5,P,grey 32.0", "dcr.power 0.5 L32")]
    [InlineData("VDD,n/a,V", "supply.voltage")]
    [InlineData("Operator,A. N.\n# fan speed,3\nVDD,3,V,15.6\" panel", "supply.voltage 3")]
    public void A_row_is_read_in_the_words_and_units_that_people_use(string row, string expected)
    {
        var reading = Assert.Single(Parse(Header + row));
        var point = reading.Point is { } at ? $" P{at.Number}{at.Of:/0}" : "";
        Assert.Equal(expected, $"{reading.Parameter}{reading.Value: 0.###}{reading.GreyLevel: L0}{point}");
    }

    [Fact]
    public void Every_title_and_key_names_its_own_parameter()
    {
        var sheet = string.Concat(Parameters.All.Select(parameter => $"{parameter.Title},\n{parameter.Key},\n"));
        Assert.Equal(
            Parameters.All.SelectMany(parameter => new[] { parameter, parameter }),
            Parse(Header + sheet).Select(reading => reading.Parameter));
    }

    [Theory]
    [InlineData(Header + "VDD,3,V\nluminanse,200,nits", "sheet:3: unknown quantity 'luminanse'. Did you mean 'luminance'?")]
    [InlineData(Header + ",3.3,V", "this value has no quantity")]
    [InlineData(Header + "voltage,3.3,V", "could be 'VDD voltage' or 'VLED voltage'")]
    [InlineData(Header + "VDD,3.3,mA", "'mA' is not a unit of VDD voltage")]
    [InlineData(Header + "VDD current,150", "needs a unit")]
    [InlineData(Header + "9-point uniformity,80", "needs a unit")]
    [InlineData(Header + "VDD,3.3 V,mV", "two units")]
    [InlineData(Header + "VDD,3,3,V", "split over two cells")]
    [InlineData(Header + "VDD,fine,V", "'fine' is not a number")]
    [InlineData(Header + "VDD,1e99,V", "not a number")]
    [InlineData(Header + "VDD,1e20,V", "too large")]
    [InlineData(Header + "VDD,3,V,\"open\nVDD,9,V", "sheet:2: a quotation mark is never closed")]
    [InlineData(Header + "inrush,\"1,500\",mA", "'1,500' is ambiguous")]
    [InlineData("quantity;value;unit\ninrush;1.500;mA\nVDD;3,3;V", "'1.500' is ambiguous")]
    [InlineData("quantity,value,unit,point\nluminance,200,nits,left", "'left' is not understood as a point")]
    [InlineData("VDD,3.3,V", "no header found")]
    public void What_cannot_be_read_is_named(string sheet, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => Parse(sheet)).Message);

    [Theory]
    [InlineData("VDD;3,3;V", 1.5)]
    [InlineData("VDD;3.3;V", 1500)]
    public void Other_numbers_settle_an_ambiguous_one(string other, decimal amperes) =>
        Assert.Equal(amperes, Parse($"quantity;value;unit\ninrush;1,500;A\n{other}")[0].Value);

    [Theory]
    [MemberData(nameof(BuiltIn.Names), MemberType = typeof(BuiltIn))]
    public void A_blank_sheet_reads_back_and_is_no_pass_until_it_is_filled_in(string name)
    {
        var panel = PanelCatalog.Load(name);
        var sheet = CliRun.Of("measure", "--blank", "--panel", name).Out;
        Assert.Equal(1, CliRun.WithInput(Encoding.UTF8.GetBytes(sheet), "measure", "-", "--panel", name).Status);

        var rows = sheet.Split('\n', StringSplitOptions.RemoveEmptyEntries);
        var filled = MeasurementReader.Parse(
            string.Join('\n', [rows[0], .. rows[1..].Select(row => row.Insert(row.IndexOf(',') + 1, "1"))]), "sheet", panel);
        Assert.Equal(
            panel.BenchLimits().Select(limit => (limit.Parameter, limit.Unit.Scale)),
            filled.Where(reading => reading.Point is null).Select(reading => (reading.Parameter, reading.Value.Value)));
    }

    [Fact]
    public void No_cell_of_a_blank_sheet_is_a_formula()
    {
        var panel = BuiltIn.V6.With(BuiltIn.V6.Get(Parameters.Supply.Voltage) with { Condition = "=1\n=2;=3,=4\t=5" });
        Assert.DoesNotMatch("(?m)(^|[,;\t])\"?[=+@-]", BlankSheet.For(panel));
    }

    private static IReadOnlyList<Reading> Parse(string sheet) => MeasurementReader.Parse(sheet, "sheet", BuiltIn.V6);
}
