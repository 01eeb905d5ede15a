using System.Runtime.CompilerServices;

namespace PanelCheck.Edid;

/// <summary>A data block may end after any field, and the fields that it leaves out count as 0.</summary>
internal static class OptionalBytes
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static byte OrZero(this ReadOnlySpan<byte> bytes, int index) =>
        (uint)index < (uint)bytes.Length ? bytes[index] : (byte)0;

    public static int? OrNull(this ReadOnlySpan<byte> bytes, int index) => (uint)index < (uint)bytes.Length ? bytes[index] : null;

    public static int WordOrZero(this ReadOnlySpan<byte> bytes, int index) =>
        bytes.OrZero(index) | (bytes.OrZero(index + 1) << 8);

    public static int TripleOrZero(this ReadOnlySpan<byte> bytes, int index) =>
        bytes.WordOrZero(index) | (bytes.OrZero(index + 2) << 16);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ReadOnlySpan<byte> From(this ReadOnlySpan<byte> bytes, int index) =>
        (uint)index < (uint)bytes.Length ? bytes[index..] : [];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ReadOnlySpan<byte> AtMost(this ReadOnlySpan<byte> bytes, int length) => bytes[..Math.Min(length, bytes.Length)];
}
