using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using PanelCheck.Edid;

namespace PanelCheck.Oracles.Edid;

/// <summary>The rates of one mode, side by side so that one instruction compares them all.</summary>
internal readonly struct ModeRates
{
    public ModeRates(double refreshHz, double lineRateHz, int pixelClockKhz) =>
        Lanes = Vector128.Create((float)refreshHz, (float)lineRateHz, pixelClockKhz, 0);

    public ModeRates(in EdidTiming timing)
        : this(timing.PixelClockKhz, timing.HTotal, timing.VTotal, timing.Interlaced,
            LooksSecondary(timing.HSyncPositive, timing.VSyncPositive, timing.VSync))
    {
    }

    /// <param name="pixels">Of a whole line; above 0, as are the <paramref name="lines"/> of a whole frame.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ModeRates(int pixelClockKhz, int pixels, int lines, bool interlaced, bool looksSecondary)
    {
        var hertz = pixelClockKhz * 1000.0;
        var lineRate = (float)(hertz / pixels);
        var refresh = (float)((interlaced ? 2 * hertz : hertz) / ((double)pixels * lines));
        Lanes = Vector128.Create(refresh, lineRate, pixelClockKhz, looksSecondary ? lineRate : 0);
    }

    private ModeRates(Vector128<float> lanes) => Lanes = lanes;

    public float RefreshHz => Lanes[0];

    public float LineRateHz => Lanes[1];

    public float PixelClockKhz => Lanes[2];

    /// <summary>The line rate if the mode could be taken for one on the secondary GTF curve, else 0.</summary>
    public float SecondaryLookalikeHz => Lanes[3];

    private Vector128<float> Lanes { get; }

    /// <summary>Positive then negative syncs, three lines long, are how a host signals the secondary GTF curve.</summary>
    public static bool LooksSecondary(bool hSyncPositive, bool vSyncPositive, int vSync) =>
        vSync == 3 & hSyncPositive & !vSyncPositive;

    public static ModeRates Min(ModeRates a, ModeRates b) => new(Vector128.MinNative(a.Lanes, b.Lanes));

    public static ModeRates Max(ModeRates a, ModeRates b) => new(Vector128.MaxNative(a.Lanes, b.Lanes));
}

/// <summary>The lowest and highest of each rate over a set of modes.</summary>
internal struct RateEnvelope()
{
    public ModeRates Lowest { get; private set; } = new(float.MaxValue, float.MaxValue, int.MaxValue);

    public ModeRates Highest { get; private set; }

    public readonly bool IsEmpty => Highest.PixelClockKhz == 0;

    /// <summary>For tables: the envelope of one mode, or of none.</summary>
    public static RateEnvelope Of(EdidTiming? timing)
    {
        var envelope = new RateEnvelope();
        envelope.Add(timing.GetValueOrDefault());
        return envelope;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(ModeRates rates) => (Lowest, Highest) = (ModeRates.Min(Lowest, rates), ModeRates.Max(Highest, rates));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(in RateEnvelope other) =>
        (Lowest, Highest) = (ModeRates.Min(Lowest, other.Lowest), ModeRates.Max(Highest, other.Highest));

    /// <summary>Ignores a mode so damaged that it has no rates.</summary>
    public void Add(in EdidTiming timing)
    {
        if (timing is { HTotal: > 0, VTotal: > 0 })
        {
            Add(new ModeRates(timing));
        }
    }
}
