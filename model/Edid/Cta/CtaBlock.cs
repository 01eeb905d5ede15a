using System.Runtime.CompilerServices;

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

    /// <param name="offset">Of the block in the whole EDID.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public CtaBlock(ReadOnlySpan<byte> bytes, int offset = 0)
    {
        Bytes = bytes.Exactly(EdidBlock.Size);
        Offset = offset;
    }

    public ReadOnlySpan<byte> Bytes { get; }

    public int Offset { get; }

    public int Revision => Bytes[RevisionOffset];

    /// <summary>Where in the block the data blocks end and the descriptors start; 0 if it has neither.</summary>
    public int DescriptorStart => Bytes[DescriptorStartOffset];

    public bool HasContent => Revision > 0 && DescriptorStart is >= HeaderSize and <= EdidBlock.ChecksumOffset;

    /// <summary>Byte 3, which came with revision 2.</summary>
    public byte Flags => Revision >= 2 ? Bytes[FlagsOffset] : (byte)0;

    public bool UnderscansItFormats => Flags.Bit(7);

    public bool SupportsBasicAudio => Flags.Bit(6);

    public bool SupportsYCbCr444 => Flags.Bit(5);

    public bool SupportsYCbCr422 => Flags.Bit(4);

    /// <summary>How many detailed timings are native, counted from the base block's first.</summary>
    public int NativeTimingCount => Flags.Field(3, 0);

    /// <summary>None before revision 3.</summary>
    public CtaDataBlocks DataBlocks =>
        new(HasContent && Revision >= 3 ? Bytes[HeaderSize..DescriptorStart] : [], Offset + HeaderSize);

    /// <summary>The descriptors end at the first that is all zeros, or where no more fit.</summary>
    public int DescriptorCount
    {
        get
        {
            var count = 0;
            var rest = HasContent ? Bytes[DescriptorStart..EdidBlock.ChecksumOffset] : [];
            for (; rest.Length >= Edid.Descriptor.Size; rest = rest[Edid.Descriptor.Size..], count++)
            {
                if (rest[0] == 0 && !rest[..Edid.Descriptor.Size].ContainsAnyExcept((byte)0))
                {
                    break;
                }
            }

            return count;
        }
    }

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

    public CtaDataBlock Current { get; private set; }

    public readonly CtaDataBlocks GetEnumerator() => this;

    public bool MoveNext()
    {
        if (rest.IsEmpty)
        {
            return false;
        }

        Current = new(rest, offset);
        offset += Current.Bytes.Length;
        rest = rest[Current.Bytes.Length..];
        return true;
    }
}
