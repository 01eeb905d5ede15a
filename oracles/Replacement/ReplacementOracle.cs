using PanelCheck.Panels;

namespace PanelCheck.Oracles;

/// <summary>One property of two panels, and the setting that suits both; null where there is none or it is no setting.</summary>
public sealed record ComparedRow(string What, string Fitted, string Replacement, string? Both);

/// <param name="Mode">A mode that both panels accept, if one was found.</param>
/// <param name="Waits">Driver waits that are long enough for both; null where their sequences cannot both be kept.</param>
public sealed record ReplacementResult(
    Assessment Assessment, IReadOnlyList<ComparedRow> Rows, VideoMode? Mode, DriverWaits? Waits);

/// <summary>Whether a panel can go on a board that was built to another panel's datasheet.</summary>
public static class ReplacementOracle
{
    private static readonly Rule NothingJudged = new(
        "replace-nothing-judged", Severity.Error,
        "The two models have pins, a supply, a rating, a mode or a power sequence to compare.",
        "Sizes and optics alone do not show that a panel will work, or "
        + "survive, in another's place.");

    internal static IReadOnlyList<Rule> Rules { get; } =
    [
        .. PinComparison.Rules, .. LinkComparison.Rules, ModeComparison.Rule,
        .. RangeComparison.Rules, RatingComparison.Rule, .. FigureComparison.Rules,
        SequenceComparison.Rule, NothingJudged,
    ];

    public static ReplacementResult Compare(PanelModel fitted, PanelModel replacement)
    {
        var pair = new PanelPair(fitted.WithEdidFacts(), replacement.WithEdidFacts());
        PinComparison.Compare(pair);
        LinkComparison.Compare(pair);
        var mode = ModeComparison.Compare(pair);
        RangeComparison.Compare(pair);
        RatingComparison.Compare(pair);
        FigureComparison.Compare(pair);
        var waits = SequenceComparison.Compare(pair);
        pair.Ledger.Skip(
            "mounting holes, connector position and cable length",
            Reason.OutOfReach("panel models hold no drawings"));
        var assessment = pair.Ledger.Close(() => NothingJudged.At(
            "the two models",
            $"Nothing electrical could be compared between {fitted.Name} and {replacement.Name}."));
        return new(assessment, pair.Rows, mode, waits);
    }
}
