using PanelCheck.Panels;

namespace PanelCheck.Oracles;

/// <summary>Holds a datasheet against itself.</summary>
public static class DatasheetOracle
{
    internal static readonly Rule NothingJudged = new(
        "lint-nothing-judged", Severity.Error,
        "Enough of a datasheet was read to hold it against itself.",
        "A datasheet of which next to nothing was read shows no contradiction, however many it has. Its tables may be "
        + "pictures, or in a form that the importer does not know.");

    private static readonly (IReadOnlyList<Rule> Rules, Action<PanelModel, Ledger> Check)[] Subjects =
    [
        (FigureRules.All, FigureRules.Check),
        (GeometryRules.All, GeometryRules.Check),
        (OpticalRules.All, OpticalRules.Check),
        (RatingRules.All, RatingRules.Check),
        (PowerRules.All, PowerRules.Check),
        (DimmingRules.All, DimmingRules.Check),
        (PinRules.All, PinRules.Check),
        (PinoutRules.All, PinoutRules.Check),
        (TimingRules.All, TimingRules.Check),
        (IntervalRules.All, IntervalRules.Check),
        (PackingRules.All, PackingRules.Check),
        (AppendixRules.All, AppendixRules.Check),
    ];

    /// <summary>What the rules compare, and the tables that each comparison needs.</summary>
    private static readonly (string Title, string[] Tables)[] Comparisons =
    [
        ("sizes", ["geometry"]), ("optical figures", ["optical"]), ("supplies against ratings", ["supply", "absolute"]),
        ("tests against ratings", ["reliability", "absolute"]), ("powers", ["supply"]), ("backlight inputs", ["backlight"]),
        ("DCR", ["dcr"]), ("timing", ["timing"]), ("pins", ["connector"]), ("power sequence", ["sequence"]),
        ("packing", ["packing"]),
    ];

    internal static IReadOnlyList<Rule> Rules { get; } =
        [.. Subjects.SelectMany(subject => subject.Rules), NothingJudged];

    /// <summary>
    /// Every contradiction among the datasheet's tables and notes. <see cref="Lint"/> adds its
    /// EDID.
    /// </summary>
    public static Assessment Check(PanelModel panel)
    {
        var ledger = new Ledger(Scope.Datasheet, panel);
        Check(panel, ledger);
        ledger.Skip(
            Reason.OutOfReach("it is for Lint to judge"),
            panel.Edid is null ? [] : [ModelKeys.Edid]);
        return Close(ledger);
    }

    internal static void Check(PanelModel panel, Ledger ledger)
    {
        foreach (var (_, check) in Subjects)
        {
            check(panel, ledger);
        }
    }

    internal static Assessment Close(Ledger ledger) =>
        ledger.Close(
            () => NothingJudged.At("the datasheet", "No figure could be held against another."));

    internal static IEnumerable<string> SubjectsOf(PanelModel panel)
    {
        var tables = panel.AllRows.Where(row => !row.IsBlank).Select(row => row.Parameter.Table)
            .Concat(panel.Connector is { Pins.Count: > 0 } ? ["connector"] : []).ToHashSet();
        return Comparisons.Where(comparison => tables.IsSupersetOf(comparison.Tables)).Select(comparison => comparison.Title);
    }
}
