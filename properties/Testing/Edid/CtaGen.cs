using FsCheck;
using FsCheck.Fluent;
using PanelCheck.Fuzzing;
using static PanelCheck.Testing.EdidGen;

namespace PanelCheck.Testing;

/// <summary>Generators of EDIDs with CTA-861 extensions, as televisions and HDMI monitors have them.</summary>
public static class CtaGen
{
    /// <summary>EDIDs that conform to the letter, with one CTA-861 extension. Those of version 1.3 are HDMI displays.</summary>
    public static Gen<byte[]> WellFormed => SeededGen.Of(random =>
        EdidGenerator.Conformant(random, ctaCount: 1, hasDisplayId: false, prefersHdmi: true));

    /// <summary>Well-formed and damaged EDIDs, and ones whose data blocks have real tags over random content.</summary>
    public static Gen<byte[]> AnyBytes => Gen.OneOf(WellFormed, Damage(WellFormed), Noisy, Noisy, Damage(Noisy));

    private static Gen<byte[]> Noisy => SeededGen.Of(random => EdidGenerator.Extended(
        random, random.Pick(1, 1, 2), basics => new CtaGenerator(random, basics).Wild()));
}
