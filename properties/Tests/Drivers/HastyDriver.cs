using PanelCheck.Panels;
using PanelCheck.Testing;

namespace PanelCheck.Tests.Drivers;

public sealed class HastyDriver(VirtualBoard board) : IPanelDriver
{
    private decimal duty = 100;

    public void TurnOn()
    {
        board.Set(Signal.Vdd, true);
        board.WaitFor(Signal.Hpd, timeoutMs: 210);
        Step(Signal.Training, true, thenMs: 5);
        Step(Signal.Training, false, thenMs: 0);
        Step(Signal.Video, true, thenMs: 35);
        Step(Signal.Vled, true, thenMs: 15);
        board.SetPwm(hertz: 1000, duty);
        board.Sleep(10);
        board.Set(Signal.BacklightEnable, true);
    }

    public void TurnOff()
    {
        Step(Signal.BacklightEnable, false, thenMs: 10);
        Step(Signal.Pwm, false, thenMs: 10);
        Step(Signal.Vled, false, thenMs: 0);
        Step(Signal.Video, false, thenMs: 0);
        Step(Signal.Vdd, false, thenMs: 10);
    }

    public void SetBrightness(int percent)
    {
        duty = Math.Max(percent, 5);
        if (board.IsHigh(Signal.Pwm))
        {
            board.SetPwm(hertz: 1000, duty);
        }
    }

    private void Step(Signal signal, bool high, decimal thenMs)
    {
        board.Set(signal, high);
        board.Sleep(thenMs);
    }
}
