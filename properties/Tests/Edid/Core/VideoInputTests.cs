using PanelCheck.Edid;

namespace PanelCheck.Tests.Edid.Core;

public class VideoInputTests
{
    [Theory]
    [InlineData(0x80, 4, null, DigitalInterface.Undefined, false)]
    [InlineData(0x95, 4, 6, DigitalInterface.DisplayPort, false)]
    [InlineData(0xE1, 4, 16, DigitalInterface.Dvi, false)]
    [InlineData(0xF2, 4, null, DigitalInterface.HdmiA, false)]
    [InlineData(0x95, 3, null, null, true)]
    [InlineData(0x81, 2, null, null, true)]
    [InlineData(0x80, 3, null, null, false)]
    [InlineData(0x81, 1, null, null, false)]
    public void A_digital_input_has_the_fields_of_its_revision(
        byte code, int revision, int? bits, DigitalInterface? link, bool dfp)
    {
        var input = new VideoInput(code, revision);
        Assert.Equal((true, bits, link, dfp), (input.IsDigital, input.BitsPerColor, input.Interface, input.IsDfpCompatible));
        Assert.True(input is { SignalLevel: null, Sync: null, HasBlankToBlackSetup: false });
    }

    [Theory]
    [InlineData(0x01, 3, 700, 300, false, AnalogSync.Serrated)]
    [InlineData(0x32, 4, 714, 286, true, AnalogSync.OnGreen)]
    [InlineData(0x44, 4, 1000, 400, false, AnalogSync.Composite)]
    [InlineData(0x68, 4, 700, 0, false, AnalogSync.Separate)]
    public void An_analogue_input_has_levels_and_syncs(
        byte code, int revision, int videoMv, int syncMv, bool setup, AnalogSync sync)
    {
        var input = new VideoInput(code, revision);
        Assert.Equal(((videoMv, syncMv), setup, sync), (input.SignalLevel, input.HasBlankToBlackSetup, input.Sync));
        Assert.True(input is { IsDigital: false, BitsPerColor: null, Interface: null, IsDfpCompatible: false });
    }
}
