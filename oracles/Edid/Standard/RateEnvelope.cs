using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using PanelCheck.Edid;

namespace PanelCheck.Oracles.Edid;

/// <summary>The rates of one mode, side by side so that one instruction compares them all.</summary>
internal readonly struct ModeRates
{
    public ModeRates(double refreshHz, double lineRateHz, int pixelClockKhz) =>
        Lanes = Vector128.Create((float)refreshHz, (float)lineRateHz, pixelClockKhz, 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ModeRates(in EdidTiming timing)
    {
        // Positive then negative syncs, three lines long, are how a host signals the secondary GTF curve.
        var lineRate = (float)timing.LineRateHz;
        var looksSecondary = timing is { HSyncPositive: true, VSyncPositive: false, VSync: 3 };
        Lanes = Vector128.Create((float)timing.RefreshHz, lineRate, timing.PixelClockKhz, looksSecondary ? lineRate : 0);
    }

    private ModeRates(Vector128<float> lanes) => Lanes = lanes;

    public float RefreshHz => Lanes[0];

    public float LineRateHz => Lanes[1];

    public float PixelClockKhz => Lanes[2];

    /// <summary>The line rate if the mode could be taken for one on the secondary GTF curve, else 0.</summary>
    public float SecondaryLookalikeHz => Lanes[3];

    private Vector128<float> Lanes { get; }

    public static ModeRates Min(ModeRates a, ModeRates b) => new(Vector128.MinNative(a.Lanes, b.Lanes));

    public static ModeRates Max(ModeRates a, ModeRates b) => new(Vector128.MaxNative(a.Lanes, b.Lanes));
}

/// <summary>The lowest and highest of each rate over a set of modes.</summary>
internal struct RateEnvelope()
{
    public ModeRates Lowest { get; private set; } = new(float.MaxValue, float.MaxValue, int.MaxValue);

    public ModeRates Highest { get; private set; }

    public readonly bool IsEmpty => Highest.PixelClockKhz == 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(ModeRates rates) => (Lowest, Highest) = (ModeRates.Min(Lowest, rates), ModeRates.Max(Highest, rates));

    /// <summary>Ignores a mode so damaged that it has no rates.</summary>
    public void Add(in EdidTiming timing)
    {
        if (timing is { HTotal: > 0, VTotal: > 0 })
        {
            Add(new ModeRates(timing));
        }
    }
}
