namespace PanelCheck.Oracles;

/// <summary>A rule that one piece of evidence breaks, and where.</summary>
public sealed record Finding(Rule Rule, Severity Severity, string Where, string Message, string? Expected, string? Actual)
{
    public Finding AtMost(Severity severity) => Severity > severity ? this with { Severity = severity } : this;

    public override string ToString() => $"{Severity} {Rule.Id} at {Where}: {Message}";
}
