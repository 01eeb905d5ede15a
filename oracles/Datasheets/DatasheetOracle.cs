using PanelCheck.Panels;

namespace PanelCheck.Oracles;

/// <summary>Holds a datasheet against itself.</summary>
public static class DatasheetOracle
{
    private static readonly (IReadOnlyList<Rule> Rules, Action<PanelModel, Assessment> Check)[] Subjects =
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

    internal static IReadOnlyList<Rule> Rules { get; } = [.. Subjects.SelectMany(subject => subject.Rules)];

    /// <summary>Every contradiction among the datasheet's tables and notes.</summary>
    public static Assessment Check(PanelModel panel)
    {
        var result = new Assessment();
        foreach (var (_, check) in Subjects)
        {
            check(panel, result);
        }

        return result;
    }

    internal static IEnumerable<string> SubjectsOf(PanelModel panel)
    {
        var tables = panel.AllRows.Where(row => !row.IsBlank).Select(row => row.Parameter.Table)
            .Concat(panel.Connector is { Pins.Count: > 0 } ? ["connector"] : []).ToHashSet();
        return Comparisons.Where(comparison => tables.IsSupersetOf(comparison.Tables)).Select(comparison => comparison.Title);
    }
}
