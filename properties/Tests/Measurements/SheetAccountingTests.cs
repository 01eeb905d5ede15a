using PanelCheck.Formats.Measurements;
using PanelCheck.Oracles;
using PanelCheck.Panels;
using PanelCheck.Panels.Input;

namespace PanelCheck.Tests.Measurements;

/// <summary>Each row and column of a sheet is read, refused or named.</summary>
public class SheetAccountingTests
{
    [Theory]
    [InlineData("quantity,value,value,unit|VDD,3.3,4.5,V", "3.3 4.5")]
    [InlineData("item,reading 1,reading 2,unit|VDD,3.3,3.4,V|IDD,0.1,,A", "3.3 0.1 3.4 ")]
    [InlineData("item,value,measured,unit|VDD,,4.5,V", "4.5")]
    [InlineData("item,value,result,unit|VDD,3.3,PASS,V", "3.3")]
    [InlineData("item,value (V),value (mV)|VDD,3.3,3400", "3.3 3.400")]
    public void Every_column_of_values_is_read(string sheet, string values) =>
        Assert.Equal(values, string.Join(' ', Parse(sheet).Select(reading => reading.Value)));

    [Theory]
    [InlineData("Item,Value,Measured,Unit|VDD,3.3,4.5,V", "sheet:1: both 'Value' and 'Measured' hold numbers")]
    [InlineData("item,value,unit,item,value,unit|VDD,3.3,V,IDD,900,mA", "sheet:1: two columns are headed 'unit'")]
    [InlineData(
        "item,value,unit|VDD curent,>500,mA",
        "sheet:2: unknown quantity 'VDD curent'. Did you mean 'VDD current'?")]
    [InlineData("item,value,unit|VDD curent,OL,mA", "sheet:2: unknown quantity 'VDD curent'")]
    [InlineData("item,value|VDD curent,approx. 500 mA", "sheet:2: unknown quantity 'VDD curent'")]
    public void What_may_be_a_reading_is_refused_by_name(string sheet, string message) =>
        Assert.StartsWith(message, Assert.Throws<InputException>(() => Parse(sheet)).Message);

    [Theory]
    [InlineData("item,value,unit|VDD,3.3,V|# a remark|item,value,unit", "")]
    [InlineData("item,value,unit,second try|VDD,3.3,V,4.5", "column 'second try'")]
    [InlineData("item,value,unit|VDD,3.3,V,4.5", "column 4")]
    [InlineData("item,value,unit|VDD,3.3,V|Operator,Bench two", "line 3 ('Operator')")]
    [InlineData("item,value,unit|VDD,3.3,V|#IDD,900,mA", "line 3 ('#IDD')")]
    [InlineData("Lot,12|IDD,900,mA|item,value,unit|VDD,3.3,V", "line 2 ('IDD')")]
    [InlineData("item,value,unit,conditions|VDD,3.3,V,L32 at 70 C", "the condition 'at 70 C'")]
    [InlineData("item,value,unit,DCR|VLED current,90,mA,on", "the effect of DCR on the VLED current")]
    public void What_gives_no_reading_is_listed_as_not_checked(string sheet, string what)
    {
        var readings = Parse(sheet);
        var gaps = MeasurementOracle.Check(BuiltIn.V6, readings).Assessment.NotChecked;

        Assert.Equal(what, string.Join(", ", readings.Omissions.Select(omission => omission.What)));
        Assert.All(
            readings.Omissions,
            omission => Assert.Contains(new(omission.What, omission.Why), gaps));
    }

    private static BenchSheet Parse(string sheet) =>
        Assert.IsType<BenchSheet>(
            MeasurementReader.Parse(sheet.Replace('|', '\n'), "sheet", BuiltIn.V6));
}
