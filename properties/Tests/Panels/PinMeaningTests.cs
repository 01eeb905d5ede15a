using PanelCheck.Panels;

namespace PanelCheck.Tests.Panels;

public class PinMeaningTests
{
    [Theory]
    [InlineData("VLED_GND", PinRole.Ground, null, null)]
    [InlineData("VLED_EN", PinRole.BacklightEnable, null, null)]
    [InlineData("VPWM_EN", PinRole.Pwm, null, null)]
    [InlineData("LED_VCCS", PinRole.BacklightSupply, null, null)]
    [InlineData("BL_VOUT", PinRole.BacklightSupply, null, null)]
    [InlineData("BL_FB3", PinRole.LedReturn, null, null)]
    [InlineData("lcd vcc", PinRole.LogicSupply, null, null)]
    [InlineData("TP_VCC", PinRole.TouchSupply, null, null)]
    [InlineData("V_EDID", PinRole.EdidSupply, null, null)]
    [InlineData("Clk EEDID", PinRole.EdidClock, null, null)]
    [InlineData("N.C.", PinRole.NotConnected, null, null)]
    [InlineData("LCD_Self_Test or NC", PinRole.SelfTest, null, null)]
    [InlineData("Lane3_N", PinRole.DataLane, false, 3)]
    [InlineData("ML0+", PinRole.DataLane, true, 0)]
    [InlineData("RxOIN2-", PinRole.DataLane, false, 2)]
    [InlineData("RxOCKIN+", PinRole.ClockLane, true, null)]
    [InlineData("RxCLKIN", PinRole.ClockLane, null, null)]
    [InlineData("AUX_CH_P", PinRole.Aux, true, null)]
    [InlineData("SEL68", PinRole.Unknown, null, null)]
    public void A_name_gives_role_polarity_and_lane(string name, PinRole role, bool? positive, int? lane) =>
        Assert.Equal(new PinMeaning(role, positive, lane), PinMeaning.OfName(name));

    [Theory]
    [InlineData("Backlight_ground", PinRole.Ground, null, null)]
    [InlineData("reset for touch (NC with USB)", PinRole.TouchSignal, null, null)]
    [InlineData("(reserved)", PinRole.NotConnected, null, null)]
    [InlineData("No connect, keep off ground", PinRole.NotConnected, null, null)]
    [InlineData("complement of lane 1", PinRole.DataLane, false, 1)]
    [InlineData("+LVDS clock", PinRole.ClockLane, true, null)]
    [InlineData("backlight power on/off", PinRole.BacklightEnable, null, null)]
    [InlineData("3.3 V supply", PinRole.Supply, null, null)]
    public void A_description_gives_role_polarity_and_lane(string description, PinRole role, bool? positive, int? lane) =>
        Assert.Equal(new PinMeaning(role, positive, lane), PinMeaning.OfDescription(description));

    [Theory]
    [InlineData("supply (5V~21V)", 5, 21)]
    [InlineData("supply, 10.8 to 13.2 V", 10.8, 13.2)]
    [InlineData("supply +3.3V", 3.3, 3.3)]
    public void A_description_gives_its_voltage(string description, decimal low, decimal high) =>
        Assert.Equal((Voltage.FromVolts(low), Voltage.FromVolts(high)), PinMeaning.VoltageIn(description));

    [Theory]
    [MemberData(nameof(BuiltIn.AuoNames), MemberType = typeof(BuiltIn))]
    public void Every_pin_of_a_built_in_panel_has_a_role(string name) =>
        Assert.DoesNotContain(PanelCatalog.Load(name).Connector.Pins, pin => pin.Role == PinRole.Unknown);
}
