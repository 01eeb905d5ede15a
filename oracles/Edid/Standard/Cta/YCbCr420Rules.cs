using System.Numerics;
using PanelCheck.Edid;
using static PanelCheck.Oracles.Edid.CtaFaults;

namespace PanelCheck.Oracles.Edid;

/// <summary>The formats that need 4:2:0 sampling, and those that allow it.</summary>
internal static class YCbCr420Rules
{
    private const int LeastClockKhz = 590_000;

    private static readonly Rule Sampling = new(
        "cta-ycbcr420", Severity.Warning,
        "A format needs 4:2:0 sampling or allows it, not both, and the map marks listed formats.",
        "A host may send full sampling that the display cannot take, or never offer the mode.", "CTA-861-H, 7.5.10 and 7.5.11");

    public static readonly FaultKind AlsoRegular = FaultKind.InBlock(
        Sampling, at => $"{Format(at.Actual)} is listed as 4:2:0 only, and also in a video data block.");

    public static readonly FaultKind MappedButOnly = FaultKind.InBlock(
        Sampling, at => $"The map marks {Format(at.Actual)} as allowing 4:2:0, but it is listed as 4:2:0 only.");

    public static readonly FaultKind EmptyMap = FaultKind.InBlock(Sampling, _ => "The 4:2:0 capability map marks no format.");

    public static readonly FaultKind MapTooLong = FaultKind.InBlock(
        Sampling, at => $"The 4:2:0 capability map marks video code number {at.Actual}, but only {at.Expected} are listed.");

    public static readonly FaultKind SlowFormat = FaultKind.Advice(
        Sampling, at => $"{Format(at.Actual)} is offered in 4:2:0, which HDMI 2.1 keeps for pixel clocks of 590 MHz and more.");

    public static Rule[] All => [Sampling];

    public static void Gather(ref EdidScan scan, ref CtaSurvey survey, in CtaDataBlock data)
    {
        var offset = data.PayloadOffset;
        foreach (var value in data.Payload)
        {
            VideoCodeRules.Admit(ref scan, ref survey, ref survey.Codes420, new(value), offset++);
        }
    }

    public static void CheckCodes(ref EdidScan scan, in CtaSurvey survey, in CtaDataBlock data)
    {
        var slow = 0;
        for (var index = 0; index < data.Payload.Length; index++)
        {
            var code = new ShortVideoDescriptor(data.Payload[index]).Code;
            AddFormat(ref scan, code, ref slow);
            if (survey.Codes.Contains(code))
            {
                scan.Add(AlsoRegular, data.PayloadOffset + index, 1, code);
            }
        }

        NoteSlow(ref scan, data, slow);
    }

    /// <summary>A map of no bytes stands for every code.</summary>
    public static void CheckMap(ref EdidScan scan, in CtaSurvey survey, in CtaDataBlock data)
    {
        var codes = new CtaView(scan.Edid).VideoCodes(stackalloc byte[CtaView.MostIndexedCodes]);
        var (highest, slow) = (-1, 0);
        for (var index = 0; index < data.Payload.Length; index++)
        {
            for (int bits = data.Payload[index]; bits != 0; bits &= bits - 1)
            {
                highest = (8 * index) + BitOperations.TrailingZeroCount(bits);
                var code = highest < codes.Length ? codes[highest] : 0;
                AddFormat(ref scan, code, ref slow);
                if (survey.Codes420.Contains(code))
                {
                    scan.Add(MappedButOnly, data.PayloadOffset + index, 1, code);
                }
            }
        }

        NoteSlow(ref scan, data, slow);
        if (highest >= survey.CodeCount || (highest < 0 && !data.Payload.IsEmpty))
        {
            scan.Add(highest < 0 ? EmptyMap : MapTooLong, data, highest + 1, survey.CodeCount);
        }
    }

    // Two pixels travel in each clock. Displays write their range limits as if that halved the line rate too.
    private static void AddFormat(ref EdidScan scan, int code, ref int slow)
    {
        if (Vic.Find(code) is { } timing)
        {
            scan.Rates.Add(new ModeRates(timing.RefreshHz, timing.LineRateHz / 2, timing.PixelClockKhz / 2));
            slow = slow == 0 && timing.PixelClockKhz < LeastClockKhz ? code : slow;
        }
    }

    private static void NoteSlow(ref EdidScan scan, in CtaDataBlock data, int code)
    {
        if (code != 0)
        {
            scan.Add(SlowFormat, data, code);
        }
    }
}
