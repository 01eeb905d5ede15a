using PanelCheck.Edid;

namespace PanelCheck.Tests.Edid.Core;

public class FeatureSupportTests
{
    [Theory]
    [InlineData(0x80, 4, null, ColorEncodings.YCbCr444)]
    [InlineData(0x80, 3, DisplayColorType.Rgb, null)]
    [InlineData(0x00, 4, DisplayColorType.Rgb, null)]
    public void Bits_4_and_3_are_encodings_only_for_a_digital_input_of_revision_4(
        byte input, int revision, DisplayColorType? type, ColorEncodings? encodings)
    {
        var features = new FeatureSupport(0x8C, new(input, revision));
        Assert.Equal((type, encodings), (features.ColorType, features.Encodings));
        Assert.True(features is { PowerStates: PowerStates.Standby, IsSrgbDefault: true, PreferredTimingBit: false });
    }

    [Theory]
    [InlineData(1, 4, true, false)]
    [InlineData(1, 3, false, true)]
    [InlineData(0, 4, false, false)]
    [InlineData(0, 3, false, false)]
    public void Bit_0_changed_its_meaning_in_revision_4(byte code, int revision, bool continuous, bool gtf)
    {
        var features = new FeatureSupport(code, new(0, revision));
        Assert.Equal((continuous, gtf), (features.IsContinuousFrequency, features.SupportsDefaultGtf));
    }
}
