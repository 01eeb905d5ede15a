using FsCheck;
using FsCheck.Fluent;
using PanelCheck.Oracles;
using PanelCheck.Panels;

namespace PanelCheck.Tests.Datasheets;

public class DatasheetOracleTests
{
    private static readonly Arbitrary<GeneratedDatasheet> Sheets = GeneratedDatasheet.Any.ToArbitrary();

    [SeededProperty(60)]
    public Property A_consistent_datasheet_lints_clean() =>
        Prop.ForAll(Sheets, sheet => Assert.Empty(DatasheetOracle.Check(sheet.With()).Findings));

    [SeededProperty(4)]
    public Property One_planted_contradiction_gives_exactly_its_finding() => Prop.ForAll(Sheets, sheet => Assert.All(
        Contradictions.All,
        contradiction => Assert.Equal(
            [(contradiction.Rule, contradiction.Severity)],
            DatasheetOracle.Check(contradiction.Plant(sheet)).Findings.Select(finding => (finding.Rule.Id, finding.Severity)))));

    [SeededProperty(60)]
    public Property A_figure_that_is_missing_is_never_a_contradiction() => Prop.ForAll(
        (from panel in Gen.Constant(GeneratedDatasheet.Example.With())
         from kept in Gen.SubListOf(panel.Limits.ToArray())
         select panel with { Limits = [.. kept] }).ToArbitrary(),
        panel => Assert.Empty(DatasheetOracle.Check(panel).Findings));

    [SeededProperty(200)]
    public Property No_figures_make_the_lint_throw() => Prop.ForAll(
        (from panel in Gen.Elements(PanelCatalog.All)
         from rows in Gen.SubListOf(panel.Limits.ToArray())
         from figures in Gen.Elements(0m, 1m, 0.000_000_001m, 3m, 1_000_000m, -1m, -1_000_000m).ArrayOf(3)
         select rows.Aggregate(panel, (model, row) => model.With(Refigured(row, figures)))).ToArbitrary(),
        panel => Assert.All(DatasheetOracle.Check(panel).Findings, finding => Assert.EndsWith(".", finding.Message)));

    [Fact]
    public void An_empty_model_passes_nothing_silently()
    {
        var result = DatasheetOracle.Check(new PanelModel("EMPTY"));

        Assert.Equal("lint-nothing-judged", Assert.Single(result.Findings).Rule.Id);
        Assert.Superset(
            new HashSet<string> { "pinout", "power sequence", "link bandwidth", "total power against logic and backlight" },
            result.NotChecked.Select(gap => gap.What).ToHashSet());
    }

    [Fact]
    public void An_impossible_sequence_names_the_intervals_of_its_loop()
    {
        var panel = GeneratedDatasheet.Example.With(
            ("sequence.intervals.tA", "{ from = 'VDD rise 90%', to = 'VIDEO rise', min = 101, unit = 'ms' }"));

        Assert.Equal(
            "No power cycle can keep tA, tB, tC together.", Assert.Single(DatasheetOracle.Check(panel).Findings).Message);
    }

    /// <summary>The row with other figures, of the kind that the loader would take.</summary>
    private static Limit Refigured(Limit row, decimal[] figures)
    {
        Figure Cell(int column) =>
            Figure.Of(row.Unit.Quantity == typeof(Count) ? Math.Abs(Math.Round(figures[column])) : figures[column], row.Unit);
        return row with { Minimum = Cell(0), Typical = Cell(1), Maximum = Cell(2) };
    }
}
