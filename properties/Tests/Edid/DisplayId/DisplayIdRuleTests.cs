using PanelCheck.Edid;
using PanelCheck.Oracles;
using PanelCheck.Oracles.Edid;
using static PanelCheck.Edid.DisplayIdEncoder;
using static PanelCheck.Edid.DisplayIdTag;
using static PanelCheck.Tests.Edid.SampleDisplayId;

namespace PanelCheck.Tests.Edid;

public class DisplayIdRuleTests : IRuleExamples
{
    /// <summary>Each EDID has one thing wrong with it.</summary>
    internal static readonly Dictionary<string, (byte[] Edid, FaultKind Fault)> Cases = new()
    {
        ["no product type"] = (Sections(Section(0x20, 0, 0, Timing)), SectionRules.NoProductType),
        ["reserved product type"] = (Sections(Section(0x20, 9, 0, Timing)), SectionRules.ReservedProductType),
        ["section count"] = (Sections(First), SectionRules.WrongCount),
        ["later product type"] = (Sections(First, Section(0x20, 2, 0)), SectionRules.LaterProductType),
        ["later count"] = (Sections(First, Section(0x20, 0, 1)), SectionRules.LaterCount),
        ["mixed versions"] = (Sections(First, Section(0x13, 0, 0)), SectionRules.MixedVersions),
        ["unknown version"] = (Sections(Section(0x30, 1, 0, Timing)), SectionRules.UnknownVersion),
        ["section checksum"] = (Version2().Patch(0x83, 3), SectionRules.WrongChecksum),
        ["long section"] = (Version1(new byte[98]).Patch(0x82, 122), SectionRules.TooLong),
        ["timings overrun"] = (Version2(Timing[..^1]), SectionRules.TimingsOverrun),
        ["overrun"] = (Version2(Limits[..^1]), SectionRules.Overrun),
        ["wrapped overrun"] = (Version2(DataBlock(Cta, 0, 0x72, 0x1A, 0, 0, 3)), SectionRules.WrappedOverrun),
        ["wrapped audio"] = (Version2(DataBlock(Cta, 0, 0x23, 9, 7, 7)), AudioRules.NoBasicAudio),
        ["filler"] = (Version2([0, 0, 0, 1]), SectionRules.DirtyFiller),
        ["padding"] = (Version2().Patch(0xFE, 1), SectionRules.DirtyPadding),
        ["foreign tag"] = (Version1(Limits), DisplayIdBlockRules.ForeignTag),
        ["revision"] = (Version2(Limits.Having(-2, 2)), DisplayIdBlockRules.UnknownRevision),
        ["flags"] = (Version2(Limits.Having(-2, 0x80)), DisplayIdBlockRules.UnknownFlags),
        ["length"] = (Version2(DataBlock(ContainerId, 0, 1)), DisplayIdBlockRules.WrongLength),
        ["partial timing"] = (Version2(DataBlock(TimingTypeVII, 0, 1, 2)), DisplayIdBlockRules.PartialEntry),
        ["partial colours"] = (Version1(DataBlock(DisplayIdTag.ColorCharacteristics, 1, 0x31)), DisplayIdBlockRules.PartialEntry),
        ["late product"] = (Version2(Product), DisplayIdProductRules.NotFirst),
        ["week"] = (Identified(Product.Having(9, 53)), DisplayIdProductRules.WrongWeek),
        ["model year"] = (Identified(Product.Having(9, 255, 14)), DisplayIdProductRules.EarlyModelYear),
        ["name length"] = (Identified(Product.Having(11, 5)), DisplayIdProductRules.NameOverruns),
        ["letters for an OUI"] = (Identified(Product.Having(0, [.. "ABC"u8])), DisplayIdProductRules.NoOui),
        ["trailing space"] = (Version1(DataBlock(Text, 0, [.. "A \n"u8])), DisplayIdProductRules.UntidyText),
        ["zero terminator"] = (Version1(DataBlock(SerialNumber, 0, [.. "A\0"u8])), DisplayIdProductRules.UntidyText),
        ["not ASCII"] = (Version1(DataBlock(Text, 0, 0xE9)), DisplayIdProductRules.NotAscii),
        ["reversed OUI"] = (Version2(DataBlock(VendorV2, 0, 0x92, 0x02, 0x3A, 0, 0)), DisplayIdProductRules.ReversedOui),
        ["OUI for letters"] = (Version1(DataBlock(VendorV1, 0, 0x00, 0x10, 0xFA)), DisplayIdProductRules.OuiForLetters),
        ["overlap"] = (Version2(DataBlock(VendorV2, 0, 0x3A, 0x02, 0x92, 0, 9)), DisplayIdProductRules.VesaFields.Kind),
        ["parameters twice"] = (Version2(Parameters), ParameterRules.Repeated),
        ["half a resolution"] = (Holding(Parameters.Having(4, 0, 0), Timing), ParameterRules.HalfNative),
        ["two resolutions"] = (Version1(Device, Device.Having(2, 1)), ParameterRules.NativeDiffers),
        ["luminance use"] = (Holding(Parameters.Having(8, 0x10), Timing), ParameterRules.ReservedLuminanceUse),
        ["withheld guidance"] = (Holding(Parameters.Having(8, 8).Having(21, 0, 0x80), Timing), ParameterRules.LuminanceWithheld),
        ["scan direction"] = (Version1(Device.Having(7, 3)), ParameterRules.DeviceFields.Kind),
        ["curves missing"] = (Version1(Colors), ColorRules.CurvesMissing),
        ["curves unused"] = (Version1(Curves), ColorRules.CurvesUnused),
        ["empty curve"] = (Version1(Colors, Curves.Having(1, 0)), ColorRules.EmptyCurve),
        ["curve parameters"] = (Version1(Colors, Curves.Having(0, 0x20)), ColorRules.WrongParameterCount),
        ["long curve"] = (Version1(Colors, Curves.Having(1, 4)), ColorRules.CurveOverruns),
        ["brightness"] =
            (Version2(DataBlock(DisplayIdTag.BrightnessRange, 0, 0, 0x60, 0, 0x5C, 0, 0)), ColorRules.BrightnessUnordered),
        ["aspect"] = (Version2(Timing.Having(3, 9)), DisplayIdTimingRules.ReservedAspect),
        ["stereo code"] = (Version2(Timing.Having(3, 0x68)), DisplayIdTimingRules.ReservedStereo),
        ["back porch"] = (Version2(Timing.Having(6, 70)), DetailedTimingRules.NegativePorch),
        ["clock"] = (Version1(DataBlock(TimingTypeI, 1, TypeI(FastMode with { PixelClockKhz = 16_777_220 }))),
            DisplayIdTimingRules.FastClock),
        ["near VIC 16"] = (Version2(Timing.Having(0, TypeVII(Vic.Find(16).Value with { HSyncPositive = false }))),
            DisplayIdTimingRules.NearStandard),
        ["type V formula"] =
            (Version1(DataBlock(TimingTypeV, 0, 2, 0, 0x7F, 7, 0x37, 4, 59)), DisplayIdTimingRules.TypeVFields.Kind),
        ["type X option"] =
            (Version2(DataBlock(TimingTypeX, 0, 0x09, 0x7F, 7, 0x37, 4, 59)), DisplayIdTimingRules.TypeXFields.Kind),
        ["type X size"] = (Version2(DataBlock(TimingTypeX, 0x30)), DisplayIdTimingRules.LongEntries),
        ["needless type VII"] = (Version2(WrappedTiming(FastMode)), CtaTimingRules.NeedlessBlock),
        ["type VII of a formula"] = (Version2(WrappedTiming(Cvt.ReducedV2(5120, 2880, 60))), CtaTimingRules.NeedlessDetail),
        ["clock range"] = (Version2(Limits.Having(2, 6)), DisplayIdRangeRules.ClockReversed),
        ["refresh range"] = (Version2(Limits.Having(6, 151)), DisplayIdRangeRules.RefreshReversed),
        ["line rate range"] =
            (Version1(DataBlock(RangeLimitsV1, 0, new byte[15]).Having(6, 1)), DisplayIdRangeRules.LineRateReversed),
        ["adaptive range"] = (Version2(Adaptive.Having(2, 151)), DisplayIdRangeRules.RefreshReversed),
        ["adaptive modes"] = (Version2(Adaptive.Having(0, 8)), DisplayIdRangeRules.ReservedModes),
        ["partial range"] = (Version2(Adaptive.Having(-2, 0x10)), DisplayIdRangeRules.PartialRange),
        ["no multiplier"] = (Identified(Product, Tile.Having(0, 0x40)), TilingRules.NoMultiplier),
        ["stray multiplier"] = (Identified(Product, Tile.Having(8, 1)), TilingRules.StrayMultiplier),
        ["tile serial"] = (Identified(Product, Tile.Having(18, 0)), TilingRules.NoSerial),
        ["outside the grid"] = (Identified(Product, Tile.Having(2, 0x20)), TilingRules.OutsideGrid),
        ["colour spaces"] = (Version2(Features.Having(8, 1)), InterfaceRules.ExtrasMiscounted),
        ["stereo method"] = (Version2(Stereo.Having(0, 9)), InterfaceRules.MethodOverruns),
        ["stereo mode"] = (Version2(Stereo.Having(4, 0xF0)), InterfaceRules.UnknownStereoMode),
        ["headset"] = (Sections(Section(0x20, 7, 0, Parameters, Timing, Layer)), HeadsetRules.InExtension),
        ["layer"] = (Version2(Layer.Having(12, 2)), HeadsetRules.LayerFields.Kind),
        ["focal length"] = (Sections(First, Section(0x20, 0, 0, Optics.Having(0x35, 0))), HeadsetRules.HeadsetFields.Kind),
        ["no preferred"] = (Holding(Parameters, Timing.Having(3, 8)), DisplayIdWholeRules.NoPreferred),
        ["no parameters"] = (Holding(Timing), DisplayIdWholeRules.NoParameters),
        ["no long timing"] = (
            Sections(Section(0x13, 3, 0, DataBlock(ParametersV1, 0, new byte[12]), DataBlock(TimingTypeIII, 1, 0x94, 239, 59))),
            DisplayIdWholeRules.NoLongTiming),
        ["no features"] = (Version2(Timing.Having(-2, 2)), DisplayIdWholeRules.NoFeatures),
        ["no stereo interface"] = (Version2(Timing.Having(3, 0x28)), DisplayIdWholeRules.NoStereoInterface),
        ["nameless tile"] = (Version2(Tile), DisplayIdWholeRules.NoTileIdentity),
        ["company ID"] = (Version2().Patch(8, 0x0D, 0x24), DisplayIdWholeRules.NoCompanyId),
        ["size"] = (Holding(Parameters.Having(0, 0xAC, 0x0D), Timing), DisplayIdWholeRules.SizeDiffers),
    };

    private static readonly Dictionary<string, byte[]> Faultless = new()
    {
        ["version 1"] = Version1(Device, Colors, Curves, DataBlock(Text, 0, [.. "A\n "u8])),
        ["version 2"] = Identified(Product, Limits, Adaptive, Features),
        ["tile"] = Identified(Product, Tile),
        ["two sections"] = Sections(First, Section(0x20, 0, 0, Optics, Layer)),
        ["stereo and 4:2:0"] = Version2(Timing.Having(-2, 2).Having(3, 0xA8), Stereo, Features),
        ["a size just within a centimetre"] = Holding(Parameters.Having(0, 0xAB, 0x0D), Timing),
        ["week 52"] = Identified(Product.Having(9, 52)),
        ["a full section"] = Version1(new byte[98]),
    };

    public static TheoryData<string> CaseNames => [.. Cases.Keys];

    public static TheoryData<string> FaultlessNames => [.. Faultless.Keys];

    private static byte[] First => Section(0x20, 2, 1, Parameters, Timing);

    private static byte[] Device => DataBlock(DisplayIdTag.DeviceData, 0, 0x15, 0x50, 0x7F, 7, 0x37, 4, 78, 0, 1, 18, 18, 7, 9);

    private static byte[] Colors => DataBlock(DisplayIdTag.ColorCharacteristics, 0x09, 0, 0);

    private static byte[] Curves => DataBlock(DisplayIdTag.TransferCurves, 0x11, 0, 3, 10, 200);

    private static byte[] Adaptive => DataBlock(AdaptiveSync, 0, 0x05, 0, 48, 149, 0, 0);

    private static byte[] Features => DataBlock(DisplayIdTag.InterfaceFeatures, 0, 2, 0, 0, 1, 0, 0, 1, 0, 0);

    private static byte[] Stereo => DataBlock(StereoV2, 0x41, 2, 0, 0, 0x41, 16);

    private static byte[] Layer => DataBlock(HeadsetLayer, 0, new byte[20]).Having(0, 1, 2, 3, 4);

    private static byte[] Optics =>
        DataBlock(Headset, 0, new byte[79]).Having(0x23, 1).Having(0x35, 1).Having(0x39, 1).Having(0x4D, 1);

    public static IEnumerable<Finding> Findings() =>
        Cases.Values.SelectMany(example => EdidOracle.Check(example.Edid).Assessment.Findings);

    [Theory]
    [MemberData(nameof(CaseNames))]
    public void One_planted_fault_gives_exactly_its_finding(string name) =>
        PlantedFault.AssertFoundAlone(Cases[name]);

    [Theory]
    [MemberData(nameof(FaultlessNames))]
    public void What_the_standard_allows_gives_no_finding(string name) =>
        Assert.Empty(EdidOracle.Check(Faultless[name]).Faults.Select(fault => (fault.Rule?.Id, fault.Where)));

    [Fact]
    public void What_is_not_decoded_is_named_as_not_checked()
    {
        var check = EdidOracle.Check(Version2(
            DataBlock((DisplayIdTag)0x50, 0, 1), DataBlock(VendorV2, 0, 1, 2, 3, 4), DataBlock(TimingTypeVIII, 0, 0xF0)));

        Assert.True(check.Conformant);
        Assert.Equal(
            [DisplayIdBlockRules.UncheckedData, DisplayIdBlockRules.UncheckedData, DisplayIdTimingRules.UncheckedTiming],
            check.Faults.Select(fault => fault.Kind));
    }

    [Fact]
    public void A_truncated_dump_is_not_blamed_for_what_its_missing_section_may_hold()
    {
        var edid = Sections(Section(0x20, 2, 1), Section(0x20, 0, 0, Parameters, Timing));

        Assert.Equal("edid-truncated", Assert.Single(EdidOracle.Check(edid.AsSpan(0, 256)).Assessment.Findings).Rule.Id);
    }

    [Fact]
    public void A_DisplayID_mode_is_held_against_the_base_blocks_range_limits()
    {
        var limits = DescriptorEncoder.RangeLimits(new(48, 75, 30, 200, 400), RangeFormula.LimitsOnly);
        var edid = Version2().Patch(0x5A, limits).Patch(0x18, 0x03);

        Assert.Same(RangeRules.RefreshExcluded, Assert.Single(EdidOracle.Check(edid).Faults).Kind);
    }

    [Fact]
    public void The_native_resolution_and_size_are_held_against_CTA_861()
    {
        // One native timing, and a native resolution data block for it with a size of 344.0 x 193.0 mm.
        byte[] cta = [0x02, 3, 12, 0x01, 0xE7, 0x08, 129, 0x01, 0x70, 0x0D, 0x8A, 0x07];
        IEnumerable<FaultKind> Mismatches(byte[] parameters) =>
            EdidOracle.Check(Sections(cta, Section(0x20, 2, 0, parameters, Timing)))
            .Faults.Where(fault => fault.Rule?.Id == "displayid-mismatch").Select(fault => fault.Kind);

        Assert.Empty(Mismatches(Parameters));
        Assert.Equal([DisplayIdWholeRules.SizeDiffersFromCta], Mismatches(Parameters.Having(0, 0x71)));
        Assert.Equal([DisplayIdWholeRules.NativeDiffersFromCta], Mismatches(Parameters.Having(4, 0x00, 0x0F)));
    }

    private static byte[] Sections(params byte[][] sections) => SampleEdid.WithExtensions(sections);

    private static byte[] Identified(byte[] product, params byte[][] more) => Holding([product, Parameters, Timing, .. more]);

    private static byte[] WrappedTiming(EdidTiming timing) => DataBlock(Cta, 0, [0xF6, 0x22, 2, .. TypeVII(timing)]);
}
