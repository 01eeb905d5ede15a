using PanelCheck.Edid;

namespace PanelCheck.Tests.Edid.Core;

public class EdidBlockTests
{
    [Theory]
    [InlineData(0)]
    [InlineData(127)]
    [InlineData(128)]
    [InlineData(129)]
    public void Every_byte_counts_once_in_the_sum(int length)
    {
        byte[] bytes = [.. Enumerable.Range(1, length).Select(index => (byte)(index * index * index / 7))];
        var sum = (byte)bytes.Sum(value => value);
        Assert.Equal((sum, sum), (EdidBlock.Sum(bytes), EdidBlock.PortableSum(bytes)));
    }

    [Fact]
    public void Sealing_corrects_each_whole_block_and_nothing_else()
    {
        byte[] edid = [.. Enumerable.Repeat((byte)3, 383)];
        edid[0] = 4;
        EdidBlock.Seal(edid);
        Assert.Equal([0, 127, 255], edid.Index().Where(one => one.Item != 3).Select(one => one.Index));
        Assert.Equal((0x82, 0x83), (edid[127], edid[255]));
        Assert.Equal(0, EdidBlock.ChecksumFor([]));
    }

    [Theory]
    [InlineData(0x02, "CTA-861")]
    [InlineData(0x10, "VTB-EXT")]
    [InlineData(0x20, "EDID 2.0")]
    [InlineData(0x40, "DI-EXT")]
    [InlineData(0x50, "LS-EXT")]
    [InlineData(0x60, "DPVL-EXT")]
    [InlineData(0x70, "DisplayID")]
    [InlineData(0xF0, "block map")]
    [InlineData(0xFF, "manufacturer-specific")]
    [InlineData(0x03, "unknown")]
    public void A_block_is_named_by_its_tag(byte tag, string name)
    {
        var edid = new EdidView(SampleEdid.WithExtensions([tag]));
        Assert.Equal(("base", name), (edid.BlockType(0), edid.BlockType(1)));
    }
}
