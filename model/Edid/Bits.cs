using System.Runtime.CompilerServices;

namespace PanelCheck.Edid;

internal static class Bits
{
    private static readonly byte[] Zeros = new byte[EdidBlock.Size];

    /// <summary>The first bytes, or zeros where there are too few: this is why no structure's fields can throw.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ReadOnlySpan<byte> Exactly(this ReadOnlySpan<byte> bytes, int length) =>
        bytes.Length >= length ? bytes[..length] : Zeros.AsSpan(0, length);

    public static bool Bit(this byte value, int bit) => ((value >> bit) & 1) != 0;

    /// <summary>Bits <paramref name="high"/> down to <paramref name="low"/>, as the standards number them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Field(this byte value, int high, int low) => (value >> low) & ((2 << (high - low)) - 1);

    /// <summary>A little-endian 16-bit number.</summary>
    public static int Word(this ReadOnlySpan<byte> bytes, int offset) => bytes[offset] | (bytes[offset + 1] << 8);
}
