using PanelCheck.Oracles;
using PanelCheck.Panels;

namespace PanelCheck.Tests.Verdicts;

/// <summary>
/// What a pass and a fail mean, for every command that holds evidence against a model.
/// </summary>
public class VerdictProperties
{
    /// <summary>These sum up several rows, and so cite none.</summary>
    private static readonly string[] RulesOfManyRows =
        ["mode-resolution", "mode-link-capacity", "replace-mode"];

    public static TheoryData<string> Commands => [.. Witness.All.Keys];

    [Theory]
    [MemberData(nameof(Commands))]
    public void Evidence_inside_every_limit_gives_no_error(string command) => GeneratedUnit.Any.ForAll(20, unit =>
    {
        var result = Witness.All[command].JudgeAll(unit, unit.Datasheet());

        Assert.Empty(Errors(result));
        Assert.Subset(
            result.JudgedKeys, Bounds(command, unit).Select(bound => bound.Row.Key).ToHashSet());
    });

    [Theory]
    [MemberData(nameof(Commands))]
    public void Evidence_that_breaks_one_limit_gives_an_error_for_it(string command) =>
        GeneratedUnit.Any.ForAll(3, unit =>
        Assert.All(Bounds(command, unit), bound =>
        {
            var errors = Errors(
                Witness.All[command].JudgeAll(
                    unit, unit.Datasheet().Breaking(unit, bound.Row, bound.Side)));

            Assert.NotEmpty(errors);
            Assert.All(
                errors,
                error => Assert.True(
                    IsAbout(error, bound.Row), $"{error} is not about {bound.Row}"));
        }));

    [Theory]
    [MemberData(nameof(Commands))]
    public void Adding_evidence_never_turns_a_fail_into_a_pass(string command)
    {
        var failures = 0;
        GeneratedUnit.Any.ForAll(40, unit =>
        {
            var random = new Random(unit.Seed);
            var (row, side) = random.GetItems([.. Bounds(command, unit)], 1)[0];
            var panel = unit.Datasheet().Breaking(unit, row, side);

            // Each piece of evidence has its place in a queue, and they arrive a few at a time.
            var verdicts = new[] { 0.3, 0.6, 0.8, 1 }.Select(share =>
            {
                var queue = new Random(unit.Seed);
                return Errors(
                    Witness.All[command].Judge(unit, panel, () => queue.NextDouble() < share))
                        .Any(IsFault);
            }).ToList();

            Assert.Equal(verdicts.Order(), verdicts);
            failures += verdicts[^2] ? 1 : 0;
        });
        Assert.InRange(failures, 10, int.MaxValue);
    }

    [Fact]
    public void Another_units_readings_never_turn_a_fail_into_a_pass() =>
        GeneratedUnit.Any.ForAll(6, unit =>
        Assert.All(Bounds("measure, from parts", unit), bound =>
        {
            // Nothing but the one limit is left, so that only what follows from the readings can fail.
            var whole = unit.Datasheet().Breaking(unit, bound.Row, bound.Side);
            var panel = new Parameter[] { Parameters.Supply.Voltage, Parameters.Backlight.Voltage }.Aggregate(
                new PanelModel(whole.Name).With(whole.Get(bound.Row)),
                (model, supply) =>
                    model.With(supply.Blank with { Typical = whole.Get(supply).Typical }));
            var own =
                Witness.Parts(unit).Where(reading => !DcrTable.Covers(reading.Parameter)).ToList();
            var others = Witness.Parts(GeneratedUnit.Of(unit.Seed + 1))
                .Where(reading => !DcrTable.Covers(reading.Parameter)).ToList();
            var single = others[unit.Seed % others.Count];

            IEnumerable<Reading>[] sheets =
                [own, [.. own, .. others], [.. others, .. own], [.. own, single], [single, .. own]];
            Assert.All(
                sheets,
                sheet => Assert.Contains(
                    Errors(Witness.Measure(panel, sheet)), error => IsAbout(error, bound.Row)));
        }));

    [Theory]
    [MemberData(nameof(Commands))]
    public void Removing_a_limit_never_hides_that_it_went_unchecked(string command) => GeneratedUnit.Any.ForAll(2, unit =>
    {
        int Mentions(PanelModel panel, Parameter row) =>
            Witness.All[command].JudgeAll(unit, panel).NotChecked.Count(
                gap => gap.Keys.Contains(row.Key));

        var whole = unit.Datasheet();
        Assert.All(Bounds(command, unit), bound =>
        {
            // Inside its operating range, a reading is inside any rating: so that range goes too.
            var used =
                Ratings.All.Where(pair => pair.Rating == bound.Row).Select(pair => pair.Used);
            var panel = command.StartsWith("measure", StringComparison.Ordinal)
                ? used.Aggregate(whole, UnitModels.Without)
                : whole;
            Assert.NotEqual(0, Mentions(panel.Without(bound.Row), bound.Row));

            // Datasheets bound an interval on either side or both, so no one side of it can be missed.
            if (bound.Side != Column.Typical && bound.Row.Table is not ("sequence" or "link"))
            {
                var before = Mentions(panel, bound.Row);
                Assert.InRange(
                    Mentions(panel.Without(bound.Row, bound.Side), bound.Row), Math.Max(1, before),
                    int.MaxValue);
            }
        });
    });

    [Theory]
    [InlineData("sequence")]
    [InlineData("delays")]
    [InlineData("compare")]
    public void Removing_a_whole_interval_leaves_a_new_gap(string command) => GeneratedUnit.Any.ForAll(3, unit =>
    {
        var (witness, whole) = (Witness.All[command], unit.Datasheet());
        IEnumerable<string> Gaps(PanelModel panel) =>
            witness.JudgeAll(unit, panel).NotChecked.SelectMany(gap => gap.Names);

        Assert.All(
            whole.Sequence.Intervals.Where(
                interval => witness.Sees(unit, interval.Limit.Parameter)), interval =>
            Assert.NotEmpty(
                Gaps(
                    whole with { Sequence = new([.. whole.Sequence.Intervals.Except([interval])]) })
                        .Except(Gaps(whole))));
    });

    [Theory]
    [MemberData(nameof(Commands))]
    public void A_model_without_limits_passes_nothing(string command) => GeneratedUnit.Any.ForAll(3, unit =>
    {
        // An EDID without a name is left with nothing to be told by.
        var result =
            Witness.All[command].Judge(unit, new("EMPTY"), () => command != "edid --panel");
        Assert.False(IsFault(Assert.Single(Errors(result))));
    });

    private static IEnumerable<(Parameter Row, Column Side)> Bounds(
        string command, GeneratedUnit unit) =>
        unit.Rows.Where(row => Witness.All[command].Sees(unit, row))
            .SelectMany(unit.SidesOf, (row, side) => (row, side));

    private static List<Finding> Errors(Assessment result) =>
        [.. result.Findings.Where(finding => finding.Severity == Severity.Error)];

    /// <summary>
    /// False for the error that says that nothing was judged, which more evidence is meant to cure.
    /// </summary>
    private static bool IsFault(Finding error) => !error.Rule.Id.Contains("-nothing-");

    private static bool IsAbout(Finding error, Parameter row) => IsFault(error)
        && ($"{error.Where} {error.Expected}".Contains(row.Key) || RulesOfManyRows.Contains(error.Rule.Id)
            || (row == Parameters.Geometry.ActiveHeight && error.Rule.Id == "edid-image-size"));
}
