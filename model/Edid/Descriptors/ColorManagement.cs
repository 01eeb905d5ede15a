namespace PanelCheck.Edid;

/// <summary>The cubic and square coefficients of one channel's response, in hundredths.</summary>
public readonly record struct ColorResponse(short A3, short A2);

/// <summary>Display colour management data (E-EDID 1.4, 3.10.3.7).</summary>
public readonly ref struct ColorManagement(ReadOnlySpan<byte> descriptor)
{
    private readonly ReadOnlySpan<byte> bytes = descriptor.Exactly(Descriptor.Size);

    public int Version => bytes[5];

    public ColorResponse Red => Read(6);

    public ColorResponse Green => Read(10);

    public ColorResponse Blue => Read(14);

    private ColorResponse Read(int offset) => new((short)bytes.Word(offset), (short)bytes.Word(offset + 2));
}
