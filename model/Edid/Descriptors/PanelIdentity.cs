namespace PanelCheck.Edid;

/// <summary>
/// A text descriptor as SPWG and Dell divide it: the computer maker's part number, a revision byte, and the panel maker's model.
/// </summary>
public readonly ref struct PanelIdentity(ReadOnlySpan<byte> descriptor)
{
    public const int RevisionOffset = 10;
    public const int ModelOffset = 11;

    private readonly ReadOnlySpan<byte> bytes = descriptor.Exactly(Descriptor.Size);

    public DescriptorText PartNumber => new(bytes[Descriptor.DataOffset..RevisionOffset]);

    /// <summary>SPWG's revision is this whole byte.</summary>
    public int RevisionCode => bytes[RevisionOffset];

    /// <summary>Dell's top bit: set for an A (production) revision, clear for an X (prototype) one.</summary>
    public bool IsDellProduction => bytes[RevisionOffset].Bit(7);

    public int DellRevision => bytes[RevisionOffset].Field(6, 0);

    public DescriptorText Model => new(bytes[ModelOffset..]);

    /// <summary>Nothing marks the layout but a byte that is no character, between a part number and more text.</summary>
    internal bool IsPlausible => bytes[RevisionOffset] is < 0x20 or > 0x7E && IsPartCharacter(bytes[ModelOffset])
        && IsPartCharacter(bytes[5]) && IsPartCharacter(bytes[6]) && IsPartCharacter(bytes[7])
        && IsPartCharacter(bytes[8]) && IsPartCharacter(bytes[9]);

    private static bool IsPartCharacter(byte value) => char.IsAsciiLetterOrDigit((char)value);
}
