namespace PanelCheck.Edid;

/// <summary>
/// A DisplayID extension: the tag, then one section of a four-byte header, data blocks, filler and its own checksum, then padding
/// (DisplayID 1.3 and 2.0, 2). Fewer than 128 bytes read as all zeros.
/// </summary>
/// <param name="offset">Of the block in the whole EDID.</param>
public readonly ref struct DisplayIdSection(ReadOnlySpan<byte> bytes, int offset = 0)
{
    public const int VersionOffset = 1;
    public const int LengthOffset = 2;
    public const int ProductTypeOffset = 3;
    public const int ExtensionCountOffset = 4;
    public const int ContentOffset = 5;
    public const int MostContent = EdidBlock.Size - ContentOffset - 2;

    private readonly ReadOnlySpan<byte> bytes = bytes.Exactly(EdidBlock.Size);

    public int Offset { get; } = offset;

    public DisplayIdVersion Version => new(bytes[VersionOffset]);

    public int DeclaredLength => bytes[LengthOffset];

    /// <summary>The product type of version 1, or the primary use of version 2. Only the first section states one.</summary>
    public int ProductType => bytes[ProductTypeOffset];

    /// <summary>How many more sections follow. Only the first section counts them.</summary>
    public int ExtensionCount => bytes[ExtensionCountOffset];

    /// <summary>The data blocks and the filler, as far as the block has room for them.</summary>
    public ReadOnlySpan<byte> Content => bytes.Slice(ContentOffset, Math.Min(DeclaredLength, MostContent));

    public DisplayIdDataBlocks DataBlocks => new(Content, Offset + ContentOffset);

    public int ChecksumOffset => ContentOffset + Content.Length;

    public byte Checksum => bytes[ChecksumOffset];

    /// <summary>What makes the section sum to 0. The extension's tag is not part of it.</summary>
    public byte ExpectedChecksum
    {
        get
        {
            // One vector sum of the block, less the few bytes outside the section; the padding is nearly always zeros.
            var padding = Padding.ContainsAnyExcept((byte)0) ? EdidBlock.PortableSum(Padding) : 0;
            return (byte)(bytes[0] + Checksum + padding + bytes[EdidBlock.ChecksumOffset] - EdidBlock.Sum(bytes));
        }
    }

    /// <summary>Between the section's checksum and the block's.</summary>
    public ReadOnlySpan<byte> Padding => bytes[(ChecksumOffset + 1)..EdidBlock.ChecksumOffset];

    /// <summary>Corrects the section's checksum in a 128-byte block, and then the block's.</summary>
    public static void Seal(Span<byte> block)
    {
        if (block.Length == EdidBlock.Size)
        {
            var section = new DisplayIdSection(block);
            block[section.ChecksumOffset] = section.ExpectedChecksum;
            EdidBlock.Seal(block);
        }
    }
}

public readonly record struct DisplayIdVersion(byte Code)
{
    /// <summary>1 or 2: which set of tags and product types applies.</summary>
    public int Generation => Code < 0x20 ? 1 : 2;

    public bool IsPublished => Code is (>= 0x10 and <= 0x13) or 0x20 or 0x21;

    public override string ToString() => $"{Code.Field(7, 4)}.{Code.Field(3, 0)}";
}

/// <summary>A section's whole data blocks, for <c>foreach</c>.</summary>
public ref struct DisplayIdDataBlocks(ReadOnlySpan<byte> bytes, int offset)
{
    public DisplayIdDataBlock Current { get; private set; }

    /// <summary>What has not been walked. At the end it is filler, or a data block that does not fit.</summary>
    public ReadOnlySpan<byte> Rest { get; private set; } = bytes;

    public int RestOffset { get; private set; } = offset;

    public readonly DisplayIdDataBlocks GetEnumerator() => this;

    public bool MoveNext()
    {
        // Tag 0 is also a real one, so filler is told from it by having no payload.
        if (Rest is not [var tag, _, var length, ..] || (tag | length) == 0
            || DisplayIdDataBlock.HeaderSize + length > Rest.Length)
        {
            return false;
        }

        Current = new(Rest, RestOffset);
        RestOffset += Current.Length;
        Rest = Rest[Current.Length..];
        return true;
    }
}

/// <summary>One data block (DisplayID 1.3 and 2.0, 3). <see cref="Tag"/> says which view of it applies.</summary>
/// <param name="offset">Of its first byte in the whole EDID.</param>
public readonly ref struct DisplayIdDataBlock(ReadOnlySpan<byte> bytes, int offset = 0)
{
    public const int HeaderSize = 3;

    public DisplayIdTag Tag { get; } = (DisplayIdTag)bytes.OrZero(0);

    /// <summary>The second byte: the revision, under five bits whose meaning depends on the tag.</summary>
    public byte Flags { get; } = bytes.OrZero(1);

    public ReadOnlySpan<byte> Payload { get; } = bytes.From(HeaderSize).AtMost(bytes.OrZero(2));

    public int Offset { get; } = offset;

    public int Revision => Flags.Field(2, 0);

    public int PayloadOffset => Offset + HeaderSize;

    public int Length => HeaderSize + Payload.Length;

    /// <summary>None unless this is a block of timings.</summary>
    public DisplayIdTimings Timings => new(this);

    /// <summary>None unless this block wraps those of CTA-861.</summary>
    public CtaDataBlocks CtaDataBlocks => new(Tag == DisplayIdTag.Cta ? Payload : [], PayloadOffset);

    /// <summary>Of a product identification or a vendor's own block.</summary>
    public DisplayIdVendor Vendor => new((Payload.OrZero(0) << 16) | (Payload.OrZero(1) << 8) | Payload.OrZero(2));
}
