using FsCheck;
using FsCheck.Fluent;
using PanelCheck.Panels;

namespace PanelCheck.Testing;

/// <summary>A mode that is just past one bound.</summary>
/// <param name="Broken">That bound, and any that cannot be kept without it, as a period's minimum with its blanking's.</param>
public sealed record ModeViolation(VideoMode Mode, IReadOnlyList<Bound> Broken)
{
    public override string ToString() => $"{Mode} ({Mode.Horizontal}, {Mode.Vertical}) breaks {string.Join(", ", Broken)}";
}

/// <summary>Video modes for any panel, biased to the edges of its timing table. They shrink towards the least blanking.</summary>
public static class ModeGenerators
{
    private const int Attempts = 30;

    /// <summary>Every bound of the panel that a mode can be made to break.</summary>
    public static IReadOnlyList<Bound> Bounds(PanelModel panel) => [.. new ModeSpace(panel).Breakable];

    /// <summary>Modes that break no limit. One may still draw a warning for being far from a typical figure.</summary>
    /// <exception cref="InvalidOperationException">On sampling, where the panel's limits leave no room for a mode.</exception>
    public static Arbitrary<VideoMode> Legal(PanelModel panel)
    {
        var space = new ModeSpace(panel);
        var modes = Best(space, null, Attempts * 10).Select(found => found.Broken.Count == 0
            ? found.Mode
            : throw new InvalidOperationException($"No mode was found that keeps every limit of {panel.Name}: {found}."));
        return Arb.From(modes, mode => space.Simpler(mode).Where(simpler => space.BrokenBy(simpler).Count == 0));
    }

    /// <param name="bound">One of <see cref="Bounds"/>.</param>
    public static Arbitrary<ModeViolation> Breaking(PanelModel panel, Bound bound)
    {
        var space = new ModeSpace(panel);
        return Arb.From(Best(space, bound, Attempts), violation => space.Simpler(violation.Mode)
            .Where(simpler => space.BrokenBy(simpler).SequenceEqual(violation.Broken))
            .Select(simpler => violation with { Mode = simpler }));
    }

    /// <summary>The first mode that breaks only the target, or else the one of several that breaks least beside it.</summary>
    private static Gen<ModeViolation> Best(ModeSpace space, Bound? target, int attempts)
    {
        int Faults(ModeViolation found) =>
            target is null ? found.Broken.Count : found.Broken.Contains(target) ? found.Broken.Count - 1 : int.MaxValue;
        return space.Modes(target).Select(mode => new ModeViolation(mode, space.BrokenBy(mode))).SelectMany(first =>
            attempts == 1 || Faults(first) == 0
                ? Gen.Constant(first)
                : Best(space, target, attempts - 1).Select(other => Faults(other) < Faults(first) ? other : first));
    }
}
