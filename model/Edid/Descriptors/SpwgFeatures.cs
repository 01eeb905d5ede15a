namespace PanelCheck.Edid;

/// <summary>The fourth descriptor of the Standard Panel Working Group's notebook layout.</summary>
public readonly ref struct SpwgFeatures(ReadOnlySpan<byte> descriptor)
{
    private readonly ReadOnlySpan<byte> bytes = descriptor.Exactly(Descriptor.Size);

    /// <summary>The values to send the backlight inverter over SMBus, for eight steps of brightness.</summary>
    public ReadOnlySpan<byte> BrightnessSteps => bytes[5..13];

    public int LvdsChannels => bytes[13];

    public bool HasSelfTest => bytes[14] != 0;

    internal bool IsPlausible => bytes[13] is 1 or 2 && bytes[14] <= 1;
}
