namespace PanelCheck.Panels;

/// <summary>Where a datasheet prints something.</summary>
public readonly record struct Citation(string? Section = null, int? Page = null, int? Line = null)
{
    /// <summary>The model file that it was loaded from, if any. Equality ignores it.</summary>
    public string? ModelFile { get; init; }

    /// <summary>Its line in <see cref="ModelFile"/>. Equality ignores it.</summary>
    public int? ModelLine { get; init; }

    /// <inheritdoc/>
    public bool Equals(Citation other) =>
        (Section, Page, Line) == (other.Section, other.Page, other.Line);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Section, Page, Line);

    public override string ToString()
    {
        string?[] parts =
        [
            Section is [>= '0' and <= '9', ..] ? $"section {Section}" : Section,
            Page is null ? null : $"page {Page}",
            Line is null ? null : $"line {Line}",
        ];
        return string.Join(", ", parts.OfType<string>().DefaultIfEmpty("no section given"));
    }
}
