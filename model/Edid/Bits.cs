using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace PanelCheck.Edid;

internal static class Bits
{
    // A literal lives in the assembly, so unlike an array it costs no check that it has been created.
    private static ReadOnlySpan<byte> Zeros =>
    [
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
        0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    ];

    /// <summary>The first bytes, or zeros where there are too few: this is why no structure's fields can throw.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ReadOnlySpan<byte> Exactly(this ReadOnlySpan<byte> bytes, int length) =>
        (bytes.Length >= length ? bytes : Zeros)[..length];

    /// <summary>
    /// The start of <see cref="Exactly"/>. A view that keeps only this fits a register, and as its length is a constant,
    /// reading a field needs no bounds check.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref readonly byte StartOfExactly(this ReadOnlySpan<byte> bytes, int length) =>
        ref MemoryMarshal.GetReference(bytes.Length >= length ? bytes : Zeros);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Bit(this byte value, int bit) => ((value >> bit) & 1) != 0;

    /// <summary>Bits <paramref name="high"/> down to <paramref name="low"/>, as the standards number them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Field(this byte value, int high, int low) => (value >> low) & ((2 << (high - low)) - 1);

    /// <summary>A little-endian 16-bit number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Word(this ReadOnlySpan<byte> bytes, int offset) =>
        BinaryPrimitives.ReadUInt16LittleEndian(bytes[offset..]);
}
