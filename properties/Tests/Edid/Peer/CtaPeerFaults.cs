using PanelCheck.Edid;
using PanelCheck.Oracles.Edid;

namespace PanelCheck.Tests.Edid;

/// <summary>edid-decode's messages about CTA-861 extensions. Each exception is explained in docs/edid-cta.md.</summary>
internal static class CtaPeerFaults
{
    public static PeerComparison Comparison { get; } = new(
        [.. Layout, .. Video, .. Picture, .. Audio, .. Hdmi, .. Whole, .. BasePeerFaults.Timing, .. BasePeerFaults.Descriptors],
        [.. CtaRules.Rules.Rules, .. DetailedTimingRules.All, .. DescriptorRules.All],
        (edid, block) => block > 0 && new EdidView(edid.Bytes).Tag(block) == ExtensionTag.Cta861,
        "CTA-861:");

    private static PeerFault[] Layout =>
    [
        new("Invalid checksum", StructureRules.WrongChecksum),
        new("Extension revision 0", CtaHeaderRules.RevisionZero),
        new("Extension revision 2", CtaHeaderRules.RevisionTwo),
        new("Unknown CTA-861 Extension", CtaHeaderRules.RevisionUnknown),
        new("Non-zero byte 3", CtaHeaderRules.FlagsTooNew),
        new("8-byte descriptors", CtaHeaderRules.DataTooNew) { MayLack = edid => edid.Report.Contains("EDID block size") },
        new("offset value", CtaHeaderRules.StartOutside),
        new("EDID block size", CtaHeaderRules.StartOutside),
        new("Offset is", CtaHeaderRules.Overrun),
        new("Padding:", CtaHeaderRules.StrayPadding),
        new("Byte 3 must", CtaHeaderRules.FlagsDiffer),
        new("is empty", DataBlockRules.Empty),
        new("Empty Data Block", DataBlockRules.Empty, DataBlockRules.TooShort),
        new("Broken", DataBlockRules.WrongLength),
        new("Invalid length", DataBlockRules.WrongLength),
        new("(no message)", DataBlockRules.FieldsCutOff, DataBlockRules.WrongLength) { MayAdd = ReadsPastABlock },
        new("zero length", DataBlockRules.NoExtendedTag),
        new("contain an OUI", DataBlockRules.NoVendor),
        new("Unknown CTA-861", DataBlockRules.ReservedTag),
        new("All zeroes OUI", DataBlockRules.ZeroVendor),
        new("possible PNP", DataBlockRules.LettersForVendor),
        new("Endian", DataBlockRules.ReversedVendor),
        new("one instance", DataBlockRules.Repeated),
        new("Serial Number is set", ProductRules.TwoSerials) { InAnotherBlock = true },
        new("dummy values", IdentityRules.PlaceholderText),
        new("use case", ProductRules.ReservedUse),
    ];

    private static PeerFault[] Video =>
    [
        new("Unknown VIC", VideoCodeRules.Unassigned, PreferenceRules.Dangling),
        new("Duplicate VIC", VideoCodeRules.Repeated),
        new("Duplicate YCbCr", VideoCodeRules.Repeated),
        new("ascending", VideoCodeRules.Sorted),
        new("640x480p60", VideoCodeRules.NoFallback),
        new("also a regular", YCbCr420Rules.AlsoRegular),
        new("also a YCbCr", YCbCr420Rules.MappedButOnly),
        new("Empty Capability", YCbCr420Rules.EmptyMap),
        new("Max index", YCbCr420Rules.MapTooLong),
        new("invalid for HDMI 2.1", YCbCr420Rules.SlowFormat),
        new("Invalid DTD", PreferenceRules.Dangling),
        new("and the first DTD", PreferenceRules.FirstCodeDiffers) { MayLack = StartsWithNonSquarePixels },
        new("adding a VFPDB", PreferenceRules.NeedsPreferenceBlock),
        new("adding an NVRDB", PreferenceRules.NeedsNativeBlock),
        new("improved preferred", PreferenceRules.NotCountedNative),
        new("more Native DTDs", NativeRules.TooMany),
    ];

    private static PeerFault[] Picture =>
    [
        new("Missing VCDB", PictureRules.NoCapabilityBlock),
        new("Selectable RGB", PictureRules.FixedRgbRange),
        new("Selectable YCbCr", PictureRules.FixedYccRange),
        new("formats are always", PictureRules.ScanContradicts),
        new("overscanned by default", PictureRules.OverscansByDefault),
        new("IT scan behavior", PictureRules.NeverUnderscans),
        new("makes no sense", PictureRules.NoVideoFormats),
        new("S_PT", PictureRules.NeedlessPreferredScan),
        new("F41-F43", PictureRules.ColorimetryReserved),
        new("sRGB colorimetry", PictureRules.NoSrgb),
        new("Unknown EOTF", PictureRules.ReservedCurve),
    ];

    private static PeerFault[] Audio =>
    [
        new("no Basic Audio", AudioRules.NoBasicAudio),
        new("Code 0x00", AudioRules.ReservedFormat) { MayLack = ReadsPastABlock },
        new("Audio Ext Format", AudioRules.ReservedExtension),
        new("Audio Data Block: Bit", AudioRules.DescriptorReserved),
        new("deprecated speakers", SpeakerRules.Withdrawn) { MayLack = ReadsPastABlock },
    ];

    private static PeerFault[] Hdmi =>
    [
        new("requires EDID 1.3", HdmiRules.WrongEdidVersion),
        new("requires CTA", HdmiRules.WrongRevision),
        new("first Extension Block", HdmiRules.NotFirst),
        new("rate is > 340", HdmiRules.ClockTooHigh),
        new("rate is > 0", HdmiRules.ForumClockOutside),
        new("< HDMI VSDB rate", HdmiRules.ForumClockLower),
        new("but Max TMDS", HdmiRules.ClockBelowLink),
        new("are identical", HdmiRules.SameLatencies),
        new("latency value", HdmiRules.ReservedLatency),
        new("without HDMI output", HdmiRules.OutOfStep) { MayLack = ReadsPastABlock },
        new("Unknown HDMI VIC", HdmiRules.UnassignedCode),
        new("VIC equivalents", HdmiRules.CodeUnlisted),
        new("5 cm units", HdmiRules.NeedlessUnit),
        new("indices max", HdmiRules.StereoBeyondCodes) { MayLack = ReadsPastABlock },
        new("3D_Structure", HdmiRules.ReservedStructure) { MayLack = ReadsPastABlock },
        new("3D_Detail", HdmiRules.ReservedSubsampling) { MayLack = ReadsPastABlock },
        new("immediately follow", HdmiForumRules.Misplaced),
        new("Duplicate HDMI", HdmiForumRules.Repeated),
        new("Max Fixed Rate Link (", HdmiForumRules.ReservedLinkRate),
        new("UHD VIC bit is 0", HdmiForumRules.UhdFlagClear),
        new("UHD VIC bit is 1", HdmiForumRules.UhdFlagSet),
        new("CinemaVRR", HdmiForumRules.CinemaVrr),
        new("VRRmin > 48", HdmiForumRules.RefreshStartsHigh),
        new("VRRmin == 0", HdmiForumRules.RefreshHasNoStart),
        new("VRRmax < 100", HdmiForumRules.RefreshEndsLow),
    ];

    private static PeerFault[] Whole =>
    [
        new("indicates HDMI 2.x", CtaTimingRules.FasterThanCodes),
        new("maximum HDMI TMDS", HdmiRules.ModeTooFast),
        new("progressive timings are a mix", NativeRules.MixedProgressive),
        new("interlaced timings are a mix", NativeRules.MixedInterlaced),
        new("not a native progressive", NativeRules.OnlyInterlaced),
        new("Multiple native", NativeRules.Several),
        new("max preferred", NativeRules.BelowPreferred),
        new(DisplayIdPeerFaults.NativeWords, DisplayIdWholeRules.NativeDiffersFromCta),
    ];

    private static bool ReadsPastABlock(FieldEdid edid) => edid.Report.Contains("Offset is")
        || new CtaView(new(edid.Bytes)).Find(CtaDataBlockKind.Hdmi).Payload is var hdmi
        && new HdmiBlock(hdmi).AnnouncedLength > hdmi.Length;

    private static bool StartsWithNonSquarePixels(FieldEdid edid) =>
        new BaseBlock(edid.Bytes).DetailedTiming(0).Timing is { HActive: 720 } timing && Vic.OfRaster(timing) != 0;
}
