namespace PanelCheck.Oracles.Edid.Reference;

/// <summary>CTA-861-H, section 7.3: the layout of the extension.</summary>
internal static class ReferenceCtaBlock
{
    public static void Decode(byte[] b, int index, ReferenceEdid edid)
    {
        int revision = b[1], d = b[2];
        edid.Set($"block {index} revision", revision);
        if (revision >= 2)
        {
            edid.Set($"block {index} underscan, audio, 4:4:4, 4:2:2", (b.Bit(3, 7), b.Bit(3, 6), b.Bit(3, 5), b.Bit(3, 4)));
            edid.Set($"block {index} native timings", b.Bits(3, 3, 0));
        }

        if (revision == 0 || d < 4 || d > 127)
        {
            return;
        }

        for (var at = 4; revision >= 3 && at < d; at += 1 + b.Bits(at, 4, 0))
        {
            var name = $"data block at {(128 * index) + at}";
            var data = b[at..Math.Min(d, at + 1 + b.Bits(at, 4, 0))];
            ReferenceDataBlocks.Decode(data, (field, value) => edid.Set($"{name} {field}", value));
        }

        var descriptors = b[d..127].Chunk(18).TakeWhile(bytes => bytes.Length == 18 && bytes.Any(value => value != 0));
        foreach (var (slot, descriptor) in descriptors.Index())
        {
            var name = $"block {index} descriptor {slot}";
            if (descriptor.Number(0, 2) != 0)
            {
                ReferenceDetailedTiming.Decode(descriptor, name, edid);
                continue;
            }

            edid.Set($"{name} tag", descriptor[3]);
            if (descriptor[3] == 0xF7)
            {
                edid.Modes.AddRange(ReferenceBaseBlock.Flagged(ReferenceDescriptors.EstablishedThree, descriptor[6..12]));
            }
        }
    }
}
