using System.Runtime.CompilerServices;
using PanelCheck.Edid;

namespace PanelCheck.Oracles.Edid;

/// <summary>The rules of a spelt-out timing, in whichever block it stands.</summary>
internal static class DetailedTimingRules
{
    private const int LeastClockKhz = 10_000;

    private static readonly Rule Geometry = new(
        "edid-timing-geometry", Severity.Error, "A timing has a picture, sync pulses and porches, and they fit in its blanking.",
        "Hosts drop or alter a mode with no picture or sync, or whose sync runs past the blanking. A porch of 0 is a warning.",
        "E-EDID 1.4, 3.10.2");

    private static readonly Rule Clock = new(
        "edid-timing-clock", Severity.Warning, "A detailed timing's pixel clock is at least 10 MHz.",
        "A slower one is nearly always filler in an unused descriptor, which hosts may take for a mode.", "E-EDID 1.4, 3.10.2");

    private static readonly Rule Unusual = new(
        "edid-timing-unusual", Severity.Info, "A detailed timing has no borders, and no near miss of a standard mode.",
        "Hosts differ on how borders count, and may put the standard mode in the place of one that nearly matches it.",
        "E-EDID 1.4, 3.10.2 and 3.12");

    public static readonly FaultKind SlowClock = FaultKind.InBlock(Clock, at => new(
        "The pixel clock is too slow for a video link, so the descriptor is not judged as a mode.",
        "at least 10 MHz", $"{at.Actual / 1000m:0.##} MHz"));

    public static readonly FaultKind MissingPart = FaultKind.InBlock(
        Geometry, at => $"The timing's {PartNames[at.Expected]} is 0.");

    public static readonly FaultKind NegativePorch = FaultKind.InBlock(Geometry, at => new(
        $"The front porch and sync run past the blanking, which leaves a negative {PartNames[at.Expected]}.",
        "at least 1", $"{at.Actual}"));

    public static readonly FaultKind ZeroPorch = FaultKind.InBlock(
        Geometry, at => $"The timing's {PartNames[at.Expected]} is 0.", Severity.Warning);

    public static readonly FaultKind Borders = FaultKind.Advice(
        Unusual, at => $"The timing has borders of {at.Bytes[0]} pixels and {at.Bytes[1]} lines.");

    public static readonly FaultKind NearDmt = FaultKind.Advice(Unusual, at => new(
        $"The timing has the clock and totals of DMT mode 0x{at.Expected:X2}, but other porches or sync polarities.",
        Syncs(Dmt.Find(at.Expected).GetValueOrDefault()), Syncs(new DetailedTiming(at.Bytes).Timing)));

    public static Rule[] All => [Geometry, Clock, Unusual];

    private static string[] PartNames =>
    [
        "width", "horizontal sync", "height", "vertical sync",
        "horizontal front porch", "horizontal back porch", "vertical front porch", "vertical back porch",
    ];

    /// <summary>Checks an 18-byte timing, and adds it to what the scan knows of rates and sizes.</summary>
    /// <returns>Blank where it does not count as a mode.</returns>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static TimingSummary Check(ref EdidScan scan, DetailedTiming detailed, int offset)
    {
        // Most timings in an extension are standard ones, which need neither decoding nor checking.
        ref readonly var known = ref KnownRasters.Find(detailed);
        if (known.Syncs != KnownRasters.SyncsOf(detailed))
        {
            return CheckOwn(ref scan, detailed, known, offset);
        }

        scan.Rates.Add(known.Rates);
        CheckImage(ref scan, detailed, known.Summary.Width, known.Summary.Height, offset);
        return known.Summary;
    }

    /// <summary>Checks that each part of a line and of a frame has a length.</summary>
    public static void CheckGeometry(ref EdidScan scan, in EdidTiming timing, int offset, int length)
    {
        if (HasEmptyPart(timing.HActive, timing.HFrontPorch, timing.HSync, timing.HBackPorch)
            || HasEmptyPart(timing.VActive, timing.VFrontPorch, timing.VSync, timing.VBackPorch))
        {
            NoteEmptyParts(ref scan, timing, offset, length);
        }
    }

    private static TimingSummary CheckOwn(ref EdidScan scan, DetailedTiming timing, in KnownRaster near, int offset)
    {
        if (timing.PixelClockKhz < LeastClockKhz)
        {
            scan.Add(SlowClock, offset, 2, timing.PixelClockKhz);
            return default;
        }

        var (width, height) = (timing.HActive, timing.VActive);
        if (HasEmptyPart(width, timing.HFrontPorch, timing.HSync, timing.HBackPorch)
            || HasEmptyPart(height, timing.VFrontPorch, timing.VSync, timing.VBackPorch) || timing.Interlaced)
        {
            CheckUnusual(ref scan, timing, offset);
        }
        else
        {
            var looksSecondary = ModeRates.LooksSecondary(timing.HSyncPositive, timing.VSyncPositive, timing.VSync);
            scan.Rates.Add(
                new ModeRates(timing.PixelClockKhz, width + timing.HBlanking, height + timing.VBlanking, false, looksSecondary));
        }

        CheckImage(ref scan, timing, width, height, offset);
        if ((timing.HBorder | timing.VBorder) != 0)
        {
            scan.Add(Borders, offset + DetailedTiming.BorderOffset, 2);
        }
        else if (near.Summary.IsMode)
        {
            var (fault, number) = near.DmtId == 0 ? (CtaTimingRules.NearCode, near.Summary.Code) : (NearDmt, near.DmtId);
            scan.Add(fault, offset, Descriptor.Size, expected: number);
        }

        return new((ushort)width, (ushort)height, timing.Interlaced, Code: 0, IsMode: true);
    }

    // Kept apart, so that the usual timing is never spelt out in memory.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void CheckUnusual(ref EdidScan scan, DetailedTiming detailed, int offset)
    {
        var timing = detailed.Timing;
        CheckGeometry(ref scan, timing, offset, Descriptor.Size);
        scan.Rates.Add(timing);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void CheckImage(ref EdidScan scan, DetailedTiming timing, int pixels, int lines, int offset) =>
        SizeRules.CheckImage(
            ref scan, new(timing.WidthMm, timing.HeightMm), pixels, lines, offset + DetailedTiming.ImageSizeOffset);

    // A length under 1 sets the sign bit.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool HasEmptyPart(int active, int frontPorch, int sync, int backPorch) =>
        ((active - 1) | (frontPorch - 1) | (sync - 1) | (backPorch - 1)) < 0;

    private static void NoteEmptyParts(ref EdidScan scan, in EdidTiming timing, int offset, int length)
    {
        // In the order of PartNames. An interlaced field's front porch can be its half line alone.
        ReadOnlySpan<int> parts =
        [
            timing.HActive, timing.HSync, timing.VActive, timing.VSync,
            timing.HFrontPorch, timing.HBackPorch, timing.Interlaced ? 1 : timing.VFrontPorch, timing.VBackPorch,
        ];
        for (var part = 0; part < parts.Length; part++)
        {
            if (parts[part] <= 0)
            {
                scan.Add(part < 4 ? MissingPart : parts[part] < 0 ? NegativePorch : ZeroPorch, offset, length, parts[part], part);
            }
        }
    }

    public static string Syncs(EdidTiming t) =>
        $"front porch/sync/back porch {t.HFrontPorch}/{t.HSync}/{t.HBackPorch} {(t.HSyncPositive ? '+' : '-')}H, "
        + $"{t.VFrontPorch}/{t.VSync}/{t.VBackPorch} {(t.VSyncPositive ? '+' : '-')}V";
}
