using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace PanelCheck.Edid;

/// <summary>
/// A CTA-861 extension: a four-byte header, data blocks, 18-byte descriptors and padding (CTA-861-H, 7.3).
/// Fewer than 128 bytes read as all zeros.
/// </summary>
public readonly ref struct CtaBlock
{
    public const int RevisionOffset = 1;
    public const int DescriptorStartOffset = 2;
    public const int FlagsOffset = 3;
    public const int HeaderSize = 4;

    private readonly ref readonly byte start;

    /// <param name="offset">Of the block in the whole EDID.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public CtaBlock(ReadOnlySpan<byte> bytes, int offset = 0)
    {
        start = ref bytes.StartOfExactly(EdidBlock.Size);
        Offset = offset;
    }

    public ReadOnlySpan<byte> Bytes => MemoryMarshal.CreateReadOnlySpan(in start, EdidBlock.Size);

    public int Offset { get; }

    public int Revision => Bytes[RevisionOffset];

    /// <summary>Where in the block the data blocks end and the descriptors start; 0 if it has neither.</summary>
    public int DescriptorStart => Bytes[DescriptorStartOffset];

    public bool HasContent
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Revision > 0 && DescriptorStart is >= HeaderSize and <= EdidBlock.ChecksumOffset;
    }

    /// <summary>Byte 3, which came with revision 2.</summary>
    public byte Flags => Revision >= 2 ? Bytes[FlagsOffset] : (byte)0;

    public bool UnderscansItFormats => Flags.Bit(7);

    public bool SupportsBasicAudio => Flags.Bit(6);

    public bool SupportsYCbCr444 => Flags.Bit(5);

    public bool SupportsYCbCr422 => Flags.Bit(4);

    /// <summary>How many detailed timings are native, counted from the base block's first.</summary>
    public int NativeTimingCount => Flags.Field(3, 0);

    /// <summary>None before revision 3.</summary>
    public CtaDataBlocks DataBlocks
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get =>
            new(HasContent && Revision >= 3 ? Bytes[HeaderSize..DescriptorStart] : [], Offset + HeaderSize);
    }

    /// <summary>The descriptors end at the first that is all zeros, or where no more fit.</summary>
    public int DescriptorCount
    {
        get
        {
            var count = 0;
            while (HasDescriptor(count))
            {
                count++;
            }

            return count;
        }
    }

    /// <summary>Whether the descriptors go on to this slot, if they reach the one before it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool HasDescriptor(int slot) =>
        HasContent && DescriptorStart + ((slot + 1) * Edid.Descriptor.Size) <= EdidBlock.ChecksumOffset
        && !Descriptor(slot).IsEmpty;

    /// <summary>From the start of the whole EDID.</summary>
    public int DescriptorOffset(int slot) => Offset + DescriptorStart + (slot * Edid.Descriptor.Size);

    /// <summary>All zeros for a slot outside the block.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Descriptor Descriptor(int slot) => new(Bytes.From(DescriptorOffset(slot) - Offset));
}

/// <summary>A run of data blocks, for <c>foreach</c>.</summary>
public ref struct CtaDataBlocks(ReadOnlySpan<byte> bytes, int offset)
{
    private ReadOnlySpan<byte> rest = bytes;
    private int offset = offset;
    private int length;

    public readonly CtaDataBlock Current
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(rest, offset);
    }

    public readonly CtaDataBlocks GetEnumerator() => this;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MoveNext()
    {
        rest = rest.From(length);
        offset += length;
        length = 1 + rest.OrZero(0).Field(4, 0);
        return !rest.IsEmpty;
    }
}
