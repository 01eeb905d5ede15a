namespace PanelCheck.Panels;

/// <summary>A decision to live with the findings of one rule about some subjects.</summary>
/// <param name="Rule">The rule's ID.</param>
/// <param name="Subject">A path or name, in which <c>*</c> stands for any text and <c>?</c> for any one character.</param>
/// <param name="Reason">Why the findings are accepted; reports show it beside each.</param>
public sealed record Waiver(string Rule, string Subject, string Reason)
{
    /// <summary>Narrows it to subjects that are held against this panel.</summary>
    public string? Panel { get; init; }

    /// <summary>Narrows it to findings whose place holds these whole words, such as "T12".</summary>
    public string? Where { get; init; }

    /// <summary>The line of its rule in a waiver file.</summary>
    public int? Line { get; init; }
}
