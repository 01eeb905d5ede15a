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
    public static TimingSummary Check(ref EdidScan scan, DetailedTiming detailed, int offset)
    {
        var timing = detailed.Timing;
        if (timing.PixelClockKhz < LeastClockKhz)
        {
            scan.Add(SlowClock, offset, 2, timing.PixelClockKhz);
            return default;
        }

        CheckGeometry(ref scan, timing, offset, Descriptor.Size);
        scan.Rates.Add(timing);
        SizeRules.CheckImage(ref scan, new(detailed.WidthMm, detailed.HeightMm), timing, offset + DetailedTiming.ImageSizeOffset);
        if (timing.HBorder != 0 || timing.VBorder != 0)
        {
            scan.Add(Borders, offset + DetailedTiming.BorderOffset, 2);
        }
        else if (Vic.OfRaster(timing) is > 0 and var code)
        {
            if (Vic.Matches(code, timing))
            {
                return TimingSummary.Of(timing, code);
            }

            scan.Add(CtaTimingRules.NearCode, offset, Descriptor.Size, expected: code);
        }
        else if (Dmt.IdOfRaster(timing) is > 0 and var id && Dmt.Find(id) is { HBorder: 0 } standard && standard != timing)
        {
            scan.Add(NearDmt, offset, Descriptor.Size, expected: id);
        }

        return TimingSummary.Of(timing);
    }

    /// <summary>Checks that each part of a line and of a frame has a length.</summary>
    public static void CheckGeometry(ref EdidScan scan, in EdidTiming timing, int offset, int length)
    {
        // A length under 1 sets the sign bit.
        var lengths = (timing.HActive - 1) | (timing.HFrontPorch - 1) | (timing.HSync - 1) | (timing.HBackPorch - 1)
            | (timing.VActive - 1) | (timing.VFrontPorch - 1) | (timing.VSync - 1) | (timing.VBackPorch - 1);
        if (lengths < 0)
        {
            NoteEmptyParts(ref scan, timing, offset, length);
        }
    }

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
