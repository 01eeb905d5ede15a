namespace PanelCheck.Edid;

/// <summary>An EDID's CTA-861 extensions taken together: their data blocks refer to each other's entries by position.</summary>
public readonly ref struct CtaView(EdidView edid)
{
    /// <summary>The most short video descriptors that a data block can refer to.</summary>
    public const int MostIndexedCodes = 240;

    private readonly EdidView edid = edid;

    public BlockEnumerator Blocks => new(edid);

    public DataBlockEnumerator DataBlocks => new(Blocks);

    /// <summary>Writes the codes of the video data blocks in order, filler included, as far as they fit.</summary>
    public ReadOnlySpan<byte> VideoCodes(Span<byte> buffer)
    {
        var count = 0;
        foreach (var data in DataBlocks)
        {
            foreach (var value in data.Kind == CtaDataBlockKind.Video ? data.Payload.AtMost(buffer.Length - count) : [])
            {
                buffer[count++] = (byte)new ShortVideoDescriptor(value).Code;
            }
        }

        return buffer[..count];
    }

    /// <summary>The first data block of a kind; one without bytes if there is none.</summary>
    public CtaDataBlock Find(CtaDataBlockKind kind)
    {
        foreach (var data in DataBlocks)
        {
            if (data.Kind == kind)
            {
                return data;
            }
        }

        return default;
    }

    /// <summary>An 18-byte timing by its place in the whole EDID, counted from 0.</summary>
    public EdidTiming? DetailedTiming(int index)
    {
        for (var slot = 0; slot < BaseBlock.DescriptorCount; slot++)
        {
            if (edid.Base.Descriptor(slot).IsTiming && index-- == 0)
            {
                return edid.Base.DetailedTiming(slot).Timing;
            }
        }

        foreach (var block in Blocks)
        {
            for (int slot = 0, count = block.DescriptorCount; slot < count; slot++)
            {
                if (block.Descriptor(slot).IsTiming && index-- == 0)
                {
                    return new DetailedTiming(block.Descriptor(slot).Bytes).Timing;
                }
            }
        }

        return null;
    }

    /// <summary>The timing that a reference names, or null if the EDID has no such timing.</summary>
    public EdidTiming? Resolve(ShortVideoReference reference) => reference.Target switch
    {
        ReferenceTarget.VideoCode => Vic.Find(reference.Number),
        ReferenceTarget.DetailedTiming => DetailedTiming(reference.Number - 1),
        ReferenceTarget.TimingBlock => BlockTiming(reference.Number - 1),
        ReferenceTarget.FrameRate => new VideoFormats(Find(CtaDataBlockKind.VideoFormat).Payload)[0].Timing(reference.Number),
        ReferenceTarget.FirstTimingCode => new CtaTimings(Find(CtaDataBlockKind.TimingTypeVIII))[0],
        _ => null,
    };

    private EdidTiming? BlockTiming(int index)
    {
        foreach (var data in DataBlocks)
        {
            var timings = data.Kind == CtaDataBlockKind.TimingTypeVIII ? default : new CtaTimings(data);
            if (index < timings.Count)
            {
                return timings[index];
            }

            index -= timings.Count;
        }

        return null;
    }

    public ref struct BlockEnumerator(EdidView edid)
    {
        private readonly ReadOnlySpan<byte> bytes = edid.Bytes[..(edid.BlockCount * EdidBlock.Size)];
        private int offset;

        public readonly CtaBlock Current => new(bytes.From(offset), offset);

        public readonly BlockEnumerator GetEnumerator() => this;

        public bool MoveNext()
        {
            do
            {
                offset += EdidBlock.Size;
            }
            while (offset < bytes.Length && bytes[offset] != (byte)ExtensionTag.Cta861);

            return offset < bytes.Length;
        }
    }

    public ref struct DataBlockEnumerator(BlockEnumerator blocks)
    {
        private BlockEnumerator blocks = blocks;
        private CtaDataBlocks data;

        public readonly CtaDataBlock Current => data.Current;

        public readonly DataBlockEnumerator GetEnumerator() => this;

        public bool MoveNext()
        {
            while (!data.MoveNext())
            {
                if (!blocks.MoveNext())
                {
                    return false;
                }

                data = blocks.Current.DataBlocks;
            }

            return true;
        }
    }
}
