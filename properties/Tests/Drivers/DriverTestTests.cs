using PanelCheck.Oracles;
using PanelCheck.Panels;
using PanelCheck.Testing;
using PanelCheck.Tests.GeneratedSequences;
using static PanelCheck.Testing.DriverCommand;

namespace PanelCheck.Tests.Drivers;

public class DriverTestTests
{
    private static readonly DriverTestOptions Quick =
        new() { Runs = 20 * SeededPropertyAttribute.Scale, Seed = (ulong)SeededPropertyAttribute.Seed };

    [Theory]
    [MemberData(nameof(BuiltIn.Names), MemberType = typeof(BuiltIn))]
    public void The_careful_driver_passes_without_a_warning(string name)
    {
        var (panel, drivers) = (PanelCatalog.Load(name), 0);
        DriverTest.Run(
            panel,
            board =>
            {
                drivers++;
                return new CarefulDriver(board, panel);
            },
            Quick with { FailOn = Severity.Warning });
        Assert.Equal(Quick.Runs, drivers);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void The_fast_off_on_bug_shrinks_to_three_steps(ulong seed)
    {
        var outcome = Failure(board => new HastyDriver(board), new() { Seed = seed });
        Assert.Equal([new TurnOn(), new TurnOff(), new TurnOn()], outcome.Scenario.Commands);
        Assert.Empty(outcome.Scenario.PanelDelays);
        Assert.Equal(["T12"], outcome.Result.Errors().Select(SequencePanels.Subject));
    }

    [Fact]
    public void The_manual_shows_the_hasty_driver_and_its_failure()
    {
        var manual = File.ReadAllText(Repository.At("docs/testing-drivers.md"));
        var source = File.ReadAllText(Repository.At("properties/Tests/Drivers/HastyDriver.cs"));
        var failure = Assert.Throws<DriverTestException>(() => DriverTest.Run("B156XW04-V8", board => new HastyDriver(board)));
        Assert.Contains(source[source.IndexOf("public sealed", StringComparison.Ordinal)..], manual);
        Assert.Contains("""DriverTest.Run("B156XW04-V8", board => new HastyDriver(board))""", manual);
        Assert.True(manual.Contains(failure.Message, StringComparison.Ordinal), failure.Message);
    }

    [Theory]
    [InlineData(492, 0)]
    [InlineData(491.999, 1)]
    public void A_scenario_is_judged_to_the_microsecond(double wait, int faults)
    {
        // The driver sleeps 10 ms, of which the rail takes 2.25 to fall to 10%; it takes 0.25 ms to rise to 10%.
        DriverScenario scenario = new([new TurnOn(), new TurnOff(), new DriverCommand.Wait((decimal)wait), new TurnOn()]);
        Assert.Equal(faults, DriverTest.Play(BuiltIn.V8, board => new HastyDriver(board), scenario).Faults.Count);
    }

    [Theory]
    [InlineData("does not light", "TurnOn()", "should be lit, but it lacks VDD, VIDEO, VLED, PWM, BL_EN")]
    [InlineData("stays lit in suspend", "TurnOn(), Suspend()", "should be dark")]
    [InlineData("leaves VDD on", "TurnOn(), TurnOff()", "sequence-overdue, T10")]
    [InlineData("cuts VDD first", "TurnOn(), TurnOff()", "sequence-input-unpowered")]
    [InlineData("does not clamp the duty", "TurnOn(), SetBrightness(0)", "sequence-pwm-duty")]
    [InlineData("pulses too fast", "TurnOn(), SetBrightness(0)", "sequence-pwm-frequency")]
    [InlineData("resumes at full brightness", "Suspend(), Resume()", "has a duty of 100%")]
    [InlineData("ignores brightness", "SetBrightness(", "has a duty of 100%")]
    [InlineData("expects a prompt panel", "TurnOn()", "sequence-order, T4")]
    [InlineData("polls without sleeping", "TurnOn()", "polls for ever")]
    [InlineData("waits for ever", "TurnOn()", "has not returned after 10 virtual minutes")]
    [InlineData("drives HPD", "TurnOn()", "HPD is driven by the panel")]
    public void Each_kind_of_bug_is_found_in_a_few_steps(string bug, string steps, string fault)
    {
        var outcome = Failure(board => new Buggy(board, bug));
        Assert.Contains(steps, outcome.Scenario.ToString());
        Assert.InRange(outcome.Scenario.Commands.Count, 1, 4);
        Assert.Contains(fault, outcome.ToString());
    }

    [Fact]
    public void A_board_with_slow_rails_breaks_the_rise_time()
    {
        var outcome = Failure(board => new CarefulDriver(board, BuiltIn.V8), new() { RampTime = new(15) });
        Assert.Equal(12, outcome.Result.Intervals.Single(row => row.Name == "T1").Measured?.Milliseconds);
    }

    [Fact]
    public void A_rail_that_is_switched_back_half_way_dips()
    {
        var outcome = DriverTest.Play(BuiltIn.V8, board => new Buggy(board, "blips VDD"), new([new TurnOn()]));
        Assert.Equal(["sequence-supply-dip"], outcome.Result.Errors().Select(error => error.Rule.Id));
    }

    [Fact]
    public void An_unwired_signal_is_listed_as_not_checked()
    {
        var outcome = DriverTest.Play(
            BuiltIn.V8, board => new HastyDriver(board), new([new TurnOn()]), new() { Unwired = [Signal.Training] });
        Assert.Empty(outcome.Faults);
        Assert.Contains(new NotChecked("T4, T5, T6", "TRAINING not captured"), outcome.Result.Assessment.NotChecked);
    }

    [Fact]
    public void A_test_that_could_not_fail_or_be_played_is_refused()
    {
        static IPanelDriver Hasty(VirtualBoard board) => new HastyDriver(board);
        Assert.Throws<ArgumentException>(() => DriverTest.Run(new PanelModel("bare"), Hasty));
        Assert.Throws<ArgumentException>(() => DriverTest.Run(BuiltIn.V8, Hasty, new() { Unwired = Signal.Standard }));
        Assert.Throws<ArgumentOutOfRangeException>(() => DriverTest.Run(BuiltIn.V8, Hasty, new() { Runs = 0 }));
        Assert.Throws<ArgumentException>(() => DriverTest.Play(BuiltIn.V8, Hasty, new([new TurnOff()])));
    }

    private static DriverOutcome Failure(Func<VirtualBoard, IPanelDriver> create, DriverTestOptions options = null) =>
        Assert.Throws<DriverTestException>(() => DriverTest.Run(BuiltIn.V8, create, options)).Outcome;

    /// <summary>The careful driver, but for one bug.</summary>
    private sealed class Buggy(VirtualBoard board, string bug) : IPanelDriver
    {
        private readonly CarefulDriver careful = new(board, BuiltIn.V8);

        public void TurnOn() => (bug switch
        {
            "does not light" => () => { }
            ,
            "expects a prompt panel" => TrainAfterAFixedDelay,
            "polls without sleeping" => Poll,
            "waits for ever" => () => board.WaitFor(Signal.Hpd, decimal.MaxValue),
            "drives HPD" => () => board.Set(Signal.Hpd, true),
            "blips VDD" => careful.TurnOn + (Action)Blip,
            _ => (Action)careful.TurnOn,
        })();

        public void TurnOff()
        {
            if (bug == "cuts VDD first")
            {
                board.Set(Signal.Vdd, false);
            }

            if (bug == "leaves VDD on")
            {
                Array.ForEach([Signal.BacklightEnable, Signal.Video], signal => board.Set(signal, false));
                return;
            }

            careful.TurnOff();
        }

        public void Suspend() => (bug == "stays lit in suspend" ? () => { } : (Action)careful.TurnOff)();

        public void Resume()
        {
            if (bug == "resumes at full brightness")
            {
                careful.SetBrightness(100);
            }

            TurnOn();
        }

        public void SetBrightness(int percent)
        {
            careful.SetBrightness(bug == "ignores brightness" ? 100 : percent);
            if (bug is "does not clamp the duty" or "pulses too fast" && board.IsHigh(Signal.Pwm))
            {
                board.SetPwm(bug == "pulses too fast" ? 10_001 : 1000, Math.Max(percent, 1));
            }
        }

        private void Poll()
        {
            while (!board.IsHigh(Signal.Hpd))
            {
            }
        }

        private void TrainAfterAFixedDelay()
        {
            board.Sleep(500);
            board.Set(Signal.Vdd, true);
            board.Sleep(200);
            board.Set(Signal.Training, true);
            careful.TurnOn();
        }

        private void Blip()
        {
            board.Set(Signal.Vdd, false);
            board.Sleep(1);
            board.Set(Signal.Vdd, true);
        }
    }
}
