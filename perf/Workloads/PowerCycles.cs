using System.Globalization;
using nietras.SeparatedValues;
using PanelCheck.Fuzzing;
using PanelCheck.Panels;

namespace PanelCheck.Perf;

/// <summary>A board that switches a panel on and off every two seconds, as events and as an oscilloscope saves them.</summary>
internal static class PowerCycles
{
    private const int PeriodMs = 2000, RowsPerMs = 50;
    private const double RampMs = 3, NoiseVolts = 0.02;

    private static readonly (Signal Signal, double Volts, int OnMs, int OffMs)[] Channels =
    [
        (Signal.Vdd, 3.3, 100, 1300), (Signal.Hpd, 3.3, 200, 1300), (Signal.Video, 3.3, 350, 1200),
        (Signal.Vled, 12, 500, 1100), (Signal.Pwm, 3.3, 550, 1050), (Signal.BacklightEnable, 3.3, 600, 1000),
    ];

    public static PanelModel Panel { get; } = PanelCatalog.All.First(panel => panel.LinkType == LinkType.Edp);

    public static Trace Events(int count) => Trace.Of(Enumerable.Range(0, count)
        .SelectMany(cycle => Channels.SelectMany(channel => EventsOf(channel.Signal, channel.OnMs, channel.OffMs, cycle))
            .OrderBy(change => change.Time.Milliseconds))
        .Take(count));

    /// <summary>A time column and six noisy analog channels at 50 kS/s: about 49 bytes a row.</summary>
    public static void WriteCsv(Stream stream, int rows)
    {
        var random = new Rng(1);
        using var csv = new StreamWriter(stream, bufferSize: 1 << 16, leaveOpen: true) { NewLine = "\n" };
        csv.WriteLine($"Time [s],{string.Join(',', Channels.Select(channel => channel.Signal))}");
        for (var row = 0; row < rows; row++)
        {
            var ms = (double)row / RowsPerMs;
            Write(csv, ms / 1000, "F6");
            foreach (var (signal, volts, on, off) in Channels)
            {
                var ramp = signal.IsRail ? RampMs : 1.0 / RowsPerMs;
                var level = Math.Clamp(((ms % PeriodMs) - on) / ramp, 0, 1) - Math.Clamp(((ms % PeriodMs) - off) / ramp, 0, 1);
                csv.Write(',');
                Write(csv, (level * volts) + (random.Between(-1000, 1000) * NoiseVolts / 1000), "F3");
            }

            csv.WriteLine();
        }
    }

    /// <summary>The least that any reader has to do: parse each cell as a number.</summary>
    public static double SumWithSep(Stream stream)
    {
        using var reader = Sep.New(',').Reader().From(stream);
        var sum = 0.0;
        foreach (var row in reader)
        {
            for (var column = 0; column < row.ColCount; column++)
            {
                sum += row[column].Parse<double>();
            }
        }

        return sum;
    }

    private static TraceEvent[] EventsOf(Signal signal, int onMs, int offMs, int cycle)
    {
        var (on, off) = ((cycle * PeriodMs) + onMs, (cycle * PeriodMs) + offMs);
        return signal.IsRail
            ?
            [
                TraceEvent.Rise(on, signal, 10), TraceEvent.Rise(on + 2, signal, 90),
                TraceEvent.Fall(off, signal, 90), TraceEvent.Fall(off + 2, signal, 10),
            ]
            : [TraceEvent.Rise(on, signal), TraceEvent.Fall(off, signal)];
    }

    // A decimal is written several times as fast as a double.
    private static void Write(StreamWriter csv, double value, string format)
    {
        Span<char> text = stackalloc char[32];
        ((decimal)value).TryFormat(text, out var length, format, CultureInfo.InvariantCulture);
        csv.Write(text[..length]);
    }
}
