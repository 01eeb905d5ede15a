using PanelCheck.Oracles;
using PanelCheck.Panels;

namespace PanelCheck.Tests.Datasheets;

public class PinWordingTests
{
    [Theory]
    [InlineData("LVDS_RX_N", "negative LVDS clock", false)]
    [InlineData("RX_CLK+", "positive LVDS clock", false)]
    [InlineData("BIST", "self test; tie to GND in normal use", false)]
    [InlineData("LED_EN", "LED power switch", false)]
    [InlineData("VCC", "LED power, 12 V", false)]
    [InlineData("AVDD", "analogue power, 10.4 V", false)]
    [InlineData("VLED-", "LED cathode", false)]
    [InlineData("LEDK", "backlight ground", false)]
    [InlineData("LED Anode 1", "LED cathode", true)]
    [InlineData("VDD", "LED power", true)]
    public void Only_a_real_contradiction_between_name_and_description_is_an_error(string name, string description, bool isFault)
    {
        var panel = new PanelModel("P1") { Connector = new([new Pin(1, name, description)]) }
            .With(BuiltIn.V6.Get(Parameters.Supply.Voltage));

        Assert.Equal(isFault, DatasheetOracle.Check(panel).HasErrors);
    }
}
