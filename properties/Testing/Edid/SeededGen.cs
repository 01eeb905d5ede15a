using FsCheck;
using FsCheck.Fluent;
using PanelCheck.Fuzzing;

namespace PanelCheck.Testing;

/// <summary>
/// Lends the fuzzer's generators to FsCheck. They cannot be written with FsCheck, since the native
/// command runs them too.
/// </summary>
internal static class SeededGen
{
    /// <summary>FsCheck draws the seed, so its replay gives the same values again.</summary>
    public static Gen<T> Of<T>(Func<Rng, T> make) =>
        Gen.Choose(0, int.MaxValue).Two().Select(seed => make(Rng.For(seed.Item1, seed.Item2)));
}
