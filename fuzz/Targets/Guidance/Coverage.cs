using System.Numerics;
using SharpFuzz;
using SharpFuzz.Common;

namespace PanelCheck.FuzzTargets.Guidance;

/// <summary>SharpFuzz's map of hit counts, which instrumented code writes to at every branch and dies without.</summary>
internal static class Coverage
{
    private static readonly byte[] Map = GC.AllocateArray<byte>(1 << 16, pinned: true);

    /// <summary>Puts instrumented copies of some of our assemblies into a folder.</summary>
    public static void Instrument(IEnumerable<string> assemblies, string folder)
    {
        foreach (var file in assemblies.Select(assembly => $"{assembly}.dll"))
        {
            File.Copy(Path.Join(AppContext.BaseDirectory, file), Path.Join(folder, file), overwrite: true);
            Fuzzer.Instrument(Path.Join(folder, file), _ => true, Options.Value);
        }
    }

    public static unsafe void Reset()
    {
        Array.Clear(Map);
        fixed (byte* map = Map)
        {
            Trace.SharedMem = map;
        }

        Trace.PrevLocation = 0;
    }

    /// <summary>Each edge taken since <see cref="Reset"/>, with the power of two of its count.</summary>
    public static List<(int Edge, int Magnitude)> Features()
    {
        var features = new List<(int, int)>();
        for (var edge = 0; Map.AsSpan(edge).IndexOfAnyExcept((byte)0) is >= 0 and var skipped; edge++)
        {
            edge += skipped;
            features.Add((edge, BitOperations.Log2(Map[edge])));
        }

        return features;
    }
}
