using System.Numerics;
using PanelCheck.Panels;

namespace PanelCheck.Tests.Modes;

public class LvdsCodecTests
{
    private static readonly LvdsCodec Codec = LvdsCodec.Of(BuiltIn.V6);

    [Theory]
    [InlineData(63, 0, 0, false, false, 0b0111111, 0, 0)]
    [InlineData(0, 63, 0, false, false, 0b1000000, 0b0011111, 0)]
    [InlineData(0, 0, 63, false, false, 0, 0b1100000, 0b0001111)]
    [InlineData(1, 2, 4, true, false, 1, 1, 0b1000001)]
    [InlineData(32, 0, 1, false, true, 0b0100000, 0b0100000, 0b0010000)]
    public void Bits_go_where_the_datasheet_draws_them(
        int red, int green, int blue, bool enable, bool hSync, byte first, byte second, byte third) =>
        Assert.Equal([first, second, third], Codec.Encode(new(red, green, blue, enable, hSync)));

    [SeededProperty]
    public void A_pixel_survives_the_wire_and_no_bit_is_sent_twice(
        byte red, byte green, byte blue, bool enable, bool hSync, bool vSync)
    {
        var pixel = new LvdsPixel(red % 64, green % 64, blue % 64, enable, hSync, vSync);
        var words = Codec.Encode(pixel);
        Assert.Equal(pixel, Codec.Decode(words));
        Assert.Equal(
            BitOperations.PopCount((uint)((pixel.Red << 12) | (pixel.Green << 6) | pixel.Blue))
                + new[] { enable, hSync, vSync }.Count(on => on),
            words.Sum(word => BitOperations.PopCount(word)));
    }

    [SeededProperty]
    public void Every_three_words_are_some_pixel(byte first, byte second, byte third)
    {
        byte[] words = [(byte)(first % 128), (byte)(second % 128), (byte)(third % 128)];
        Assert.Equal(words, Codec.Encode(Codec.Decode(words)));
    }

    [Theory]
    [InlineData(64)]
    [InlineData(-1)]
    public void A_colour_that_does_not_fit_is_refused(int green) =>
        Assert.Throws<ArgumentOutOfRangeException>(() => Codec.Encode(new(0, green, 0)));

    [Fact]
    public void A_fourth_pair_carries_eight_bits_and_a_reserved_slot()
    {
        var codec =
            LvdsCodec.Of(BuiltIn.V6 with { LvdsMapping = [.. BuiltIn.V6.LvdsMapping, "NA B7 B6 G7 G6 R7 R6".Split(' ')] });
        Assert.Equal([0, 0, 0, 0b0010010], codec.Encode(new(128, 0, 64, DataEnable: false)));
    }

    [Fact]
    public void A_mapping_that_loses_a_bit_gives_no_codec()
    {
        Assert.Null(LvdsCodec.Of(BuiltIn.V8));
        Assert.Null(LvdsCodec.Of(
            BuiltIn.V6 with { LvdsMapping = ["G0 R5 R5 R3 R2 R1 R0".Split(' '), .. BuiltIn.V6.LvdsMapping.Skip(1)] }));
    }
}
