using PanelCheck.Panels;

namespace PanelCheck.Oracles;

internal static class Rounding
{
    /// <summary>Whether a total is the sum of its parts, each allowed half its last digit. A blank total is.</summary>
    public static bool Explains(Figure total, decimal sum, params IEnumerable<Figure> parts) =>
        total.Value is not { } stated || Math.Abs(stated - sum) * 2 < total.Resolution + parts.Sum(part => part.Resolution);
}
