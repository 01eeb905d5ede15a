namespace PanelCheck.Oracles;

/// <summary>One thing that can be wrong.</summary>
/// <param name="Id">Stable: scripts and waivers rely on it.</param>
/// <param name="Severity">The usual and highest severity. Where a finding can be milder, the explanation says when.</param>
/// <param name="Summary">What must hold, in one line.</param>
/// <param name="Explanation">Why it matters, in a sentence or two; shown with each finding.</param>
/// <param name="Clause">The standard and clause that the rule comes from, if any.</param>
public sealed record Rule(string Id, Severity Severity, string Summary, string Explanation, string? Clause = null)
{
    public Finding At(string where, string message, string? expected = null, string? actual = null) =>
        new(this, Severity, where, message, expected, actual);

    internal Finding At(
        Place place, string message, string? expected = null, string? actual = null) =>
        new(this, Severity, place, message, expected, actual);
}
