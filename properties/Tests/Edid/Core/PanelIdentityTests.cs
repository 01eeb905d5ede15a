using PanelCheck.Edid;
using static PanelCheck.Tests.Edid.Core.RawBytes;

namespace PanelCheck.Tests.Edid.Core;

/// <summary>The notebook descriptors of Dell and SPWG.</summary>
public class PanelIdentityTests
{
    private const string Identity = "4142313233 82 42313536585734";

    [Fact]
    public void An_identity_is_a_part_number_a_revision_and_a_model()
    {
        var identity = new Descriptor(Tagged(0xFE, Identity)).PanelIdentity;
        Assert.Equal(("AB123", "B156XW4"), (identity.PartNumber.ToString(), identity.Model.ToString()));
        Assert.Equal((0x82, true, 2), (identity.RevisionCode, identity.IsDellProduction, identity.DellRevision));
    }

    [Theory]
    [InlineData(0x1F, DescriptorKind.DellIdentity)]
    [InlineData(0x20, DescriptorKind.Text)]
    [InlineData(0x7E, DescriptorKind.Text)]
    [InlineData(0x7F, DescriptorKind.DellIdentity)]
    public void Only_a_revision_that_is_no_character_marks_an_identity(byte revision, DescriptorKind kind) =>
        Assert.Equal(kind, KindWith(10, revision));

    [Fact]
    public void The_part_number_and_the_models_first_character_must_be_letters_or_digits() => Assert.Equal(
        [5, 6, 7, 8, 9, 10, 11], Enumerable.Range(5, 13).Where(offset => KindWith(offset, (byte)'-') == DescriptorKind.Text));

    [Fact]
    public void Dells_features_are_bare_codes()
    {
        var dell = new Descriptor(Tagged(0, "0102030405060708090A0B")).DellFeatures;
        Assert.Equal(
            [1, 2, 3, 4, 5],
            new[] { dell.ColorManagement, dell.PanelStructure, dell.FrameRate, dell.LightController, dell.Outdoor });
        Assert.Equal(("0607", "08090A"), (Convert.ToHexString(dell.Multimedia), Convert.ToHexString(dell.Special)));
    }

    [Theory]
    [InlineData(1, 0, true)]
    [InlineData(2, 1, true)]
    [InlineData(0, 0, false)]
    [InlineData(3, 0, false)]
    [InlineData(1, 2, false)]
    public void SPWGs_features_have_one_or_two_channels_and_a_self_test_flag(int channels, int selfTest, bool isSpwg)
    {
        var last = Tagged(0xFE, $"0102030405060708 0{channels} 0{selfTest}");
        var features = new Descriptor(last).SpwgFeatures;
        Assert.Equal(
            ("0102030405060708", channels, selfTest > 0),
            (Convert.ToHexString(features.BrightnessSteps), features.LvdsChannels, features.HasSelfTest));
        Assert.Equal(
            isSpwg,
            new BaseBlock(SampleEdid.Bytes.Patch(0x48, [.. SampleEdid.Timing, .. Tagged(0xFE, Identity), .. last])).IsSpwg);
    }

    private static DescriptorKind KindWith(int offset, byte value) =>
        new BaseBlock(SampleEdid.WithDescriptors(Tagged(0xFE, Identity)).Patch(0x5A + offset, value)).KindOf(2);
}
