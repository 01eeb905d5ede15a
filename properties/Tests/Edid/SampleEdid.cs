using PanelCheck.Edid;

namespace PanelCheck.Tests.Edid;

/// <summary>A faultless panel EDID, and ways to spoil it.</summary>
internal static class SampleEdid
{
    public static EdidTiming Mode { get; } = new(141_000, 1920, 16, 16, 152, 1080, 3, 14, 19);

    public static byte[] Timing => DescriptorEncoder.Timing(Mode, 344, 193);

    public static byte[] Name => DescriptorEncoder.ProductName("Sample");

    public static EdidDescription Description => new()
    {
        Manufacturer = "ABC",
        ProductCode = 0x1234,
        Input = EdidEncoder.DigitalInput(8, DigitalInterface.DisplayPort),
        WidthCm = 34,
        HeightCm = 19,
        Descriptors = [Timing, Name],
    };

    public static byte[] Bytes => EdidEncoder.Encode(Description);

    /// <summary>With these after the timing and the name.</summary>
    public static byte[] WithDescriptors(params byte[][] descriptors) =>
        EdidEncoder.Encode(Description with { Descriptors = [Timing, Name, .. descriptors] });

    public static byte[] WithTiming(EdidTiming timing, int widthMm = 344, int heightMm = 193) =>
        EdidEncoder.Encode(Description with { Descriptors = [DescriptorEncoder.Timing(timing, widthMm, heightMm), Name] });

    public static byte[] WithExtensions(params byte[][] extensions) =>
        EdidEncoder.Encode(Description with { Extensions = extensions });

    /// <summary>A copy with other bytes at the offset, and right checksums.</summary>
    public static byte[] Patch(this byte[] edid, int offset, params byte[] values)
    {
        byte[] copy = [.. edid];
        values.CopyTo(copy, offset);
        EdidBlock.Seal(copy);
        return copy;
    }
}
