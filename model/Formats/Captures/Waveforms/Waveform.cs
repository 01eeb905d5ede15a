using PanelCheck.Formats.Captures.Files;
using PanelCheck.Panels;

namespace PanelCheck.Formats.Captures.Waveforms;

/// <summary>What the first pass learnt about a channel, which the second needs to find its edges.</summary>
internal sealed class Waveform
{
    /// <summary>Volts under which a channel is taken never to be on, so that noise on an idle wire makes no edges.</summary>
    private const double OnFloor = 0.9;

    /// <summary>With fewer rows than this, even spacing is chance.</summary>
    private const int FewestSamples = 24;

    private readonly Survey survey;
    private readonly RestingLevel? high, low;
    private readonly double peak, trough;

    public Waveform(string file, Channel channel, Signal signal, Survey survey, PanelModel panel)
    {
        (this.survey, Panel) = (survey, panel);
        var slices = survey.Envelope.ToSlices();
        (trough, peak) = (slices.Min(slice => slice.Min), slices.Max(slice => slice.Max));
        var isEven = survey.Count >= FewestSamples && survey.LongestStep <= 3 * survey.MeanStep && survey.Changes < survey.Count - 2;
        IsHeld = channel.IsHeld || (survey.IsTwoValued && !isEven);
        Period = channel.Period ?? (IsHeld ? 0 : survey.MeanStep);
        IsLogic = survey.IsTwoValued && trough >= 0 && (peak is 0 or 1 || IsHeld);
        IsRail = panel.Sequence.IsRail(signal);
        Channel = new(signal, file, channel.Name, IsAnalog: !IsLogic, slices);
        if (IsLogic)
        {
            OnLevel = peak > 0 ? peak : 1;
            return;
        }

        var top = survey.Histogram.Quantile(0.99, OnFloor);
        high = top is { } volts ? survey.Histogram.Resting(Math.Max(OnFloor, volts / 2), double.MaxValue, volts) : null;
        high = high?.Time >= 2.5 * Period ? high : null;
        OnLevel = high?.Volts ?? Math.Max(top ?? 2 * OnFloor, (double?)Supply?.Typ?.Volts ?? 0);
        low = survey.Histogram.Resting(double.MinValue, Math.Max(OnFloor, OnLevel / 2), OnLevel);
        Plateaus = IsRail && !IsHeld ? Plateau.FindAll(slices, Math.Max(OnFloor, 0.2 * OnLevel)).FindAll(IsOn) : [];
    }

    public CapturedChannel Channel { get; }

    public PanelModel Panel { get; }

    public bool IsRail { get; }

    /// <summary>Whether it holds only ons and offs.</summary>
    public bool IsLogic { get; }

    /// <summary>Whether each value holds until the next, so that nothing lies between two samples.</summary>
    public bool IsHeld { get; }

    /// <summary>The milliseconds between samples; zero where times are exact, or the rate is unknown.</summary>
    public double Period { get; }

    /// <summary>The settled level, of which thresholds are parts.</summary>
    public double OnLevel { get; }

    public double OffLevel => low?.Volts ?? 0;

    public double Noise => Math.Max(high?.Noise ?? 0, low?.Noise ?? 0);

    /// <summary>The stretches in which a rail is on and steady.</summary>
    public List<Plateau> Plateaus { get; } = [];

    public double First => survey.First;

    public double Start => survey.Start;

    public double End => survey.End;

    public SignalLevels? Levels => IsLogic ? null : new(Channel.Signal)
    {
        High = [.. Plateaus.Select(plateau => plateau.Volts).Concat(high is { } level ? [level.Volts] : []).Select(Volts).Distinct()],
        Low = low is { } rest ? Volts(rest.Volts) : null,
        Peak = Volts(peak),
        Trough = Volts(trough),

        // Six deviations are reached once in a billion samples. A hundredth allows for an 8-bit converter's steps.
        Noise = Volts((6 * Noise) + (0.01 * OnLevel)),
        Resolution = Volts(Noise / 4),
    };

    public IEnumerable<CaptureGap> Gaps =>
        IsLogic || high is not null ? []
        : peak < OnFloor ? [new($"{Channel.Signal}'s edges", FormattableString.Invariant($"it stays under {OnFloor} V, and is taken to be off"))]
        : [new($"{Channel.Signal}'s high level", FormattableString.Invariant($"it never settles, so thresholds are parts of {OnLevel:0.##} V"))];

    private Limit<Voltage>? Supply =>
        Channel.Signal == Signal.Vdd ? Panel.Get(Parameters.Supply.Voltage)
        : Channel.Signal == Signal.Vled ? Panel.Get(Parameters.Backlight.Voltage)
        : null;

    private static Voltage Volts(double volts) => new(Math.Round((decimal)volts, 3));

    /// <summary>A rail that is fed back through its load rests too, but far under its working range.</summary>
    private bool IsOn(Plateau plateau) => plateau.Volts >= 0.75 * Math.Min(OnLevel, (double?)Supply?.Min?.Volts ?? OnLevel);
}
