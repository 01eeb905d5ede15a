using BenchmarkDotNet.Columns;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Exporters;
using BenchmarkDotNet.Filters;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using BenchmarkDotNet.Validators;
using Perfolizer.Horology;

namespace PanelCheck.Perf;

/// <summary>Runs the benchmarks, and holds their medians against the targets.</summary>
internal static class CoreRun
{
    private static string? folder;

    public static EdidSamples Samples => field ??= EdidSamples.Of(folder);

    public static int Run(string? edids, string? filter)
    {
        folder = edids;
        Console.WriteLine($"{Samples.Description}. Measuring takes about a minute.");
        var summaries = BenchmarkRunner.Run([typeof(EdidBenchmarks), typeof(SequenceBenchmarks)], Configuration(filter))
            .Where(summary => summary.Reports.Length > 0 || summary.HasCriticalValidationErrors).ToList();
        foreach (var summary in summaries)
        {
            MarkdownExporter.Console.ExportToLog(summary, ConsoleLogger.Default);
            summary.ValidationErrors.ToList().ForEach(error => Console.Error.WriteLine(error.Message));
        }

        var reports = summaries.SelectMany(summary => summary.Reports).ToList();
        var targets = new Targets();
        Compare(targets, reports, EdidLength.OneBlock, "128-byte EDIDs", 5);
        Compare(targets, reports, EdidLength.Longer, "longer EDIDs", 3);
        return targets.Print();
    }

    // In this process, so that nothing is built again. The warm-up outlasts the compiler's tiers.
    private static ManualConfig Configuration(string? filter) => ManualConfig.CreateEmpty()
        .AddJob(Job.Default.WithToolchain(InProcessEmitToolchain.Instance).WithUnrollFactor(1).WithEvaluateOverhead(false)
            .WithIterationTime(TimeInterval.FromMilliseconds(25)).WithMinInvokeCount(1).WithWarmupCount(40).WithIterationCount(25)
            .WithGcForce(false).WithClock(ProcessorClock.Best))
        .AddDiagnoser(new MemoryDiagnoser(new(displayGenColumns: false)))
        .AddValidator(JitOptimizationsValidator.FailOnError)
        .AddExporter(MarkdownExporter.GitHub)
        .AddLogger(NullLogger.Instance)
        .AddColumnProvider(DefaultColumnProviders.Instance)
        .AddColumn(StatisticColumn.Median, StatisticColumn.Min, StatisticColumn.OperationsPerSecond)
        .HideColumns(Column.Error, Column.RatioSD, Column.AllocRatio)
        .AddFilter(new GlobFilter([filter ?? "*"]))
        .AddFilter(new NameFilter(name => name != nameof(EdidBenchmarks.LibDisplayInfoCheck) || LibDisplayInfo.Found is not null))
        .WithArtifactsPath(Path.Combine(AppContext.BaseDirectory, "results"));

    private static void Compare(Targets targets, List<BenchmarkReport> reports, EdidLength length, string edids, int least)
    {
        BenchmarkReport? Report(string name) => reports.Find(report =>
            report.BenchmarkCase.Descriptor.WorkloadMethod.Name == name
            && length.Equals(report.BenchmarkCase.Parameters[nameof(EdidBenchmarks.Length)]));

        var what = $"Times as fast as libdisplay-info, {edids}";
        if (Report(nameof(EdidBenchmarks.Scan))?.ResultStatistics is { } ours
            && Report(nameof(EdidBenchmarks.LibDisplayInfoCheck))?.ResultStatistics is { } peer)
        {
            var refused = Samples.Take(EdidBenchmarks.Many, length).Count(edid => LibDisplayInfo.Check(edid) is null);
            targets.AtLeast(
                what, peer.Median / ours.Median, least,
                $"medians {ours.Median:0} and {peer.Median:0} ns; libdisplay-info refused {refused} EDIDs");
        }
        else
        {
            targets.NotMeasured(what, LibDisplayInfo.Found is null
                ? $"its shared library was not found: install it, or put its path in {LibDisplayInfo.Variable}"
                : "one of the two benchmarks did not run");
        }

        targets.AtMost($"Bytes allocated by the scan, {edids}", AllocatedByScan(length), 0);
    }

    // The memory diagnoser counts every thread, so it can show a stray byte or two. This counts one.
    private static long AllocatedByScan(EdidLength length)
    {
        var benchmarks = new EdidBenchmarks { Length = length };
        benchmarks.Load();
        benchmarks.Scan();
        var before = GC.GetAllocatedBytesForCurrentThread();
        benchmarks.Scan();
        return GC.GetAllocatedBytesForCurrentThread() - before;
    }
}
