using FsCheck;
using FsCheck.Fluent;
using PanelCheck.Edid;
using PanelCheck.Fuzzing;

namespace PanelCheck.Testing;

/// <summary>Generators of EDIDs, for testing any code that reads them.</summary>
public static class EdidGen
{
    /// <summary>Base blocks of EDID 1.1 to 1.4 that conform to the letter, with every kind of descriptor.</summary>
    public static Gen<EdidDescription> Description =>
        SeededGen.Of(random => new BaseGenerator(random).Description());

    public static Gen<byte[]> WellFormed => Description.Select(EdidEncoder.Encode);

    /// <summary>Well-formed EDIDs with a few bytes changed and the checksum put right, so that a parser reads on.</summary>
    public static Gen<byte[]> Damaged => Damage(WellFormed);

    /// <summary>Well-formed, damaged and random bytes, of any length up to three blocks.</summary>
    public static Gen<byte[]> AnyBytes => Gen.OneOf(
        WellFormed,
        Damaged,
        Damaged.Zip(RandomBytes(2 * EdidBlock.Size), (edid, tail) => edid.Concat(tail).ToArray()),
        Description.Zip(
            WildDescriptor.ArrayOf(BaseBlock.DescriptorCount),
            (edid, wild) => EdidEncoder.Encode(edid with { Descriptors = wild })),
        RandomBytes(3 * EdidBlock.Size));

    /// <summary>Any mode that a detailed timing can hold, with no part of length 0.</summary>
    public static Gen<EdidTiming> Timing => SeededGen.Of(TimingGenerator.Borderless);

    internal static Gen<byte> AnyByte => Gen.Choose(0, 255).Select(value => (byte)value);

    private static Gen<byte[]> WildDescriptor => SeededGen.Of(DescriptorGenerator.Wild);

    /// <summary>Changes one to six bytes of each EDID, and seals it again.</summary>
    public static Gen<byte[]> Damage(Gen<byte[]> edids) =>
        from edid in edids
        from count in Gen.Choose(1, 6)
        from changes in Gen.Choose(0, edid.Length - 1).Zip(
            Gen.OneOf(AnyByte, Gen.Elements<byte>(0, 1, 0x0A, 0x20, 0xFF))).ArrayOf(count)
        select Apply(edid, changes);

    private static Gen<byte[]> RandomBytes(int most) =>
        SeededGen.Of(random => random.Bytes(random.Between(0, most)));

    private static byte[] Apply(byte[] edid, (int Offset, byte Value)[] changes)
    {
        byte[] copy = [.. edid];
        Array.ForEach(changes, change => copy[change.Offset] = change.Value);
        EdidBlock.Seal(copy);
        return copy;
    }
}
