using PanelCheck.Edid;
using PanelCheck.Oracles.Edid;

namespace PanelCheck.Tests.Edid;

/// <summary>
/// edid-decode's messages about every extension but CTA-861. Each exception is explained in docs/edid-conformance.md.
/// </summary>
internal static class DisplayIdPeerFaults
{
    public const string NativeWords = "and DisplayID native";

    public static PeerComparison DisplayId { get; } = new(
        [.. Section, .. DataBlocks, .. Timings, .. Whole, .. CtaPeerFaults.Comparison.Table],
        [.. DisplayIdRules.Rules.Rules, .. CtaPeerFaults.Comparison.Rules],
        (edid, block) => block > 0 && new EdidView(edid.Bytes).Tag(block) == ExtensionTag.DisplayId,
        "DisplayID:");

    /// <summary>The message about a missing block map is among the base block's.</summary>
    public static PeerComparison Others { get; } = new(
        [.. OtherExtensions, .. BasePeerFaults.Comparison.Table],
        [.. OtherExtensionRules.Rules.Rules, .. StructureRules.All, .. DetailedTimingRules.All, .. SizeRules.All],
        (edid, block) => block > 0 && new EdidView(edid.Bytes).Tag(block) is not (ExtensionTag.Cta861 or ExtensionTag.DisplayId),
        "(none)");

    private static PeerFault[] Section =>
    [
        new("no product type", SectionRules.NoProductType),
        new("Unknown Display Product", SectionRules.ReservedProductType),
        new("DisplayID Extension Block", SectionRules.WrongCount),
        new("Product Type should", SectionRules.LaterProductType),
        new("Extension Count should", SectionRules.LaterCount),
        new("Got version", SectionRules.MixedVersions),
        new("Invalid checksum", SectionRules.WrongChecksum, SectionRules.TooLong, StructureRules.WrongChecksum),
        new("greater than 121", SectionRules.TooLong),
        new("bytes remaining", SectionRules.Overrun, SectionRules.TimingsOverrun),
        new("filler", SectionRules.DirtyFiller),
        new("Padding:", SectionRules.DirtyPadding),
        new("Length is ", SectionRules.WrappedOverrun, InterfaceRules.MethodOverruns),
    ];

    private static PeerFault[] DataBlocks =>
    [
        new("Use of DisplayID", DisplayIdBlockRules.ForeignTag),
        new("Unexpected revision", DisplayIdBlockRules.UnknownRevision),
        new("Unexpected flags", DisplayIdBlockRules.UnknownFlags),
        new("not a multiple", DisplayIdRangeRules.PartialRange),
        new("payload length", DisplayIdBlockRules.WrongLength),
        new("to contain an OUI", DisplayIdBlockRules.WrongLength, DataBlockRules.NoVendor),
        new("to be the first", DisplayIdProductRules.NotFirst),
        new("Week of", DisplayIdProductRules.WrongWeek),
        new("Model Year", DisplayIdProductRules.EarlyModelYear),
        new("Product ID length", DisplayIdProductRules.NameOverruns),
        new("Endian", DisplayIdProductRules.ReversedOui, DataBlockRules.ReversedVendor),
        new("Expected PNP", DisplayIdProductRules.OuiForLetters),
        new("Duplicate Display", ParameterRules.Repeated),
        new("Invalid Native", ParameterRules.HalfNative),
        new("resolution mismatch", ParameterRules.NativeDiffers),
        new("Information field uses", ParameterRules.ReservedLuminanceUse),
        new("Information field should", ParameterRules.LuminanceWithheld, ParameterRules.ReservedLuminanceUse),
        new("Scan Direction", ParameterRules.DeviceFields.Kind),
        new("Missing Transfer", ColorRules.CurvesMissing),
        new("Missing Color Char", ColorRules.CurvesUnused),
        new("Minimum Pixel Clock", DisplayIdRangeRules.ClockReversed),
        new("Minimum Vertical", DisplayIdRangeRules.RefreshReversed),
        new("Use of reserved value", DisplayIdRangeRules.ReservedModes),
        new("multiplier is zero", TilingRules.NoMultiplier),
        new("multiplier is non-zero", TilingRules.StrayMultiplier),
        new("Tiled Display Serial", TilingRules.NoSerial),
        new("Unknown video timings", InterfaceRules.UnknownStereoMode),
    ];

    private static PeerFault[] Timings =>
    [
        new("Unknown aspect", DisplayIdTimingRules.ReservedAspect),
        new("Reserved stereo", DisplayIdTimingRules.ReservedStereo),
        new("MP/s", DisplayIdTimingRules.FastClock),
        new("descriptor size", DisplayIdTimingRules.LongEntries),
        new("Invalid Timing Formula", DisplayIdTimingRules.TypeVFields.Kind),
        new("not identical to", DisplayIdTimingRules.NearStandard),
        new("Type 10 - Formula-based Timings Data Block: VR_HB", DisplayIdTimingRules.TypeXFields.Kind),
    ];

    private static PeerFault[] Whole =>
    [
        new("one preferred timing", DisplayIdWholeRules.NoPreferred),
        new("Missing DisplayID Display Parameters", DisplayIdWholeRules.NoParameters),
        new("Missing DisplayID Display Interface", DisplayIdWholeRules.NoFeatures),
        new("Missing DisplayID Product", DisplayIdWholeRules.NoTileIdentity),
        new("Missing DisplayID Stereo", DisplayIdWholeRules.NoStereoInterface),
        new("Missing DisplayID Type", DisplayIdWholeRules.NoLongTiming),
        new("mismatch: CTA-861", DisplayIdWholeRules.SizeDiffersFromCta),
        new("mismatch: DisplayID", DisplayIdWholeRules.SizeDiffers),

        // This message stands among those of CTA-861, whose comparison looks for the fault.
        new(NativeWords, DisplayIdWholeRules.NativeDiffersFromCta) { MayAdd = edid => edid.Report.Contains(NativeWords) },
    ];

    private static PeerFault[] OtherExtensions =>
    [
        new("Unknown Extension", StructureRules.UnassignedTag),
        new("tag mismatch", BlockMapRules.WrongTag),
        new("Invalid block number", BlockMapRules.Surplus),
        new("not consecutive", BlockMapRules.WrongTag, BlockMapRules.Surplus),
        new("block 1", BlockMapRules.Misplaced),
        new("Digital Interface:", DisplayInformationRules.Analog.Kind, DisplayInformationRules.Digital.Kind),
        new("Display Device:", DisplayInformationRules.Display.Kind),
        new("Feature Support Set:", DisplayInformationRules.Display.Kind),
        new("Transfer Characteristics", DisplayInformationRules.Display.Kind),
        new("Invalid version", OtherExtensionRules.TimingsVersion, DisplayInformationRules.Display.Kind),
        new("in the VTB-EXT", OtherExtensionRules.TimingsOverrun),
        new("Padding:", OtherExtensionRules.TimingsPadding),
        new("UTF Type", OtherExtensionRules.UnknownEncoding),
        new("Incorrect", OtherExtensionRules.PartialCharacter),
        new("unused space", OtherExtensionRules.StringsPadding),
    ];
}
