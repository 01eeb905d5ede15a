using System.Runtime.InteropServices;
using Perfolizer.Horology;

namespace PanelCheck.Perf;

/// <summary>Counts only the time for which this thread runs, so that other programs on the machine matter little.</summary>
internal sealed unsafe partial class ProcessorClock : IClock
{
    private const int ThreadTime = 3;

    public string Title => "thread CPU time";

    public bool IsAvailable => OperatingSystem.IsLinux() && Environment.Is64BitProcess;

    public Frequency Frequency => Frequency.GHz;

    /// <summary>This clock, or the usual one where the system lacks it.</summary>
    public static IClock Best => new ProcessorClock() is { IsAvailable: true } clock ? clock : Chronometer.BestClock;

    public long GetTimestamp()
    {
        var time = stackalloc long[2];
        return GetTime(ThreadTime, time) == 0 ? (time[0] * 1_000_000_000) + time[1] : throw new IOException("The clock failed.");
    }

    public override string ToString() => Title;

    [LibraryImport("libc", EntryPoint = "clock_gettime")]
    private static partial int GetTime(int clock, long* time);
}
