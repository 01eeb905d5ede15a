using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using PanelCheck.Edid;

namespace PanelCheck.Oracles.Edid;

/// <summary>Sorts a descriptor's last sixteen bytes all at once. Each mask has a bit for each byte.</summary>
/// <param name="Ends">A line feed, or the 0x00 or 0xFF that some vendors write in its place.</param>
internal readonly record struct TextMarks(uint Ends, uint Spaces, uint Unprintable)
{
    /// <summary>The byte of the descriptor that bit 0 stands for.</summary>
    public const int Start = Descriptor.Size - 16;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TextMarks Of(Descriptor descriptor)
    {
        if (!Vector128.IsHardwareAccelerated)
        {
            return PortableOf(descriptor);
        }

        var bytes = Vector128.Create(descriptor.Bytes[Start..]);
        var space = Vector128.Create(DescriptorText.Padding);
        var ends = Vector128.Equals(bytes, Vector128.Create(DescriptorText.Terminator))
            | Vector128.Equals(bytes, Vector128<byte>.Zero) | Vector128.Equals(bytes, Vector128<byte>.AllBitsSet);
        return new(
            ends.ExtractMostSignificantBits(),
            Vector128.Equals(bytes, space).ExtractMostSignificantBits(),
            Vector128.GreaterThan(bytes - space, Vector128.Create((byte)('~' - ' '))).ExtractMostSignificantBits());
    }

    /// <summary><see cref="Of"/> without vector instructions.</summary>
    public static TextMarks PortableOf(Descriptor descriptor)
    {
        var (ends, spaces, unprintable, bit) = (0u, 0u, 0u, 1u);
        foreach (var value in descriptor.Bytes[Start..])
        {
            ends |= value is DescriptorText.Terminator or 0x00 or 0xFF ? bit : 0;
            spaces |= value == DescriptorText.Padding ? bit : 0;
            unprintable |= value is < (byte)' ' or > (byte)'~' ? bit : 0;
            bit <<= 1;
        }

        return new(ends, spaces, unprintable);
    }
}
