using System.Diagnostics;
using System.Text.Json;
using PanelCheck.Oracles.Parsers;
using PanelCheck.Panels.Input;

namespace PanelCheck.Fuzzing;

/// <summary>Runs a parser on one EDID, and gives up on it after a time.</summary>
internal delegate Task<ParserRun> ParserCall(byte[] edid, TimeSpan patience, CancellationToken stop);

internal sealed record HuntOptions(long Runs)
{
    public TimeSpan Timeout { get; init; } = TimeSpan.FromSeconds(3);

    public int Jobs { get; init; } = Environment.ProcessorCount;

    public int MostFaults { get; init; } = 20;

    public IReadOnlyList<string> CrashMarks { get; init; } = [];

    /// <summary>Is told of each fault as soon as it is minimised.</summary>
    public Action<FoundFault>? Found { get; init; }

    public Action<HuntLog>? Progress { get; init; }
}

/// <summary>
/// Tests a parser. Runs overlap, but are judged in their order, so a seed gives one result on any number of cores.
/// </summary>
/// <param name="interrupt">Ends the hunt at once; a fault being minimised is kept as it stands.</param>
internal sealed class Hunt(ParserCall parser, CaseSource cases, HuntOptions options, CancellationToken interrupt)
{
    private const int RunsToShowLife = 50;
    private const int MostComplaintsOfAKind = 4;

    private static readonly TimeSpan LeastPatience = TimeSpan.FromMilliseconds(100);

    private readonly HuntLog log = new();
    private readonly Dictionary<string, FoundFault> bySignature = [];
    private ParserOracle oracle = new(ReadsExtensions: false, options.CrashMarks);

    // Most runs get ten times what a plain EDID took. One that needs more is run again for longer, until a hang is proven.
    private TimeSpan patience = options.Timeout;
    private TimeSpan proof = options.Timeout;
    private bool finishesPlainEdid;

    private bool KnowsHang => log.Faults.Exists(fault => fault.Finding.Rule == ParserRules.Hang);

    /// <summary>Whether the output for <see cref="PlainEdid.WithCta"/> lists its extension's timing.</summary>
    public static bool ListsExtensionTimings(ParserRun run) =>
        run.Fields() is { } fields && fields.TryGetProperty("detailedTimings", out var timings)
        && timings.ValueKind == JsonValueKind.Array && timings.GetArrayLength() > 1;

    /// <summary>Shrinks an input, keeping its fault, and keeping it conformant if it is.</summary>
    public static (byte[] Input, ParserFault Fault) Minimise(
        KnownEdid edid, ParserFault fault, Func<KnownEdid, ParserVerdict> judge, int budget = 400)
    {
        var smallest = Shrinker.Shrink(edid.Bytes, StillFails, budget);
        return (smallest, fault);

        bool StillFails(byte[] bytes)
        {
            var candidate = new KnownEdid(bytes);
            var same = edid.IsConformant && !candidate.IsConformant
                ? null
                : judge(candidate).Faults.FirstOrDefault(other => other.Signature == fault.Signature);
            fault = same ?? fault;
            return same is not null;
        }
    }

    /// <param name="timeUp">Ends the hunt once the run in hand is dealt with.</param>
    /// <exception cref="InputException">The parser cannot be started.</exception>
    public HuntLog Run(CancellationToken timeUp = default)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(interrupt, timeUp);
        using var slots = new SemaphoreSlim(options.Jobs);
        var running = new Queue<Task<(FuzzCase Case, KnownEdid Edid, ParserRun Run)>>();
        try
        {
            Probe();
            for (var next = 0L; log.Runs < options.Runs && !GivesUp(); options.Progress?.Invoke(log))
            {
                for (; next < options.Runs && running.Count < 4 * options.Jobs; next++)
                {
                    var index = next;
                    running.Enqueue(Task.Run(() => RunAsync(index, slots, stop.Token), CancellationToken.None));
                }

                var (made, edid, run) = running.Dequeue().GetAwaiter().GetResult();
                if (run.Status is null && !KnowsHang)
                {
                    proof = TimeToProveHang();
                    run = Call(made.Bytes, proof);
                }

                Judge(made, edid, run);
            }
        }
        catch (OperationCanceledException)
        {
            // The log holds what was found until now.
        }
        finally
        {
            stop.Cancel();
            ((Task)Task.WhenAll(running)).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing).GetAwaiter().GetResult();
        }

        return log;
    }

    private ParserRun Call(byte[] edid, TimeSpan time) => parser(edid, time, interrupt).GetAwaiter().GetResult();

    /// <summary>
    /// The time-out, or ten times what a plain EDID takes just now if that is more: a slow start on a busy machine is no hang.
    /// </summary>
    private TimeSpan TimeToProveHang()
    {
        var start = Stopwatch.GetTimestamp();
        if (finishesPlainEdid)
        {
            Call(PlainEdid.Bytes, options.Timeout);
        }

        return new[] { 10 * Stopwatch.GetElapsedTime(start), options.Timeout }.Max();
    }

    /// <summary>Learns whether the parser starts at all, how long it takes, and whether it reads extensions.</summary>
    private void Probe()
    {
        var first = Call(PlainEdid.Bytes, options.Timeout);
        var lacksFile = first.Status is not (0 or null) && first.Errors.Contains("No such file", StringComparison.Ordinal);
        if (first.Status is 126 or 127 || lacksFile)
        {
            throw new InputException("--exec", $"the command cannot be started (status {first.Status}): {first.Complaint}");
        }

        finishesPlainEdid = first.Status is not null;
        var start = Stopwatch.GetTimestamp();
        var second = Call(PlainEdid.WithCta, options.Timeout);
        var usual = second.Status is null ? options.Timeout / 100 : Stopwatch.GetElapsedTime(start);
        patience = new[] { new[] { 10 * usual, LeastPatience }.Max(), options.Timeout }.Min();
        log.ReadsExtensions = ListsExtensionTimings(second);
        oracle = oracle with { ReadsExtensions = log.ReadsExtensions };
    }

    private async Task<(FuzzCase, KnownEdid, ParserRun)> RunAsync(long index, SemaphoreSlim slots, CancellationToken stop)
    {
        await slots.WaitAsync(stop).ConfigureAwait(false);
        try
        {
            var made = cases[index];
            return (made, new(made.Bytes), await parser(made.Bytes, patience, stop).ConfigureAwait(false));
        }
        finally
        {
            slots.Release();
        }
    }

    private bool GivesUp()
    {
        var isLifeless = log.Runs == RunsToShowLife && log.Accepted + log.Refused == 0;
        log.GaveUp = log.Faults.Count >= options.MostFaults ? $"--max-faults is {options.MostFaults}"
            : isLifeless ? "the parser failed on every input; is the command right?"
            : null;
        return log.GaveUp is not null;
    }

    private void Judge(FuzzCase made, KnownEdid edid, ParserRun run)
    {
        var verdict = oracle.Judge(edid, run);
        log.Add(edid, run, verdict);
        foreach (var fault in verdict.Faults)
        {
            if ((bySignature.GetValueOrDefault(fault.Signature) ?? Overflow(fault)) is { } known)
            {
                known.Runs++;
            }
            else if (log.Faults.Count < options.MostFaults)
            {
                Keep(made, edid, fault);
            }
        }
    }

    /// <summary>Complaints that quote the input look ever new, so past a few of a kind they count with the last.</summary>
    private FoundFault? Overflow(ParserFault fault) =>
        fault.Finding.Rule != ParserRules.WrongValue
            ? log.Faults.Where(known => (known.Finding.Rule, known.Finding.Actual) == (fault.Finding.Rule, fault.Finding.Actual))
                .ElementAtOrDefault(MostComplaintsOfAKind - 1)
            : null;

    private void Keep(FuzzCase made, KnownEdid edid, ParserFault fault)
    {
        var isHang = fault.Finding.Rule == ParserRules.Hang;
        var (input, smallest) =
            Minimise(edid, fault, candidate => Retry(candidate, isHang ? patience : options.Timeout), isHang ? 120 : 400);

        // A hang was shrunk with less patience than it takes to prove one.
        if (isHang && !Retry(new(input), proof).Faults.Any(again => again.Signature == fault.Signature))
        {
            (input, smallest) = (edid.Bytes, fault);
        }

        var found = new FoundFault(smallest.Finding, input, log.Runs, made.Recipe);
        bySignature[fault.Signature] = found;
        log.Faults.Add(found);
        options.Found?.Invoke(found);
    }

    private ParserVerdict Retry(KnownEdid edid, TimeSpan time)
    {
        try
        {
            options.Progress?.Invoke(log);
            return oracle.Judge(edid, Call(edid.Bytes, KnowsHang ? patience : time));
        }
        catch (OperationCanceledException)
        {
            return ParserOracle.Nothing;
        }
    }
}
