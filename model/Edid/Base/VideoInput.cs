namespace PanelCheck.Edid;

/// <summary>Values above <see cref="DisplayPort"/> are reserved.</summary>
public enum DigitalInterface
{
    Undefined,
    Dvi,
    HdmiA,
    HdmiB,
    Mddi,
    DisplayPort,
}

[Flags]
public enum AnalogSync
{
    None = 0,
    Serrated = 1,
    OnGreen = 2,
    Composite = 4,
    Separate = 8,
}

/// <summary>Byte 0x14 (E-EDID 1.4, 3.6.1). A field that the input or the EDID's revision lacks is null or false.</summary>
public readonly record struct VideoInput(byte Code, int Revision)
{
    public bool IsDigital => Code.Bit(7);

    /// <summary>Null also where the depth is undefined or reserved.</summary>
    public int? BitsPerColor => IsDigital14 && Code.Field(6, 4) is > 0 and < 7 and var depth ? 4 + (2 * depth) : null;

    public DigitalInterface? Interface => IsDigital14 ? (DigitalInterface)Code.Field(3, 0) : null;

    public bool IsDfpCompatible => IsDigital && Revision is 2 or 3 && Code.Bit(0);

    /// <summary>How far an analogue signal goes above and below the blanking level.</summary>
    public (int VideoMv, int SyncMv)? SignalLevel => IsDigital ? null : Code.Field(6, 5) switch
    {
        0 => (700, 300),
        1 => (714, 286),
        2 => (1000, 400),
        _ => (700, 0),
    };

    public bool HasBlankToBlackSetup => !IsDigital && Code.Bit(4);

    public AnalogSync? Sync => IsDigital ? null : (AnalogSync)Code.Field(3, 0);

    internal bool IsDigital14 => IsDigital && Revision >= 4;
}
