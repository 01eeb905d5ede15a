using System.Diagnostics;
using System.Globalization;
using System.Runtime.InteropServices;

namespace PanelCheck.Perf;

/// <summary>Seconds on the clock, and of processor time on all cores.</summary>
internal readonly record struct Timing(double Wall, double Cpu)
{
    public static Timing operator +(Timing a, Timing b) => new(a.Wall + b.Wall, a.Cpu + b.Cpu);

    public static Timing Median(IReadOnlyList<Timing> runs) => new(
        runs.Select(run => run.Wall).Order().ElementAt(runs.Count / 2),
        runs.Select(run => run.Cpu).Order().ElementAt(runs.Count / 2));

    public override string ToString() =>
        Wall < 0.1 ? $"{Wall * 1000:0.0} ms ({Cpu * 1000:0.0} CPU)" : $"{Wall:0.00} s ({Cpu:0.00} CPU)";
}

/// <summary>
/// Runs a program with its output discarded. <see cref="Process"/> would add a millisecond to both sides of a ratio, which
/// flatters the slower.
/// </summary>
internal static unsafe partial class Child
{
    private const int WriteOnly = 1, NoHang = 1;

    private static readonly string?[] Variables =
    [
        .. Environment.GetEnvironmentVariables().Keys.Cast<string>()
            .Select(key => $"{key}={Environment.GetEnvironmentVariable(key)}"),
        null,
    ];

    /// <param name="worstStatus">The highest exit status that means the program did its work.</param>
    public static Timing Time(int worstStatus, params string[] command)
    {
        var usage = stackalloc long[18];
        var started = Stopwatch.GetTimestamp();
        var waited = Wait(Start(command), out var status, 0, usage);
        var wall = Stopwatch.GetElapsedTime(started).TotalSeconds;
        Require(waited > 0, status, worstStatus, command);
        return new(wall, usage[0] + usage[2] + ((usage[1] + usage[3]) / 1e6));
    }

    /// <summary>Watches the running program: the figure that wait4 gives is never below this process's own.</summary>
    public static double PeakMegabytes(int worstStatus, params string[] command)
    {
        var (child, peakKib) = (Start(command), 0L);
        int waited, status;
        while ((waited = Wait(child, out status, NoHang, null)) == 0)
        {
            var line = File.ReadLines($"/proc/{child}/status")
                .FirstOrDefault(line => line.StartsWith("VmHWM:", StringComparison.Ordinal));
            peakKib = line is null ? peakKib : long.Parse(line["VmHWM:".Length..^"kB".Length], CultureInfo.InvariantCulture);
            Thread.Sleep(2);
        }

        Require(waited > 0 && peakKib > 0, status, worstStatus, command);
        return peakKib * 1024 / 1e6;
    }

    private static int Start(string[] command)
    {
        var actions = stackalloc long[32];
        var error = InitActions(actions) | AddOpen(actions, 1, "/dev/null", WriteOnly, 0)
            | AddOpen(actions, 2, "/dev/null", WriteOnly, 0);
        error = Spawn(out var child, command[0], actions, null, [.. command, null], Variables) | error;
        return (DestroyActions(actions) | error) == 0
            ? child
            : throw new IOException($"{command[0]} could not be started: {Marshal.GetPInvokeErrorMessage(error)}");
    }

    private static void Require(bool watched, int status, int worstStatus, string[] command)
    {
        var (signal, exitStatus) = (status & 0x7F, status >> 8);
        if (!watched || signal != 0 || exitStatus > worstStatus)
        {
            throw new IOException($"'{string.Join(' ', command)}' failed: signal {signal}, exit status {exitStatus}");
        }
    }

    [LibraryImport("libc", EntryPoint = "posix_spawn", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Spawn(out int child, string path, void* actions, void* attributes, string?[] argv, string?[] envp);

    [LibraryImport("libc", EntryPoint = "posix_spawn_file_actions_init")]
    private static partial int InitActions(void* actions);

    [LibraryImport("libc", EntryPoint = "posix_spawn_file_actions_addopen", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int AddOpen(void* actions, int descriptor, string path, int flags, int mode);

    [LibraryImport("libc", EntryPoint = "posix_spawn_file_actions_destroy")]
    private static partial int DestroyActions(void* actions);

    [LibraryImport("libc", EntryPoint = "wait4")]
    private static partial int Wait(int child, out int status, int options, long* usage);
}
