using System.Diagnostics;
using PanelCheck.Fuzzing;
using PanelCheck.FuzzTargets.Guidance;
using PanelCheck.Panels.Input;
using SharpFuzz;

namespace PanelCheck.FuzzTargets.Campaigns;

/// <param name="Root">The checkout, whose corpus gives the seeds and takes the findings.</param>
/// <param name="Work">Holds AFL++'s state, from which a later campaign resumes.</param>
/// <param name="Machine">Null for the main machine; others that share <paramref name="Work"/> each have a name.</param>
/// <param name="Keep">How many inputs to keep for the code that they reach.</param>
internal sealed record Campaign(string Root, string Work, int Seconds, int Jobs, string? Machine, int Keep)
{
    public const string Verb = "under-afl";

    private string Host => Machine ?? "main";

    /// <summary>The side that AFL++ runs. It is restarted after an input that kills or hangs it.</summary>
    public static void UnderAfl(FuzzTarget target) => Fuzzer.OutOfProcess.Run(stream =>
    {
        using var input = new MemoryStream();
        stream.CopyTo(input);
        target.Run(input.ToArray());
    });

    /// <returns>The number of faults that the target still has.</returns>
    public int Run(FuzzTarget target)
    {
        var corpus = new Corpus(Root, target);
        var afl = new Afl(Path.Join(Work, target.Name, "afl"));
        if (Seconds > 0)
        {
            Console.WriteLine(
                $"{target.Name}: fuzzing for {Seconds} s; AFL++'s state and logs are in {Path.Join(Work, target.Name)}");
            Fuzz(target, corpus, afl);
        }
        else if (!afl.HasRun)
        {
            throw new InputException(Work, $"no campaign on {target.Name} has run here");
        }

        using var worker = new Worker(target);
        var faults = Triage.Save(afl.Failures.Select(File.ReadAllBytes), worker.FaultOn, corpus.Regressions);
        faults.ForEach(fault => Console.WriteLine($"  {fault.Signature}\n    fuzz/campaign replay {target.Name} {fault.Path}"));
        Console.WriteLine(
            $"{target.Name}: {afl.Failures.Count()} inputs failed under AFL++; faults that still show: {faults.Count}");
        if (Keep > 0 && faults.Count == 0)
        {
            KeepReach(target, corpus, afl);
        }

        return faults.Count;
    }

    private void KeepReach(FuzzTarget target, Corpus corpus, Afl afl)
    {
        var copy = new InstrumentedCopy([target.Parser]);
        var earlier = Corpus.FilesIn(corpus.Reach).ToList();
        var (kept, reached, all) = Cover.Choose(afl.Queue.Concat(earlier).Select(File.ReadAllBytes), copy.Runner(target), Keep);
        var files = kept.ConvertAll(input => new CaseFolder(corpus.Reach).Save("", input));
        earlier.Except(files).ToList().ForEach(File.Delete);
        Console.WriteLine($"{target.Name}: {files.Count} inputs kept, with {reached} of the {all} edges in {target.Parser}");
    }

    private void Fuzz(FuzzTarget target, Corpus corpus, Afl afl)
    {
        var home = Path.Join(Work, target.Name, Host);
        var (program, seeds) = (Path.Join(home, "bin"), Path.Join(home, "seeds"));
        Directory.CreateDirectory(program);
        foreach (var file in Directory.GetFiles(AppContext.BaseDirectory))
        {
            File.Copy(file, Path.Join(program, Path.GetFileName(file)), overwrite: true);
        }

        Coverage.Instrument(new[] { target.Parser, "PanelCheck.Panels", "PanelCheck.Oracles" }.Distinct(), program);
        foreach (var seed in corpus.Seeds())
        {
            new CaseFolder(seeds).Save("", seed);
        }

        string[] instances = [.. Enumerable.Range(0, Jobs).Select(job => $"{Host}-{job}")];
        string[] command =
            ["dotnet", Path.Join(program, Path.GetFileName(typeof(Campaign).Assembly.Location)), Verb, target.Name];
        var running = instances.Select((instance, job) => Watch(
            afl.Start(instance, isMain: job == 0 && Machine is null, seeds, corpus.Dictionary, Seconds, command),
            Path.Join(home, $"{instance}.log")));
        Task.WhenAll(running).GetAwaiter().GetResult();

        foreach (var instance in instances)
        {
            var (runs, time) = (afl.Statistic(instance, "execs_done"), afl.Statistic(instance, "run_time"));
            var (edges, queued) = (afl.Statistic(instance, "edges_found"), afl.Statistic(instance, "corpus_count"));
            Console.WriteLine(
                $"  {instance}: {runs} executions in {time} s ({runs / Math.Max(time, 1)} a second), "
                + $"{edges} edges, {queued} inputs in the queue");
        }
    }

    private static async Task Watch(Process instance, string logPath)
    {
        using (instance)
        {
            using var log = new FileStream(logPath, FileMode.Create, FileAccess.Write, FileShare.Read, bufferSize: 0);
            await instance.StandardOutput.BaseStream.CopyToAsync(log);
            await instance.WaitForExitAsync();
            if (instance.ExitCode != 0)
            {
                throw new InputException(logPath, $"AFL++ gave up with status {instance.ExitCode}; the end of this log says why");
            }
        }
    }
}
