using PanelCheck.Panels;

namespace PanelCheck.Oracles;

/// <summary>A verdict that hangs on a figure which is not plainly printed says so.</summary>
internal static class Caveats
{
    /// <summary>Adds each figure's caveat to the message. An uncertain figure makes the finding a warning at most.</summary>
    public static Finding Noting(this Finding finding, params IEnumerable<Figure> figures)
    {
        foreach (var figure in figures.Distinct())
        {
            finding = figure.Certainty switch
            {
                Certainty.Uncertain => finding.Doubting(figure.Remark),
                Certainty.Inferred => finding.Saying($"The figure {figure} is inferred: {figure.Remark}."),
                Certainty.Provisional => finding.Saying($"The figure {figure} is provisional: {figure.Remark}."),
                _ => finding,
            };
        }

        return finding;
    }

    /// <summary>The same for a verdict that rests on a datasheet's EDID.</summary>
    public static Finding Noting(this Finding finding, PrintedEdid? edid) =>
        edid?.Doubt is { } doubt ? finding.Doubting(doubt) : finding;

    public static Finding Saying(this Finding finding, string sentence) =>
        finding.Message.Contains(sentence, StringComparison.Ordinal)
            ? finding
            : finding with { Message = $"{finding.Message} {sentence}" };

    private static Finding Doubting(this Finding finding, string? doubt) =>
        finding.Saying($"This hangs on an uncertain reading: {doubt}.").AtMost(Severity.Warning);
}
