using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text;
using PanelCheck.Oracles.Parsers;
using PanelCheck.Panels.Input;

namespace PanelCheck.Fuzzing;

/// <summary>Runs somebody's program on EDID files, with no shell, and leaves neither processes nor files behind.</summary>
internal sealed class ChildParser : IDisposable
{
    private const int MostOutputBytes = 1 << 20;
    private const int MostErrorBytes = 64 << 10;
    private const int Sigkill = 9;
    private const UnixFileMode Executable = UnixFileMode.UserExecute | UnixFileMode.GroupExecute | UnixFileMode.OtherExecute;

    /// <summary>How long output may stay open after the program ends, held by a process that got away.</summary>
    private static readonly TimeSpan Drain = TimeSpan.FromSeconds(2);

    /// <summary>Gives each run a process group, by which children are ended even when their parent has gone.</summary>
    private static readonly string? Setsid = OperatingSystem.IsLinux() ? Locate("setsid") : null;

    private readonly CommandTemplate command;
    private readonly string program;
    private readonly string folder;
    private long files;

    /// <exception cref="InputException">There is no such program.</exception>
    public ChildParser(CommandTemplate command)
    {
        this.command = command;
        var name = command.Program;
        program = OperatingSystem.IsWindows() ? name : Locate(name) ?? throw new InputException(
            name,
            !File.Exists(name) ? "no such program" : name.Contains('/') ? "not executable" : $"not on PATH; write ./{name}");
        folder = Directory.CreateTempSubdirectory("panelcheck-fuzz-").FullName;
    }

    public async Task<ParserRun> RunAsync(byte[] edid, TimeSpan patience, CancellationToken stop)
    {
        stop.ThrowIfCancellationRequested();
        var path = Path.Join(folder, $"{Interlocked.Increment(ref files)}.bin");
        File.WriteAllBytes(path, edid);
        using var child = Start(path);
        using var reading = new CancellationTokenSource();
        var output = CaptureAsync(child.StandardOutput.BaseStream, MostOutputBytes, reading.Token);
        var errors = CaptureAsync(child.StandardError.BaseStream, MostErrorBytes, reading.Token);
        var status = await FinishAsync(child, patience, stop).ConfigureAwait(false);

        reading.CancelAfter(Drain);
        var texts = await Task.WhenAll(output, errors).ConfigureAwait(false);
        child.StandardOutput.Dispose();
        child.StandardError.Dispose();
        File.Delete(path);
        stop.ThrowIfCancellationRequested();
        return new(status, texts[0], texts[1].Replace(path, CommandTemplate.Placeholder));
    }

    public void Dispose() => Directory.Delete(folder, recursive: true);

    private static string? Locate(string name)
    {
        var folders = name.Contains('/') ? [""] : (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        return folders.Select(folder => Path.GetFullPath(Path.Join(folder, name))).FirstOrDefault(path =>
            File.Exists(path) && !OperatingSystem.IsWindows() && (File.GetUnixFileMode(path) & Executable) != 0);
    }

    /// <returns>The exit status, or null if the program had to be ended.</returns>
    private static async Task<int?> FinishAsync(Process child, TimeSpan patience, CancellationToken stop)
    {
        var exit = child.WaitForExitAsync(CancellationToken.None);
        await exit.WaitAsync(patience, stop).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        var hasExited = child.HasExited;
        if (!hasExited)
        {
            child.Kill(entireProcessTree: true);
        }

        if (Setsid is not null)
        {
            _ = Kill(-child.Id, Sigkill);
        }

        await exit.ConfigureAwait(false);
        return hasExited ? child.ExitCode : null;
    }

    /// <summary>Keeps the start, and reads on so that the program is never held up.</summary>
    private static async Task<string> CaptureAsync(Stream stream, int mostBytes, CancellationToken stop)
    {
        using var kept = new MemoryStream();
        var buffer = new byte[4096];
        try
        {
            for (int count; (count = await stream.ReadAsync(buffer, stop).ConfigureAwait(false)) > 0;)
            {
                kept.Write(buffer, 0, Math.Min(count, mostBytes - (int)kept.Length));
            }
        }
        catch (OperationCanceledException)
        {
            // What came in time is all that the program itself wrote.
        }

        return Encoding.UTF8.GetString(kept.GetBuffer(), 0, (int)kept.Length);
    }

    [DllImport("libc", EntryPoint = "kill")]
    private static extern int Kill(int process, int signal);

    private Process Start(string path)
    {
        var arguments = command.Arguments(path);
        var start = new ProcessStartInfo(Setsid ?? program, Setsid is null ? arguments : arguments.Prepend(program))
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        try
        {
            var child = Process.Start(start)!;
            child.StandardInput.Close();
            return child;
        }
        catch (Win32Exception error)
        {
            throw new InputException(
                command.Program, $"cannot be started: {Marshal.GetPInvokeErrorMessage(error.NativeErrorCode)}");
        }
    }
}
