using PanelCheck.Edid;

namespace PanelCheck.Tests.Edid;

/// <summary>A faultless 1080p television, with data blocks written as hex.</summary>
internal static class SampleCta
{
    /// <summary>VIC 16, 4 and 1.</summary>
    public const string Video = "43 10 04 01 ";

    public const string Capability = "E2 00 CA ";

    /// <summary>Up to 300 MHz.</summary>
    public const string Hdmi = "67 030C00 1000 00 3C ";

    /// <summary>With basic audio, and the first timing as the native one.</summary>
    public const byte Flags = 0xF1;

    public static byte[] Tv => With("");

    /// <summary>With these data blocks after the video and video capability ones.</summary>
    public static byte[] With(string data, byte flags = Flags) => Of(Block(Video + Capability + data, flags));

    public static byte[] Block(string data, byte flags = Flags, params byte[][] descriptors)
    {
        var bytes = Convert.FromHexString(data.Replace(" ", ""));
        return [0x02, 3, (byte)(4 + bytes.Length), flags, .. bytes, .. descriptors.SelectMany(descriptor => descriptor)];
    }

    public static byte[] Timing(EdidTiming timing) => DescriptorEncoder.Timing(timing, 1600, 900);

    public static byte[] Of(params byte[][] extensions) => EdidEncoder.Encode(SampleEdid.Description with
    {
        Revision = 3,
        Input = 0x80,
        WidthCm = 160,
        HeightCm = 90,
        Descriptors =
        [
            Timing(Vic.Find(16).Value), SampleEdid.Name,
            DescriptorEncoder.RangeLimits(new(23, 240, 15, 255, 2550), RangeFormula.DefaultGtf),
        ],
        Extensions = extensions,
    }).Patch(0x18, 0x06, 0xEE, 0x91, 0xA3, 0x54, 0x4C, 0x99, 0x26, 0x0F, 0x50, 0x54);
}
