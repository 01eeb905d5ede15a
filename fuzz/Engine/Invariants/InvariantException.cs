using System.Diagnostics.CodeAnalysis;

namespace PanelCheck.Fuzzing;

/// <summary>Something that must hold for every input did not: a fault of PanelCheck's own.</summary>
internal sealed class InvariantException(string invariant, string detail) : Exception($"{invariant}: {detail}")
{
    public string Invariant { get; } = invariant;

    public static void Require([DoesNotReturnIf(false)] bool holds, string invariant, string detail)
    {
        if (!holds)
        {
            throw new InvariantException(invariant, detail);
        }
    }
}
