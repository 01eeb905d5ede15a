using System.Diagnostics;
using PanelCheck.Fuzzing;
using PanelCheck.FuzzTargets.Readers;

namespace PanelCheck.FuzzTargets;

/// <summary>One of our parsers, with the oracles and reports behind it.</summary>
/// <param name="Samples">The folder of its first inputs, from the root of the checkout, if it has one.</param>
/// <param name="Parser">The assembly that holds the parser.</param>
/// <param name="Check">Throws for an input that breaks an invariant.</param>
internal sealed record FuzzTarget(string Name, string? Samples, string Parser, Action<byte[]> Check)
{
    public const int MaxInputBytes = 32 << 10;

    /// <summary>Counts garbage too, so that it also catches work that grows with the square of an input.</summary>
    private const long MostAllocatedBytes = 256 << 20;

    public static IReadOnlyList<FuzzTarget> All { get; } =
    [
        new("edid", null, "PanelCheck.Edid", EdidTarget.Check) { Seeds = _ => EdidTarget.Seeds(), Mutate = EdidTarget.Mutate },
        new("dumps", "corpus/edid/forms", "PanelCheck.Formats", DumpTarget.Check),
        new("timings", "corpus/timings", "PanelCheck.Formats", input => CommandTarget.Check("timing", input)),
        new("captures", "corpus/captures", "PanelCheck.Formats", input => CommandTarget.Check("sequence", input)),
        new("delays", "corpus/delays", "PanelCheck.Formats", input => CommandTarget.Check("delays", input)),
        new("measurements", "corpus/measurements", "PanelCheck.Formats", input => CommandTarget.Check("measure", input)),
        new("models", "model/datasheets", "PanelCheck.Panels", ModelTarget.Check),
        new("datasheets", "corpus/datasheets", "PanelCheck.Import", DatasheetTarget.Check),
        new("pdfs", "corpus/datasheets", "PanelCheck.Import", PdfTarget.Check) { Seeds = PdfTarget.Seeds },
        new("waivers", "corpus/waivers", "PanelCheck.Panels", WaiverTarget.Check),
    ];

    /// <summary>Makes its first inputs, given the samples.</summary>
    public Func<IEnumerable<byte[]>, IEnumerable<byte[]>> Seeds { get; init; } = samples => samples;

    /// <summary>A mutator that knows the format, given an input and another to splice from. It may decline.</summary>
    public Func<Rng, byte[], byte[], byte[]?> Mutate { get; init; } = (_, _, _) => null;

    /// <summary>The way into a copy of this assembly, whose types are not ours.</summary>
    public static Action<byte[]> Entry(string name) => Named(name).Run;

    public static FuzzTarget Named(string name) => All.Single(target => target.Name == name);

    /// <summary>What tells one fault from another: the invariant, or the exception and the method of ours that met it.</summary>
    public static string Signature(Exception error)
    {
        var method = new StackTrace(error).GetFrames().Select(frame => frame.GetMethod())
            .FirstOrDefault(
                method => method?.DeclaringType?.Namespace?.StartsWith("PanelCheck", StringComparison.Ordinal) == true);
        return error is InvariantException broken
            ? broken.Invariant
            : $"{error.GetType().Name} in {method?.DeclaringType?.Name}.{method?.Name}";
    }

    public void Run(byte[] input)
    {
        var before = GC.GetAllocatedBytesForCurrentThread();
        Check(input);
        var allocated = GC.GetAllocatedBytesForCurrentThread() - before;
        InvariantException.Require(allocated <= MostAllocatedBytes, "memory is bounded", $"{allocated >> 20} MiB allocated");
    }
}
