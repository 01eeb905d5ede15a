using PanelCheck.Edid;

namespace PanelCheck.Fuzzing;

/// <summary>Changes one EDID, of at least a whole base block, a step at a time. It leaves the checksums to its caller.</summary>
/// <param name="donor">Gives another EDID to splice from.</param>
internal sealed class Mutator(Rng random, byte[] start, Func<byte[]> donor)
{
    // The byte, width and position of the low and the high part of a detailed timing's figure (E-EDID 1.4, 3.10.2).
    private static readonly (int Offset, int Bits, int Shift)[][] TimingFigures =
    [
        [(0, 8, 0), (1, 8, 0)], [(2, 8, 0), (4, 4, 4)], [(3, 8, 0), (4, 4, 0)], [(5, 8, 0), (7, 4, 4)], [(6, 8, 0), (7, 4, 0)],
        [(8, 8, 0), (11, 2, 6)], [(9, 8, 0), (11, 2, 4)], [(10, 4, 4), (11, 2, 2)], [(10, 4, 0), (11, 2, 0)],
        [(12, 8, 0), (14, 4, 4)], [(13, 8, 0), (14, 4, 0)], [(15, 8, 0)], [(16, 8, 0)], [(17, 8, 0)],
    ];

    // The offset and length of each field of the base block that stands before the descriptors.
    private static readonly (int Offset, int Length)[] FixedFields =
    [
        (0x08, 2), (0x0A, 2), (0x0C, 4), (0x10, 1), (0x11, 1), (0x12, 1), (0x13, 1), (0x14, 1), (0x15, 1), (0x16, 1), (0x15, 2),
        (0x17, 1), (0x18, 1), (0x19, 2), (0x1B, 8), (0x19, 10), (0x23, 3), (0x25, 1), (0x26, 2), (0x34, 2), (0x26, 16),
    ];

    private static readonly (string Name, Action<Mutator> Apply)[] ValueSteps =
    [
        ("field", m => m.SetField()), ("timing figure", m => m.SetTimingFigure()), ("byte", m => m.SetByte()),
        ("descriptor", m => m.ReplaceDescriptor()), ("spliced descriptor", m => m.SpliceDescriptor()),
    ];

    private static readonly (string Name, Action<Mutator> Apply)[] AllSteps =
    [
        .. ValueSteps, ("zeros", m => m.ZeroTimingFigures()), ("string", m => m.SpoilString()), ("tag", m => m.Retag()),
        ("extension count", m => m.Miscount()), ("extensions", m => m.ChangeExtensions()),
        ("CTA offset", m => m.MoveCtaTimings()), ("CTA data block", m => m.ReframeCtaDataBlock()),
        ("DisplayID length", m => m.ReframeDisplayId()), ("SPWG layout", m => m.LayOutAsSpwg()),
    ];

    private readonly BaseGenerator basics = new(random, revision: 4);
    private readonly DescriptorGenerator descriptors = new(random, revision: 4);

    public byte[] Bytes { get; private set; } = [.. start];

    /// <summary>A step that leaves the framing alone, and so often leaves the EDID conformant. Returns its name.</summary>
    public string ChangeValue() => Take(random.Pick(ValueSteps));

    /// <summary>Any step. Returns its name.</summary>
    public string Change() => Take(random.Pick(AllSteps));

    private string Take((string Name, Action<Mutator> Apply) step)
    {
        step.Apply(this);
        return step.Name;
    }

    private void SetField()
    {
        var (offset, length) = random.Pick(FixedFields);
        var fill = random.EdgyByte();
        Rng.Repeat<byte>(length, random.OneIn(2) ? () => fill : random.EdgyByte).CopyTo(Bytes, offset);
    }

    private void SetByte()
    {
        var at = random.Below(Bytes.Length);
        Bytes[at] = random.OneIn(2) ? random.EdgyByte() : (byte)(Bytes[at] ^ (1 << random.Below(8)));
    }

    private int AnyTiming() => Framing.Descriptors(Bytes).Where(at => Framing.IsTiming(Bytes, at)).ToArray() is [_, ..] timings
        ? random.Pick(timings)
        : BaseBlock.DescriptorOffset(0);

    private void SetTimingFigure()
    {
        var figure = random.Pick(TimingFigures);
        Write(AnyTiming(), figure, random.Edgy(0, (1 << figure.Sum(part => part.Bits)) - 1));
    }

    /// <summary>Zeroes neighbouring figures, such as a line's active and blanking, whose sum a parser divides by.</summary>
    private void ZeroTimingFigures()
    {
        var timing = AnyTiming();
        foreach (var figure in TimingFigures.Skip(random.Pick(1, 1, 3, 3, 2, 5, 9, 10)).Take(random.Pick(1, 2, 2, 4)))
        {
            Write(timing, figure, 0);
        }
    }

    private void Write(int timing, (int Offset, int Bits, int Shift)[] figure, int value)
    {
        foreach (var (offset, bits, shift) in figure)
        {
            var mask = ((1 << bits) - 1) << shift;
            Bytes[timing + offset] = (byte)((Bytes[timing + offset] & ~mask) | ((value << shift) & mask));
            value >>= bits;
        }
    }

    private void Put(ReadOnlySpan<byte> descriptor) => descriptor.CopyTo(Bytes.AsSpan(random.Pick(Framing.Descriptors(Bytes))));

    private void ReplaceDescriptor() =>
        Put(random.OneIn(3) ? basics.Timings.Descriptor() : descriptors.Optional());

    private void SpliceDescriptor()
    {
        var other = donor();
        Put(other.AsSpan(random.Pick(Framing.Descriptors(other)), Descriptor.Size));
    }

    /// <summary>A string with no end, no characters, or characters that printing may choke on.</summary>
    private void SpoilString()
    {
        var fill = random.Pick<byte>(0x00, 0x0A, 0x20, 0x41, 0x80, 0xFF);
        var text = random.Below(3) switch
        {
            0 => Rng.Repeat(Descriptor.DataSize, () => fill),
            1 => "%s%n%s%n\"\\%s%"u8.ToArray(),
            _ => random.Bytes(Descriptor.DataSize),
        };
        Put([0, 0, 0, random.Pick<byte>(0xFC, 0xFE, 0xFF), 0, .. text]);
    }

    private void Retag() => Put(DescriptorGenerator.Wild(random));

    /// <summary>Notebook panels follow two timings with two text descriptors that hold data, not text.</summary>
    private void LayOutAsSpwg()
    {
        byte[] layout =
        [
            .. basics.Timings.Descriptor()[..^1], random.EdgyByte(),
            .. descriptors.PanelIdentity(random.EdgyByte()), .. descriptors.SpwgFeatures(),
        ];
        layout.CopyTo(Bytes, BaseBlock.DescriptorOffset(1));
    }

    private void Miscount() =>
        Bytes[BaseBlock.ExtensionCountOffset] = random.OneIn(2)
            ? random.EdgyByte()
            : (byte)(Framing.BlockCount(Bytes) - random.Pick(0, 2));

    /// <summary>Adds, drops, repeats or splices in extensions, and keeps the count true.</summary>
    private void ChangeExtensions()
    {
        var index = random.Between(1, Framing.BlockCount(Bytes));
        var other = donor();
        byte[] block = random.Below(6) switch
        {
            0 => [],
            1 => other.AsSpan(random.Below(Framing.BlockCount(other)) * EdidBlock.Size, EdidBlock.Size).ToArray(),
            2 => new CtaGenerator(random, basics).Wild(),
            3 => new DisplayIdGenerator(random, basics).Wild(),
            _ => EdidGenerator.WildExtension(random),
        };
        var copies = random.OneIn(8) ? random.Edgy(2, random.OneIn(8) ? byte.MaxValue : 9) : 1;
        var removed = index < Framing.BlockCount(Bytes) && (block.Length == 0 || random.OneIn(2)) ? 1 : 0;
        copies = Math.Clamp(byte.MaxValue + 1 - Framing.BlockCount(Bytes), 0, copies);
        Bytes = Framing.Splice(Bytes, index, removed, [.. Enumerable.Repeat(block, copies).SelectMany(copy => copy)]);
    }

    /// <summary>The offset of an extension with that tag, which is added if there is none.</summary>
    private int Extension(ExtensionTag tag)
    {
        if (Framing.Blocks(Bytes, tag) is [])
        {
            var block = tag == ExtensionTag.Cta861
                ? new CtaGenerator(random, basics).Wild()
                : new DisplayIdGenerator(random, basics).Wild();
            Bytes = Framing.Splice(Bytes, Framing.BlockCount(Bytes), 0, block);
        }

        // Mostly the last, where a parser that reads past the block also reads past the EDID.
        var blocks = Framing.Blocks(Bytes, tag);
        return random.OneIn(3) ? random.Pick(blocks) : blocks[^1];
    }

    private void MoveCtaTimings()
    {
        var block = Extension(ExtensionTag.Cta861);
        if (random.OneIn(5))
        {
            Bytes[block + 1] = (byte)random.Below(5); // The revision, which decides what the offset spans.
            return;
        }

        // Around the header's end, the last place where a timing fits, and the block's end.
        var near = random.Pick(Bytes[block + 2], 2, 109, 127, 253);
        Bytes[block + 2] = random.OneIn(4) ? random.Byte() : (byte)(near + random.Between(-2, 2));
    }

    private void ReframeCtaDataBlock()
    {
        var block = Extension(ExtensionTag.Cta861);
        var headers = Framing.CtaDataBlocks(Bytes, block).DefaultIfEmpty(block + CtaBlock.HeaderSize).ToArray();
        var at = random.OneIn(2) ? headers[^1] : random.Pick(headers);
        var tag = random.OneIn(3) ? random.Below(8) : Bytes[at] >> 5;
        var length = random.Pick(
            0, 0, 1, 2, CtaDataGenerator.LongestPayload, Bytes[at] + 1, Bytes[at] - 1, random.Byte());
        Bytes[at] = (byte)((tag << 5) | (length & CtaDataGenerator.LongestPayload));
        if (random.OneIn(4))
        {
            // The same header to the block's end, so that the last data block runs off it.
            Bytes.AsSpan(at..(block + EdidBlock.ChecksumOffset)).Fill(Bytes[at]);
            Bytes[block + 2] = EdidBlock.ChecksumOffset;
        }
    }

    private void ReframeDisplayId()
    {
        var block = Extension(ExtensionTag.DisplayId);
        var at = random.OneIn(3)
            ? block + DisplayIdSection.LengthOffset
            : random.Pick(Framing.DisplayIdDataBlocks(Bytes, block).ToArray()) + random.Pick(0, 1, 2, 2, 2);
        Bytes[at] = random.OneIn(2) ? random.EdgyByte() : (byte)(Bytes[at] + random.Pick(-1, 1));
    }
}
