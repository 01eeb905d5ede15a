using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using PanelCheck.Panels.Input;

namespace PanelCheck.FuzzTargets.Campaigns;

/// <summary>AFL++'s command line and its output folder, in which each instance has a folder of its own.</summary>
internal sealed class Afl(string folder, string program = "afl-fuzz")
{
    /// <summary>Long enough for a restarted .NET process to compile its way through an input on a busy machine.</summary>
    public static readonly TimeSpan Patience = TimeSpan.FromSeconds(10);

    private static readonly Dictionary<string, string> Settings = new()
    {
        ["AFL_SKIP_BIN_CHECK"] = "1", // The instrumentation is in the assemblies, not in dotnet.
        ["AFL_AUTORESUME"] = "1",
        ["AFL_NO_UI"] = "1",
        ["AFL_NO_AFFINITY"] = "1",
        ["AFL_SKIP_CPUFREQ"] = "1",
        ["AFL_FAST_CAL"] = "1",
        ["AFL_DISABLE_TRIM"] = "1", // Trimming costs hundreds of runs an input, and a length can matter to a target.
        ["AFL_MAP_SIZE"] = "65536",
        ["AFL_FORKSRV_INIT_TMOUT"] = "60000",
        ["AFL_I_DONT_CARE_ABOUT_MISSING_CRASHES"] = "1", // SharpFuzz reports them itself.
        ["DOTNET_GCHeapHardLimit"] = "0x40000000",
    };

    public bool HasRun => Directory.Exists(folder) && Queue.Any();

    /// <summary>Inputs that crashed or hung any instance, in this run or one that it resumed.</summary>
    public IEnumerable<string> Failures => Inputs("crashes*").Concat(Inputs("hangs*"));

    /// <summary>Inputs that reached something new.</summary>
    public IEnumerable<string> Queue => Inputs("queue");

    /// <exception cref="InputException">AFL++ is not installed.</exception>
    public Process Start(string instance, bool isMain, string seeds, string dictionary, int seconds, string[] command)
    {
        string[] arguments =
        [
            "-i", seeds, "-o", folder, isMain ? "-M" : "-S", instance, "-x", dictionary, "-m", "none",
            "-t", $"{(int)Patience.TotalMilliseconds}", "-G", $"{FuzzTarget.MaxInputBytes}", "-V", $"{seconds}", "--", .. command,
        ];
        var start = new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true };
        foreach (var (name, value) in Settings)
        {
            start.Environment[name] = value;
        }

        try
        {
            Directory.CreateDirectory(folder);
            return Process.Start(start)!;
        }
        catch (Win32Exception)
        {
            throw new InputException(
                program,
                "AFL++ is not installed. On Debian or Ubuntu: sudo apt-get install afl++. 'dotnet test' fuzzes without it.");
        }
    }

    /// <summary>A figure from an instance's statistics, which count the runs that it resumed too; 0 if it has none.</summary>
    public long Statistic(string instance, string name)
    {
        var path = Path.Join(folder, instance, "fuzzer_stats");
        var row = (File.Exists(path) ? File.ReadLines(path) : [])
            .Select(line => line.Split(':', StringSplitOptions.TrimEntries)).FirstOrDefault(row => row[0] == name);
        return row is [_, var value] ? long.Parse(value, CultureInfo.InvariantCulture) : 0;
    }

    private IEnumerable<string> Inputs(string kind) =>
        Directory.GetDirectories(folder).SelectMany(instance => Directory.GetDirectories(instance, kind))
            .SelectMany(inputs => Directory.GetFiles(inputs, "id:*")).Order(StringComparer.Ordinal);
}
