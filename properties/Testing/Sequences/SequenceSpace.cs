using System.Collections.Concurrent;
using FsCheck;
using FsCheck.Fluent;
using PanelCheck.Panels;

namespace PanelCheck.Testing;

/// <summary>The traces of one panel that are legal, or that break just one thing.</summary>
internal sealed class SequenceSpace(SequenceShape shape, SequenceViolation? violation, long clearance)
{
    private const int MostCycles = 3;

    private static readonly Gen<int> Position = Gen.OneOf(
        Gen.Elements(0, 0, 0, 1, CyclePlan.Latest - 1, CyclePlan.Latest, CyclePlan.Latest), Gen.Choose(0, CyclePlan.Latest));

    private readonly ConcurrentDictionary<string, Schedule> schedules = [];

    public bool IsEmpty => !ScheduleOf(Smallest).IsPossible;

    private CycleKind Richest => shape.SteppingRails.Any() ? CycleKind.HotPlug : CycleKind.Full;

    /// <summary>The fewest cycles that can show the violation.</summary>
    private CyclePlan[] Smallest
    {
        get
        {
            var isStep = violation is { Interval: var interval } && (interval.From.IsStep || interval.To.IsStep);
            CyclePlan first = new(isStep ? CycleKind.HotPlug : CycleKind.Full, violation is not null, []);
            return violation is { Interval.EndsInNextCycle: true } ? [first, first with { IsBroken = false }] : [first];
        }
    }

    public Arbitrary<SequenceSample> Samples()
    {
        var events = shape.Signals.Sum(signal => Enum.GetValues<Edge>().Sum(edge => shape.Crossings(signal, edge).Length));
        var cycle =
            from kind in Gen.Choose(0, (int)Richest)
            from positions in Position.ArrayOf(events)
            select new CyclePlan((CycleKind)kind, IsBroken: false, positions);
        var samples =
            from cycles in cycle.ArrayOf(MostCycles)
            from count in Gen.Choose(Smallest.Length, MostCycles)
            from broken in Gen.Choose(0, count - Smallest.Length)
            select Build(WithViolation(cycles[..count], broken))
                ?? Build([.. Smallest.Zip(cycles, (least, drawn) => least with { Positions = drawn.Positions })]);
        return Arb.From(samples, sample => Simpler([.. sample.Plan]).Select(Build).OfType<SequenceSample>());
    }

    private static IEnumerable<CyclePlan[]> Simpler(CyclePlan[] plan)
    {
        var fewer = plan.Select(dropped => plan.Where(cycle => !ReferenceEquals(cycle, dropped)).ToArray());
        var plainer = plan.SelectMany(
            Simpler, (old, simpler) => Array.ConvertAll(plan, cycle => ReferenceEquals(cycle, old) ? simpler : cycle));
        return fewer.Where(cycles => cycles.Length > 0).Concat(plainer);
    }

    private static IEnumerable<CyclePlan> Simpler(CyclePlan cycle)
    {
        for (CycleKind kind = default; kind < cycle.Kind; kind++)
        {
            yield return cycle with { Kind = kind };
        }

        var moved = cycle.Positions.Index().Where(position => position.Item > 0).Select(position => position.Index).ToList();
        if (moved.Count > 1)
        {
            yield return cycle with { Positions = new int[cycle.Positions.Length] };
        }

        foreach (var index in moved)
        {
            yield return cycle with { Positions = [.. cycle.Positions[..index], 0, .. cycle.Positions[(index + 1)..]] };
        }
    }

    private CyclePlan[] WithViolation(CyclePlan[] plan, int broken) => violation is null
        ? plan
        : [.. plan.Select((cycle, index) => cycle with { IsBroken = index == broken })];

    private SequenceSample? Build(CyclePlan[] plan) =>
        ScheduleOf(plan) is { IsPossible: true } schedule ? new(schedule.Solve(plan), plan) : null;

    private Schedule ScheduleOf(CyclePlan[] plan) => schedules.GetOrAdd(
        string.Concat(plan.Select(cycle => (cycle.Kind, cycle.IsBroken))), _ => new(shape, plan, violation, clearance));
}
