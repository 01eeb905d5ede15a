using BenchmarkDotNet.Attributes;
using PanelCheck.Formats.Captures;
using PanelCheck.Oracles;
using PanelCheck.Panels;

namespace PanelCheck.Perf;

/// <summary>Times are for one row or one event, so the column Op/s gives rows and events a second.</summary>
public class SequenceBenchmarks
{
    private const int Rows = 1_000_000, Events = 8000;

    private readonly Trace trace = PowerCycles.Events(Events);
    private byte[] csv = [];

    [GlobalSetup]
    public void Write()
    {
        using var stream = new MemoryStream();
        PowerCycles.WriteCsv(stream, Rows);
        csv = stream.ToArray();
    }

    [Benchmark(OperationsPerInvoke = Rows, Baseline = true)]
    public double SepParseRow() => PowerCycles.SumWithSep(new MemoryStream(csv));

    [Benchmark(OperationsPerInvoke = Rows)]
    public int CheckCaptureRow() =>
        SequenceOracle.Check(PowerCycles.Panel, CaptureReader.Read(csv, "capture.csv", PowerCycles.Panel).Trace).Intervals.Count;

    [Benchmark(OperationsPerInvoke = Events)]
    public int CheckSequenceEvent() => SequenceOracle.Check(PowerCycles.Panel, trace).Intervals.Count;
}
