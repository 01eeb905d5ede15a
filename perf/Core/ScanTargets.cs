using Perfolizer.Horology;

namespace PanelCheck.Perf;

/// <summary>
/// The scan against libdisplay-info. BenchmarkDotNet runs one after the other, and a shared machine's speed can drift by
/// half between them; here the same two benchmarks take turns of some ten milliseconds.
/// </summary>
internal static class ScanTargets
{
    private const int WarmUpTurns = 50, Turns = 101, ScanPasses = 8, PeerPasses = 2;

    private static readonly IClock Clock = ProcessorClock.Best;

    public static void Measure(Targets targets, EdidLength length, string edids, int leastRatio)
    {
        var benchmarks = new EdidBenchmarks { Length = length };
        benchmarks.Load();
        var what = $"Times as fast as libdisplay-info, {edids}";
        if (LibDisplayInfo.Found is null)
        {
            targets.NotMeasured(what, $"its shared library was not found: install it, or name it in {LibDisplayInfo.Variable}");
        }
        else
        {
            var turns = Enumerable.Range(0, WarmUpTurns + Turns)
                .Select(_ => (Ours: Time(benchmarks.Scan, ScanPasses), Peer: Time(benchmarks.LibDisplayInfoCheck, PeerPasses)))
                .ToList()[WarmUpTurns..];
            var (ours, peer) = (Median(turns.Select(turn => turn.Ours)), Median(turns.Select(turn => turn.Peer)));
            var refused = CoreRun.Samples.Take(EdidBenchmarks.Many, length).Count(edid => LibDisplayInfo.Check(edid) is null);
            targets.AtLeast(
                what, Median(turns.Select(turn => turn.Peer / turn.Ours)), leastRatio,
                $"{ours:0} and {peer:0} ns; libdisplay-info refused {refused} EDIDs");
        }

        // The memory diagnoser counts every thread, so it can show a stray byte. This counts one, once the tables are built.
        benchmarks.Scan();
        var before = GC.GetAllocatedBytesForCurrentThread();
        benchmarks.Scan();
        var allocated = GC.GetAllocatedBytesForCurrentThread() - before;
        targets.AtMost($"Bytes allocated by the scan, {edids}", allocated, 0);
    }

    /// <returns>Nanoseconds for each EDID.</returns>
    private static double Time(Func<int> benchmark, int passes)
    {
        var started = Clock.Start();
        for (var pass = 0; pass < passes; pass++)
        {
            benchmark();
        }

        return started.GetElapsed().GetNanoseconds() / (passes * EdidBenchmarks.Many);
    }

    private static double Median(IEnumerable<double> values) => values.Order().ElementAt(Turns / 2);
}
