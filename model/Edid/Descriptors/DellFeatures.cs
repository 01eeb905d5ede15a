namespace PanelCheck.Edid;

/// <summary>
/// The tag-0 descriptor that follows a Dell part number. Panel datasheets name its bytes but not their bits, so each is
/// a bare code.
/// </summary>
public readonly ref struct DellFeatures(ReadOnlySpan<byte> descriptor)
{
    private readonly ReadOnlySpan<byte> bytes = descriptor.Exactly(Descriptor.Size);

    public int ColorManagement => bytes[5];

    public int PanelStructure => bytes[6];

    public int FrameRate => bytes[7];

    public int LightController => bytes[8];

    public int Outdoor => bytes[9];

    public ReadOnlySpan<byte> Multimedia => bytes[10..12];

    public ReadOnlySpan<byte> Special => bytes[12..15];
}
