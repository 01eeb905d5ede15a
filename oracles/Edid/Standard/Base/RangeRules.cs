using System.Runtime.CompilerServices;
using PanelCheck.Edid;

namespace PanelCheck.Oracles.Edid;

/// <summary>The range limits descriptor, and every block's modes against it.</summary>
internal static class RangeRules
{
    private const string Clause = "E-EDID 1.4, 3.10.3.3";

    private static readonly Rule Limits = new(
        "edid-range-limits", Severity.Error, "The range limits admit some rate, and state the highest pixel clock.",
        "Hosts filter modes and set variable refresh by these limits. A missing pixel clock is a warning.", Clause);

    private static readonly Rule Formula = new(
        "edid-range-formula", Severity.Warning,
        "The range limits name a timing formula that the EDID allows, with well-formed data.",
        "Hosts use the formula to offer modes that are not listed. The listed ones are not affected.", Clause);

    private static readonly Rule Coverage = new(
        "edid-range-excludes-mode", Severity.Warning, "Every listed mode lies within the range limits.",
        "A host that filters by the limits drops the mode; most trust the list.", Clause);

    public static readonly FaultKind RefreshReversed = FaultKind.InBlock(
        Limits, at => $"The lowest refresh rate, {at.Actual} Hz, is above the highest, {at.Expected} Hz.");

    public static readonly FaultKind LineRateReversed = FaultKind.InBlock(
        Limits, at => $"The lowest line rate, {at.Actual} kHz, is above the highest, {at.Expected} kHz.");

    public static readonly FaultKind NoClock = FaultKind.InBlock(
        Limits, _ => "The highest pixel clock is 0; EDID 1.4 requires one.", Severity.Warning);

    public static readonly FaultKind ReservedFormula = FaultKind.InBlock(
        Formula, at => new("The timing formula has a reserved code.", "0x00, 0x01, 0x02 or 0x04", $"0x{at.Hex}"));

    public static readonly FaultKind FormulaTooNew = FaultKind.InBlock(
        Formula, at => $"The range limits say {(at.Bytes[0] == 1 ? "'no formula'" : "CVT")}, which {at.Version} does not have.");

    public static readonly FaultKind NotContinuous = FaultKind.InBlock(Formula, at =>
        $"The range limits offer {(at.Bytes[0] == 4 ? "CVT" : "GTF")} modes, but the continuous frequency flag is clear.");

    public static readonly FaultKind GtfSuperseded = FaultKind.Advice(
        Formula, _ => "The range limits offer GTF; EDID 1.4 favours CVT.");

    public static readonly FaultKind WrongFiller = FaultKind.InBlock(Formula, at => new(
        "Unused bytes of the range limits have the wrong filler.", at.Bytes.Length == 1 ? "00" : "0A 20 20 20 20 20 20", at.Hex));

    public static readonly FaultKind EmptyCurve = FaultKind.InBlock(Formula, _ => "The secondary GTF curve is all zeros.");

    public static readonly FaultKind CurveOverlapsMode = FaultKind.AcrossBlocks(Formula, at => new(
        "A listed mode has the sync signature of the secondary GTF curve, at a line rate where that curve applies.",
        $"under {at.Expected} kHz", $"{at.Actual} kHz"));

    public static readonly FaultKind CvtReserved = FaultKind.InBlock(
        Formula, at => new("The CVT data uses reserved bits or a reserved aspect ratio.", Actual: at.Hex));

    public static readonly FaultKind CvtLargeReduction = FaultKind.Advice(
        Formula,
        at => $"The CVT data takes {at.Actual / 1000m:0.##} MHz off a pixel clock that was rounded up by less than 10 MHz.");

    public static readonly FaultKind CvtNoRefresh = FaultKind.Advice(Formula, _ => "The CVT data has no preferred refresh rate.");

    public static readonly FaultKind RefreshExcluded = Excluded("refresh rate", "Hz", timing => timing.RefreshHz * 1000);

    public static readonly FaultKind LineRateExcluded = Excluded("line rate", "kHz", timing => timing.LineRateHz);

    public static readonly FaultKind ClockExcluded = Excluded("pixel clock", "MHz", timing => timing.PixelClockKhz);

    public static Rule[] All => [Limits, Formula, Coverage];

    public static void Check(ref EdidScan scan, Descriptor descriptor, int offset)
    {
        var range = descriptor.RangeLimits(scan.Revision);
        if (range.MinRefreshHz > range.MaxRefreshHz)
        {
            scan.Add(RefreshReversed, offset + 5, 2, range.MinRefreshHz, range.MaxRefreshHz);
        }

        if (range.MinLineRateKhz > range.MaxLineRateKhz)
        {
            scan.Add(LineRateReversed, offset + 7, 2, range.MinLineRateKhz, range.MaxLineRateKhz);
        }

        if (range.MaxPixelClockMhz == 0 && scan.Revision >= 4)
        {
            scan.Add(NoClock, offset + 9);
        }

        CheckFormula(ref scan, range.Formula, offset + RangeLimits.FormulaOffset);
        if (range.Formula is RangeFormula.Cvt or RangeFormula.SecondaryGtf)
        {
            CheckFormulaData(ref scan, descriptor, offset);
        }
        else if (!descriptor.Bytes[11..].SequenceEqual("\n      "u8))
        {
            scan.Add(WrongFiller, offset + 11, 7);
        }
    }

    /// <summary>Runs once every block's modes are known.</summary>
    public static void CheckModes(ref EdidScan scan, BaseBlock block, int slot)
    {
        if (slot < 0 || scan.Rates.IsEmpty)
        {
            return;
        }

        var range = block.Descriptor(slot).RangeLimits(scan.Revision);
        var offset = BaseBlock.DescriptorOffset(slot);
        var (low, high) = (scan.Rates.Lowest, scan.Rates.Highest);
        CheckRate(
            ref scan, RefreshExcluded, offset + 5, low.RefreshHz * 1000, high.RefreshHz * 1000,
            range.MinRefreshHz, range.MaxRefreshHz);
        CheckRate(
            ref scan, LineRateExcluded, offset + 7, low.LineRateHz, high.LineRateHz, range.MinLineRateKhz, range.MaxLineRateKhz);
        if (range.MaxPixelClockMhz != 0 && high.PixelClockKhz > range.MaxPixelClockMhz * 1000)
        {
            scan.Add(ClockExcluded, offset + 9, 1, (int)high.PixelClockKhz, range.MaxPixelClockMhz);
        }

        if (range.Formula == RangeFormula.SecondaryGtf)
        {
            CheckCurve(ref scan, block.Descriptor(slot), offset);
        }
    }

    private static void CheckCurve(ref EdidScan scan, Descriptor descriptor, int offset)
    {
        var (curve, lookalike) = (descriptor.RangeLimits(scan.Revision).SecondaryCurve, scan.Rates.Highest.SecondaryLookalikeHz);
        if (curve != default && lookalike > 0 && lookalike >= curve.StartKhz * 1000)
        {
            scan.Add(CurveOverlapsMode, offset + 12, 1, (int)(lookalike / 1000), curve.StartKhz);
        }
    }

    /// <summary>The rates are in thousandths of the limits' unit. The limits are rounded, so half a unit is let pass.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void CheckRate(ref EdidScan scan, FaultKind kind, int offset, float low, float high, int min, int max)
    {
        if (low + 500 < min * 1000)
        {
            scan.Add(kind, offset, 1, (int)low, min);
        }

        // Before EDID 1.4, 255 is the most that a faster display can say.
        if (high - 500 >= max * 1000 && max != 0 && (max != 255 || scan.Revision >= 4))
        {
            scan.Add(kind, offset + 1, 1, (int)high, max);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void CheckFormula(ref EdidScan scan, RangeFormula formula, int offset)
    {
        var isGtf = formula is RangeFormula.DefaultGtf or RangeFormula.SecondaryGtf;
        if (!isGtf && formula is not (RangeFormula.LimitsOnly or RangeFormula.Cvt))
        {
            scan.Add(ReservedFormula, offset);
        }
        else if (scan.Revision < 4)
        {
            if (!isGtf)
            {
                scan.Add(FormulaTooNew, offset);
            }
        }
        else if (formula != RangeFormula.LimitsOnly && !scan.Base.Features.IsContinuousFrequency)
        {
            scan.Add(NotContinuous, offset);
        }
        else if (isGtf)
        {
            scan.Add(GtfSuperseded, offset);
        }
    }

    private static void CheckFormulaData(ref EdidScan scan, Descriptor descriptor, int offset)
    {
        var range = descriptor.RangeLimits(scan.Revision);
        var bytes = descriptor.Bytes;
        if (range.Formula == RangeFormula.Cvt)
        {
            CheckCvt(ref scan, range.Cvt, bytes, offset);
        }
        else
        {
            if (bytes[11] != 0)
            {
                scan.Add(WrongFiller, offset + 11);
            }

            if (range.SecondaryCurve == default)
            {
                scan.Add(EmptyCurve, offset + 12, 6);
            }
        }
    }

    private static void CheckCvt(ref EdidScan scan, CvtSupport cvt, ReadOnlySpan<byte> bytes, int offset)
    {
        if (cvt.ClockReductionKhz >= 10_000)
        {
            scan.Add(CvtLargeReduction, offset + 12, 1, cvt.ClockReductionKhz);
        }

        if (((bytes[14] & 0x07) | (bytes[15] & 0x07) | (bytes[16] & 0x0F)) != 0
            || cvt.PreferredAspectRatio == CvtAspectRatios.None)
        {
            scan.Add(CvtReserved, offset + 14, 3);
        }

        if (cvt.PreferredRefreshHz == 0)
        {
            scan.Add(CvtNoRefresh, offset + 17);
        }
    }

    // The scan keeps only the extremes, so the mode behind one is looked up when it is shown.
    private static FaultKind Excluded(string rate, string unit, Func<EdidTiming, double> thousandths) => FaultKind.Advice(
        Coverage,
        at =>
        {
            var actual = at.Actual;
            var mode = EdidInventory.Of(at.Edid.Bytes).Timings
                .FirstOrDefault(mode => Math.Abs(thousandths(mode.Timing) - actual) < 2);
            var above = actual > at.Expected * 1000;
            return new(
                $"The {rate} of {mode?.Timing.ToString() ?? "a listed mode"} is {(above ? "above" : "below")} the range limits.",
                $"at {(above ? "most" : "least")} {at.Expected} {unit}", $"{actual / 1000m:0.##} {unit}");
        },
        Severity.Warning);
}
