using PanelCheck.Panels;
using PanelCheck.Panels.Input;

namespace PanelCheck.Formats.Captures.Waveforms;

/// <summary>The second pass over a channel: samples in, events out, at each threshold that the panel's model names.</summary>
internal sealed class EdgeFinder : SampleSink
{
    public const int MostEdges = 100_000;

    // In milliseconds. A supply rings for longer than a logic line, and its slow ramp makes an analyser chatter.
    private const double RailRinging = 2, RailSpike = 0.01, LogicRinging = 0.1, LogicSpike = 0.001, PulseRinging = 0.0001;

    /// <summary>VIDEO may be probed on a clock or on data enable. Fewer pulses are real interruptions.</summary>
    private const int FewestVideoPulses = 16;

    private readonly Waveform wave;
    private readonly Signal signal;
    private readonly List<Stage> stages;
    private readonly List<TraceEvent> events = [];
    private readonly List<Debouncer> debouncers = [];
    private readonly (int Percent, Comparator Comparator)[] levels;
    private readonly PulseJoiner? joiner;
    private readonly PulseMeter? meter;
    private readonly bool startsHigh, startsMidRamp;
    private Comparator[] comparators = [];
    private double lastTime, lastValue, nextStageStart;
    private int stage;

    public EdgeFinder(Waveform wave)
    {
        (this.wave, signal, stages) = (wave, wave.Channel.Signal, RailPlan.For(wave));
        (lastTime, lastValue) = (wave.Start, wave.First);
        var named = wave.Panel.Sequence.Events.Where(end => end.Signal == signal && !end.IsStep).ToList();
        var pulses = signal == Signal.Pwm || (signal == Signal.Video && named.TrueForAll(end => end.Percent is null));
        int?[] percents = wave.IsLogic || pulses || (!wave.IsRail && named.TrueForAll(end => end.Percent is null))
            ? [null]
            : [.. named.Select(end => (int?)end.Threshold).DefaultIfEmpty(50).Distinct().Order()];
        var above = Array.ConvertAll(percents, percent => wave.First > stages[0].Level * (percent ?? 50) / 100);
        (startsHigh, startsMidRamp) = (above[^1], above[0] != above[^1]);
        if (pulses)
        {
            meter = signal == Signal.Pwm ? new(wave.Period, wave.Panel.Get(Parameters.Backlight.PwmFrequency)) : null;
            joiner = new(wave, startsHigh, meter is null ? FewestVideoPulses : 2, meter, crossing => Record(crossing, null));
        }

        levels = [.. percents.Select((percent, index) =>
            (percent ?? 50, Watch(above[index], joiner is null ? crossing => Record(crossing, percent) : joiner.Add)))];
        EnterStage();
    }

    /// <summary>A time without the dust of binary fractions.</summary>
    public static Duration Exact(double milliseconds) => new(Math.Round((decimal)milliseconds, 9));

    public override void Add(double time, double value)
    {
        while (time >= nextStageStart)
        {
            EnterStage();
        }

        foreach (var comparator in comparators)
        {
            comparator.Add(lastTime, lastValue, time, value);
        }

        (lastTime, lastValue) = (time, value);
    }

    public ChannelReading Finish()
    {
        debouncers.ForEach(debouncer => debouncer.Flush());
        joiner?.Finish();
        List<TraceEvent> ordered =
        [
            .. events.Select(Blurred).OrderBy(change => change.Time.Milliseconds)
                .ThenBy(change => change.Edge is Edge.Rise or Edge.StepUp ? change.Percent : -change.Percent),
        ];
        var isHigh = joiner?.StartsHigh ?? (startsHigh || (startsMidRamp && ordered is not [{ Edge: Edge.Rise }, ..]));
        return new(wave.Channel, isHigh, ordered, Exact(wave.Start), Exact(wave.End))
        {
            IsWindow = !wave.IsHeld || wave.Period > 0,
            Levels = wave.Volts?.LevelsOf(signal),
            Pulses = meter?.Train,
            Gaps = [.. wave.Volts?.GapsOf(signal) ?? [], .. Gaps()],
        };
    }

    /// <summary>Where pulses fell between samples, a train may begin sooner and end later than it seems to.</summary>
    private TraceEvent Blurred(TraceEvent change) => meter?.Blur is not (> 0 and var blur) ? change
        : change.Edge == Edge.Rise ? change with { Before = Exact((double)change.Before.Milliseconds + blur) }
        : change with { After = Exact((double)change.After.Milliseconds + blur) };

    private IEnumerable<CaptureGap> Gaps()
    {
        if (debouncers.Max(debouncer => debouncer.Spikes) is > 0 and var spikes)
        {
            yield return new($"spikes on {signal}", $"{spikes} shorter than {(int)(1000 * Filter.Spike)} us, taken for pickup");
        }

        if (meter is { IsUndersampled: true })
        {
            yield return new("PWM frequency and duty", "some pulses or gaps are too short for the sample rate");
        }
    }

    private (double Ringing, double Spike) Filter =>
        joiner is not null ? (PulseRinging, 0) : wave.IsRail ? (RailRinging, RailSpike) : (LogicRinging, LogicSpike);

    private Comparator Watch(bool isAbove, Action<Crossing> crossed)
    {
        debouncers.Add(new(Filter.Ringing, Filter.Spike, crossed));
        return new(wave, debouncers[^1].Add) { IsAbove = isAbove };
    }

    private void EnterStage()
    {
        var (_, level, step) = stages[stage++];
        nextStageStart = stage < stages.Count ? stages[stage].Start : double.PositiveInfinity;
        foreach (var (percent, comparator) in levels)
        {
            comparator.Aim(level * percent / 100, wave.OffLevel, level);
        }

        comparators = [.. levels.Select(watch => watch.Comparator), .. step is var (from, to) ? WatchStep(from, to) : []];
    }

    /// <summary>A step's thresholds are parts of its height, from the lower level. Only the first passage counts.</summary>
    private IEnumerable<Comparator> WatchStep(double from, double to)
    {
        var (edge, bottom, top) = to > from ? (Edge.StepUp, from, to) : (Edge.StepDown, to, from);
        foreach (var end in wave.Panel.Sequence.Events.Where(end => end.Signal == signal && end.Edge == edge))
        {
            var passages = 0;
            var comparator = Watch(isAbove: from > to, crossing =>
            {
                if (passages++ == 0)
                {
                    Record(crossing, end.Percent, edge);
                }
            });
            comparator.Aim(bottom + ((top - bottom) * end.Threshold / 100), bottom, top);
            yield return comparator;
        }
    }

    private void Record(Crossing crossing, int? percent, Edge? step = null)
    {
        if (events.Count == MostEdges)
        {
            throw new InputException(
                wave.Channel.File, $"'{wave.Channel.Name}' has more than {MostEdges} edges, the limit; is it really {signal}?");
        }

        var time = Exact(crossing.Time);
        events.Add(new(time, signal, step ?? (crossing.IsRising ? Edge.Rise : Edge.Fall), percent)
        {
            Before = new(time.Milliseconds - Exact(crossing.Earliest).Milliseconds),
            After = new(Exact(crossing.Latest).Milliseconds - time.Milliseconds),
        });
    }
}
