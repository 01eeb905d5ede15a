using System.Runtime.CompilerServices;

namespace PanelCheck.Edid;

[Flags]
public enum PowerStates
{
    None = 0,
    ActiveOff = 1,
    Suspend = 2,
    Standby = 4,
}

public enum DisplayColorType
{
    Monochrome,
    Rgb,
    NonRgb,
    Undefined,
}

/// <summary>What a digital input accepts besides RGB 4:4:4.</summary>
[Flags]
public enum ColorEncodings
{
    None = 0,
    YCbCr444 = 1,
    YCbCr422 = 2,
}

/// <summary>Byte 0x18, whose meaning depends on the input and the revision (E-EDID 1.4, 3.6.4).</summary>
public readonly record struct FeatureSupport(byte Code, VideoInput Input)
{
    public PowerStates PowerStates => (PowerStates)Code.Field(7, 5);

    public DisplayColorType? ColorType => Input.IsDigital14 ? null : (DisplayColorType)Code.Field(4, 3);

    public ColorEncodings? Encodings => Input.IsDigital14 ? (ColorEncodings)Code.Field(4, 3) : null;

    public bool IsSrgbDefault => Code.Bit(2);

    /// <summary>In EDID 1.4, the preferred timing is the native one; before it, the first timing is preferred.</summary>
    public bool PreferredTimingBit => Code.Bit(1);

    public bool IsContinuousFrequency
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Input.Revision >= 4 && Code.Bit(0);
    }

    public bool SupportsDefaultGtf => Input.Revision < 4 && Code.Bit(0);
}
