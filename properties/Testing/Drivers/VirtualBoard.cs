using PanelCheck.Panels;

namespace PanelCheck.Testing;

/// <summary>
/// A driver's hardware: rails, pins and a clock, with a panel attached. Time passes only when the driver waits.
/// </summary>
public sealed class VirtualBoard
{
    private const int MostCalls = 200_000, MostChanges = 10_000;
    private const decimal LongestCommandMs = 600_000;

    private readonly SequenceShape shape;
    private readonly IReadOnlyCollection<Signal> unwired;
    private readonly Timeline timeline = new();
    private readonly Dictionary<Signal, VirtualRail> rails;
    private readonly List<PulseSetting> settings = [];
    private (decimal Start, int Calls, int Changes) command;

    internal VirtualBoard(SequenceShape shape, DriverScenario scenario, DriverTestOptions options)
    {
        (this.shape, unwired) = (shape, options.Unwired);
        rails = shape.Signals.Union(Signal.Standard).Where(shape.IsRail)
            .ToDictionary(rail => rail, rail => new VirtualRail(rail, shape, timeline, options.RampTime));
        timeline.Happened += new VirtualPanel(shape, timeline, scenario.PanelDelays).Observe;
    }

    /// <summary>The virtual clock, which starts at zero.</summary>
    public decimal NowMs => Counted(timeline.Now);

    /// <summary>Of the pulses now on the PWM input, if there are any.</summary>
    internal Ratio? Duty { get; private set; }

    /// <summary>How long a rail takes from being switched to having settled, whichever way is slower.</summary>
    public decimal RampMs(Signal rail) => rails.TryGetValue(rail, out var supply)
        ? Math.Max(supply.RampMs(Edge.Rise), supply.RampMs(Edge.Fall))
        : throw new ArgumentException($"{rail} is not a rail.", nameof(rail));

    /// <summary>Drives a pin, or starts a rail's ramp and returns at once. A PWM input that is set high has full duty.</summary>
    public void Set(Signal signal, bool high)
    {
        if (shape.IsPanelOutput(Known(signal)))
        {
            throw new ArgumentException($"{signal} is driven by the panel.", nameof(signal));
        }

        if (signal == Signal.Pwm)
        {
            Duty = high ? Ratio.FromPercent(100) : null;
        }

        Drive(signal, high);
    }

    /// <summary>Starts or changes the backlight's pulses. A duty of 0 stops them.</summary>
    public void SetPwm(decimal hertz, decimal dutyPercent)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(hertz);
        ArgumentOutOfRangeException.ThrowIfNegative(dutyPercent);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(dutyPercent, 100);
        Duty = dutyPercent > 0 ? Ratio.FromPercent(dutyPercent) : null;
        if (Duty is { } duty)
        {
            settings.Add(new(new(timeline.Now), Frequency.FromHertz(hertz), duty));
        }

        Drive(Signal.Pwm, dutyPercent > 0);
    }

    /// <summary>Reads a pin. A rail is high above 90%, or above the highest threshold in the panel's table.</summary>
    public bool IsHigh(Signal signal) => Counted(timeline.Last(Known(signal))) is { Edge: Edge.Rise } last
        && last.Percent == shape.Crossings(signal, Edge.Rise)[^1].Percent;

    /// <summary>Lets time pass. A length under zero is none, so what is left of a delay needs no check.</summary>
    public void Sleep(decimal milliseconds)
    {
        if (milliseconds > LongestCommandMs - (NowMs - command.Start))
        {
            throw new TimeoutException($"The call has not returned after {LongestCommandMs / 60_000} virtual minutes.");
        }

        timeline.RunUntil(timeline.Now + Math.Max(0, milliseconds));
    }

    /// <summary>Sleeps until a signal is high, as for HPD. False if it is still low when the time is up.</summary>
    public bool WaitFor(Signal signal, decimal timeoutMs)
    {
        var start = timeline.Now;
        while (!IsHigh(signal) && timeline.Now - start < timeoutMs)
        {
            Sleep(Math.Min(timeline.Next - timeline.Now ?? decimal.MaxValue, timeoutMs - (timeline.Now - start)));
        }

        return IsHigh(signal);
    }

    /// <summary>Lets time pass between commands, and gives the next one a fresh allowance.</summary>
    internal void Idle(decimal milliseconds)
    {
        timeline.RunUntil(timeline.Now + milliseconds);
        command = (timeline.Now, 0, timeline.Past.Count + settings.Count);
    }

    /// <summary>Whether a signal is high, or on its way there.</summary>
    internal bool IsSwitchedOn(Signal signal) =>
        rails.TryGetValue(signal, out var rail) ? rail.IsSwitchedOn : timeline.Last(signal)?.Edge == Edge.Rise;

    internal Trace ToTrace()
    {
        List<Signal> wired = [.. shape.Signals.Union(timeline.Past.Select(change => change.Signal)).Except(unwired)];
        return new(wired, [.. timeline.Past.Where(change => wired.Contains(change.Signal))])
        {
            Start = new(0),
            End = new(timeline.Now),
            Pwm = new([.. settings]),
        };
    }

    private void Drive(Signal signal, bool high)
    {
        var edge = Counted(high) ? Edge.Rise : Edge.Fall;
        if (rails.TryGetValue(signal, out var rail))
        {
            rail.Switch(edge);
        }
        else if (IsSwitchedOn(signal) != high)
        {
            timeline.Plan(0, new(signal, edge));
        }

        timeline.RunUntil(timeline.Now);
    }

    private Signal Known(Signal signal) => shape.Signals.Contains(signal) || Signal.Standard.Contains(signal)
        ? signal
        : throw new ArgumentException(
            $"The panel has no signal {signal}. It has {string.Join(", ", shape.Signals)}.", nameof(signal));

    /// <summary>Ends a loop that polls without sleeping, which on a virtual clock would never end by itself.</summary>
    private T Counted<T>(T value) =>
        ++command.Calls > MostCalls
            ? throw new TimeoutException("The call polls for ever. Time passes only in Sleep and WaitFor.")
        : timeline.Past.Count + settings.Count - command.Changes > MostChanges
            ? throw new TimeoutException($"The call has changed signals {MostChanges} times without returning.")
            : value;
}
