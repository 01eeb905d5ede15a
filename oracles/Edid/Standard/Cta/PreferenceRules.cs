using PanelCheck.Edid;
using static PanelCheck.Oracles.Edid.CtaFaults;

namespace PanelCheck.Oracles.Edid;

/// <summary>Which mode the display would like: the first timing, the first video code, or a list that overrides both.</summary>
internal static class PreferenceRules
{
    private const int TooWideForDescriptor = 4096;

    private static readonly Rule Reference = new(
        "cta-format-reference", Severity.Warning, "A preferred or native format refers to a timing that exists.",
        "Hosts skip the entry, and choose another mode than the one that was meant.", "CTA-861-H, 7.5.12");

    private static readonly Rule Preference = new(
        "cta-preferred-mode", Severity.Info, "The first detailed timing and the first video code agree on the preferred mode.",
        "Computers start with the first timing, and video sources often with the first code.", "CTA-861-H, 7.2 and 7.5.12");

    public static readonly FaultKind Dangling = FaultKind.InBlock(
        Reference, at => $"The entry refers to {new ShortVideoReference(at.Bytes[0])}, which does not exist.");

    public static readonly FaultKind FirstCodeDiffers = FaultKind.Advice(Preference, at => new(
        "The first video code is another mode than the first detailed timing.",
        $"{at.Edid.Base.DetailedTiming(0).Timing}", Format(at.Actual)));

    public static readonly FaultKind NeedsPreferenceBlock = FaultKind.Advice(Preference, at =>
        $"{Format(at.Actual)} is first, but too large for a detailed timing; a format preference block would favour it.");

    public static readonly FaultKind NeedsNativeBlock = FaultKind.Advice(
        Preference, _ =>
            "A preferred format is too large for a detailed timing; a native resolution block would say that it is native.");

    public static readonly FaultKind NotCountedNative = FaultKind.Advice(
        Preference, _ => "The first detailed timing and the first video code agree, but byte 3 counts no timing as native.");

    public static Rule[] All => [Reference, Preference];

    public static void Check(ref EdidScan scan, ref CtaSurvey survey, in CtaDataBlock data)
    {
        var tooWide = false;
        for (var index = 0; index < data.Payload.Length; index++)
        {
            if (Resolve(ref scan, survey, data, index) is { } timing)
            {
                survey.Native.Prefer(TimingSummary.Of(timing));
                tooWide |= IsTooWide(TimingSummary.Of(timing));
            }
        }

        if (tooWide && !survey.Present.Contains(CtaDataBlockKind.NativeResolution))
        {
            scan.Add(NeedsNativeBlock, data);
        }
    }

    /// <summary>The timing that a byte of the payload refers to. Hosts are to ignore the reserved values.</summary>
    public static EdidTiming? Resolve(ref EdidScan scan, in CtaSurvey survey, in CtaDataBlock data, int index)
    {
        var reference = new ShortVideoReference(data.Payload[index]);
        var timing = new CtaView(scan.Edid).Resolve(reference);
        if (timing is null && reference.Target != ReferenceTarget.Reserved)
        {
            scan.Add(Dangling, data.PayloadOffset + index);
        }
        else if (timing is { } named && reference.Target == ReferenceTarget.VideoCode
            && !survey.Codes420.Contains(reference.Number))
        {
            // No video data block need list it.
            scan.Rates.Add(named);
        }

        return timing;
    }

    public static void CheckFirstCode(ref EdidScan scan, ref CtaSurvey survey)
    {
        if (survey.FirstCodeOffset == 0)
        {
            return;
        }

        var code = new ShortVideoDescriptor(scan.Edid.Bytes[survey.FirstCodeOffset]).Code;
        var timing = VideoCodeRules.Summary(code);
        survey.Native.Prefer(timing);
        if (!scan.BaseTimings[0].IsMode)
        {
            return;
        }

        var overridden = survey.Present.Contains(CtaDataBlockKind.FormatPreference);
        var fault = timing.Code == scan.BaseTimings[0].Code
            ? overridden || survey.NativeTimingCount > 0 ? null : NotCountedNative
            : !IsTooWide(timing) ? FirstCodeDiffers : overridden ? null : NeedsPreferenceBlock;
        if (fault is not null)
        {
            scan.Add(fault, survey.FirstCodeOffset, 1, code);
        }
    }

    private static bool IsTooWide(TimingSummary timing) => Math.Max(timing.Width, timing.Height) >= TooWideForDescriptor;
}
