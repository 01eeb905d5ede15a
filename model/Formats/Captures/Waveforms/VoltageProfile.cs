using PanelCheck.Panels;
using static System.FormattableString;

namespace PanelCheck.Formats.Captures.Waveforms;

/// <summary>The levels and noise of an analog channel.</summary>
internal sealed class VoltageProfile
{
    /// <summary>Volts under which a channel is taken never to be on, so that pickup on an idle wire makes no edges.</summary>
    private const double LowestOn = 0.9;

    private readonly RestingLevel? high, low;
    private readonly double floor, peak, trough;

    /// <param name="supply">The datasheet's range, for a rail that has one.</param>
    public VoltageProfile(Survey survey, EnvelopeSlice[] slices, double period, bool isRail, Limit<Voltage>? supply)
    {
        (trough, peak) = (slices.Min(slice => slice.Min), slices.Max(slice => slice.Max));

        // Noise around zero is under -1.645 deviations for a twentieth of the time, and never reaches seven.
        floor = Math.Max(LowestOn, -7 / 1.645 * survey.Histogram.Quantile(0.05, double.MinValue) ?? 0);
        var swing = survey.Histogram.Quantile(0.99, floor) ?? 2 * floor;
        var jitter = period > 0 ? survey.Jitter(swing) : 0;
        high = survey.Histogram.Resting(Math.Max(floor, swing / 2), double.MaxValue, swing, jitter);
        high = high?.Time >= 2.5 * period ? high : null;
        OnLevel = high?.Volts ?? Math.Max(swing, (double?)supply?.Typ?.Volts ?? 0);
        low = survey.Histogram.Resting(double.MinValue, Math.Max(floor, OnLevel / 2), OnLevel, jitter);
        if (isRail && period > 0)
        {
            // A rail that is fed back through its load rests too, but far under its working range.
            var working = 0.75 * Math.Min(OnLevel, (double?)supply?.Min?.Volts ?? OnLevel);
            Plateaus = Plateau.FindAll(slices, Math.Max(floor, working));
            OnLevel = high is null ? OnLevel : Settled(slices, OnLevel);
        }
    }

    /// <summary>The settled level, of which thresholds are parts.</summary>
    public double OnLevel { get; }

    public double OffLevel => low?.Volts ?? 0;

    public double Noise => Math.Max(high?.Noise ?? 0, low?.Noise ?? 0);

    /// <summary>The stretches in which a rail is on and steady.</summary>
    public List<Plateau> Plateaus { get; } = [];

    public SignalLevels LevelsOf(Signal signal) => new(signal)
    {
        High = [.. Plateaus.Select(plateau => plateau.Volts).Concat(high is null ? [] : [OnLevel]).Select(Volts).Distinct()],
        Low = low is { } rest ? Volts(rest.Volts) : null,
        Peak = Volts(peak),
        Trough = Volts(trough),

        // Six deviations are reached once in a billion samples. A hundredth allows for an 8-bit converter's steps.
        Noise = Volts((6 * Noise) + (0.01 * OnLevel)),
        Resolution = Volts(Noise / 4),
    };

    public IEnumerable<CaptureGap> GapsOf(Signal signal) =>
        high is not null ? []
        : peak < floor ? [new($"{signal}'s edges", Invariant($"it stays under {floor:0.#} V, and is taken to be off"))]
        : [new($"{signal}'s high level", Invariant($"it never settles, so thresholds are parts of {OnLevel:0.##} V"))];

    private static Voltage Volts(double volts) => new(Math.Round((decimal)volts, 3));

    /// <summary>A slow tail pulls the commonest level down. A long plateau is free of it, as is the end of a stay.</summary>
    private double Settled(EnvelopeSlice[] slices, double commonest)
    {
        var near = Plateaus.FindAll(plateau => Math.Abs(plateau.Volts - commonest) <= 0.04 * commonest);
        if (near.Count > 0)
        {
            return near.MaxBy(plateau => plateau.End - plateau.Start).Volts;
        }

        var stay = Array.FindAll(slices, slice => Math.Abs(slice.Mean - commonest) <= Math.Max(0.06 * commonest, 4 * Noise));
        return stay.Length < 8 ? commonest : stay[(stay.Length * 3 / 4)..(stay.Length * 7 / 8)].Average(slice => slice.Mean);
    }
}
