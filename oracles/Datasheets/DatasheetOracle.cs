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
}
