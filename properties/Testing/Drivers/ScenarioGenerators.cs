using FsCheck;
using FsCheck.Fluent;
using PanelCheck.Panels;

namespace PanelCheck.Testing;

public static class ScenarioGenerators
{
    private const int MostCommands = 40;

    /// <summary>
    /// Commands in an order that a driver can be given, with waits near the panel's limits and a panel that answers at the
    /// edges of its own. They shrink towards few commands, short waits and a prompt panel.
    /// </summary>
    public static Arbitrary<DriverScenario> For(PanelModel panel)
    {
        var delays = VirtualPanel.Owed(new(panel.Sequence)).Select(interval =>
            VirtualPanel.Delays(interval).Pick()
                .Select(delay => KeyValuePair.Create(interval.Name, new Duration(IntervalLengths.Milliseconds(delay)))));
        var scenarios =
            from commands in Gen.Choose(1, MostCommands).SelectMany(Commands(panel).ArrayOf)
            from answers in Gen.CollectToArray(delays)
            select new DriverScenario(DriverState.Applicable(commands)) { PanelDelays = answers.ToDictionary() };
        return Arb.From(scenarios, Simpler);
    }

    private static Gen<DriverCommand> Commands(PanelModel panel)
    {
        var limits = panel.Sequence.Intervals.SelectMany(interval => interval.Limit.Figures)
            .Select(figure => figure.Value).OfType<decimal>().Append(1000).Distinct();
        var waits = from limit in Gen.Elements(limits)
                    from wait in Gen.Elements(limit - 1, limit, limit + 1, limit / 2)
                    select Math.Max(wait, 1);
        var percents = Gen.OneOf(Gen.Elements(0, 1, 99, 100), Gen.Choose(0, 100));
        var switches = Gen.Elements<DriverCommand>(
            new DriverCommand.TurnOn(), new DriverCommand.TurnOff(),
            new DriverCommand.Suspend(), new DriverCommand.Resume());
        return Gen.Frequency(
            (6, switches),
            (1, waits.Select(DriverCommand (wait) => new DriverCommand.Wait(wait))),
            (2, percents.Select(DriverCommand (percent) => new DriverCommand.SetBrightness(percent))));
    }

    private static IEnumerable<DriverScenario> Simpler(DriverScenario scenario)
    {
        var commands = scenario.Commands;
        DriverScenario Spliced(int start, int count, params DriverCommand[] others) => scenario with
        {
            Commands = DriverState.Applicable([.. commands.Take(start), .. others, .. commands.Skip(start + count)]),
        };

        var shorter = from count in Enumerable.Range(1, commands.Count).Reverse()
                      from start in Enumerable.Range(0, commands.Count - count + 1)
                      select Spliced(start, count);
        var plainer = commands.SelectMany((command, index) => Simpler(command).Select(simpler => Spliced(index, 1, simpler)));
        var prompter = scenario.PanelDelays.Keys.Select(name =>
            scenario with { PanelDelays = scenario.PanelDelays.Where(delay => delay.Key != name).ToDictionary() });
        DriverScenario[] unsuspended = commands.OfType<DriverCommand.Suspend>().Any()
            ? [scenario with { Commands = [.. commands.Select(WithoutSuspending)] }]
            : [];
        return shorter.Concat(unsuspended).Concat(plainer).Concat(prompter);
    }

    private static DriverCommand WithoutSuspending(DriverCommand command) => command switch
    {
        DriverCommand.Suspend => new DriverCommand.TurnOff(),
        DriverCommand.Resume => new DriverCommand.TurnOn(),
        _ => command,
    };

    private static IEnumerable<DriverCommand> Simpler(DriverCommand command) => command switch
    {
        DriverCommand.Wait wait => Below(wait.Milliseconds).Select(less => new DriverCommand.Wait(less)),
        DriverCommand.SetBrightness set => Below(set.Percent).Select(less => new DriverCommand.SetBrightness((int)less)),
        _ => [],
    };

    /// <summary>Whole numbers from zero up, each half as far from the value as the last.</summary>
    private static IEnumerable<decimal> Below(decimal value)
    {
        for (var gap = Math.Ceiling(value); gap >= 1; gap = Math.Floor(gap / 2))
        {
            yield return Math.Ceiling(value) - gap;
        }
    }
}
