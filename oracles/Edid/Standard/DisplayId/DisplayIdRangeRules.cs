using PanelCheck.Edid;

namespace PanelCheck.Oracles.Edid;

/// <summary>DisplayID's range limits and adaptive sync.</summary>
internal static class DisplayIdRangeRules
{
    public static readonly Rule Rule = new(
        "displayid-range", Severity.Error, "No minimum of a range is above its maximum, and adaptive sync uses defined codes.",
        "Hosts vary the refresh rate within these limits, and cannot with an empty range. The rest are warnings.",
        "DisplayID 1.3, 4.5; DisplayID 2.0, 4.4; DisplayID 2.1, Adaptive-Sync");

    public static readonly FaultKind ClockReversed = FaultKind.InBlock(Rule, at => Reversed("pixel clock", "kHz", at));

    public static readonly FaultKind RefreshReversed = FaultKind.InBlock(Rule, at => Reversed("refresh rate", "Hz", at));

    public static readonly FaultKind LineRateReversed =
        FaultKind.InBlock(Rule, at => Reversed("line rate", "kHz", at), Severity.Warning);

    public static readonly FaultKind ReservedModes = FaultKind.InBlock(
        Rule, at => new("The kind of adaptive sync has a reserved code.", "0 or 1", $"{at.Actual}"), Severity.Warning);

    public static readonly FaultKind PartialRange = FaultKind.InBlock(
        Rule, at => $"The adaptive sync data block's {at.Bytes[2]} bytes are not a whole number of {at.Actual}-byte ranges.",
        Severity.Warning);

    public static void CheckLimits(ref EdidScan scan, DisplayIdDataBlock data)
    {
        var range = new DisplayIdRange(data);
        CheckOrder(ref scan, ClockReversed, range.PixelClockKhz, data.PayloadOffset, 6);
        CheckOrder(ref scan, LineRateReversed, range.LineRateKhz.GetValueOrDefault(), data.PayloadOffset + 6, 2);
        CheckOrder(ref scan, RefreshReversed, range.RefreshHz, data.PayloadOffset + range.RefreshIndex, 2);
    }

    public static void CheckAdaptiveSync(ref EdidScan scan, DisplayIdDataBlock data)
    {
        var ranges = new AdaptiveSyncRanges(data);
        if (data.Payload.Length % ranges.EntrySize != 0)
        {
            DisplayIdBlockRules.Add(ref scan, PartialRange, data, ranges.EntrySize);
        }

        for (int index = 0, offset = data.PayloadOffset; index < ranges.Count; index++, offset += ranges.EntrySize)
        {
            if (ranges[index].Modes > 1)
            {
                scan.Add(ReservedModes, offset, actual: ranges[index].Modes);
            }

            CheckOrder(ref scan, RefreshReversed, ranges[index].RefreshHz, offset + 2, 3);
        }
    }

    private static void CheckOrder(ref EdidScan scan, FaultKind kind, (int Min, int Max) range, int offset, int length)
    {
        if (range.Min > range.Max)
        {
            scan.Add(kind, offset, length, range.Min, range.Max);
        }
    }

    private static Wording Reversed(string name, string unit, FaultSite at) =>
        new($"The minimum {name} is above the maximum.", $"at most {at.Expected} {unit}", $"{at.Actual} {unit}");
}
