namespace PanelCheck.Edid;

/// <param name="Index">0 marks an unused entry.</param>
public readonly record struct WhitePoint(int Index, ColorPoint Point, Gamma Gamma);

/// <summary>The colour point descriptor: up to two more white points (E-EDID 1.4, 3.10.3.5).</summary>
public readonly ref struct WhitePoints(ReadOnlySpan<byte> descriptor)
{
    private readonly ReadOnlySpan<byte> bytes = descriptor.Exactly(Descriptor.Size);

    public WhitePoint First => Read(bytes[5..]);

    public WhitePoint Second => Read(bytes[10..]);

    private static WhitePoint Read(ReadOnlySpan<byte> entry) =>
        new(entry[0], ColorPoint.Join(entry[2], entry[3], entry[1].Field(3, 0)), new(entry[4]));
}
