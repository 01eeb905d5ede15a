using PanelCheck.Edid;

namespace PanelCheck.Fuzzing;

/// <summary>What a careless vendor writes: fields that are sound alone, but disagree.</summary>
internal static class Slips
{
    private const byte InterlacedBit = 0x80;
    private const byte NativeCountBits = 0x0F;

    /// <summary>"CID" in five-bit letters, which promises an extension that names the maker.</summary>
    private static ReadOnlySpan<byte> CompanyIdMark => [0x0D, 0x24];

    public static void Apply(Rng random, byte[] edid)
    {
        switch (random.Below(4))
        {
            case 0: DropImageSize(edid, random.Pick(Framing.Descriptors(edid))); break;
            case 1: DropScreenSize(edid, random); break;
            case 2: MakeNativeModeInterlaced(edid); break;
            default: CompanyIdMark.CopyTo(edid.AsSpan(BaseBlock.ManufacturerOffset)); break;
        }
    }

    private static void DropImageSize(byte[] edid, int descriptor)
    {
        var timing = Framing.IsTiming(edid, descriptor) ? descriptor : BaseBlock.DescriptorOffset(0);
        edid.AsSpan(timing + DetailedTiming.ImageSizeOffset, 3).Clear();
    }

    /// <summary>With one side 0, the other reads as an aspect ratio.</summary>
    private static void DropScreenSize(byte[] edid, Rng random) =>
        edid.AsSpan(BaseBlock.ScreenSizeOffset, 2)[random.Pick(..1, 1.., ..)].Clear();

    private static void MakeNativeModeInterlaced(byte[] edid)
    {
        edid[BaseBlock.DescriptorOffset(0) + Descriptor.Size - 1] |= InterlacedBit;
        foreach (var block in Framing.Blocks(edid, ExtensionTag.Cta861))
        {
            ref var flags = ref edid[block + CtaBlock.FlagsOffset];
            flags = (byte)((flags & ~NativeCountBits) | 1);
        }
    }
}
