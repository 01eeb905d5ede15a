using PanelCheck.Panels;
using PanelCheck.Tests.Captures;

namespace PanelCheck.Tests.GeneratedSequences;

/// <summary>Draws a trace as an oscilloscope would save it, with each threshold crossed at the trace's time.</summary>
/// <param name="IsRc">Whether rails charge through a resistor, not in a straight line.</param>
/// <param name="Noise">Its deviation, as a part of each signal's level.</param>
/// <param name="Ringing">The overshoot of a logic edge, as a part of its level.</param>
internal sealed record Oscilloscope(bool IsRc, double Noise, double Ringing, double Duty)
{
    private const double SampleMs = 0.125, PwmPeriodMs = 1.1, MarginMs = 60, LogicVolts = 3.0, Step = 0.12;

    public string Csv(PanelModel panel, Trace trace)
    {
        var length = (double)trace.Events[^1].Time.Milliseconds + MarginMs;
        return Bench.Csv(length, SampleMs, [.. trace.Signals.Select(signal =>
        {
            var events = trace.Events.Where(change => change.Signal == signal).ToArray();
            var volts = VoltsOf(signal, panel);
            var level = panel.Sequence.IsRail(signal) ? Rail(events) : Logic(events, signal == Signal.Pwm);
            return (signal.Name, Bench.Noisy(time => volts * level(time), volts * Noise));
        })]);
    }

    /// <summary>The usual level where the panel allows it, or else the middle of its range.</summary>
    private static double VoltsOf(Signal signal, PanelModel panel)
    {
        var (usual, limit) = signal.Name switch
        {
            "VLED" => (11.2, panel.Get(Parameters.Backlight.Voltage)),
            "VDD" => (3.3, panel.Get(Parameters.Supply.Voltage)),
            "HPD" => (LogicVolts, panel.Get(Parameters.Edp.HpdHigh)),
            "PWM" => (LogicVolts, panel.Get(Parameters.Backlight.PwmHigh)),
            _ => (LogicVolts, panel.Get(Parameters.Backlight.EnableHigh)),
        };
        var (low, high) = ((double?)limit.Minimum.Value, (double?)limit.Maximum.Value);
        return usual <= low || usual >= high ? ((low ?? high * 0.8) + (high ?? low * 1.2)).Value / 2 : usual;
    }

    private static double TimeOf(TraceEvent change) => (double)change.Time.Milliseconds;

    /// <summary>The sum of its edges, each of which runs from nothing to its whole height.</summary>
    private Func<double, double> Rail(TraceEvent[] events)
    {
        List<List<TraceEvent>> edges = [];
        foreach (var change in events)
        {
            if (edges is not [.., [var first, ..]] || first.Edge != change.Edge)
            {
                edges.Add([]);
            }

            edges[^1].Add(change);
        }

        var curves = edges.ConvertAll(Curve);
        return time =>
        {
            var level = 0.0;
            curves.ForEach(curve => level += curve(time));
            return level;
        };
    }

    /// <summary>Straight between crossings; for an RC rail, straight in the logarithm of the way still to go.</summary>
    private Func<double, double> Curve(List<TraceEvent> crossings)
    {
        var edge = crossings[0].Edge;
        var height = edge switch { Edge.Rise => 1, Edge.Fall => -1, Edge.StepUp => Step, _ => -Step };
        var times = crossings.ConvertAll(TimeOf).ToArray();
        var parts = crossings.Select(change => (height > 0 ? change.Percent.Value : 100 - change.Percent.Value) / 100.0)
            .Select(part => IsRc ? -Math.Log(1 - part) : part).ToArray();
        return time =>
        {
            var next = 1;
            while (next < times.Length - 1 && times[next] < time)
            {
                next++;
            }

            var slope = (parts[next] - parts[next - 1]) / (times[next] - times[next - 1]);
            var part = Math.Max(0, parts[next] + (slope * (time - times[next])));
            return height * (IsRc ? 1 - Math.Exp(-part) : Math.Min(part, 1));
        };
    }

    private Func<double, double> Logic(TraceEvent[] events, bool isPulsed)
    {
        var times = events.Select(TimeOf).Chunk(2)
            .SelectMany(period => isPulsed ? Pulses(period[0], period[1]) : period).ToArray();
        return time =>
        {
            var passed = Array.BinarySearch(times, time) is var found && found < 0 ? ~found : found + 1;
            var since = passed == 0 ? 1e3 : time - times[passed - 1];
            var ring = Ringing * Math.Exp(-since / 0.15) * Math.Cos(since * Math.Tau / 0.3);
            return passed % 2 == 1 ? 1 + ring : -ring;
        };
    }

    /// <summary>The edges of a train whose period is stretched so that its last pulse ends on time.</summary>
    private IEnumerable<double> Pulses(double start, double stop)
    {
        var gaps = (int)((stop - start) / PwmPeriodMs) - 1;
        var period = (stop - start) / (gaps + Duty);
        return Enumerable.Range(0, gaps + 1)
            .SelectMany(pulse => new[] { start + (pulse * period), start + ((pulse + Duty) * period) });
    }
}
