using PanelCheck.Edid;
using static PanelCheck.Tests.Edid.SampleEdid;

namespace PanelCheck.Tests.Edid.Core;

public class EstablishedTimingsTests
{
    [Fact]
    public void The_base_block_has_seventeen_modes_and_then_the_manufacturers_bits()
    {
        Assert.Equal(
            "720x400@70 720x400@88 640x480@60 640x480@67 640x480@73 640x480@75 800x600@56 800x600@60 800x600@72 800x600@75 "
            + "832x624@75 1024x768@87 1024x768@60 1024x768@70 1024x768@75 1280x1024@75 1152x870@75",
            string.Join(' ', Modes(new BaseBlock(Bytes.Patch(0x23, 0xFF, 0xFF, 0xFF)).EstablishedTimings)));
        Assert.True(new BaseBlock(Bytes.Patch(0x23, 0, 0, 0x7F)).EstablishedTimings.IsEmpty);
    }

    [Fact]
    public void List_III_has_forty_four_modes_and_then_reserved_bits()
    {
        var list = new Descriptor(RawBytes.Tagged(0xF7, "0A 80 02 00 00 00 1F FF")).EstablishedTimings;
        Assert.Equal(["640x350@85", "1280x1024@60", "1920x1440@75"], Modes(list));
        Assert.False(list.IsEmpty);
    }

    private static IEnumerable<string> Modes(EstablishedTimings list)
    {
        foreach (var index in list)
        {
            var mode = list.Timing(index);
            yield return $"{mode.HActive}x{mode.VActive}@{mode.RefreshHz:0}";
        }
    }
}
