using PanelCheck.Oracles;
using PanelCheck.Oracles.Parsers;

namespace PanelCheck.Fuzzing;

/// <summary>What one case did to PanelCheck's own rules and invariants.</summary>
/// <param name="Rules">Those that it broke, each once.</param>
internal sealed record SelfCheck(FuzzCase Case, bool IsConformant, IReadOnlyList<Rule> Rules, Exception? Error)
{
    /// <summary>The invariant that failed, or the kind of exception; null if all is well.</summary>
    public string? Broken => (Error as InvariantException)?.Invariant ?? Error?.GetType().Name;

    public static SelfCheck Of(FuzzCase made)
    {
        try
        {
            var check = EdidInvariants.Check(made.Bytes, made.Panel);
            return new(made, check.Conformant, [.. check.Assessment.Findings.Select(finding => finding.Rule).Distinct()], null);
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            return new(made, IsConformant: false, [], error);
        }
    }

    public Finding FindingAt(string file) => ParserRules.Invariant.At(
        file, Error is InvariantException ? $"It must hold that {Error.Message}." : $"{Broken} was thrown: {Error?.Message}");

    public SelfCheck Minimised() =>
        Of(Case with { Bytes = Shrinker.Shrink(Case.Bytes, bytes => Of(Case with { Bytes = bytes }).Broken == Broken) });
}
