using System.Diagnostics;
using System.Runtime.InteropServices;
using PanelCheck.Cli.Output;
using PanelCheck.Oracles;

namespace PanelCheck.Cli.Fuzz;

/// <summary>What every fuzzing run has: limits, a progress line, and an orderly end on Ctrl-C.</summary>
internal sealed class FuzzSession : IDisposable
{
    /// <summary>How long past <c>--seconds</c> a fault may take to minimise.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(10);

    private readonly Terminal terminal;
    private readonly TimeSpan? duration;
    private readonly ProgressBar progress;
    private readonly CancellationTokenSource interrupt = new();
    private readonly CancellationTokenSource timeUp = new();
    private readonly PosixSignalRegistration[] signals;
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private volatile bool isSignalled;

    public FuzzSession(Terminal terminal, decimal seed, long runs, TimeSpan? duration)
    {
        (this.terminal, this.duration, Seed, Runs) = (terminal, duration, seed, runs);
        progress = new(terminal, "");
        signals =
            Array.ConvertAll([PosixSignal.SIGINT, PosixSignal.SIGTERM], signal => PosixSignalRegistration.Create(signal, Stop));
        timeUp.CancelAfter(duration ?? Timeout.InfiniteTimeSpan);
        interrupt.CancelAfter((duration + Grace) ?? Timeout.InfiniteTimeSpan);
    }

    public decimal Seed { get; }

    public long Runs { get; }

    public CancellationToken Interrupt => interrupt.Token;

    public CancellationToken TimeUp => timeUp.Token;

    public bool IsOver => interrupt.IsCancellationRequested || timeUp.IsCancellationRequested;

    public void Show(long done, int faults)
    {
        progress.Label = $"{done} runs, {done / clock.Elapsed.TotalSeconds:0} a second, {Words.Count(faults, "fault")}";
        progress.Report(Math.Max((double)done / Runs, (clock.Elapsed / duration) ?? 0));
    }

    /// <summary>News on standard error, while the run goes on.</summary>
    public void Say(string news)
    {
        progress.Erase();
        terminal.Complain(news);
    }

    /// <summary>The runs that were not made, if it ended early.</summary>
    public NotChecked[] Gaps(long done) => isSignalled || done == 0
        ? [new("the remaining runs", $"{(isSignalled ? "interrupted" : "the time was up")} after {done}")]
        : [];

    public void Dispose()
    {
        Array.ForEach(signals, signal => signal.Dispose());
        progress.Dispose();
        timeUp.Dispose();
        interrupt.Dispose();
    }

    /// <summary>A second signal takes its usual course.</summary>
    private void Stop(PosixSignalContext signal)
    {
        signal.Cancel = !isSignalled;
        isSignalled = true;
        interrupt.Cancel();
    }
}
