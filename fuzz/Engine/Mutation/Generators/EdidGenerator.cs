using PanelCheck.Edid;

namespace PanelCheck.Fuzzing;

/// <summary>Writes whole EDIDs that are meant to conform; about half have extensions.</summary>
internal static class EdidGenerator
{
    public static byte[] Next(Rng random)
    {
        var count = random.Pick(0, 0, 0, 0, 1, 1, 1, 2, 3);
        var revision = count > 0 ? random.Pick(3, 4, 4) : random.Pick(1, 2, 3, 3, 4, 4, 4, 4);
        var basics = new BaseGenerator(random, revision);
        var edid = basics.Description();
        var extensions = Extensions(random, basics, count, revision);
        var bytes = EdidEncoder.Encode(edid with
        {
            // CTA-861 wants every sink to take 640x480, and to state its serial number once.
            EstablishedTimings = count > 0 ? [.. edid.EstablishedTimings, BaseGenerator.Vga] : edid.EstablishedTimings,
            SerialNumber = count > 0 && random.OneIn(2) ? 0 : edid.SerialNumber,
            Extensions = extensions,
        });
        Framing.Seal(bytes);
        return bytes;
    }

    private static List<byte[]> Extensions(Rng random, BaseGenerator basics, int count, int revision)
    {
        var cta = new CtaGenerator(random, basics);
        var ctaCount = count - (count > 0 && random.OneIn(3) ? 1 : 0);

        // Underscan, perhaps YCbCr and audio, and a native timing unless DisplayID names another.
        var flags = (byte)(0x80 | random.Pick(0x00, 0x30, 0x40, 0x70) | (ctaCount == count ? 1 : 0));
        List<byte[]> blocks =
            [.. Enumerable.Range(0, ctaCount).Select(index => cta.Conformant(flags, index == 0, revision == 3))];
        if (ctaCount < count)
        {
            blocks.Add(new DisplayIdGenerator(random, basics).Conformant());
        }

        // EDID 1.3 lists two or more extensions in a block map.
        return revision == 3 && count > 1
            ? [[(byte)ExtensionTag.BlockMap, .. blocks.Select(block => block[0])], .. blocks]
            : blocks;
    }
}
