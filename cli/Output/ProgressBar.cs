using System.Diagnostics;

namespace PanelCheck.Cli.Output;

/// <summary>A bar on standard error, for a terminal only and only once the work has taken a moment.</summary>
internal sealed class ProgressBar(Terminal terminal, string label) : IProgress<double>, IDisposable
{
    private const int Cells = 30;
    private const string EraseLine = "\r\e[K";
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(200);

    private long lastDrawn = Stopwatch.GetTimestamp();
    private bool visible;

    public string Label { get; set; } = label;

    /// <param name="value">The part that is done, from 0 to 1.</param>
    public void Report(double value)
    {
        if (terminal.ShowsProgress && Stopwatch.GetElapsedTime(lastDrawn) >= Pause)
        {
            var done = Math.Clamp(value, 0, 1);
            var bar = new string('#', (int)(done * Cells)).PadRight(Cells, '.');
            terminal.Error.Write($"{EraseLine}[{bar}] {done * 100,3:0}% {TextOutput.Defuse(Label)}");
            (lastDrawn, visible) = (Stopwatch.GetTimestamp(), true);
        }
    }

    /// <summary>Makes room for other output; the next report draws the bar again.</summary>
    public void Erase()
    {
        if (visible)
        {
            terminal.Error.Write(EraseLine);
            visible = false;
        }
    }

    public void Dispose() => Erase();
}
