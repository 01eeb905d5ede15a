using FsCheck;
using FsCheck.Fluent;
using PanelCheck.Oracles;
using PanelCheck.Panels;

namespace PanelCheck.Testing;

/// <summary>The modes of one panel. It works each figure out for itself, so that it can be tested against the oracle.</summary>
internal sealed class ModeSpace
{
    private const int LongestBlanking = 4095;

    private readonly TimingTable table;
    private readonly Frequency formulaRate;
    private readonly Limit? formula, capacity;
    private readonly List<(Bound Bound, Func<VideoMode, decimal> Figure)> bounds = [];

    public ModeSpace(PanelModel panel)
    {
        (table, formulaRate) = (new(panel), panel.ClockNote?.FrameRate ?? default);

        // The oracle knows whether the datasheet's formula can be trusted, and what the link carries.
        var rows = ModeOracle.Check(panel, Least).Checks.Select(check => check.Limit).ToList();
        (formula, capacity) =
            (rows.Find(row => row.Parameter.Name == "clock-note"), rows.Find(row => row.Parameter.Name == "capacity"));
        Add(table.Clock, "mode-clock", mode => mode.PixelClock.Hertz / table.PixelsPerClock);
        Add(table.FrameRate, "mode-frame-rate", mode => mode.PixelClock.Hertz / mode.PixelsPerFrame);
        Add(formula, "mode-formula", mode => mode.PixelsPerFrame * formulaRate.Hertz / table.PixelsPerClock);
        Add(capacity, "mode-link-capacity", mode => mode.PixelClock.Hertz);
        AddAxis(table.Horizontal, mode => mode.Horizontal);
        AddAxis(table.Vertical, mode => mode.Vertical);
    }

    /// <summary>A minimum that even no blanking at all would keep cannot be broken.</summary>
    public IEnumerable<Bound> Breakable => bounds
        .Where(row => row.Bound.IsFirm && (row.Bound.Side == Column.Maximum || row.Bound.IsBrokenBy(row.Figure(Least))))
        .Select(row => row.Bound);

    private VideoMode Least => new(new(1), new(Active(table.Horizontal), 0, 0, 0), new(Active(table.Vertical), 0, 0, 0));

    public IReadOnlyList<Bound> BrokenBy(VideoMode mode) =>
        [.. bounds.Where(row => row.Bound.IsBrokenBy(row.Figure(mode))).Select(row => row.Bound)];

    /// <summary>Modes just past the target, if any, that keep each other bound where the choices made so far allow it.</summary>
    public Gen<VideoMode> Modes(Bound? target)
    {
        var (width, height, step) = (Active(table.Horizontal), Active(table.Vertical), table.PixelsPerClock);
        decimal Across(decimal hertz, decimal other) => hertz * step / formulaRate.Hertz / other;
        var fewestLines = height + Blanking(table.Vertical, 1, null, Steps.Any).Low;
        var widest = target?.Limit == formula
            ? Steps.Any
            : Allowed(null, (formula, hertz => (Across(hertz, fewestLines) - width) / step));
        return from horizontal in Axis(table.Horizontal, step, target, widest)
               let tallest = Allowed(target, (formula, hertz => Across(hertz, horizontal.Total) - height))
               from vertical in Axis(table.Vertical, 1, target, tallest)
               from hertz in Clocks(target, (long)horizontal.Total * vertical.Total).Pick()
               select new VideoMode(new(hertz), horizontal, vertical);
    }

    public IEnumerable<VideoMode> Simpler(VideoMode mode)
    {
        static IEnumerable<int> Less(int value, int step) =>
            new[] { 0, value / step / 2 * step, value - step }.Where(less => less >= 0 && less < value).Distinct();
        static IEnumerable<ModeAxis> Shorter(ModeAxis axis, int step) =>
        [
            .. Less(axis.FrontPorch, step).Select(less => axis with { FrontPorch = less }),
            .. Less(axis.Sync, step).Select(less => axis with { Sync = less }),
            .. Less(axis.BackPorch, step).Select(less => axis with { BackPorch = less }),
        ];
        decimal[] grains = [1e6m, 1e3m];
        return
        [
            .. grains.Select(grain => Math.Floor(mode.PixelClock.Hertz / grain) * grain)
                .Where(round => round > 0 && round < mode.PixelClock.Hertz)
                .Select(round => mode with { PixelClock = new(round) }),
            .. Shorter(mode.Horizontal, table.PixelsPerClock).Select(axis => mode with { Horizontal = axis }),
            .. Shorter(mode.Vertical, 1).Select(axis => mode with { Vertical = axis }),
        ];
    }

    private static int Active(TimingAxis axis) => (int)(axis.Pixels.Nominal.Value ?? axis.Active.Nominal.Value
        ?? throw new ArgumentException($"The model has no {axis.Name} pixel count."));

    private void Add(Limit? limit, string ruleId, Func<VideoMode, decimal> figure) =>
        bounds.AddRange(limit is null ? [] : Bound.Of(limit, ruleId).Select(bound => (bound, figure)));

    private void AddAxis(TimingAxis axis, Func<VideoMode, ModeAxis> of)
    {
        decimal perCount = axis.PixelsPerCount;
        Add(axis.Period, "mode-period", mode => of(mode).Total / perCount);
        Add(axis.Blanking, "mode-blanking", mode => of(mode).Blanking / perCount);
        Add(axis.FrontPorch, "mode-blanking", mode => of(mode).FrontPorch / perCount);
        Add(axis.Sync, "mode-blanking", mode => of(mode).Sync / perCount);
        Add(axis.BackPorch, "mode-blanking", mode => of(mode).BackPorch / perCount);
    }

    /// <summary>The steps that some rows allow. The target comes first, and is broken rather than kept.</summary>
    private Steps Allowed(Bound? target, params (Limit? Limit, Func<decimal, decimal> ToSteps)[] rows) => rows
        .SelectMany(row => bounds.Where(entry => entry.Bound.Limit == row.Limit), (row, entry) => (entry.Bound, row.ToSteps))
        .OrderByDescending(row => row.Bound == target)
        .Aggregate(Steps.Any, (steps, row) => steps.Towards(
            row.Bound == target ? row.Bound.JustOutside(row.ToSteps) : row.Bound.Inside(row.ToSteps)));

    private (Steps Fronts, Steps Syncs, Steps Backs) Parts(TimingAxis axis, int step, Bound? target)
    {
        Steps Part(Limit limit) =>
            new Steps(0, ushort.MaxValue).Towards(Allowed(target, (limit, count => count * axis.PixelsPerCount / step)));
        return (Part(axis.FrontPorch), Part(axis.Sync), Part(axis.BackPorch));
    }

    private Steps Blanking(TimingAxis axis, int step, Bound? target, Steps byFormula)
    {
        var (fronts, syncs, backs) = Parts(axis, step, target);
        var parts = fronts + syncs + backs;
        var whole = Allowed(
            target,
            (axis.Period, count => ((count * axis.PixelsPerCount) - Active(axis)) / step),
            (axis.Blanking, count => count * axis.PixelsPerCount / step));
        Steps[] wishes = target?.Limit == axis.Period || target?.Limit == axis.Blanking ? [whole, parts, byFormula]
            : target is not null && target.Limit == formula ? [byFormula, parts, whole]
            : [parts, whole, byFormula];
        return wishes.Aggregate(new Steps(0, ushort.MaxValue), (steps, wish) => steps.Towards(wish))
            .Towards(new(0, LongestBlanking / step));
    }

    private Gen<ModeAxis> Axis(TimingAxis axis, int step, Bound? target, Steps byFormula)
    {
        var (fronts, syncs, backs) = Parts(axis, step, target);
        return from blanking in Blanking(axis, step, target, byFormula).Pick()
               from front in new Steps(0, blanking).Towards(fronts).Towards(blanking - (syncs + backs)).Pick()
               from sync in new Steps(0, blanking - front).Towards(syncs).Towards(blanking - front - backs).Pick()
               select new ModeAxis(Active(axis), (int)front * step, (int)sync * step, (int)(blanking - front - sync) * step);
    }

    private Steps Clocks(Bound? target, long pixels)
    {
        var allowed = new Steps(1, Steps.Any.High).Towards(Allowed(
            target, (table.Clock, hertz => hertz * table.PixelsPerClock), (capacity, hertz => hertz),
            (table.FrameRate, hertz => hertz * pixels)));

        // Slowed down, a mode that breaks the formula may be only a warning. With no bound, stay within twice the usual rate.
        var usual = (long)(pixels * (table.FrameRate.Nominal.Value ?? 60));
        return allowed.Towards(target is not null && target.Limit == formula ? new(usual, usual) : new(usual / 2, usual * 2));
    }
}
