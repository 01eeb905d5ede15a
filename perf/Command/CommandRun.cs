using System.Diagnostics;

namespace PanelCheck.Perf;

/// <summary>Whole processes, on files in a temporary folder. Both sides of a ratio take turns, to share the load.</summary>
internal sealed class CommandRun(string binary, string scratch, Targets targets, CancellationToken interrupted)
{
    private const int Rounds = 5;

    // Findings are no failure to run: they give 1 from panelcheck, and 254 from edid-decode -c.
    private const int Checked = 1, Decoded = 254;

    private static readonly string? EdidDecode = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
        .Select(folder => Path.Combine(folder, "edid-decode")).FirstOrDefault(File.Exists);

    public static IReadOnlyList<string> Parts { get; } = ["start", "folder", "capture"];

    public static int Run(string binary, string? edids, string? only)
    {
        if (!OperatingSystem.IsLinux())
        {
            throw new IOException("These measurements need Linux.");
        }

        var (samples, targets) = (EdidSamples.Of(edids), new Targets());
        Console.WriteLine($"{samples.Description}. Measuring takes about two minutes, and 1 GB of temporary files.");
        using var interrupt = new CancellationTokenSource();
        Console.CancelKeyPress += (_, press) =>
        {
            press.Cancel = true;
            interrupt.Cancel();
        };
        foreach (var part in Parts.Where(part => only is null || part == only))
        {
            var scratch = Directory.CreateTempSubdirectory("panelcheck-perf-");
            try
            {
                var run = new CommandRun(binary, scratch.FullName, targets, interrupt.Token);
                switch (part)
                {
                    case "start": run.OneFile(samples); break;
                    case "folder": run.Folders(samples); break;
                    default: run.Captures(); break;
                }
            }
            finally
            {
                scratch.Delete(recursive: true);
            }
        }

        return targets.Print();
    }

    private void OneFile(EdidSamples samples)
    {
        const string what = "`edid FILE` over `edid-decode -c FILE`";
        if (EdidDecode is not { } peer)
        {
            targets.NotMeasured(what, "edid-decode is not on PATH");
            return;
        }

        var runs = Write("edids", samples.Take(300)).Files
            .ConvertAll(file => (Ours: Time(Checked, binary, "edid", file), Peer: Time(Decoded, peer, "-c", file)));
        var (ours, theirs) = (Timing.Median(runs.ConvertAll(run => run.Ours)), Timing.Median(runs.ConvertAll(run => run.Peer)));
        targets.AtMost(what, ours.Wall / theirs.Wall, 5, $"{ours} and {theirs}");
    }

    private void Folders(EdidSamples samples)
    {
        var (small, large) = (Write("small", samples.Take(10_000)), Write("large", samples.Take(100_000)));
        string[] ToJson(string folder) => [binary, "edid", folder, "--format", "json"];

        var (smallRuns, largeRuns, loop) = (new List<Timing>(), new List<Timing>(), default(Timing));
        foreach (var share in small.Files.Chunk(small.Files.Count / Rounds))
        {
            smallRuns.Add(Time(Checked, ToJson(small.Folder)));
            largeRuns.Add(Time(Checked, ToJson(large.Folder)));
            loop = EdidDecode is { } peer ? share.Aggregate(loop, (sum, file) => sum + Time(Decoded, peer, "-c", file)) : loop;
        }

        const string what = "Times as fast as an edid-decode loop, 10,000 EDIDs to JSON";
        var (few, many) = (Timing.Median(smallRuns), Timing.Median(largeRuns));
        if (EdidDecode is null)
        {
            targets.NotMeasured(what, "edid-decode is not on PATH");
        }
        else
        {
            targets.AtLeast(what, loop.Wall / few.Wall, 50, $"{few} and {loop}");
        }

        targets.AtMost("100,000 EDIDs over 10,000", many.Wall / few.Wall, 11, $"{many} and {few}");
        targets.AtMost("Peak memory for 100,000 EDIDs, MB", Child.PeakMegabytes(Checked, ToJson(large.Folder)), 200);
    }

    private void Captures()
    {
        var (small, large) = (WriteCapture(1_000_000), WriteCapture(10_000_000));
        string[] Check(string capture) => [binary, "sequence", capture, "--panel", PowerCycles.Panel.Name];

        ParseWithSep(small); // So that compiling it is not timed.
        var runs = Enumerable.Range(0, Rounds)
            .Select(_ => (Small: Time(Checked, Check(small)), Large: Time(Checked, Check(large)), Sep: ParseWithSep(large)))
            .ToList();
        var few = Timing.Median(runs.ConvertAll(run => run.Small));
        var many = Timing.Median(runs.ConvertAll(run => run.Large));
        var sep = Timing.Median(runs.ConvertAll(run => run.Sep));
        targets.AtMost("Checking 10 million rows over Sep parsing them", many.Wall / sep.Wall, 2, $"{many} and {sep}");
        targets.AtMost("10 million rows over 1 million", many.Wall / few.Wall, 12, $"{many} and {few}");
        targets.AtMost("Peak memory for 10 million rows, MB", Child.PeakMegabytes(Checked, Check(large)), 150);
    }

    private static Timing ParseWithSep(string capture)
    {
        var (started, cpu) = (Stopwatch.GetTimestamp(), Environment.CpuUsage.TotalTime);
        using var stream = File.OpenRead(capture);
        return double.IsFinite(PowerCycles.SumWithSep(stream))
            ? new(Stopwatch.GetElapsedTime(started).TotalSeconds, (Environment.CpuUsage.TotalTime - cpu).TotalSeconds)
            : throw new IOException($"{capture} holds a cell that is no number.");
    }

    private Timing Time(int worstStatus, params string[] command)
    {
        interrupted.ThrowIfCancellationRequested();
        return Child.Time(worstStatus, command);
    }

    private (string Folder, List<string> Files) Write(string name, byte[][] edids)
    {
        var folder = Directory.CreateDirectory(Path.Combine(scratch, name)).FullName;
        var files = edids.Select((_, index) => Path.Combine(folder, $"{index:D6}.bin")).ToList();
        foreach (var (file, edid) in files.Zip(edids))
        {
            interrupted.ThrowIfCancellationRequested();
            File.WriteAllBytes(file, edid);
        }

        return (folder, files);
    }

    private string WriteCapture(int rows)
    {
        using var stream = File.Create(Path.Combine(scratch, $"{rows}.csv"));
        PowerCycles.WriteCsv(stream, rows);
        return stream.Name;
    }
}
