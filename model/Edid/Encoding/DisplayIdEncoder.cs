using static PanelCheck.Edid.EdidFieldException;

namespace PanelCheck.Edid;

/// <summary>Writes DisplayID extensions for <see cref="EdidDescription.Extensions"/>.</summary>
public static class DisplayIdEncoder
{
    /// <summary>A whole 128-byte block, with both checksums.</summary>
    /// <param name="version">0x13 for DisplayID 1.3.</param>
    public static byte[] Section(byte version, byte productType, byte extensionCount, params byte[][] dataBlocks)
    {
        byte[] content = [.. dataBlocks.SelectMany(data => data)];
        var length = (byte)Fit("The section's length", content.Length, 0, DisplayIdSection.MostContent);
        byte[] block = [(byte)ExtensionTag.DisplayId, version, length, productType, extensionCount, .. content];
        Array.Resize(ref block, EdidBlock.Size);
        DisplayIdSection.Seal(block);
        return block;
    }

    /// <param name="flags">The revision, and the bits above it.</param>
    public static byte[] DataBlock(DisplayIdTag tag, byte flags, params byte[] payload) =>
        [(byte)tag, flags, (byte)Fit("The payload's length", payload.Length, 0, byte.MaxValue), .. payload];

    /// <summary>The 20 bytes of a type I timing, whose clock is in steps of 10 kHz.</summary>
    public static byte[] TypeI(EdidTiming timing, bool preferred = false) => Long(timing, timing.PixelClockKhz / 10, preferred);

    /// <summary>The 20 bytes of a type VII timing.</summary>
    public static byte[] TypeVII(EdidTiming timing, bool preferred = false) => Long(timing, timing.PixelClockKhz, preferred);

    // Borders have no field of their own, and count as part of the porches.
    private static byte[] Long(EdidTiming t, int clockSteps, bool preferred)
    {
        var clock = Fit("The pixel clock, in steps,", clockSteps, 1, 1 << 24) - 1;
        var fields = t.Interlaced ? 2 : 1;
        return
        [
            (byte)clock, (byte)(clock >> 8), (byte)(clock >> 16),
            (byte)((preferred ? 0x80 : 0) | (t.Interlaced ? 0x10 : 0) | DisplayIdTiming.UnstatedAspect),
            .. Count("The width", t.HActive), .. Count("The horizontal blanking", t.HBlanking),
            .. Porch("The horizontal front porch", t.HFrontPorch + t.HBorder, t.HSyncPositive),
            .. Count("The horizontal sync", t.HSync),
            .. Count("The height", t.VActive), .. Count("The vertical blanking", t.VTotal - t.VActive),
            .. Porch("The vertical front porch", fields * (t.VFrontPorch + t.VBorder), t.VSyncPositive),
            .. Count("The vertical sync", fields * t.VSync),
        ];
    }

    private static byte[] Count(string name, int value) => Word(Fit(name, value, 1, 1 << 16) - 1);

    private static byte[] Porch(string name, int value, bool positiveSync) =>
        Word((Fit(name, value, 1, 1 << 15) - 1) | (positiveSync ? 0x8000 : 0));

    private static byte[] Word(int value) => [(byte)value, (byte)(value >> 8)];
}
