using FsCheck.Xunit;

namespace PanelCheck.Tests.Support;

/// <summary>A property with a fixed seed. PANELCHECK_SCALE multiplies the cases, and PANELCHECK_SEED picks others.</summary>
public sealed class SeededPropertyAttribute : PropertyAttribute
{
    public SeededPropertyAttribute(int cases = 100)
    {
        MaxTest = cases * Scale;
        Replay = $"({Seed},{Gamma})";
        QuietOnSuccess = true;
    }

    /// <summary>FsCheck's generator needs an odd step; this one is SplitMix's usual.</summary>
    public static ulong Gamma => 0x9E3779B97F4A7C15;

    public static int Scale { get; } = Setting("PANELCHECK_SCALE");

    public static int Seed { get; } = Setting("PANELCHECK_SEED");

    private static int Setting(string name) => Environment.GetEnvironmentVariable(name) switch
    {
        null or "" => 1,
        var text when int.TryParse(text, out var value) && value > 0 => value,
        var text => throw new InvalidOperationException($"{name} must be a whole number above 0, not '{text}'."),
    };
}
