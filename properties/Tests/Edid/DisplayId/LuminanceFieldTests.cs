using PanelCheck.Edid;

namespace PanelCheck.Tests.Edid;

public class LuminanceFieldTests
{
    [Theory]
    [InlineData(0x3C, "least 1 cd/m2")]
    [InlineData(0x7C, "least not a finite number")]
    [InlineData(0x7E, "least not a finite number")]
    [InlineData(0x80, "least withheld")]
    [InlineData(0x81, "least reserved")]
    public void A_half_precision_code_that_is_no_luminance_is_named(byte high, string shown)
    {
        var range = DisplayIdEncoder.DataBlock(DisplayIdTag.BrightnessRange, 0, 0, high, 0, 0, 0, 0);
        byte[] edid = [.. Repository.DatasheetEdid("B156XW04-V8")[..^2], 1, 0, .. DisplayIdEncoder.Section(0x21, 2, 0, range)];

        Assert.Contains(shown, CliRun.WithInput(edid, "edid", "-").Out);
    }
}
