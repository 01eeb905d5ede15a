using System.Buffers.Binary;
using System.Runtime.CompilerServices;

namespace PanelCheck.Edid;

/// <summary>A mode named in two bytes by width, aspect ratio and refresh rate (E-EDID 1.4, 3.9).</summary>
/// <param name="Code">The first byte is the high one.</param>
public readonly record struct StandardTiming(ushort Code, int Revision)
{
    public const ushort UnusedCode = 0x0101;

    /// <summary>A first byte of 0 is reserved, and one of 1 marks an unused entry.</summary>
    public bool IsUsed => Code >= 0x0200;

    public int Width => ((Code >> 8) + 31) * 8;

    public int Height => ((Code >> 6) & 3) switch
    {
        0 => Revision >= 3 ? Width * 10 / 16 : Width,
        1 => Width * 3 / 4,
        2 => Width * 4 / 5,
        _ => Width * 9 / 16,
    };

    public int RefreshHz => (Code & 0x3F) + 60;

    /// <summary>0 for a mode that DMT lacks, as it does the square ones of EDID 1.2 and before.</summary>
    public int DmtId
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Revision < 3 && (Code & 0xC0) == 0 ? 0 : Dmt.IdOfCode(Code);
    }

    /// <summary>The DMT mode where there is one, and otherwise what CVT or GTF makes of the three figures.</summary>
    public EdidTiming Timing(bool cvt = false) =>
        Dmt.Find(DmtId) ?? (cvt ? Cvt.Standard(Width, Height, RefreshHz) : Gtf.Timing(Width, Height, RefreshHz));
}

/// <summary>A run of two-byte codes.</summary>
public readonly ref struct StandardTimings(ReadOnlySpan<byte> bytes, int revision)
{
    public ReadOnlySpan<byte> Bytes { get; } = bytes;

    public int Count => Bytes.Length / 2;

    public bool AreAllUnused => !Bytes.ContainsAnyExcept((byte)0x01);

    public StandardTiming this[int index] => new(BinaryPrimitives.ReadUInt16BigEndian(Bytes[(2 * index)..]), revision);
}
