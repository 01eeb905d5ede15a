using PanelCheck.Formats.Captures.Files;
using PanelCheck.Panels;

namespace PanelCheck.Formats.Captures.Waveforms;

/// <summary>What the first pass learnt about a channel, which the second needs to find its edges.</summary>
internal sealed class Waveform
{
    /// <summary>With fewer rows than this, even spacing is chance.</summary>
    private const int FewestSamples = 24;

    public Waveform(string file, Channel channel, Signal signal, Survey survey, PanelModel panel)
    {
        (Panel, IsRail, Start, End) = (panel, panel.Sequence.IsRail(signal), survey.Start, survey.End);
        var slices = survey.Envelope.ToSlices();
        var isEven = survey.Count >= FewestSamples && survey.LongestStep <= 3 * survey.MeanStep
            && survey.Changes < survey.Count - 2;
        IsHeld = channel.IsHeld || (survey.IsTwoValued && !isEven);
        Period = channel.Period ?? (IsHeld ? 0 : survey.MeanStep);

        var isLogic = survey.IsTwoValued && (survey.OtherValue is 0 or 1 || (IsHeld && survey.OtherValue > 0));
        var supply = signal == Signal.Vdd ? panel.Get(Parameters.Supply.Voltage)
            : signal == Signal.Vled ? panel.Get(Parameters.Backlight.Voltage)
            : null;
        Channel = new(signal, file, channel.Name, IsAnalog: !isLogic, slices) { IsHeld = IsHeld };
        Volts = isLogic ? null : new(survey, slices, IsHeld ? 0 : Period, IsRail, supply);
        OnLevel = Volts?.OnLevel ?? (survey.OtherValue > 0 ? survey.OtherValue : 1);
        First = new[] { OffLevel, OnLevel }.FirstOrDefault(level => Math.Abs(survey.First - level) <= 4 * Noise, survey.First);
    }

    public CapturedChannel Channel { get; }

    public PanelModel Panel { get; }

    public bool IsRail { get; }

    /// <summary>Null for a channel that holds only ons and offs.</summary>
    public VoltageProfile? Volts { get; }

    public bool IsLogic => Volts is null;

    /// <summary>Whether each value holds until the next, so that nothing lies between two samples.</summary>
    public bool IsHeld { get; }

    /// <summary>The milliseconds between samples; zero where times are exact, or the rate is unknown.</summary>
    public double Period { get; }

    public double OnLevel { get; }

    public double OffLevel => Volts?.OffLevel ?? 0;

    public double Noise => Volts?.Noise ?? 0;

    /// <summary>The first sample, or the resting level that it is within noise of.</summary>
    public double First { get; }

    public double Start { get; }

    public double End { get; }
}
