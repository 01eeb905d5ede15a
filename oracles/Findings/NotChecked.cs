namespace PanelCheck.Oracles;

/// <summary>What would get something checked. Reports list gaps in this order.</summary>
internal enum Remedy
{
    /// <summary>More or better evidence.</summary>
    Evidence,

    /// <summary>A figure in the panel's model.</summary>
    Model,

    /// <summary>Nothing, with this command.</summary>
    None,
}

/// <summary>Something that could not be checked. It never counts as a pass.</summary>
public sealed record NotChecked(string What, string Why)
{
    internal Remedy Remedy { get; init; }

    /// <summary>The things that <see cref="What"/> lists.</summary>
    internal IReadOnlyList<string> Names { get => field ?? [What]; init; }

    /// <summary>The model's keys, and the pieces of evidence, that it answers for.</summary>
    internal IReadOnlyList<string> Keys { get; init; } = [];

    /// <inheritdoc/>
    public bool Equals(NotChecked? other) =>
        other is not null && (What, Why) == (other.What, other.Why);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(What, Why);
}
