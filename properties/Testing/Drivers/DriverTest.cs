using FsCheck;
using FsCheck.Fluent;
using PanelCheck.Panels;

namespace PanelCheck.Testing;

/// <summary>A model-based test of a panel driver, for any test framework.</summary>
public static class DriverTest
{
    /// <summary>FsCheck's generator needs an odd step; this one is SplitMix's usual.</summary>
    private const ulong Gamma = 0x9E3779B97F4A7C15;

    /// <inheritdoc cref="Run(PanelModel, Func{VirtualBoard, IPanelDriver}, DriverTestOptions?)"/>
    /// <param name="panel">The name of a built-in panel, or the path of a model.</param>
    public static void Run(string panel, Func<VirtualBoard, IPanelDriver> create) => Run(PanelCatalog.Load(panel), create);

    /// <summary>
    /// Plays random scenarios, and checks the power sequence, the PWM, and that the panel is lit or dark as told.
    /// </summary>
    /// <param name="create">Makes a new driver for each scenario.</param>
    /// <exception cref="DriverTestException">The driver fails a scenario.</exception>
    public static void Run(PanelModel panel, Func<VirtualBoard, IPanelDriver> create, DriverTestOptions? options = null)
    {
        options ??= new();
        var shape = ShapeOf(panel, options);
        DriverOutcome? smallest = null;
        var property = Prop.ForAll(ScenarioGenerators.For(panel), scenario =>
        {
            var outcome = new DriverRun(panel, shape, scenario, options).Play(create);
            smallest = outcome.Faults.Count > 0 ? outcome : smallest;
            return outcome.Faults.Count == 0;
        });
        try
        {
            property.Check(
                Config.QuickThrowOnFailure.WithMaxTest(options.Runs).WithReplay(options.Seed, Gamma).WithQuietOnSuccess(true));
        }
        catch (Exception) when (smallest is not null)
        {
            throw new DriverTestException(panel, smallest);
        }
    }

    /// <summary>Plays one scenario, as a regression test does, and returns what happened.</summary>
    public static DriverOutcome Play(
        PanelModel panel, Func<VirtualBoard, IPanelDriver> create, DriverScenario scenario, DriverTestOptions? options = null)
    {
        options ??= new();
        var isPlayable = DriverState.Applicable(scenario.Commands).Count == scenario.Commands.Count
            && !scenario.Commands.Any(command =>
                command is DriverCommand.Wait { Milliseconds: < 0 } or DriverCommand.SetBrightness { Percent: < 0 or > 100 })
            && scenario.PanelDelays.Values.All(delay => delay.Milliseconds >= 0);
        return isPlayable
            ? new DriverRun(panel, ShapeOf(panel, options), scenario, options).Play(create)
            : throw new ArgumentException(
                $"A command is out of turn, or a figure out of range, in: {scenario}", nameof(scenario));
    }

    /// <summary>Refuses a test that could not fail.</summary>
    private static SequenceShape ShapeOf(PanelModel panel, DriverTestOptions options)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(options.Runs);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(options.RampTime?.Milliseconds ?? 1, "options.RampTime");
        return panel.Sequence.Intervals.Any(interval =>
            !options.Unwired.Intersect([interval.From.Signal, interval.To.Signal]).Any())
            ? new(panel.Sequence)
            : throw new ArgumentException($"The model of {panel.Name} has no interval between wired signals.", nameof(panel));
    }
}
