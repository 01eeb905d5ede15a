using PanelCheck.Panels;
using PanelCheck.Testing;

namespace PanelCheck.Tests.Drivers;

/// <summary>
/// A right driver for eDP and LVDS panels. Before each edge it waits out what is left of every minimum that ends there.
/// </summary>
public sealed class CarefulDriver(VirtualBoard board, PanelModel panel) : IPanelDriver
{
    private readonly Dictionary<(Signal, Edge), decimal> settledAt = [];
    private decimal duty = 100;

    public void TurnOn()
    {
        Switch(Signal.Vdd, Edge.Rise);
        if (panel.Sequence.Signals.Contains(Signal.Hpd))
        {
            Await(Signal.Hpd);
            Switch(Signal.Training, Edge.Rise);
            board.Sleep(5);
            Switch(Signal.Training, Edge.Fall);
        }

        Switch(Signal.Video, Edge.Rise);

        // The backlight's own delays have maxima, so the long waits come before its first edge.
        board.Sleep(LongestUntil(Signal.Picture));
        WaitUntilAllowed(Signal.BacklightEnable, Edge.Rise);
        Switch(Signal.Vled, Edge.Rise);
        Switch(Signal.Pwm, Edge.Rise);
        Switch(Signal.BacklightEnable, Edge.Rise);
    }

    public void TurnOff()
    {
        foreach (var signal in new[] { Signal.BacklightEnable, Signal.Pwm, Signal.Vled, Signal.Video, Signal.Vdd })
        {
            Switch(signal, Edge.Fall);
        }
    }

    public void SetBrightness(int percent)
    {
        var least = panel.Get(Parameters.Backlight.PwmDuty).Min?.Percent ?? 1;
        duty = least + ((100 - least) * percent / 100);
        if (board.IsHigh(Signal.Pwm))
        {
            Pulse();
        }
    }

    private void Switch(Signal signal, Edge edge)
    {
        WaitUntilAllowed(signal, edge);
        if ((signal, edge) == (Signal.Pwm, Edge.Rise))
        {
            Pulse();
        }
        else
        {
            board.Set(signal, edge == Edge.Rise);
        }

        board.Sleep(signal.IsRail ? board.RampMs(signal) : 0);
        settledAt[(signal, edge)] = board.NowMs;
    }

    private void WaitUntilAllowed(Signal signal, Edge edge)
    {
        foreach (var interval in panel.Sequence.Intervals
            .Where(row => (row.To.Signal, row.To.Edge) == (signal, edge) && !row.IsRamp))
        {
            if (settledAt.TryGetValue((interval.From.Signal, interval.From.Edge), out var start))
            {
                var minimum = interval.Limit.Minimum;
                board.Sleep(start + Math.Max(minimum.Value ?? 0, minimum.Alternative ?? 0) - board.NowMs);
            }
        }
    }

    private void Await(Signal signal)
    {
        if (!board.WaitFor(signal, LongestUntil(signal)))
        {
            throw new TimeoutException($"No {signal}.");
        }

        settledAt[(signal, Edge.Rise)] = board.NowMs;
    }

    private decimal LongestUntil(Signal signal) =>
        panel.Sequence.Intervals.Where(row => row.To.Signal == signal).Max(row => row.Limit.Max?.Milliseconds) ?? 0;

    private void Pulse() => board.SetPwm(panel.Get(Parameters.Backlight.PwmFrequency).Typ?.Hertz ?? 1000, duty);
}
