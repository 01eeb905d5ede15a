using PanelCheck.Oracles;
using PanelCheck.Panels;

namespace PanelCheck.Tests;

public class LimitCheckTests
{
    private static readonly Rule Sample = new("sample-rule", Severity.Error, "", "");

    [Theory]
    [InlineData("min = 3, max = 4", "3", Standing.Within, "0")]
    [InlineData("min = 3, max = 4", "3.9", Standing.Within, "0.1")]
    [InlineData("min = 3, max = 4", "4", Standing.Within, "0")]
    [InlineData("min = 3, max = 4", "2.999999", Standing.Outside, "-0.000001")]
    [InlineData("min = 3, max = 4", "4.000001", Standing.Outside, "-0.000001")]
    [InlineData("above = 3", "3", Standing.Outside, "0")]
    [InlineData("below = 4", "4", Standing.Outside, "0")]
    [InlineData("typ = 3, max = 'TBD'", "9", Standing.Unlimited, null)]
    [InlineData("min = { value = 1, or = 5, uncertain = 'x' }", "0.9", Standing.Outside, "-0.1")]
    [InlineData("min = { value = 1, or = 5, uncertain = 'x' }", "1", Standing.Doubtful, "0")]
    [InlineData("min = { value = 1, or = 5, uncertain = 'x' }", "5", Standing.Within, "4")]
    [InlineData("min = { value = 1, uncertain = 'x' }", "0", Standing.Doubtful, "-1")]
    [InlineData("max = { or = 5, uncertain = 'x' }", "6", Standing.Doubtful, null)]
    public void A_value_is_placed_exactly(string row, string volts, Standing standing, string? margin)
    {
        var check = Check(row, volts);

        Assert.Equal((standing, margin is null ? null : Number(margin)), (check.Standing, check.Margin));
    }

    [Theory]
    [InlineData("max = 3.6", "3.7", Severity.Error, "VDD is 0.1 V over the maximum of 3.6 V.")]
    [InlineData("min = 3.0", "2.9999", Severity.Error, "VDD is 0.0001 V under the minimum of 3.0 V.")]
    [InlineData("below = 4", "4", Severity.Error, "VDD reaches 4 V, which the limit excludes.")]
    [InlineData(
        "max = { value = 4, inferred = 'why' }", "5", Severity.Error,
        "VDD is 1 V over the maximum of 4 V. The figure 4 V is inferred: why.")]
    [InlineData(
        "min = { value = 1, or = 5, uncertain = 'why' }", "2", Severity.Warning,
        "VDD would be under the minimum if that were 5 V. This hangs on an uncertain reading: why.")]
    public void A_finding_gives_the_margin_and_any_doubt(string row, string volts, Severity severity, string message)
    {
        var finding = Check(row, volts).ToFinding(Sample, "here", "VDD");

        Assert.Equal((severity, message), (finding.Severity, finding.Message));
    }

    private static decimal? Number(string text) => decimal.Parse(text, System.Globalization.CultureInfo.InvariantCulture);

    private static LimitCheck Check(string row, string volts)
    {
        var panel = PanelFile.Parse($"format = 1\npanel.name = 'X'\nsupply.voltage = {{ {row}, unit = 'V' }}", "row.toml");
        return LimitCheck.Of(panel.Get(Parameters.Supply.Voltage), Voltage.FromVolts(Number(volts).Value));
    }
}
