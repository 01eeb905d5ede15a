using System.Runtime.CompilerServices;

namespace PanelCheck.Edid;

/// <summary>What an HDMI vendor block says about the base block's screen size.</summary>
public enum ScreenSizeMeaning
{
    Unstated,
    AspectRatioOnly,
    Centimetres,
    FiveCentimetreUnits,
}

/// <summary>The two fields of a CTA-861 extension that change what the base block means.</summary>
public static class BaseBlockOverrides
{
    private const int FirstDataBlock = 4;

    private static ReadOnlySpan<byte> HdmiOui => [0x03, 0x0C, 0x00];

    /// <summary>The HDMI Forum's count of extensions, which stands first in block 1 and replaces byte 0x7E.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int? ExtensionCount(ReadOnlySpan<byte> edid) =>
        edid.Length >= 2 * EdidBlock.Size && edid[0x7E] != 0
        && edid[EdidBlock.Size..] is [(byte)ExtensionTag.Cta861, >= 3, >= 7, _, >= 0xE2, 0x78, > 0 and var count, ..]
            ? count
            : null;

    public static ScreenSizeMeaning ScreenSize(EdidView edid)
    {
        var meaning = ScreenSizeMeaning.Unstated;
        for (var index = 1; index < edid.BlockCount; index++)
        {
            var block = edid.Block(index);
            if (block is not [(byte)ExtensionTag.Cta861, >= 3, > FirstDataBlock and < EdidBlock.Size, ..])
            {
                continue;
            }

            var end = block[2];
            for (var at = FirstDataBlock; at < end; at += 1 + block[at].Field(4, 0))
            {
                if (block[at].Field(7, 5) == 3 && block[(at + 1)..].StartsWith(HdmiOui))
                {
                    meaning = FromHdmiBlock(block[at..Math.Min(end, at + 1 + block[at].Field(4, 0))]) ?? meaning;
                }
            }
        }

        return meaning;
    }

    // HDMI 1.4b, 8.3.2: byte 8 says whether the video fields are there, and how many latency fields come before them.
    private static ScreenSizeMeaning? FromHdmiBlock(ReadOnlySpan<byte> data)
    {
        if (data.Length <= 8 || !data[8].Bit(5))
        {
            return null;
        }

        var video = 9 + (!data[8].Bit(7) ? 0 : data[8].Bit(6) ? 4 : 2);
        return video < data.Length ? (ScreenSizeMeaning)data[video].Field(4, 3) : null;
    }
}
