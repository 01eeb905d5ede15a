using FsCheck;
using FsCheck.Fluent;
using PanelCheck.Oracles;
using PanelCheck.Panels;
using static PanelCheck.Panels.Parameters;

namespace PanelCheck.Testing;

/// <summary>
/// Bench readings for any panel, biased to the edges of its limits. They shrink towards fewer rows and fewer digits.
/// </summary>
public static class ReadingGenerators
{
    private const decimal StepsPerUnit = 1_000_000;

    /// <summary>The bounds of the DCR table, with the envelope between its grey levels; none for a panel without DCR.</summary>
    public static IReadOnlyList<Bound> DcrBounds(PanelModel panel) =>
        [.. Bounds(panel).Where(bound => DcrTable.Covers(bound.Limit.Parameter))];

    /// <summary>Every electrical, optical and DCR bound that a reading can break.</summary>
    public static IReadOnlyList<Bound> Bounds(PanelModel panel) =>
    [
        .. Rows(panel).SelectMany(limit => Bound.Of(limit, RuleOf(limit.Parameter)))
            .Where(bound => bound.IsFirm)
            .Where(bound => Possible(bound.Limit).Towards(bound.JustOutside(ToSteps)) == bound.JustOutside(ToSteps)),
    ];

    /// <summary>Sheets with one legal reading for each row of the DCR table.</summary>
    /// <exception cref="ArgumentException">The panel has no DCR.</exception>
    public static Arbitrary<Reading[]> LegalDcr(PanelModel panel) => DcrTable.Of(panel) is null
        ? throw new ArgumentException($"{panel.Name} has no DCR.", nameof(panel))
        : Sheets(panel, Rows(panel).Where(limit => DcrTable.Covers(limit.Parameter)), null);

    /// <summary>Sheets with one legal reading for each of the panel's bench limits.</summary>
    public static Arbitrary<Reading[]> Legal(PanelModel panel) => Sheets(panel, Rows(panel), null);

    /// <summary>Sheets whose first reading is just past the bound, and whose others, from the same table, are legal.</summary>
    /// <param name="bound">One of <see cref="Bounds"/>.</param>
    public static Arbitrary<Reading[]> Breaking(PanelModel panel, Bound bound)
    {
        // Beside a voltage, too much current may be too much power as well.
        var isCurrent =
            bound.Limit.Parameter == Supply.Current || bound.Limit.Parameter == Backlight.Current;
        var table = Rows(panel).Where(limit => limit.Parameter.Table == bound.Limit.Parameter.Table)
            .Where(
                limit => !isCurrent
                    || (limit.Parameter != Supply.Voltage && limit.Parameter != Backlight.Voltage));
        return Sheets(panel, table.OrderBy(limit => limit != bound.Limit), bound);
    }

    /// <summary>The two response times are left out, since their sum has a limit of its own.</summary>
    private static IEnumerable<Limit> Rows(PanelModel panel) =>
    [
        .. panel.BenchLimits().Where(limit => limit.Parameter != Optical.ResponseRise && limit.Parameter != Optical.ResponseFall),
        .. DcrTable.Of(panel) is { DarkLevel: { } dark } table && dark + 1 < table.BrightLevel
            && table.PowerAt(dark + 1) is { } envelope
            ? new Limit[] { envelope }
            : [],
    ];

    private static string RuleOf(Parameter parameter) =>
        !DcrTable.Covers(parameter) ? "measure-limit"
        : parameter == DcrTable.RelativePower ? "dcr-envelope"
        : parameter == Dcr.Duty ? "dcr-duty-index"
        : parameter.Unit.Quantity == typeof(Voltage) ? "dcr-enable-level"
        : "dcr-power";

    private static decimal ToSteps(decimal value) => value * StepsPerUnit;

    /// <summary>
    /// What an instrument could show: nothing negative where the limits are not, and a uniformity on its own side of 1.
    /// </summary>
    private static Steps Possible(Limit limit)
    {
        var reach = (long)ToSteps(2 * limit.Figures.Max(figure => Math.Abs(figure.Value ?? 0))) + 10;
        var one = (long)ToSteps(1);
        return limit.Parameter.IsUniformity() ? limit.Nominal.Value > 1 ? new(one, reach) : new(1, one)
            : new(limit.Figures.Any(figure => figure.Value < 0) ? -reach : 0, reach);
    }

    /// <summary>
    /// The steps that keep a row's bounds and its ratings, and that a real panel could give.
    /// </summary>
    private static Steps Allowed(PanelModel panel, Limit limit)
    {
        var physical = limit.Parameter is Parameter<Angle> ? new(0, (long)ToSteps(90))
            : limit.Parameter == Backlight.PwmDuty || limit.Parameter == Dcr.Duty ? new(0, (long)ToSteps(1))
            : limit.Parameter is Parameter<Current> or Parameter<Power> ? new(1, Steps.Any.High)
            : Steps.Any;
        return Ratings.Over(limit.Parameter).Select(panel.Get).Prepend(limit).SelectMany(row => Bound.Of(row, ""))
            .Aggregate(Possible(limit), (steps, bound) => steps.Towards(bound.Inside(ToSteps)))
            .Towards(physical);
    }

    private static Arbitrary<Reading[]> Sheets(PanelModel panel, IEnumerable<Limit> rows, Bound? target)
    {
        var allowed = rows.Select(limit =>
            (limit.Parameter, Steps: limit == target?.Limit
                ? target.JustOutside(ToSteps)
                : Allowed(panel, limit))).ToList();
        var sheets = Gen.CollectToArray(allowed, row =>
            from steps in row.Steps.Pick()
            from level in GreyLevels(panel, row.Parameter)
            select new Reading(row.Parameter, steps / StepsPerUnit) { GreyLevel = level });
        Steps StepsOf(Parameter parameter) => allowed.Find(row => row.Parameter == parameter).Steps;
        decimal Nearest(Parameter parameter, decimal value) =>
            Math.Clamp(
                Math.Floor(ToSteps(value)), StepsOf(parameter).Low,
                StepsOf(parameter).High) / StepsPerUnit;

        Reading[] Reconciled(Reading[] sheet) =>
            new ConsistentSheet(panel, sheet, Nearest).Readings();
        return Arb.From(
            sheets.Select(Reconciled),
            sheet => Simpler(sheet, StepsOf, keepFirst: target is not null)
                .Where(simpler => Reconciled(simpler).SequenceEqual(simpler)));
    }

    private static Gen<int?> GreyLevels(PanelModel panel, Parameter parameter) =>
        parameter == DcrTable.RelativePower && DcrTable.Of(panel) is { DarkLevel: { } dark, BrightLevel: { } bright }
            ? new Steps(dark + 1, bright - 1).Pick().Select(level => (int?)level)
            : Gen.Constant<int?>(null);

    private static IEnumerable<Reading[]> Simpler(Reading[] sheet, Func<Parameter, Steps> allowed, bool keepFirst)
    {
        for (var row = keepFirst ? 1 : 0; row < sheet.Length && sheet.Length > 1; row++)
        {
            yield return [.. sheet[..row], .. sheet[(row + 1)..]];
        }

        foreach (var (row, reading) in sheet.Index())
        {
            var (value, steps) = (reading.Value ?? 0, allowed(reading.Parameter));
            var rounded = Enumerable.Range(0, 6).Select(places => Math.Round(value, places));
            foreach (var round in rounded.TakeWhile(round => round != value))
            {
                if (ToSteps(round) >= steps.Low && ToSteps(round) <= steps.High)
                {
                    yield return [.. sheet[..row], reading with { Value = round }, .. sheet[(row + 1)..]];
                }
            }
        }
    }
}
