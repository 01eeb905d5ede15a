using System.Runtime.CompilerServices;

namespace PanelCheck.Edid;

/// <summary>What a data block's tag, extended tag and vendor make it. The first eight values are the tags.</summary>
public enum CtaDataBlockKind
{
    Reserved,
    Audio,
    Video,
    OtherVendor,
    SpeakerAllocation,
    TransferCurve,
    VideoFormat,
    MissingExtendedTag,
    VideoCapability,
    DisplayDevice,
    Colorimetry,
    HdrStatic,
    HdrDynamic,
    NativeResolution,
    FormatPreference,
    YCbCr420Video,
    YCbCr420Map,
    HdmiAudio,
    RoomConfiguration,
    SpeakerLocation,
    InfoFrame,
    ProductInformation,
    TimingTypeVII,
    TimingTypeVIII,
    TimingTypeX,
    ExtensionOverride,
    SinkCapability,
    ToneMapping,
    Hdmi,
    HdmiForum,
    FreeSync,
    Microsoft,
    FilmmakerMode,
    Hdr10Plus,
    DolbyVision,
    DolbyAudio,
}

/// <summary>The codes and names of data blocks (CTA-861-H, 7.5).</summary>
public static class CtaDataBlockKinds
{
    // A table, because the switch is a jump that the processor often guesses wrong.
    private static readonly byte[] ByExtendedTag = TabulateExtendedTags();

    public static string NameOf(CtaDataBlockKind kind) => kind switch
    {
        CtaDataBlockKind.Audio => "audio",
        CtaDataBlockKind.Video => "video",
        CtaDataBlockKind.OtherVendor => "vendor",
        CtaDataBlockKind.SpeakerAllocation => "speaker allocation",
        CtaDataBlockKind.TransferCurve => "VESA transfer curve",
        CtaDataBlockKind.VideoFormat => "video format",
        CtaDataBlockKind.MissingExtendedTag => "extended",
        CtaDataBlockKind.VideoCapability => "video capability",
        CtaDataBlockKind.DisplayDevice => "VESA display device",
        CtaDataBlockKind.Colorimetry => "colorimetry",
        CtaDataBlockKind.HdrStatic => "HDR static metadata",
        CtaDataBlockKind.HdrDynamic => "HDR dynamic metadata",
        CtaDataBlockKind.NativeResolution => "native resolution",
        CtaDataBlockKind.FormatPreference => "format preference",
        CtaDataBlockKind.YCbCr420Video => "4:2:0 video",
        CtaDataBlockKind.YCbCr420Map => "4:2:0 capability map",
        CtaDataBlockKind.HdmiAudio => "HDMI audio",
        CtaDataBlockKind.RoomConfiguration => "room configuration",
        CtaDataBlockKind.SpeakerLocation => "speaker location",
        CtaDataBlockKind.InfoFrame => "InfoFrame",
        CtaDataBlockKind.ProductInformation => "product information",
        CtaDataBlockKind.TimingTypeVII => "type VII timing",
        CtaDataBlockKind.TimingTypeVIII => "type VIII timing",
        CtaDataBlockKind.TimingTypeX => "type X timing",
        CtaDataBlockKind.ExtensionOverride => "extension override",
        CtaDataBlockKind.SinkCapability => "HDMI sink capability",
        CtaDataBlockKind.ToneMapping => "HDMI tone mapping",
        CtaDataBlockKind.Hdmi => "HDMI",
        CtaDataBlockKind.HdmiForum => "HDMI Forum",
        CtaDataBlockKind.FreeSync => "AMD FreeSync",
        CtaDataBlockKind.Microsoft => "Microsoft",
        CtaDataBlockKind.FilmmakerMode => "Filmmaker Mode",
        CtaDataBlockKind.Hdr10Plus => "HDR10+",
        CtaDataBlockKind.DolbyVision => "Dolby Vision",
        CtaDataBlockKind.DolbyAudio => "Dolby audio",
        _ => "reserved",
    };

    /// <summary>The owner of an IEEE identifier that is met in EDIDs, or null.</summary>
    public static string? VendorOf(int oui) => oui switch
    {
        0x00001A => "AMD",
        0x00044B => "NVIDIA",
        0x000C03 => "HDMI Licensing",
        0x000C6E => "ASUS",
        0x0010FA => "Apple",
        0x0012FA => "THX",
        0x0014B9 => "MStar",
        0x00D046 => "Dolby",
        0x00E047 => "InFocus",
        0x1ABBFB => "UHD Alliance",
        0x3A0292 => "VESA",
        0x90848B => "HDR10+ Technologies",
        0xC45DD8 => "HDMI Forum",
        0xCA125C => "Microsoft",
        _ => null,
    };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static CtaDataBlockKind OfVendor(int oui) => oui switch
    {
        0x000C03 => CtaDataBlockKind.Hdmi,
        0xC45DD8 => CtaDataBlockKind.HdmiForum,
        0x00001A => CtaDataBlockKind.FreeSync,
        0xCA125C => CtaDataBlockKind.Microsoft,
        0x1ABBFB => CtaDataBlockKind.FilmmakerMode,
        _ => CtaDataBlockKind.OtherVendor,
    };

    internal static CtaDataBlockKind OfExtendedVendor(int tag, int oui) => (tag, oui) switch
    {
        (0x01, 0x90848B) => CtaDataBlockKind.Hdr10Plus,
        (0x01, 0x00D046) => CtaDataBlockKind.DolbyVision,
        (0x11, 0x00D046) => CtaDataBlockKind.DolbyAudio,
        _ => CtaDataBlockKind.OtherVendor,
    };

    internal static CtaDataBlockKind OfExtendedTag(byte tag) => (CtaDataBlockKind)ByExtendedTag[tag];

    private static byte[] TabulateExtendedTags()
    {
        var kinds = new byte[256];
        for (var tag = 0; tag < kinds.Length; tag++)
        {
            kinds[tag] = (byte)Assigned(tag);
        }

        return kinds;
    }

    private static CtaDataBlockKind Assigned(int extendedTag) => extendedTag switch
    {
        0x00 => CtaDataBlockKind.VideoCapability,
        0x02 => CtaDataBlockKind.DisplayDevice,
        0x05 => CtaDataBlockKind.Colorimetry,
        0x06 => CtaDataBlockKind.HdrStatic,
        0x07 => CtaDataBlockKind.HdrDynamic,
        0x08 => CtaDataBlockKind.NativeResolution,
        0x0D => CtaDataBlockKind.FormatPreference,
        0x0E => CtaDataBlockKind.YCbCr420Video,
        0x0F => CtaDataBlockKind.YCbCr420Map,
        0x12 => CtaDataBlockKind.HdmiAudio,
        0x13 => CtaDataBlockKind.RoomConfiguration,
        0x14 => CtaDataBlockKind.SpeakerLocation,
        0x20 => CtaDataBlockKind.InfoFrame,
        0x21 => CtaDataBlockKind.ProductInformation,
        0x22 => CtaDataBlockKind.TimingTypeVII,
        0x23 => CtaDataBlockKind.TimingTypeVIII,
        0x2A => CtaDataBlockKind.TimingTypeX,
        0x78 => CtaDataBlockKind.ExtensionOverride,
        0x79 => CtaDataBlockKind.SinkCapability,
        0x7A => CtaDataBlockKind.ToneMapping,
        _ => CtaDataBlockKind.Reserved,
    };
}
