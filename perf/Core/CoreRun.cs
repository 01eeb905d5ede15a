using System.Diagnostics;
using BenchmarkDotNet.Columns;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Exporters;
using BenchmarkDotNet.Filters;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using BenchmarkDotNet.Validators;
using PanelCheck.Oracles.Edid;
using Perfolizer.Horology;

namespace PanelCheck.Perf;

/// <summary>Runs the benchmarks, then measures the targets.</summary>
internal static class CoreRun
{
    private static string? folder;

    public static EdidSamples Samples => field ??= EdidSamples.Of(folder);

    public static int Run(string? edids, string? filter)
    {
        folder = edids;
        Console.WriteLine($"{Samples.Description}. Measuring takes about two minutes.");
        WarmUp();
        var summaries = BenchmarkRunner.Run([typeof(EdidBenchmarks), typeof(SequenceBenchmarks)], Configuration(filter))
            .Where(summary => summary.Reports.Length > 0 || summary.HasCriticalValidationErrors).ToList();
        foreach (var summary in summaries)
        {
            MarkdownExporter.Console.ExportToLog(summary, ConsoleLogger.Default);
            summary.ValidationErrors.ToList().ForEach(error => Console.Error.WriteLine(error.Message));
        }

        var targets = new Targets();
        ScanTargets.Measure(targets, EdidLength.OneBlock, "128-byte EDIDs", leastRatio: 5);
        ScanTargets.Measure(targets, EdidLength.Longer, "longer EDIDs", leastRatio: 3);
        return targets.Print() | (summaries.Exists(summary => summary.HasCriticalValidationErrors) ? 1 : 0);
    }

    /// <summary>The scan's many methods take seconds to be compiled for speed, which is then done for both lengths.</summary>
    private static void WarmUp()
    {
        var (edids, faults) = (Samples.Take(EdidBenchmarks.Many), new EdidFault[256]);
        for (var clock = Stopwatch.StartNew(); clock.Elapsed.TotalSeconds < 8;)
        {
            Array.ForEach(edids, edid => EdidOracle.Scan(edid, faults));
        }
    }

    // In this process, so that nothing is built again.
    private static ManualConfig Configuration(string? filter) => ManualConfig.CreateEmpty()
        .AddJob(Job.Default.WithToolchain(InProcessEmitToolchain.Instance).WithUnrollFactor(1).WithEvaluateOverhead(false)
            .WithIterationTime(TimeInterval.FromMilliseconds(25)).WithMinInvokeCount(1).WithWarmupCount(30).WithIterationCount(25)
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
}
