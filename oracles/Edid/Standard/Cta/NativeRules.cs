using System.Runtime.CompilerServices;
using PanelCheck.Edid;
using static PanelCheck.Oracles.Edid.ScanResolutions;

namespace PanelCheck.Oracles.Edid;

/// <summary>
/// The native and preferred resolutions of one kind of scan, packed so that the taller, then the wider, is greater.
/// </summary>
internal struct ScanResolutions
{
    public int Native;

    /// <summary>A native resolution other than <see cref="Native"/>, or 0.</summary>
    public int Rival;
    public int NativeCount;
    public int LargestPreferred;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Pack(int width, int height) => (Math.Min(height, short.MaxValue) << 16) | Math.Min(width, ushort.MaxValue);

    public static string Unpack(int resolution) => $"{resolution & 0xFFFF}x{resolution >> 16}";
}

internal struct NativeSurvey
{
    public ScanResolutions Progressive;
    public ScanResolutions Interlaced;

    /// <summary>That of a native resolution data block, or 0.</summary>
    public int Stated;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(TimingSummary timing)
    {
        ref var scan = ref timing.Interlaced ? ref Interlaced : ref Progressive;
        var resolution = ScanResolutions.Pack(timing.Width, timing.Height);
        if (scan.NativeCount++ == 0)
        {
            scan.Native = resolution;
        }
        else if (resolution != scan.Native)
        {
            scan.Rival = resolution;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Prefer(TimingSummary timing)
    {
        ref var scan = ref timing.Interlaced ? ref Interlaced : ref Progressive;
        scan.LargestPreferred = Math.Max(scan.LargestPreferred, ScanResolutions.Pack(timing.Width, timing.Height));
    }
}

/// <summary>The timings and codes that are marked as native, and the data block that states the native resolution.</summary>
internal static class NativeRules
{
    private const int LargestBaseSizeTenthsMm = 25_500;

    private static readonly Rule Native = new(
        "cta-native-mode", Severity.Warning, "The modes that are marked as native exist, and have one resolution.",
        "A panel has one grid of pixels. A source that picks the wrong native mode gets a scaled picture.", "CTA-861-H, 7.2.2");

    private static readonly Rule Resolution = new(
        "cta-native-resolution", Severity.Warning, "A native resolution data block names a progressive format, and a real size.",
        "This block overrides what the rest of the EDID says of the native mode and the screen's size.", "CTA-861-I, 7.5.18");

    public static readonly FaultKind TooMany = FaultKind.InBlock(
        Native, at => new("More timings are counted as native than the EDID has.", $"at most {at.Expected}", $"{at.Actual}"));

    public static readonly FaultKind MixedProgressive = Mixed("progressive");

    public static readonly FaultKind MixedInterlaced = Mixed("interlaced");

    public static readonly FaultKind OnlyInterlaced = FaultKind.AcrossBlocks(
        Native, at => $"An interlaced {Unpack(at.Actual)} mode is marked as native, but no progressive one is.");

    public static readonly FaultKind Several = FaultKind.Advice(
        Native, at =>
            $"{at.Expected} timings and codes of {Unpack(at.Actual)} are marked as native, where one is enough.");

    public static readonly FaultKind BelowPreferred = FaultKind.Advice(Native, at =>
        $"The native resolution, {Unpack(at.Actual)}, is lower than a preferred one, {Unpack(at.Expected)}.");

    public static readonly FaultKind StatedInterlaced = FaultKind.AcrossBlocks(
        Resolution, _ => "The native format is an interlaced one.");

    public static readonly FaultKind ResolutionReserved = CtaFaults.ReservedBits(Resolution, "The native resolution data block");

    public static readonly FaultKind ZeroSize = FaultKind.InBlock(Resolution, _ => "The image's width or height is 0.");

    public static readonly FaultKind NeedlessSize = FaultKind.Advice(
        Resolution, _ => "The image size is meant for screens over 255 cm; the base block can state this one.");

    public static Rule[] All => [Native, Resolution];

    public static void Check(ref EdidScan scan, in CtaSurvey survey, int block)
    {
        var offset = block + CtaBlock.FlagsOffset;
        if (survey.NativeTimingCount is var count && count > survey.TimingCount)
        {
            scan.Add(TooMany, survey.FlagsBlock + CtaBlock.FlagsOffset, 1, count, survey.TimingCount);
        }

        ref readonly var native = ref survey.Native;
        Check(ref scan, native.Progressive, native.Stated, MixedProgressive, offset);
        Check(ref scan, native.Interlaced, 0, MixedInterlaced, offset);
        if (native is { Interlaced.NativeCount: > 0, Progressive.NativeCount: 0 })
        {
            scan.Add(OnlyInterlaced, offset, 1, native.Interlaced.Native);
        }
    }

    public static void CheckResolution(ref EdidScan scan, ref CtaSurvey survey, in CtaDataBlock data)
    {
        if (PreferenceRules.Resolve(ref scan, survey, data, 0) is { } timing)
        {
            survey.Native.Stated = ScanResolutions.Pack(timing.HActive, timing.VActive);
            if (timing.Interlaced)
            {
                scan.Add(StatedInterlaced, data.PayloadOffset);
            }
        }

        scan.CheckReserved(ResolutionReserved, data, 1, 0x7E);
        if (new NativeResolution(data.Payload).HasSize)
        {
            CheckSize(ref scan, data);
        }
    }

    private static void CheckSize(ref EdidScan scan, in CtaDataBlock data)
    {
        var stated = new NativeResolution(data.Payload);
        var (width, height) = (stated.WidthTenthsMm, stated.HeightTenthsMm);
        if (data.Payload.Length < NativeResolution.LengthWithSize)
        {
            DataBlockRules.AddTooShort(ref scan, data, NativeResolution.LengthWithSize);
        }
        else if (width == 0 || height == 0)
        {
            scan.Add(ZeroSize, data.PayloadOffset + 2, 4);
        }
        else
        {
            scan.Sizes.Display = new(width / 10, height / 10);
            if (Math.Max(width, height) <= LargestBaseSizeTenthsMm)
            {
                scan.Add(NeedlessSize, data.PayloadOffset + 2, 4);
            }
        }
    }

    private static void Check(ref EdidScan scan, in ScanResolutions found, int stated, FaultKind mixed, int offset)
    {
        if (found.Rival != 0)
        {
            scan.Add(mixed, offset, 1, found.Native, found.Rival);
        }
        else if (found.NativeCount > 1)
        {
            scan.Add(Several, offset, 1, found.Native, found.NativeCount);
        }

        var native = stated != 0 ? stated : found.Rival == 0 ? found.Native : 0;
        if (native != 0 && native < found.LargestPreferred)
        {
            scan.Add(BelowPreferred, offset, 1, native, found.LargestPreferred);
        }
    }

    private static FaultKind Mixed(string scan) => FaultKind.AcrossBlocks(Native, at =>
        $"Both {Unpack(at.Actual)} and {Unpack(at.Expected)} are marked as the native {scan} resolution, "
        + "by the count in byte 3 or by a video code's flag.");
}
