namespace PanelCheck.Panels;

/// <summary>
/// Part of an input that its reader could not turn into evidence. It travels with the evidence,
/// and the oracle lists it as not checked.
/// </summary>
/// <param name="What">The part, such as "column 'Remarks'".</param>
/// <param name="Why">Why it was left out, and what would bring it in.</param>
public sealed record Omission(string What, string Why);
