using System.Runtime.CompilerServices;
using PanelCheck.Edid;
using static PanelCheck.Oracles.Edid.CtaFaults;

namespace PanelCheck.Oracles.Edid;

/// <summary>Modes that are named by a code: video data blocks and video format data blocks.</summary>
internal static class VideoCodeRules
{
    private static readonly Rule Codes = new(
        "cta-video-code", Severity.Warning, "Each video code is an assigned one, and is listed once.",
        "Hosts skip an unknown or repeated code, so the mode that was meant may be missing.", "CTA-861-H, 7.5.1");

    private static readonly Rule Fallback = new(
        "cta-fallback-mode", Severity.Warning, "The display lists 640x480 at 60 Hz.",
        "640x480 is the one mode that every source may send without reading the EDID.", "CTA-861-H, 3.1");

    private static readonly Rule Formats = new(
        "cta-video-format", Severity.Warning,
        "A video format descriptor names an assigned resolution, at rates that have no VIC.",
        "A format that has a VIC must be listed by it, since its timing is not the one that the formula gives.", "CTA-861.6");

    public static readonly FaultKind Unassigned = FaultKind.InBlock(Codes, at => $"VIC {at.Actual} is not assigned.");

    public static readonly FaultKind Repeated = FaultKind.InBlock(Codes, at => $"{Format(at.Actual)} is listed more than once.");

    public static readonly FaultKind Sorted = FaultKind.Advice(Codes, at =>
        $"The codes are in numerical order, not in order of preference, which puts {Format(at.Actual)} first.");

    public static readonly FaultKind NoFallback = FaultKind.InBlock(
        Fallback, _ => "Neither the established timings nor VIC 1 list 640x480 at 60 Hz.");

    public static readonly FaultKind UnassignedResolution = ReservedCode(Formats, "A video format's resolution");

    public static readonly FaultKind FormatReserved = ReservedBits(Formats, "A video format descriptor");

    public static readonly FaultKind FormatHasCode = FaultKind.InBlock(
        Formats, at => $"A video format descriptor names a format that must be listed as {Format(at.Actual)}.");

    // Worked out once, so that a code costs the scan no division.
    private static readonly ModeRates[] Rates =
        Lookup.Of(256, code => Vic.Find(code) is { } mode ? new ModeRates(mode) : default);

    private static readonly TimingSummary[] Summaries =
        Lookup.Of(256, code => Vic.Find(code) is { } mode ? TimingSummary.Of(mode, Vic.OfRaster(mode)) : default);

    public static Rule[] All => [Codes, Fallback, Formats];

    public static TimingSummary Summary(int code) => Summaries[code];

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void Gather(ref EdidScan scan, ref CtaSurvey survey, in CtaDataBlock data)
    {
        var payload = data.Payload;
        var (envelope, rates, offset) = (scan.Rates, Rates, data.PayloadOffset);
        var (last, descents) = (0, 0);
        foreach (var value in payload)
        {
            var descriptor = new ShortVideoDescriptor(value);
            if (Admit(ref scan, ref survey, ref survey.Codes, descriptor, offset))
            {
                envelope.Add(rates[descriptor.Code]);
                descents |= descriptor.Code - last;
                last = descriptor.Code;
                if (survey.FirstCodeOffset == 0)
                {
                    survey.FirstCodeOffset = offset;
                }
            }

            offset++;
        }

        scan.Rates = envelope;
        survey.CodeCount += payload.Length;
        if (descents >= 0 && last > 4 && new ShortVideoDescriptor(payload[0]).Code is >= 1 and <= 4 and var first)
        {
            scan.Add(Sorted, data, first);
        }
    }

    /// <summary>Adds a descriptor's code to a list.</summary>
    /// <returns>Whether it names a format.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Admit(
        ref EdidScan scan, ref CtaSurvey survey, ref CodeSet listed, ShortVideoDescriptor descriptor, int offset)
    {
        if (descriptor.IsFiller)
        {
            return false;
        }

        var code = descriptor.Code;
        if (!listed.Add(code))
        {
            scan.Add(Repeated, offset, 1, code);
        }

        if (!Vic.IsDefined(code))
        {
            scan.Add(Unassigned, offset, 1, code);
            return false;
        }

        if (descriptor.IsNative)
        {
            survey.Native.Add(Summary(code));
        }

        return true;
    }

    public static void CheckFallback(ref EdidScan scan, in CtaSurvey survey, int block)
    {
        const int establishedVga = 0x20;
        if (!survey.Codes.Contains(1) && (scan.Edid.Bytes[BaseBlock.EstablishedTimingsOffset] & establishedVga) == 0)
        {
            scan.Add(NoFallback, block, CtaBlock.HeaderSize);
        }
    }

    public static void CheckFormats(ref EdidScan scan, in CtaDataBlock data)
    {
        var formats = new VideoFormats(data.Payload);
        if (1 + (formats.Count * formats.EntrySize) != data.Payload.Length)
        {
            scan.Add(DataBlockRules.WrongLength, data);
            return;
        }

        for (int index = 0, at = 1; index < formats.Count; index++, at += formats.EntrySize)
        {
            scan.CheckReserved(FormatReserved, data, at + 2, formats.EntrySize > 2 ? 0xFE : 0);
            scan.CheckReserved(FormatReserved, data, at + 3, formats.EntrySize > 3 ? 0xFF : 0);
            CheckFormat(ref scan, formats[index], data.PayloadOffset + at);
        }
    }

    private static void CheckFormat(ref EdidScan scan, VideoFormat format, int offset)
    {
        if (!format.IsDefined)
        {
            scan.Add(UnassignedResolution, offset, 1, format.ResolutionId);
        }

        foreach (var rate in VideoFormat.AllRates)
        {
            if (format.Timing(rate) is not { } timing)
            {
                continue;
            }

            scan.Rates.Add(timing);
            if (format.CodeAt(rate) is > 0 and var code)
            {
                scan.Add(FormatHasCode, offset, format.Bytes.Length, code);
            }
        }
    }
}
