using FsCheck;
using FsCheck.Fluent;
using PanelCheck.Edid;
using static PanelCheck.Edid.DisplayIdEncoder;
using static PanelCheck.Testing.EdidGen;

namespace PanelCheck.Testing;

/// <summary>Generators of EDIDs with DisplayID extensions.</summary>
public static class DisplayIdGen
{
    /// <summary>
    /// EDIDs that conform to the letter: a first section with what a display must state, up to two more with other data blocks,
    /// and a block map where the revision needs one.
    /// </summary>
    public static Gen<byte[]> WellFormed =>
        from edid in Description
        from version in Gen.Elements<byte>(0x12, 0x13, 0x20, 0x20, 0x21)
        let generation = new DisplayIdVersion(version).Generation
        from required in DisplayIdBlockGen.Required(generation, new(10 * edid.WidthCm, 10 * edid.HeightCm))
        from productType in Gen.Choose(2, 4)
        from rest in UpTo(2, DisplayIdBlockGen.Optional(generation).ArrayOf(4))
        let first = Section(version, (byte)productType, (byte)rest.Length, required)
        select EdidEncoder.Encode(edid with
        {
            Extensions = Mapped(edid.Revision, [first, .. rest.Select(blocks => Section(version, 0, 0, Fitting(blocks)))]),
        });

    /// <summary>Well-formed EDIDs with a few bytes of their extensions changed, and every checksum put right.</summary>
    public static Gen<byte[]> Damaged => Damage(WellFormed);

    /// <summary>Well-formed and damaged EDIDs, sections of noise under real tags, and extensions of random bytes.</summary>
    public static Gen<byte[]> AnyBytes => Gen.OneOf(
        WellFormed,
        Damaged,
        Extended(NoisySection),
        Extended(NoisySection),
        Extended(
            from tag in Gen.Elements(
                ExtensionTag.DisplayId, ExtensionTag.BlockMap, ExtensionTag.VideoTiming, ExtensionTag.LocalizedString,
                ExtensionTag.DisplayInformation)
            from content in Gen.OneOf(AnyByte, Gen.Choose(0, 24).Select(small => (byte)small)).ArrayOf(EdidBlock.Size - 2)
            select content.Prepend((byte)tag).ToArray()));

    private static Gen<byte[]> NoisySection =>
        from version in Gen.Elements<byte>(0x13, 0x20)
        from productType in Gen.Choose(0, 9)
        from blocks in DisplayIdBlockGen.Noise.ArrayOf(6)
        select Section(version, (byte)productType, 0, Fitting(blocks));

    /// <summary>
    /// Changes one to three bytes after the base block, mostly within a section's content, and seals it all again.
    /// </summary>
    public static Gen<byte[]> Damage(Gen<byte[]> edids) =>
        from edid in edids
        let places =
            Enumerable.Range(EdidBlock.Size, edid.Length - EdidBlock.Size).Where(at => edid[at] != 0 || edid[at - 1] != 0)
        from count in Gen.Choose(1, 3)
        from changes in Gen.Elements(places.DefaultIfEmpty(0)).Zip(Gen.OneOf(AnyByte, Gen.Elements<byte>(0, 1, 0xFF)))
            .ArrayOf(count)
        select Apply(edid, changes);

    private static Gen<byte[]> Extended(Gen<byte[]> extension) =>
        from edid in Description
        from count in Gen.Choose(1, 3)
        from extensions in extension.ArrayOf(count)
        select EdidEncoder.Encode(edid with { Extensions = extensions });

    private static byte[][] Mapped(int revision, byte[][] sections) => revision == 3 && sections.Length > 1
        ? [[(byte)ExtensionTag.BlockMap, .. sections.Select(section => section[0])], .. sections]
        : sections;

    private static byte[][] Fitting(byte[][] blocks) =>
        [.. blocks.TakeWhile((_, index) => blocks.Take(index + 1).Sum(block => block.Length) <= DisplayIdSection.MostContent)];

    private static byte[] Apply(byte[] edid, (int Offset, byte Value)[] changes)
    {
        byte[] copy = [.. edid];
        Array.ForEach(changes, change => copy[change.Offset] = change.Value);
        for (var start = EdidBlock.Size; start < copy.Length; start += EdidBlock.Size)
        {
            if (copy[start] == (byte)ExtensionTag.DisplayId)
            {
                DisplayIdSection.Seal(copy.AsSpan(start, EdidBlock.Size));
            }
        }

        EdidBlock.Seal(copy);
        return copy;
    }
}
