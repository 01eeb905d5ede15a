using PanelCheck.Oracles;
using PanelCheck.Panels;

namespace PanelCheck.Testing;

/// <summary>One scenario played against one driver.</summary>
internal sealed class DriverRun(PanelModel panel, SequenceShape shape, DriverScenario scenario, DriverTestOptions options)
{
    /// <summary>Brightness settings this far apart must differ in duty, however coarse the driver's steps.</summary>
    private const int PlainChange = 50;

    private static readonly Signal[] Backlight = [Signal.Vled, Signal.Pwm, Signal.BacklightEnable];

    private readonly VirtualBoard board = new(shape, scenario, options);
    private readonly List<string> faults = [];
    private readonly List<Duration> starts = [];
    private readonly Dictionary<int, decimal> duties = [];

    public DriverOutcome Play(Func<VirtualBoard, IPanelDriver> create)
    {
        Exception? thrown = null;
        try
        {
            GiveCommands(create(board));

            // Whatever the last command left undone shows once every maximum has passed.
            var longest = shape.Intervals.Max(interval => interval.Limit.Max?.Milliseconds) ?? 0;
            board.Idle(longest + board.RampMs(Signal.Vdd) + 1);
        }
        catch (Exception error)
        {
            thrown = error;
            faults.Add($"The driver throws {error.GetType().Name}: {error.Message}");
        }

        var trace = board.ToTrace();
        var result = SequenceOracle.Check(panel, trace);
        var broken = result.Assessment.Findings
            .Where(finding => finding.Severity >= options.FailOn && finding.Rule.Id != "sequence-nothing-measured")
            .Select(Describe);
        return new(scenario, trace, result, [.. broken, .. faults]) { Starts = starts, Thrown = thrown };
    }

    private static string Describe(Finding finding) => $"{finding.Rule.Id}, {finding.Where}: {finding.Message}"
        + (finding is { Expected: { } expected, Actual: { } actual } ? $"\n  expected {expected}, actual {actual}" : "");

    private void GiveCommands(IPanelDriver driver)
    {
        DriverState state = default;
        foreach (var command in scenario.Commands.TakeWhile(_ => faults.Count == 0))
        {
            board.Idle(0);
            starts.Add(new(board.NowMs));
            Give(driver, command);
            state = state.After(command) ?? state;
            if ((LightFault(state) ?? BrightnessFault(state)) is { } fault)
            {
                faults.Add($"After {command}, {fault}.");
            }
        }
    }

    private void Give(IPanelDriver driver, DriverCommand command)
    {
        Action call = command switch
        {
            DriverCommand.TurnOn => driver.TurnOn,
            DriverCommand.TurnOff => driver.TurnOff,
            DriverCommand.Suspend => driver.Suspend,
            DriverCommand.SetBrightness brightness => () => driver.SetBrightness(brightness.Percent),
            DriverCommand.Wait wait => () => board.Idle(wait.Milliseconds),
            _ => driver.Resume,
        };
        call();
    }

    private string? LightFault(DriverState state)
    {
        var backlight = Backlight.Intersect(shape.Signals).Except(options.Unwired).ToList();
        var needed = new[] { Signal.Vdd, Signal.Video }.Intersect(shape.Signals)
            .Except(options.Unwired).Concat(backlight).ToList();
        var low = needed.FindAll(signal => !board.IsSwitchedOn(signal));
        var lighting = backlight.Count > 0 ? backlight : needed;
        return state.IsLit switch
        {
            true when low.Count > 0 => $"the panel should be lit, but it lacks {string.Join(", ", low)}",
            false when !lighting.Intersect(low).Any() =>
                $"the panel should be dark, but it still has {string.Join(", ", lighting)}",
            _ => null,
        };
    }

    /// <summary>The curve is the driver's own: it must only rise, and give one setting the same duty each time.</summary>
    private string? BrightnessFault(DriverState state)
    {
        if (state is not { IsLit: true, Brightness: { } brightness } || board.Duty?.Percent is not { } duty)
        {
            return null;
        }

        foreach (var (earlier, then) in duties)
        {
            var isTooSmallToShow = duty == then && Math.Abs(brightness - earlier) < PlainChange;
            if (Math.Sign(duty - then) != Math.Sign(brightness - earlier) && !isTooSmallToShow)
            {
                return FormattableString.Invariant(
                    $"brightness {brightness} has a duty of {duty:0.###}%, where brightness {earlier} had {then:0.###}%");
            }
        }

        duties[brightness] = duty;
        return null;
    }
}
