using System.Buffers.Binary;
using System.Numerics;

namespace PanelCheck.Edid;

/// <summary>
/// A bit for each of a fixed list of modes: lists I and II in the base block (E-EDID 1.4, 3.8), list III in a descriptor
/// (3.10.3.9). Modes are numbered from 0 at the top bit of the first byte, and enumerating gives the numbers of those set.
/// </summary>
public readonly struct EstablishedTimings
{
    private static readonly EdidTiming[] BaseModes =
    [
        Dmt.Mode(28_320, 720, 18, 108, 54, 400, 12, 2, 35, "-+"), // IBM VGA, 70 Hz
        Dmt.Mode(35_500, 720, 18, 108, 54, 400, 21, 2, 26, "--"), // IBM XGA2, 88 Hz
        Dmt.Get(0x04),
        Dmt.Mode(30_240, 640, 64, 64, 96, 480, 3, 3, 39, "--"), // Apple, 67 Hz
        Dmt.Get(0x05), Dmt.Get(0x06), Dmt.Get(0x08), Dmt.Get(0x09), Dmt.Get(0x0A), Dmt.Get(0x0B),
        Dmt.Mode(57_284, 832, 32, 64, 224, 624, 1, 3, 39, "--"), // Apple, 75 Hz
        Dmt.Get(0x0F), Dmt.Get(0x10), Dmt.Get(0x11), Dmt.Get(0x12), Dmt.Get(0x24),
        Dmt.Mode(100_000, 1152, 48, 128, 128, 870, 3, 3, 39, "++"), // Apple, 75 Hz
    ];

    private readonly ulong bits;
    private readonly bool isListThree;

    private EstablishedTimings(ulong bits, bool isListThree)
    {
        this.isListThree = isListThree;
        this.bits = bits & ~(ulong.MaxValue >> (isListThree ? ListThreeCount : BaseCount));
    }

    public static int BaseCount => 17;

    public static int ListThreeCount => 44;

    public bool IsEmpty => bits == 0;

    /// <summary>Mode 0 is the top bit.</summary>
    public ulong Bits => bits;

    private static ReadOnlySpan<byte> ListThreeDmtIds =>
    [
        0x01, 0x02, 0x03, 0x07, 0x0E, 0x0C, 0x13, 0x15,
        0x16, 0x17, 0x18, 0x19, 0x20, 0x21, 0x23, 0x25,
        0x27, 0x2E, 0x2F, 0x30, 0x31, 0x29, 0x2A, 0x2B,
        0x2C, 0x39, 0x3A, 0x3B, 0x3C, 0x33, 0x34, 0x35,
        0x36, 0x37, 0x3E, 0x3F, 0x41, 0x42, 0x44, 0x45,
        0x46, 0x47, 0x49, 0x4A,
    ];

    /// <summary>The mode that has this number in the list, whether it is set or not.</summary>
    public EdidTiming Timing(int index) => isListThree ? Dmt.Get(ListThreeDmtIds[index]) : BaseModes[index];

    public Enumerator GetEnumerator() => new(bits);

    internal static EstablishedTimings OfBaseBlock(ReadOnlySpan<byte> bytes) =>
        new(BinaryPrimitives.ReadUInt64BigEndian(bytes), isListThree: false);

    internal static EstablishedTimings OfDescriptor(ReadOnlySpan<byte> bytes) =>
        new(BinaryPrimitives.ReadUInt64BigEndian(bytes), isListThree: true);

    public struct Enumerator(ulong bits)
    {
        public int Current { get; private set; }

        public bool MoveNext()
        {
            Current = BitOperations.LeadingZeroCount(bits);
            bits &= ~((1UL << 63) >> Current);
            return Current < 64;
        }
    }
}
