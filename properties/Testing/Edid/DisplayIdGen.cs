using FsCheck;
using FsCheck.Fluent;
using PanelCheck.Edid;
using PanelCheck.Fuzzing;
using static PanelCheck.Testing.EdidGen;

namespace PanelCheck.Testing;

/// <summary>Generators of EDIDs with DisplayID extensions.</summary>
public static class DisplayIdGen
{
    /// <summary>
    /// EDIDs that conform to the letter: a first section with what a display must state, up to two more with other data blocks,
    /// and a block map where the revision needs one.
    /// </summary>
    public static Gen<byte[]> WellFormed => SeededGen.Of(random =>
        EdidGenerator.Conformant(random, ctaCount: 0, hasDisplayId: true, prefersHdmi: false));

    /// <summary>Well-formed EDIDs with a few bytes of their extensions changed, and every checksum put right.</summary>
    public static Gen<byte[]> Damaged => Damage(WellFormed);

    /// <summary>Well-formed and damaged EDIDs, sections of noise under real tags, and extensions of random bytes.</summary>
    public static Gen<byte[]> AnyBytes => Gen.OneOf(
        WellFormed, Damaged, Noisy, Noisy, Extended((random, _) => EdidGenerator.WildExtension(random)));

    private static Gen<byte[]> Noisy =>
        Extended((random, basics) => new DisplayIdGenerator(random, basics).Wild());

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

    private static Gen<byte[]> Extended(Func<Rng, BaseGenerator, byte[]> extension) =>
        SeededGen.Of(random =>
            EdidGenerator.Extended(random, random.Between(1, 3), basics => extension(random, basics)));

    private static byte[] Apply(byte[] edid, (int Offset, byte Value)[] changes)
    {
        byte[] copy = [.. edid];
        Array.ForEach(changes, change => copy[change.Offset] = change.Value);
        Framing.Seal(copy);
        return copy;
    }
}
