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
    internal static IReadOnlyList<Rule> Rules { get; } =
        [.. PinComparison.Rules, .. LinkComparison.Rules, .. LimitComparison.Rules, SequenceComparison.Rule];

    public static ReplacementResult Compare(PanelModel fitted, PanelModel replacement)
    {
        var pair = new PanelPair(fitted, replacement);
        PinComparison.Compare(pair);
        var mode = LinkComparison.Compare(pair);
        LimitComparison.Compare(pair);
        var waits = SequenceComparison.Compare(pair);
        pair.Result.Skip("mounting holes, connector position and cable length", "panel models hold no drawings");
        return new(pair.Result, pair.Rows, mode, waits);
    }
}
