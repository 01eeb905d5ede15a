using PanelCheck.Edid;

namespace PanelCheck.Tests.Edid.Core;

/// <summary>Descriptors written out byte by byte, so that the decoder is not held only against the encoder.</summary>
internal static class RawBytes
{
    public static byte[] Hex(string hex) => Convert.FromHexString(hex.Replace(" ", ""));

    /// <summary>The data starts at byte 5, and zeros follow it.</summary>
    public static byte[] Tagged(int tag, string data) =>
        [0, 0, 0, (byte)tag, 0, .. Hex(data), .. new byte[13 - Hex(data).Length]];

    /// <summary>Zeros, but for one byte.</summary>
    public static byte[] WithByte(int offset, int value)
    {
        var bytes = new byte[Descriptor.Size];
        bytes[offset] = (byte)value;
        return bytes;
    }

    /// <summary>"CLOCK ACTIVE FRONT SYNC BACK POLARITY", then the same for the vertical, with the clock in kHz.</summary>
    public static string Figures(this EdidTiming mode) =>
        $"{mode.PixelClockKhz} {mode.HActive} {mode.HFrontPorch} {mode.HSync} {mode.HBackPorch} {Sign(mode.HSyncPositive)} "
        + $"{mode.VActive} {mode.VFrontPorch} {mode.VSync} {mode.VBackPorch} {Sign(mode.VSyncPositive)}";

    private static char Sign(bool isPositive) => isPositive ? '+' : '-';
}
