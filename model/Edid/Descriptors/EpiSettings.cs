namespace PanelCheck.Edid;

/// <summary>Higher values are reserved.</summary>
public enum EpiInterface
{
    Lvds,
    MonochromeStn,
    ColorStn,
    Tft18Bit,
    Tft24Bit,
    Tmds,
}

/// <summary>
/// The Embedded Panel Interface descriptor of computer-on-module boards. A reserved code is null; a delay of 0 leaves the choice
/// to the graphics controller.
/// </summary>
public readonly ref struct EpiSettings(ReadOnlySpan<byte> descriptor)
{
    private readonly ReadOnlySpan<byte> bytes = descriptor.Exactly(Descriptor.Size);

    public int? BitsPerPixel => bytes[5].Field(2, 0) is <= 2 and var code ? 18 + (6 * code) : null;

    public int? PixelsPerClock => bytes[5].Field(4, 3) is <= 2 and var code ? 1 << code : null;

    public bool? HasConventionalMapping => bytes[5].Field(6, 5) is <= 1 and var code ? code == 0 : null;

    public EpiInterface Interface => (EpiInterface)bytes[6].Field(3, 0);

    public bool IsDataEnableActiveLow => bytes[6].Bit(4);

    public bool IsClockInverted => bytes[6].Bit(5);

    public bool IsFlippedVertically => bytes[7].Bit(0);

    public bool IsFlippedHorizontally => bytes[7].Bit(1);

    public (int OnMs, int OffMs) PowerDelay => Delays(bytes[8]);

    public (int OnMs, int OffMs) ContrastDelay => Delays(bytes[9]);

    public bool HasBacklightControl => bytes[10].Bit(7);

    public bool IsBacklightOffAtBoot => bytes[10].Bit(6);

    public bool HasContrastControl => bytes[11].Bit(7);

    public (int Major, int Minor) Version => (bytes[17].Field(7, 4), bytes[17].Field(3, 0));

    private static (int, int) Delays(byte code) => (10 * code.Field(3, 0), 10 * code.Field(7, 4));
}
