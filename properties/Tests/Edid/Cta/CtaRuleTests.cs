using System.Reflection;
using PanelCheck.Edid;
using PanelCheck.Oracles;
using PanelCheck.Oracles.Edid;
using static PanelCheck.Tests.Edid.SampleCta;

namespace PanelCheck.Tests.Edid;

public class CtaRuleTests : IRuleExamples
{
    private const string Forum = "D85DC4 01 ";
    private const string Uhd = "41 5F 6B 030C00 1000 00 3C 20 00 20 01 ";

    /// <summary>Each EDID has one thing wrong with it, which may bring advice along.</summary>
    internal static readonly (FaultKind Fault, byte[] Edid)[] Cases =
    [
        (CtaHeaderRules.RevisionZero, Second([0x02, 0, 0, 0])),
        (CtaHeaderRules.RevisionTwo, Second([0x02, 2, 0, Flags])),
        (CtaHeaderRules.RevisionUnknown, Tv.Patch(0x81, 4)),
        (CtaHeaderRules.FlagsTooNew, Second([0x02, 1, 0, Flags])),
        (CtaHeaderRules.DataTooNew, Second([0x02, 1, 12, 0])),
        (CtaHeaderRules.StartOutside, Second([0x02, 3, 200, Flags])),
        (CtaHeaderRules.Overrun, With("45 02")),
        (CtaHeaderRules.StrayPadding, Tv.Patch(0xFE, 1)),
        (CtaHeaderRules.FlagsDiffer, Second([0x02, 3, 0, 0xF0])),
        (DataBlockRules.Empty, With("40")),
        (DataBlockRules.TooShort, With("82 0100")),
        (DataBlockRules.WrongLength, With("22 0907")),
        (DataBlockRules.FieldsCutOff, With("68 030C00 1000 00 3C 80")),
        (DataBlockRules.NoExtendedTag, With("E0")),
        (DataBlockRules.NoVendor, With("62 030C")),
        (DataBlockRules.ReservedTag, With("E2 50 00")),
        (DataBlockRules.ZeroVendor, With("63 000000")),
        (DataBlockRules.LettersForVendor, With("63 414243")),
        (DataBlockRules.ReversedVendor, With("65 000C03 1000")),
        (DataBlockRules.Repeated, With(Capability)),
        (VideoCodeRules.Unassigned, With("41 DC")),
        (VideoCodeRules.Repeated, With("41 04")),
        (VideoCodeRules.Sorted, With("42 02 05")),
        (VideoCodeRules.NoFallback, Of(Block("41 10" + Capability))),
        (VideoCodeRules.UnassignedResolution, With("C2 00 3F")),
        (VideoCodeRules.FormatReserved, With("C4 02 08 82 02")),
        (VideoCodeRules.FormatHasCode, With("C3 01 04 82")),
        (YCbCr420Rules.AlsoRegular, With("41 61 E2 0E 61")),
        (YCbCr420Rules.EmptyMap, With("E2 0F 00")),
        (YCbCr420Rules.MapTooLong, With("E2 0F 08")),
        (YCbCr420Rules.SlowFormat, With("E2 0F 01")),
        (CtaTimingRules.NearCode, WithTiming(Vic.Find(4).Value with { VSyncPositive = false })),
        (CtaTimingRules.CodeUnlisted, WithTiming(Vic.Find(19).Value)),
        (CtaTimingRules.FasterThanCodes, WithTiming(Vic.Find(97).Value)),
        (CtaTimingRules.ForeignCodes, With("E3 23 41 10")),
        (CtaTimingRules.UnknownForm, With("E3 23 02 10")),
        (PreferenceRules.Dangling, With("E2 0D 82")),
        (PreferenceRules.FirstCodeDiffers, Of(Block("43 04 10 01" + Capability))),
        (PreferenceRules.NeedsPreferenceBlock, Of(Block("43 66 10 01" + Capability))),
        (PreferenceRules.NeedsNativeBlock, With("E2 0D 66")),
        (PreferenceRules.NotCountedNative, With("", 0xF0)),
        (NativeRules.TooMany, With("", 0xF2)),
        (NativeRules.MixedProgressive, With("41 93")),
        (NativeRules.MixedInterlaced, With("42 85 86")),
        (NativeRules.OnlyInterlaced, With("41 85", 0xF0)),
        (NativeRules.Several, With("41 9F")),
        (NativeRules.BelowPreferred, With("E2 08 04")),
        (NativeRules.StatedInterlaced, With("E2 08 05")),
        (NativeRules.ResolutionReserved, With("E3 08 10 02")),
        (NativeRules.ZeroSize, With("E7 08 10 01 0000 2823")),
        (NativeRules.NeedlessSize, With("E7 08 10 01 803E 2823")),
        (PictureRules.NoCapabilityBlock, Of(Block(Video))),
        (PictureRules.FixedRgbRange, Of(Block(Video + "E2 00 8A"))),
        (PictureRules.FixedYccRange, Of(Block(Video + "E2 00 4A"))),
        (PictureRules.ScanContradicts, Of(Block(Video + "E2 00 C6"))),
        (PictureRules.OverscansByDefault, Of(Block(Video + "E2 00 CE", 0x71))),
        (PictureRules.NeverUnderscans, Of(Block(Video + "E2 00 C2"))),
        (PictureRules.NoVideoFormats, Of(Block(Video + "E2 00 C8"))),
        (PictureRules.NeedlessPreferredScan, Of(Block(Video + "E2 00 EA"))),
        (PictureRules.ColorimetryReserved, With("E3 05 00 02")),
        (PictureRules.NoSrgb, Tv.Patch(0x18, 0x02, 0xEF)),
        (PictureRules.ReservedCurve, With("E3 06 11 01")),
        (PictureRules.ReservedToneMapping, With("E2 7A 61")),
        (AudioRules.NoBasicAudio, With("23 090707", 0xB1)),
        (AudioRules.ReservedFormat, With("23 000000")),
        (AudioRules.ReservedExtension, With("23 790708")),
        (AudioRules.ReservedLevel, With("23 7E0758")),
        (AudioRules.DescriptorReserved, With("23 098707")),
        (AudioRules.UnmixedWithoutStreams, With("E3 12 04 00")),
        (AudioRules.Withdrawn3D, With("EB 12 00 01 010B0707 07000010")),
        (SpeakerRules.Withdrawn, With("83 010100")),
        (SpeakerRules.LocationFlagWrong, With("E5 13 61 010000")),
        (SpeakerRules.CountUnflagged, With("E5 13 01 010000")),
        (SpeakerRules.DisplayWithoutLocations, With("E5 13 C1 010000")),
        (SpeakerRules.UnusedCoordinates, With("E8 13 41 010000 101010")),
        (SpeakerRules.ChannelRepeated, With("E5 13 61 010000 E5 14 2000 2001")),
        (SpeakerRules.ReservedSpeaker, With("E5 13 61 010000 E5 14 2000 211C")),
        (SpeakerRules.CountDiffers, With("E5 13 61 010000 E3 14 2000")),
        (HdmiRules.WrongEdidVersion, With(Hdmi).Patch(0x13, 4).Patch(0x18, 0x07)),
        (HdmiRules.WrongRevision, With(Hdmi).Patch(0x81, 4)),
        (HdmiRules.NotFirst, Of([0xFF, 1], Block(Video + Capability + Hdmi))),
        (HdmiRules.ClockTooHigh, With("67 030C00 1000 00 45")),
        (HdmiRules.ModeTooFast, With(Hdmi + "E2 0D 61")),
        (HdmiRules.ModeTooFast, With(Hdmi + "41 61")),
        (HdmiRules.ForumClockOutside, With(Hdmi + "67" + Forum + "44 00 00")),
        (HdmiRules.ClockBelowLink, With(Hdmi + "67" + Forum + "77 00 20")),
        (HdmiRules.ReservedLatency, With("6A 030C00 1000 00 3C 80 FC 00")),
        (HdmiRules.OutOfStep, With("6A 030C00 1000 00 3C 80 10 08")),
        (HdmiRules.SameLatencies, With("6C 030C00 1000 00 3C C0 10 10 10 10")),
        (HdmiRules.UnassignedCode, With("6B 030C00 1000 00 3C 20 00 20 05")),
        (HdmiRules.CodeUnlisted, With("6B 030C00 1000 00 3C 20 00 20 01")),
        (HdmiRules.NeedlessUnit, With("6A 030C00 1000 00 3C 20 18 00").Patch(0x15, 32, 18)),
        (HdmiRules.StereoBeyondCodes, With("6E 030C00 1000 00 3C 20 C0 04 0001 0008")),
        (HdmiRules.ReservedStructure, With("6B 030C00 1000 00 3C 20 80 01 07")),
        (HdmiRules.ReservedSubsampling, With("6C 030C00 1000 00 3C 20 80 02 08 20")),
        (HdmiForumRules.Misplaced, With("67" + Forum + "78 00 00")),
        (HdmiForumRules.NotInBlockOne, Of(Block(Video + Capability + Hdmi), Block("E7 79 0000 01 78 00 00"))),
        (HdmiForumRules.Repeated, With(Hdmi + "67" + Forum + "78 00 00" + Hdmi + "E7 79 0000 01 78 00 00")),
        (HdmiForumRules.ReservedLinkRate, With(Hdmi + "67" + Forum + "78 00 70")),
        (HdmiForumRules.ReservedSlices, With(Hdmi + "6D" + Forum + "78 00 00 00 00 00 80 08 00")),
        (HdmiForumRules.UhdFlagClear, With(Uhd + "67" + Forum + "78 00 00")),
        (HdmiForumRules.UhdFlagSet, With(Hdmi + "67" + Forum + "78 00 08")),
        (HdmiForumRules.CinemaVrr, With(Hdmi + "68" + Forum + "78 00 00 10")),
        (HdmiForumRules.RefreshStartsHigh, With(Hdmi + "6A" + Forum + "78 00 00 00 31 78")),
        (HdmiForumRules.RefreshEndsLow, With(Hdmi + "6A" + Forum + "78 00 00 00 30 63")),
        (HdmiForumRules.RefreshHasNoStart, With(Hdmi + "6A" + Forum + "78 00 00 00 00 78")),
        (HdmiForumRules.OverrideMisplaced, With("E2 78 02")),
        (HdmiForumRules.OverrideNeedless, Of(Block("E2 78 01" + Video + Capability))),
        (HdmiForumRules.BaseCountNotOne, Overridden),
        (ProductRules.TwoSerials,
            Of(Block(Video + Capability, Flags, [0, 0, 0, 0xFF, 0, .. "X4711\n       "u8])).Patch(0x0C, 77)),
        (ProductRules.NoInformation, Tv.Patch(0x08, 0x0D, 0x24)),
        (ProductRules.ReservedVersion, With("E5 21 123456 01")),
        (ProductRules.NameNotAscii, With("E7 21 123456 00 41 07")),
        (ProductRules.ReservedUse, With("75 5C12CA 03 09" + new string('1', 32))),
        (ProductRules.ReservedDirection, With("FF 02" + new string('3', 60))),
        (ProductRules.InfoFrameReserved, With("E3 20 01 00")),
    ];

    /// <summary>These cannot come without another breach.</summary>
    private static readonly (FaultKind Fault, byte[] Edid)[] Consequences =
    [
        (YCbCr420Rules.MappedButOnly, With("41 61 E2 0E 61 E2 0F 08")),
        (HdmiRules.ForumClockLower, With("67 030C00 1000 00 78 67" + Forum + "77 00 00")),
    ];

    private static readonly Dictionary<string, byte[]> Faultless = new()
    {
        ["a plain television"] = Tv,
        ["filler among the codes"] = With("42 00 80"),
        ["VIC 39, which has no half line"] = Of(Block(Video + "41 27" + Capability, Flags, Timing(Vic.Find(39).Value))),
        ["4K60 in 4:2:0 at 300 MHz"] = With(Hdmi + "E2 0E 61"),
        ["4K120 on a fixed rate link"] = With(Hdmi + "67" + Forum + "78 00 60 41 76"),
        ["4K in both lists, flagged"] = With(Uhd + "67" + Forum + "78 00 08"),
        ["a map that stands for every code"] = With("E1 0F"),
        ["a map before its codes"] = With("E2 0F 08 41 61"),
        ["an extension override"] = Overridden.Patch(0x7E, 1),
        ["video capability in a later extension"] =
            Of(Block(Video), Block(Capability)).Patch(0x13, 4).Patch(0x18, 0x07).Patch(0x64, 1),
        ["speakers in two data blocks"] = With("E5 13 61 010000 E3 14 2000 E3 14 2101"),
        ["the limits of variable refresh"] = With(Hdmi + "6A" + Forum + "78 00 00 00 30 64"),
    };

    public static TheoryData<string> FaultlessNames => [.. Faultless.Keys];

    private static Dictionary<string, FaultKind> Kinds => typeof(CtaRules).Assembly.GetTypes()
        .SelectMany(
            type => type.GetFields(BindingFlags.Public | BindingFlags.Static).Where(info => info.FieldType == typeof(FaultKind)))
        .Select(info => KeyValuePair.Create($"{info.DeclaringType.Name}.{info.Name}", (FaultKind)info.GetValue(null)))
        .Where(pair => CtaRules.Rules.Rules.Contains(pair.Value.Rule))
        .ToDictionary();

    private static byte[] Overridden => Of(Block("E2 78 02" + Video + Capability), Block(""));

    public static IEnumerable<Finding> Findings() =>
        Cases.SelectMany(example => EdidOracle.Check(example.Edid).Assessment.Findings);

    [Fact]
    public void Every_fault_has_an_example()
    {
        var shown = Cases.Concat(Consequences).Select(example => example.Fault)
            .Concat(DisplayIdRuleTests.Cases.Values.Select(example => example.Fault));

        Assert.Empty(Kinds.ExceptBy(shown, kind => kind.Value).Select(kind => kind.Key));
    }

    [Fact]
    public void A_planted_fault_is_found_and_no_other_breach() => Assert.All(Cases, example =>
    {
        var faults = EdidOracle.Check(example.Edid).Faults.Where(fault => CtaRules.Rules.Rules.Contains(fault.Rule));
        Assert.Single(faults, fault => fault.Kind == example.Fault);
        Assert.DoesNotContain(faults, fault => fault.Kind != example.Fault && fault.Breach != Breach.None);
    });

    [Fact]
    public void A_fault_that_follows_from_another_is_found_too() => Assert.All(
        Consequences, example => Assert.Contains(EdidOracle.Check(example.Edid).Faults, fault => fault.Kind == example.Fault));

    [Theory]
    [MemberData(nameof(FaultlessNames))]
    public void What_the_standard_allows_gives_no_finding(string name) =>
        Assert.Empty(EdidOracle.Check(Faultless[name]).Assessment.Findings);

    [Fact]
    public void A_vendor_block_without_rules_is_named_as_not_checked_and_breaks_nothing()
    {
        var check = EdidOracle.Check(With("65 4B0400 0102"));

        var fault = Assert.Single(check.Faults);
        Assert.Equal((null, 0x8B, 6), (fault.Rule, fault.Offset, fault.Length));
        Assert.True(check.Blocks[1].Conformant);
    }

    private static byte[] Second(byte[] block) => Of(Block(Video + Capability), block);

    private static byte[] WithTiming(EdidTiming timing) => Of(Block(Video + Capability, Flags, Timing(timing)));
}
