using System.Numerics;
using System.Runtime.CompilerServices;
using PanelCheck.Edid;

namespace PanelCheck.Oracles.Edid;

/// <summary>The preferred timing, and the modes that are named by a bit or a code.</summary>
internal static class ModeListRules
{
    private static readonly Rule Preferred = new(
        "edid-preferred-timing", Severity.Error, "The first descriptor is the preferred timing.",
        "Hosts start with that mode. Without it they guess among the others, which is a warning; with no mode at all, an error.",
        "E-EDID 1.4, 3.10.1");

    private static readonly Rule Standard = new(
        "edid-standard-timing", Severity.Warning, "Each standard timing is a usable mode, or 01 01.",
        "Hosts may turn other filler into a mode that the display cannot show.", "E-EDID 1.4, 3.9");

    private static readonly Rule Cvt = new(
        "edid-cvt-code", Severity.Warning, "CVT three-byte codes are well formed.",
        "Hosts skip a malformed code, or work out another mode than was meant.", "E-EDID 1.4, 3.10.3.8");

    public static readonly FaultKind NoMode = FaultKind.InBlock(
        Preferred, _ => "The first descriptor is no timing, and the EDID lists no other mode.");

    public static readonly FaultKind NoPreferred = FaultKind.InBlock(
        Preferred, _ => "The first descriptor is no timing, so there is no preferred mode.", Severity.Warning);

    public static readonly FaultKind PreferredUnflagged = FaultKind.InBlock(
        Preferred,
        _ => "The flag that makes the first timing the preferred one is clear; EDID 1.3 requires it.", Severity.Warning);

    public static readonly FaultKind WrongFiller = FaultKind.InBlock(
        Standard, at => new("An unused standard timing has the wrong filler.", "01 01", at.Hex));

    public static readonly FaultKind TooSmallForGtf = FaultKind.InBlock(
        Standard, at => $"The code {at.Hex} means {Mode(at)}, for which GTF leaves no room for a front porch.");

    public static readonly FaultKind OddHeight = FaultKind.Advice(
        Standard, at => $"The code {at.Hex} means {Mode(at)}; an odd height suggests that another mode was meant.");

    public static readonly FaultKind EmptyList = FaultKind.Advice(
        Standard, _ => "The standard timings descriptor lists no mode.");

    public static readonly FaultKind CvtVersion = FaultKind.InBlock(
        Cvt, at => new("The CVT codes descriptor has an unknown version.", "1", $"{at.Bytes[0]}"));

    public static readonly FaultKind CvtReserved = FaultKind.InBlock(
        Cvt, at => $"The CVT code {at.Hex} uses reserved bits or values.");

    public static readonly FaultKind CvtRate = FaultKind.InBlock(
        Cvt, at => $"The CVT code {at.Hex} prefers a refresh rate that it does not list as supported.");

    public static readonly FaultKind TooSmallForCvt = FaultKind.InBlock(
        Cvt, at => $"The CVT code {at.Hex} means a picture so small that CVT leaves no room for a porch or sync.");

    public static Rule[] All => [Preferred, Standard, Cvt];

    private static ReadOnlySpan<byte> NoCodes => [1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1];

    public static void Check(ref EdidScan scan, BaseBlock block)
    {
        NamedModeRates.AddTo(ref scan.Rates, block.EstablishedTimings);
        var codes = block.Bytes.Slice(BaseBlock.StandardTimingsOffset, 16);
        if (!codes.SequenceEqual(NoCodes))
        {
            CheckStandard(ref scan, codes, BaseBlock.StandardTimingsOffset);
        }
    }

    /// <summary>Runs once every block's modes are known.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void CheckPreferred(ref EdidScan scan, BaseBlock block)
    {
        if (!block.Descriptor(0).IsTiming && block.FirstTimingIsPreferred)
        {
            var noMode = scan.Rates.IsEmpty && scan.Edid.DeclaredBlockCount == 1;
            scan.Add(noMode ? NoMode : NoPreferred, BaseBlock.DescriptorOffset(0), Descriptor.Size);
        }
        else if (!block.Features.PreferredTimingBit && block.Revision == 3)
        {
            scan.Add(PreferredUnflagged, BaseBlock.FeaturesOffset);
        }
    }

    /// <param name="codes">Two bytes each; no block has room for 64.</param>
    public static void CheckStandard(ref EdidScan scan, ReadOnlySpan<byte> codes, int offset)
    {
        // Before EDID 1.3, some codes meant other modes than DMT's.
        var others = scan.Revision >= 3 ? NamedModeRates.AddTo(ref scan.Rates, codes) : (1UL << (codes.Length / 2)) - 1;
        for (var fillerNoted = false; others != 0; others &= others - 1)
        {
            var index = BitOperations.TrailingZeroCount(others);
            var code = new StandardTimings(codes, scan.Revision)[index];
            if (code.IsUsed)
            {
                CheckStandard(ref scan, code, offset + (2 * index));
            }
            else if (code.Code != StandardTiming.UnusedCode && !fillerNoted)
            {
                scan.Add(WrongFiller, offset + (2 * index), 2);
                fillerNoted = true;
            }
        }
    }

    public static void CheckCvt(ref EdidScan scan, CvtCodes codes, int offset)
    {
        if (codes.Version != 1)
        {
            scan.Add(CvtVersion, offset);
            return;
        }

        // The first code is required.
        for (var index = 0; index < CvtCodes.Count; index++)
        {
            if (index == 0 || codes[index].IsUsed)
            {
                CheckCvt(ref scan, codes[index], offset + 1 + (3 * index));
            }
        }
    }

    // Even a display that supports CVT must accept the GTF mode, since that is what an EDID 1.3 host sends.
    private static void CheckStandard(ref EdidScan scan, StandardTiming code, int offset)
    {
        if (scan.Revision < 3 && Dmt.Find(code.DmtId) is { } standard)
        {
            scan.Rates.Add(standard);
            return;
        }

        var timing = Gtf.Timing(code.Width, code.Height, code.RefreshHz);
        scan.Rates.Add(timing);

        // GTF came after EDID 1.1.
        if (timing.HFrontPorch <= 0 && code.Revision >= 2)
        {
            scan.Add(TooSmallForGtf, offset, 2);
        }

        if (code.Height % 2 != 0)
        {
            scan.Add(OddHeight, offset, 2);
        }
    }

    public static void CheckCvt(ref EdidScan scan, CvtCode code, int offset)
    {
        if (code.Lines == 0 || (code.Shape & 0x03) != 0 || (code.Refresh & 0x80) != 0)
        {
            scan.Add(CvtReserved, offset, 3);
        }

        if (!code.Supports(code.PreferredRate))
        {
            scan.Add(CvtRate, offset, 3);
        }

        var tooSmall = false;
        foreach (var rate in CvtCode.AllRates)
        {
            if (code.Supports(rate))
            {
                var timing = code.Timing(rate);
                scan.Rates.Add(timing);
                tooSmall |= timing is { HActive: 0 } or { HFrontPorch: <= 0 } or { HSync: 0 };
            }
        }

        if (tooSmall)
        {
            scan.Add(TooSmallForCvt, offset, 3);
        }
    }

    private static string Mode(FaultSite at)
    {
        var code = new StandardTimings(at.Bytes, at.Edid.Base.Revision)[0];
        return $"{code.Width}x{code.Height} at {code.RefreshHz} Hz";
    }
}
