using PanelCheck.Edid;
using PanelCheck.Oracles.Edid;

namespace PanelCheck.Tests.Edid;

/// <summary>edid-decode's messages about block 0. Each exception is explained in docs/edid-conformance.md.</summary>
internal static class BasePeerFaults
{
    /// <summary>The messages that an 18-byte timing can get in any block.</summary>
    public static PeerFault[] Timing =>
    [
        new("Pixelclock <", DetailedTimingRules.SlowClock),
        new("0 values in", [DetailedTimingRules.MissingPart, .. NoPorch]),
        new("or negative", NoPorch),
        new("non-zero borders", DetailedTimingRules.Borders),
        new("identical to DMT", DetailedTimingRules.NearDmt),
        new("not identical to VIC", CtaTimingRules.NearCode),
        new("identical to VIC", CtaTimingRules.CodeUnlisted),
        new("image size is not set", SizeRules.ImageMissing, SizeRules.ImageTooLarge),
        new("mm vs display size", SizeRules.ImageTooLarge, SizeRules.ImageTooSmall, SizeRules.ImageMissing),
        new("Dubious image size", SizeRules.TinyImage),
        new("picture AR", SizeRules.PixelsNotSquare),
    ];

    public static PeerComparison Comparison { get; } =
        new([.. Timing, .. Fields, .. Descriptors, .. Whole], EdidOracle.Rules.Rules, (_, block) => block == 0, "Base EDID:");

    private static FaultKind[] NoPorch =>
        [DetailedTimingRules.ZeroPorch, DetailedTimingRules.NegativePorch, ModeListRules.TooSmallForGtf,
            ModeListRules.TooSmallForCvt];

    private static PeerFault[] Fields =>
    [
        new("Invalid checksum", StructureRules.WrongChecksum),
        new("major version", IdentityRules.UnknownVersion),
        new("minor version", IdentityRules.UnknownRevision),
        new("is deprecated, do", IdentityRules.OldRevision),
        new("name field", IdentityRules.NotLetters),
        new("no CTA-861 Product", ProductRules.NoInformation),
        new("set to CID"),
        new("be set to 0", IdentityRules.PlaceholderNumber),
        new("dummy values", IdentityRules.PlaceholderText),
        new("week", IdentityRules.ImpossibleWeek),
        new("the future", IdentityRules.FutureYear),
        new("Bit Depth", DisplayRules.ReservedDepth),
        new("Interface Standard", DisplayRules.ReservedInterface, DisplayRules.ReservedInputBits),
        new("Dubious maximum", SizeRules.TinyScreen),
        new("chromaticities do not", DisplayRules.SrgbClaimed),
        new("match sRGB", DisplayRules.SrgbUnclaimed),
        new("gamma !=", DisplayRules.SrgbGamma),
        new("1.3 requires that", ModeListRules.PreferredUnflagged),
        new("Missing preferred", ModeListRules.NoPreferred, ModeListRules.NoMode),
        new("0x0101 as", ModeListRules.WrongFiller),
        new("odd vertical", ModeListRules.OddHeight),
    ];

    public static PeerFault[] Descriptors =>
    [
        new("ordering", DescriptorRules.LateTiming),
        new("nonzero (", DescriptorRules.ReservedByte),
        new("other than detailed", DescriptorRules.TooNew),
        new("Not allowed for", DescriptorRules.TooNew),
        new("all zeroes", DescriptorRules.AllZeros),
        new("Dummy block", DescriptorRules.DummyWithData),
        new("Unknown Type", DescriptorRules.ReservedTag),
        new("EPI Descriptor", DescriptorRules.EpiReserved),
        new("trailing data", DescriptorRules.SpwgEnding),
        new("P/N length", DescriptorRules.SpwgPartNumber),
        new("Missing Display Product", DescriptorRules.NoName, DescriptorRules.Nameless) { MayLack = IsNamedInText },
        new("Missing Display Range", DescriptorRules.NoRangeLimits),
        new("without any timings", ModeListRules.EmptyList),
        new("Invalid version number", ModeListRules.CvtVersion),
        new("vertical rates", ModeListRules.CvtRate),
        new("preferred CVT", ModeListRules.CvtRate),
        new("CVT byte", ModeListRules.CvtReserved),
        new("Empty string", TextRules.Empty) { MayLack = HasSerialInExtension },
        new("spaces before newline", TextRules.TrailingSpace),
        new("No newline", TextRules.NoLineFeed),
        new("byte at position", TextRules.WrongTerminator),
        new("Non-space", TextRules.WrongPadding),
        new("Non-ASCII", TextRules.NotAscii) { MayLack = IsDell },
        new("Min vertical", RangeRules.RefreshReversed),
        new("Min horizontal", RangeRules.LineRateReversed),
        new("max dotclock", RangeRules.NoClock),
        new("range class", RangeRules.ReservedFormula),
        new("' is not allowed", RangeRules.FormulaTooNew),
        new("continuous", RangeRules.NotContinuous),
        new("GTF support is", RangeRules.GtfSuperseded) { MayLack = edid => edid.Report.Contains("not support continuous") },
        new("Byte 11", RangeRules.WrongFiller),
        new("Bytes 12-17", RangeRules.WrongFiller),
        new("Zeroed Secondary", RangeRules.EmptyCurve),
        new("Reserved bits of byte", RangeRules.CvtReserved),
        new("preferred aspect", RangeRules.CvtReserved),
        new("corrects dotclock", RangeRules.CvtLargeReduction),
        new("preferred refresh", RangeRules.CvtNoRefresh),
    ];

    // An extension's modes and sizes count here too.
    private static PeerFault[] Whole =>
    [
        new("Multiple Display Product", IdentityRules.SecondSerial),
        new("larger than the display", SizeRules.LargestExceedsDisplay, SizeRules.ImageTooLarge),
        new("not specified anywhere", SizeRules.DisplaySizeMissing),
        new("out of range", RangeRules.RefreshExcluded, RangeRules.LineRateExcluded, RangeRules.ClockExcluded),
        new("Second GTF", RangeRules.CurveOverlapsMode),
        new("extension block(s)", StructureRules.CutShort, StructureRules.UndeclaredBlock),
        new("Block Map", BlockMapRules.Missing, BlockMapRules.Unmapped),
    ];

    /// <summary>edid-decode charges block 0 with the faults of a serial number that stands in an extension.</summary>
    public static bool HasSerialInExtension(FieldEdid edid) =>
        edid.Bytes.AsSpan(EdidBlock.Size).IndexOf((ReadOnlySpan<byte>)[0, 0, 0, 0xFF, 0]) >= 0;

    private static bool IsDell(FieldEdid edid) => new BaseBlock(edid.Bytes).Find(DescriptorKind.DellIdentity) >= 0;

    private static bool IsNamedInText(FieldEdid edid) => new BaseBlock(edid.Bytes).Revision >= 4
        && (edid.Report.Contains("Alphanumeric Data String") || edid.Report.Contains("SPWG"));
}
