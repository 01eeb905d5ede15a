using PanelCheck.Edid;
using static PanelCheck.Edid.DisplayIdEncoder;
using static PanelCheck.Edid.DisplayIdTag;

namespace PanelCheck.Tests.Edid;

/// <summary>Faultless DisplayID sections for <see cref="SampleEdid"/>'s panel, and data blocks to put in them.</summary>
internal static class SampleDisplayId
{
    public const byte Repeater = 5;

    public static EdidTiming FastMode { get; } = new(368_280, 1920, 48, 32, 80, 1080, 3, 5, 92);

    public static byte[] Product => DataBlock(ProductV2, 0, [0x12, 0x34, 0x56, 0x34, 0x12, 0, 0, 0, 0, 12, 24, 4, .. "P156"u8]);

    /// <summary>344 x 193 mm, 1920x1080, sRGB, 400 cd/m2, an 8-bit LCD with a gamma of 2.2.</summary>
    public static byte[] Parameters => DataBlock(
        ParametersV2, 0, 0x70, 0x0D, 0x8A, 0x07, 0x80, 0x07, 0x38, 0x04, 0x00, 0x3D, 0x8A, 0x54, 0xCD, 0xA4, 0x99, 0x66, 0x62,
        0x0F, 0x01, 0x45, 0x54, 0x40, 0x5E, 0x40, 0x5E, 0x00, 0x38, 0x12, 0x78);

    public static byte[] Timing => DataBlock(TimingTypeVII, 0, TypeVII(FastMode, preferred: true));

    /// <summary>The left of two 1920x2160 tiles.</summary>
    public static byte[] Tile => DataBlock(
        TilingV2, 0, 0x82, 0x10, 0, 0, 0x7F, 0x07, 0x6F, 0x08, 0, 0, 0, 0, 0, 0x12, 0x34, 0x56, 0x34, 0x12, 1, 0, 0, 0);

    public static byte[] Limits => DataBlock(RangeLimitsV2, 0, 0x97, 0x9E, 0x05, 0x97, 0x9E, 0x05, 48, 150, 0x80);

    /// <summary>A generic display's section, with these after the parameters and the timing.</summary>
    public static byte[] Version2(params byte[][] more) => Holding([Parameters, Timing, .. more]);

    public static byte[] Holding(params byte[][] dataBlocks) => SampleEdid.WithExtensions(Section(0x20, 2, 0, dataBlocks));

    /// <summary>A repeater's section, which needs no parameters, with these after the timing.</summary>
    public static byte[] Version1(params byte[][] more) => SampleEdid.WithExtensions(
        Section(0x13, Repeater, 0, [DataBlock(TimingTypeI, 1, TypeI(FastMode, preferred: true)), .. more]));

    /// <summary>A copy of a data block with other bytes at an index of its payload.</summary>
    public static byte[] Having(this byte[] data, int index, params byte[] values)
    {
        byte[] copy = [.. data];
        values.CopyTo(copy, DisplayIdDataBlock.HeaderSize + index);
        return copy;
    }
}
