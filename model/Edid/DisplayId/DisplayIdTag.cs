namespace PanelCheck.Edid;

/// <summary>The first byte of a data block. Version 2 gave new tags even to the blocks that it kept.</summary>
public enum DisplayIdTag
{
    ProductV1 = 0x00,
    ParametersV1 = 0x01,
    ColorCharacteristics = 0x02,
    TimingTypeI = 0x03,
    TimingTypeII = 0x04,
    TimingTypeIII = 0x05,
    TimingTypeIV = 0x06,
    DmtBitmap = 0x07,
    VicBitmap = 0x08,
    RangeLimitsV1 = 0x09,
    SerialNumber = 0x0A,
    Text = 0x0B,
    DeviceData = 0x0C,
    PowerSequencing = 0x0D,
    TransferCurves = 0x0E,
    DisplayInterface = 0x0F,
    StereoV1 = 0x10,
    TimingTypeV = 0x11,
    TilingV1 = 0x12,
    TimingTypeVI = 0x13,
    ProductV2 = 0x20,
    ParametersV2 = 0x21,
    TimingTypeVII = 0x22,
    TimingTypeVIII = 0x23,
    TimingTypeIX = 0x24,
    RangeLimitsV2 = 0x25,
    InterfaceFeatures = 0x26,
    StereoV2 = 0x27,
    TilingV2 = 0x28,
    ContainerId = 0x29,
    TimingTypeX = 0x2A,
    AdaptiveSync = 0x2B,
    Headset = 0x2C,
    HeadsetLayer = 0x2D,
    BrightnessRange = 0x2E,
    VendorV2 = 0x7E,
    VendorV1 = 0x7F,
    Cta = 0x81,
}

public static class DisplayIdTags
{
    /// <summary>The <see cref="DisplayIdVersion.Generation"/> that a tag belongs to; 0 if either may use it.</summary>
    public static int Generation(this DisplayIdTag tag) => (int)tag switch
    {
        < 0x20 or 0x7F => 1,
        < 0x7F => 2,
        _ => 0,
    };

    public static string Name(this DisplayIdTag tag) => tag switch
    {
        DisplayIdTag.ProductV1 or DisplayIdTag.ProductV2 => "product identification",
        DisplayIdTag.ParametersV1 or DisplayIdTag.ParametersV2 => "display parameters",
        DisplayIdTag.ColorCharacteristics => "colour characteristics",
        DisplayIdTag.TimingTypeI => "type I timing",
        DisplayIdTag.TimingTypeII => "type II timing",
        DisplayIdTag.TimingTypeIII => "type III timing",
        DisplayIdTag.TimingTypeIV => "type IV timing",
        DisplayIdTag.TimingTypeV => "type V timing",
        DisplayIdTag.TimingTypeVI => "type VI timing",
        DisplayIdTag.TimingTypeVII => "type VII timing",
        DisplayIdTag.TimingTypeVIII => "type VIII timing",
        DisplayIdTag.TimingTypeIX => "type IX timing",
        DisplayIdTag.TimingTypeX => "type X timing",
        DisplayIdTag.DmtBitmap => "DMT timing",
        DisplayIdTag.VicBitmap => "CTA-861 timing",
        DisplayIdTag.RangeLimitsV1 or DisplayIdTag.RangeLimitsV2 => "range limits",
        DisplayIdTag.SerialNumber => "serial number",
        DisplayIdTag.Text => "text",
        DisplayIdTag.DeviceData => "device data",
        DisplayIdTag.PowerSequencing => "power sequencing",
        DisplayIdTag.TransferCurves => "transfer curves",
        DisplayIdTag.DisplayInterface => "display interface",
        DisplayIdTag.InterfaceFeatures => "interface features",
        DisplayIdTag.StereoV1 or DisplayIdTag.StereoV2 => "stereo interface",
        DisplayIdTag.TilingV1 or DisplayIdTag.TilingV2 => "tiling",
        DisplayIdTag.ContainerId => "container ID",
        DisplayIdTag.AdaptiveSync => "adaptive sync",
        DisplayIdTag.Headset => "AR/VR headset",
        DisplayIdTag.HeadsetLayer => "AR/VR layer",
        DisplayIdTag.BrightnessRange => "brightness range",
        DisplayIdTag.VendorV1 or DisplayIdTag.VendorV2 => "vendor",
        DisplayIdTag.Cta => "CTA-861",
        _ => $"tag 0x{(int)tag:X2}",
    };
}
