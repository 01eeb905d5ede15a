namespace PanelCheck.Oracles;

/// <summary>A rule that one piece of evidence breaks, and where.</summary>
public sealed record Finding(Rule Rule, Severity Severity, string Where, string Message, string? Expected, string? Actual)
{
    internal Finding(Rule rule, Severity severity, Place place, string message, string? expected, string? actual)
        : this(rule, severity, place.ToString(), message, expected, actual) =>
            Locations = place.Locations;

    /// <summary>
    /// The places that <see cref="Where"/> puts into words; none where it means the evidence as a
    /// whole. Equality goes by the words.
    /// </summary>
    public IReadOnlyList<Location> Locations { get; private init; } = [];

    public Finding AtMost(Severity severity) => Severity > severity ? this with { Severity = severity } : this;

    /// <inheritdoc/>
    public bool Equals(Finding? other) => other is not null && Identity == other.Identity;

    /// <inheritdoc/>
    public override int GetHashCode() => Identity.GetHashCode();

    public override string ToString() => $"{Severity} {Rule.Id} at {Where}: {Message}";

    internal Finding MovedTo(Place place) =>
        this with { Where = place.ToString(), Locations = place.Locations };

    private (Rule, Severity, string, string, string?, string?) Identity =>
        (Rule, Severity, Where, Message, Expected, Actual);
}
