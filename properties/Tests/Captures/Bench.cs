using System.Globalization;
using System.Text;
using PanelCheck.Formats.Captures;
using PanelCheck.Oracles;
using PanelCheck.Panels;

namespace PanelCheck.Tests.Captures;

/// <summary>Draws waveforms, as functions of milliseconds, and reads them back.</summary>
internal static class Bench
{
    public static string Csv(double length, double step, params (string Name, Func<double, double> Volts)[] channels)
    {
        var text = new StringBuilder($"Time [s],{string.Join(',', channels.Select(channel => channel.Name))}\n");
        for (var sample = 0; sample * step <= length; sample++)
        {
            text.Append(CultureInfo.InvariantCulture, $"{sample * step / 1000:0.#########}");
            foreach (var (_, volts) in channels)
            {
                text.Append(CultureInfo.InvariantCulture, $",{volts(Math.Round(sample * step, 9)):0.###}");
            }

            text.Append('\n');
        }

        return text.ToString();
    }

    /// <summary>From 0 to 1 in a straight line.</summary>
    public static double Ramp(double time, double start, double length) => Math.Clamp((time - start) / length, 0, 1);

    /// <summary>On at 10 ms and off at 100 ms, each over 5 ms.</summary>
    public static double Rail(double time) => Ramp(time, 10, 5) - Ramp(time, 100, 5);

    public static double High(double time, double from, double to) => time >= from && time < to ? 1 : 0;

    public static double Pulses(double time, double from, double to, double period, double duty) =>
        High(time, from, to) * High(Math.Round((time - from) / period, 9) % 1, 0, duty - 1e-9);

    public static Func<double, double> Noisy(Func<double, double> volts, double deviation)
    {
        var random = new Random(1);
        double Normal() => Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * Math.Cos(Math.Tau * random.NextDouble());
        return time => volts(time) + (deviation * Normal());
    }

    public static Capture Read(string text, params string[] map) =>
        CaptureReader.Read(Encoding.UTF8.GetBytes(text), "capture", BuiltIn.V8, map);

    public static SequenceResult Judge(string text) => SequenceOracle.Check(BuiltIn.V8, Read(text).Trace);

    public static string Events(this Capture capture) => string.Join("; ", capture.Trace.Events.Select(change =>
        FormattableString.Invariant(
            $"{change.Time.Milliseconds:0.###} {new SequenceEvent(change.Signal, change.Edge, change.Percent)}")));

    public static double Length(this IntervalResult result) => (double)result.Measured.Value.Milliseconds;
}
