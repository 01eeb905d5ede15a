using System.Reflection;
using System.Runtime.Loader;

namespace PanelCheck.FuzzTargets.Guidance;

/// <summary>Runs a target on an input, and gives the edges that it took, each with the power of two of its count.</summary>
internal delegate List<(int Edge, int Magnitude)> TracedRun(byte[] input);

/// <summary>
/// A second copy of PanelCheck in this process, with some assemblies instrumented. Use one at a time, on one thread.
/// </summary>
internal sealed class InstrumentedCopy : AssemblyLoadContext
{
    public InstrumentedCopy(IEnumerable<string> assemblies)
    {
        var folder = Directory.CreateTempSubdirectory("panelcheck-instrumented-");
        Coverage.Instrument(assemblies, folder.FullName);
        foreach (var file in folder.GetFiles())
        {
            using var content = file.OpenRead();
            LoadFromStream(content);
        }

        folder.Delete(recursive: true);
    }

    public TracedRun Runner(FuzzTarget target)
    {
        Coverage.Reset();
        var entry = LoadFromAssemblyName(typeof(FuzzTarget).Assembly.GetName())
            .GetType(typeof(FuzzTarget).FullName!)!.GetMethod(nameof(FuzzTarget.Entry))!;
        var run = (Action<byte[]>)entry.Invoke(null, [target.Name])!;
        return input =>
        {
            Coverage.Reset();
            run(input);
            return Coverage.Features();
        };
    }

    /// <summary>Libraries are shared with the host, and with them SharpFuzz's map.</summary>
    protected override Assembly? Load(AssemblyName assemblyName) =>
        assemblyName.Name?.StartsWith("PanelCheck", StringComparison.OrdinalIgnoreCase) == true
            ? LoadFromAssemblyPath(Path.Join(AppContext.BaseDirectory, $"{assemblyName.Name}.dll"))
            : null;
}
