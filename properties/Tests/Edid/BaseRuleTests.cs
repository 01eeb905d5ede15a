using PanelCheck.Edid;
using PanelCheck.Oracles;
using PanelCheck.Oracles.Edid;
using static PanelCheck.Tests.Edid.SampleEdid;

namespace PanelCheck.Tests.Edid;

public class BaseRuleTests : IRuleExamples
{
    private const int Third = 0x5A;

    private static readonly RateRange Range = new(48, 75, 30, 90, 150);

    /// <summary>Each EDID has one thing wrong with it.</summary>
    internal static readonly Dictionary<string, (byte[] Edid, FaultKind Fault)> Cases = new()
    {
        ["header"] = (Bytes.Patch(3, 0xFE), StructureRules.WrongHeader),
        ["checksum"] = ([.. Bytes[..^1], (byte)(Bytes[^1] + 1)], StructureRules.WrongChecksum),
        ["missing block"] = (Bytes.Patch(0x7E, 1), StructureRules.CutShort),
        ["half a block"] = (Bytes[..64], StructureRules.CutShort),
        ["no bytes"] = ([], StructureRules.CutShort),
        ["undeclared block"] = (WithExtensions([0x02, 0x03]).Patch(0x7E, 0), StructureRules.UndeclaredBlock),
        ["stray bytes"] = ([.. Bytes, 1, 2, 3], StructureRules.StrayBytes),
        ["unassigned tag"] = (WithExtensions([0x33, 1]), StructureRules.UnassignedTag),
        ["blank extension"] = (WithExtensions([0]), StructureRules.UnassignedTag),
        ["version 2"] = (Bytes.Patch(0x12, 2), IdentityRules.UnknownVersion),
        ["revision 5"] = (Bytes.Patch(0x13, 5), IdentityRules.UnknownRevision),
        ["revision 2"] = (Bytes.Patch(0x13, 2, 0x81), IdentityRules.OldRevision),
        ["manufacturer"] = (Bytes.Patch(0x08, 0, 0), IdentityRules.NotLetters),
        ["serial number"] = (Bytes.Patch(0x0C, 1, 1, 1, 1), IdentityRules.PlaceholderNumber),
        ["serial text"] = (WithDescriptors(DescriptorEncoder.SerialNumber("0000001")), IdentityRules.PlaceholderText),
        ["two serials"] = (
            WithDescriptors(DescriptorEncoder.SerialNumber("A7"), DescriptorEncoder.SerialNumber("B8")),
            IdentityRules.SecondSerial),
        ["week 55"] = (Bytes.Patch(0x10, 55), IdentityRules.ImpossibleWeek),
        ["week 54 in 1.3"] = (Edid13.Patch(0x10, 54), IdentityRules.ImpossibleWeek),
        ["model year in 1.3"] = (Edid13.Patch(0x10, 0xFF), IdentityRules.ImpossibleWeek),
        ["year 2245"] = (Bytes.Patch(0x11, 0xFF), IdentityRules.FutureYear),
        ["depth"] = (Bytes.Patch(0x14, 0xF5), DisplayRules.ReservedDepth),
        ["interface"] = (Bytes.Patch(0x14, 0xA6), DisplayRules.ReservedInterface),
        ["depth in 1.3"] = (Edid13.Patch(0x14, 0xA0), DisplayRules.ReservedInputBits),
        ["sRGB flag alone"] = (Bytes.Patch(0x18, 0x06), DisplayRules.SrgbClaimed),
        ["sRGB colours alone"] = (Srgb.Patch(0x18, 0x02), DisplayRules.SrgbUnclaimed),
        ["sRGB gamma"] = (Srgb.Patch(0x17, 80), DisplayRules.SrgbGamma),
        ["no mode"] = (Encode(Name), ModeListRules.NoMode),
        ["no preferred mode"] = (Encode(Name).Patch(0x23, 0x20), ModeListRules.NoPreferred),
        ["preferred flag in 1.3"] = (Edid13.Patch(0x18, 0), ModeListRules.PreferredUnflagged),
        ["standard filler"] = (Bytes.Patch(0x26, 0, 0, 0, 0), ModeListRules.WrongFiller),
        ["tiny standard mode"] = (Bytes.Patch(0x26, 0x09, 0x40), ModeListRules.TooSmallForGtf),
        ["1360x765"] = (Bytes.Patch(0x26, 0x8B, 0xC0), ModeListRules.OddHeight),
        ["empty mode list"] = (WithDescriptors(DescriptorEncoder.StandardTimings([])), ModeListRules.EmptyList),
        ["CVT code version"] = (CvtCode(0x28).Patch(Third + 5, 2), ModeListRules.CvtVersion),
        ["CVT code bit"] = (CvtCode(0xA8), ModeListRules.CvtReserved),
        ["CVT code rate"] = (CvtCode(0x24), ModeListRules.CvtRate),
        ["tiny CVT mode"] = (CvtCode(0x28).Patch(Third + 6, 0x10, 0x00), ModeListRules.TooSmallForCvt),
        ["slow clock"] = (WithTiming(Mode with { PixelClockKhz = 9_990 }), DetailedTimingRules.SlowClock),
        ["no sync"] = (WithTiming(Mode with { HSync = 0 }), DetailedTimingRules.MissingPart),
        ["sync past blanking"] = (WithTiming(Mode with { VBackPorch = -1 }), DetailedTimingRules.NegativePorch),
        ["no porch"] = (WithTiming(Mode with { HBackPorch = 0 }), DetailedTimingRules.ZeroPorch),
        ["borders"] = (WithTiming(Mode with { HBorder = 8 }), DetailedTimingRules.Borders),
        ["near DMT"] = (WithTiming(Dmt.Find(0x53).Value with { HSyncPositive = false }), DetailedTimingRules.NearDmt),
        ["no image size"] = (WithTiming(Mode, 0, 0), SizeRules.ImageMissing),
        ["large image"] = (WithTiming(Mode, 350, 193), SizeRules.ImageTooLarge),
        ["small image"] = (WithTiming(Mode, 330, 180), SizeRules.ImageTooSmall),
        ["no screen size"] = (Bytes.Patch(0x15, 0, 0), SizeRules.DisplaySizeMissing),
        ["stretched image"] = (WithTiming(Mode, 344, 150), SizeRules.PixelsNotSquare),
        ["late timing"] = (WithDescriptors(Timing), DescriptorRules.LateTiming),
        ["byte before tag"] = (Bytes.Patch(Third + 2, 1), DescriptorRules.ReservedByte),
        ["byte after tag"] = (Bytes.Patch(Third + 4, 1), DescriptorRules.ReservedByte),
        ["list III in 1.3"] = (Edid13.Patch(0x6C, DescriptorEncoder.EstablishedTimings([])), DescriptorRules.TooNew),
        ["zero descriptor"] = (WithDescriptors(new byte[18]), DescriptorRules.AllZeros),
        ["dummy data"] = (Bytes.Patch(Third + 17, 1), DescriptorRules.DummyWithData),
        ["reserved tag"] = (Bytes.Patch(Third + 3, 0x11), DescriptorRules.ReservedTag),
        ["EPI"] = (WithDescriptors(DescriptorEncoder.Manufacturer(0x0E, [3])), DescriptorRules.EpiReserved),
        ["SPWG ending"] = (Spwg.Patch(0x7D, 0), DescriptorRules.SpwgEnding),
        ["SPWG part number"] = (Spwg.Patch(Third + 9, 0), DescriptorRules.SpwgPartNumber),
        ["no name in 1.3"] = (Edid13.Patch(0x4B, 0xFE), DescriptorRules.NoName),
        ["no name in 1.4"] = (Encode(Timing), DescriptorRules.Nameless),
        ["continuous without range"] = (Bytes.Patch(0x18, 0x03), DescriptorRules.NoRangeLimits),
        ["empty text"] = (Text("\n            "u8), TextRules.Empty),
        ["trailing space"] = (Text("AB \n         "u8), TextRules.TrailingSpace),
        ["no line feed"] = (Text("AB           "u8), TextRules.NoLineFeed),
        ["NUL"] = (Text("AB\0          "u8), TextRules.WrongTerminator),
        ["padding"] = (Text("AB\n         x"u8), TextRules.WrongPadding),
        ["control character"] = (Text("A\eB\n         "u8), TextRules.NotAscii),
        ["no clock limit"] = (Limits(Range with { MaxPixelClockMhz = 0 }), RangeRules.NoClock),
        ["refresh reversed"] = (Limits(Range with { MaxRefreshHz = 0 }), RangeRules.RefreshReversed),
        ["line rate reversed"] = (Limits(Range with { MaxLineRateKhz = 0 }), RangeRules.LineRateReversed),
        ["reserved formula"] = (Limits(Range, (RangeFormula)3), RangeRules.ReservedFormula),
        ["limits only in 1.3"] = (Edid13.Patch(Third + 10, 1), RangeRules.FormulaTooNew),
        ["GTF, not continuous"] = (Limits(Range, RangeFormula.DefaultGtf).Patch(0x18, 0x02), RangeRules.NotContinuous),
        ["GTF in 1.4"] = (Limits(Range, RangeFormula.DefaultGtf), RangeRules.GtfSuperseded),
        ["range filler"] = (Limits(Range).Patch(Third + 17, 0), RangeRules.WrongFiller),
        ["empty curve"] = (Edid13.Patch(Third + 10, 2, 0, 0, 0, 0, 0, 0, 0), RangeRules.EmptyCurve),
        ["curve over a mode"] = (
            Edid13.Patch(Third + 10, 2, 0, 20, 80, 88, 2, 128, 40).Patch(0x40, 0x33).Patch(0x47, 0x1A),
            RangeRules.CurveOverlapsMode),
        ["CVT bits"] = (Limits(Range, RangeFormula.Cvt, 0x11, 0, 0, 0x81, 0x08, 0, 60), RangeRules.CvtReserved),
        ["CVT reduction"] = (Limits(Range, RangeFormula.Cvt, 0x11, 160, 0, 0x80, 0x08, 0, 60), RangeRules.CvtLargeReduction),
        ["CVT refresh"] = (Limits(Range, RangeFormula.Cvt, 0x11, 0, 0, 0x80, 0x08, 0, 0), RangeRules.CvtNoRefresh),
        ["refresh too low"] = (Limits(Range with { MinRefreshHz = 61 }), RangeRules.RefreshExcluded),
        ["line rate too high"] = (Limits(Range with { MaxLineRateKhz = 66 }), RangeRules.LineRateExcluded),
        ["clock too high"] = (Limits(Range with { MaxPixelClockMhz = 140 }), RangeRules.ClockExcluded),
    };

    /// <summary>Each is one step inside a limit that a case above crosses.</summary>
    private static readonly Dictionary<string, byte[]> Faultless = new()
    {
        ["EDID 1.4"] = Bytes,
        ["EDID 1.3"] = Edid13,
        ["sRGB"] = Srgb,
        ["SPWG"] = Spwg,
        ["week 54"] = Bytes.Patch(0x10, 54),
        ["model year"] = Bytes.Patch(0x10, 0xFF),
        ["10 MHz"] = WithTiming(Mode with { PixelClockKhz = 10_000 }),
        ["9 mm larger"] = WithTiming(Mode, 349, 199),
        ["9 mm smaller"] = WithTiming(Mode, 331, 180),
        ["DMT mode"] = WithTiming(Dmt.Find(0x53).Value),
        ["13 characters"] = Text("ABCDEFGHIJKLM"u8),
        ["Dell revision"] = WithDescriptors(DescriptorEncoder.PanelIdentity("K2V59", 0x80, "ABC")),
        ["CVT code"] = CvtCode(0x28),
        ["tight range"] = Limits(new(60, 60, 67, 67, 150)),
        ["zero padding"] = [.. Bytes, .. new byte[128]],
        ["erased padding"] = [.. Bytes, .. Enumerable.Repeat((byte)0xFF, 200)],
        ["wrapped read"] = [.. Bytes, .. Bytes],
    };

    public static TheoryData<string> CaseNames => [.. Cases.Keys];

    public static TheoryData<string> FaultlessNames => [.. Faultless.Keys];

    private static byte[] Edid13 => Limits(Range, RangeFormula.DefaultGtf).Patch(0x13, 3, 0x80);

    private static byte[] Srgb => Bytes.Patch(0x18, 0x06, 0xEE, 0x91, 0xA3, 0x54, 0x4C, 0x99, 0x26, 0x0F, 0x50, 0x54);

    private static byte[] Spwg => Encode(
        Timing, Timing, DescriptorEncoder.PanelIdentity("AB123", 2, "154X3"),
        [0, 0, 0, 0xFE, 0, 1, 2, 3, 4, 5, 6, 7, 8, 2, 1, 10, 32, 32]);

    public static IEnumerable<Finding> Findings() => Cases.Values.Select(example => example.Edid)
        .Append([.. Bytes[..0x20], .. Bytes[0x1F..^1]])
        .SelectMany(edid => EdidOracle.Check(edid).Assessment.Findings);

    [Theory]
    [MemberData(nameof(CaseNames))]
    public void One_planted_fault_gives_exactly_its_finding(string name) =>
        PlantedFault.AssertFoundAlone(Cases[name]);

    [Theory]
    [MemberData(nameof(FaultlessNames))]
    public void What_the_standard_allows_gives_no_finding(string name) =>
        Assert.Empty(EdidOracle.Check(Faultless[name]).Assessment.Findings);

    private static byte[] Encode(params byte[][] descriptors) =>
        EdidEncoder.Encode(Description with { Descriptors = descriptors });

    private static byte[] Text(ReadOnlySpan<byte> field) => WithDescriptors([0, 0, 0, 0xFE, 0, .. field]);

    private static byte[] CvtCode(byte refresh) => WithDescriptors(DescriptorEncoder.CvtCodes(new CvtCode(0x7F, 0x1C, refresh)));

    private static byte[] Limits(RateRange range, RangeFormula formula = RangeFormula.LimitsOnly, params byte[] data) =>
        WithDescriptors(DescriptorEncoder.RangeLimits(range, formula, data)).Patch(0x18, 0x03);
}
