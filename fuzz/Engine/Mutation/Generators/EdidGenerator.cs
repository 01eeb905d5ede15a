using PanelCheck.Edid;

namespace PanelCheck.Fuzzing;

/// <summary>Writes whole EDIDs, for the fuzzer and for PanelCheck.Testing's generators.</summary>
internal static class EdidGenerator
{
    private static readonly byte[] ExtensionTags =
        [0x00, .. Enum.GetValues<ExtensionTag>().Select(tag => (byte)tag)];

    /// <summary>Any EDID that conforms; about half have extensions.</summary>
    public static byte[] Next(Rng random)
    {
        var count = random.Pick(0, 0, 0, 0, 1, 1, 1, 2, 3);
        var hasDisplayId = count > 0 && random.OneIn(3);
        var ctaCount = hasDisplayId ? count - 1 : count;
        return Conformant(random, ctaCount, hasDisplayId, prefersHdmi: !random.OneIn(3));
    }

    /// <param name="prefersHdmi">Gives EDID 1.3 an HDMI block, which no other may have.</param>
    public static byte[] Conformant(Rng random, int ctaCount, bool hasDisplayId, bool prefersHdmi)
    {
        var basics = new BaseGenerator(random);
        var edid = basics.Description();
        if (ctaCount > 0)
        {
            var isHdmi = prefersHdmi && edid.Revision == 3;
            edid = new CtaGenerator(random, basics).Extend(edid, ctaCount, isHdmi, hasDisplayId);
        }

        if (hasDisplayId)
        {
            edid = new DisplayIdGenerator(random, basics).Extend(edid);
        }

        return EdidEncoder.Encode(WithBlockMap(edid));
    }

    /// <summary>A base block that conforms, before extensions that need not.</summary>
    public static byte[] Extended(Rng random, int count, Func<BaseGenerator, byte[]> extension)
    {
        var basics = new BaseGenerator(random);
        return EdidEncoder.Encode(
            basics.Description() with { Extensions = Rng.Repeat(count, () => extension(basics)) });
    }

    /// <summary>Any bytes under an extension's tag. Small ones pass for counts and lengths.</summary>
    public static byte[] WildExtension(Rng random)
    {
        var content = random.OneIn(2)
            ? Rng.Repeat(EdidBlock.Size - 1, random.EdgyByte)
            : random.Noise(EdidBlock.Size - 1, () => (byte)random.Between(0, 24));
        return [random.Pick(ExtensionTags), .. content];
    }

    /// <summary>EDID 1.3 lists two or more extensions in a block map.</summary>
    private static EdidDescription WithBlockMap(EdidDescription edid)
    {
        byte[] map = [(byte)ExtensionTag.BlockMap, .. edid.Extensions.Select(block => block[0])];
        return edid is { Revision: 3, Extensions.Count: > 1 }
            ? edid with { Extensions = [map, .. edid.Extensions] }
            : edid;
    }
}
