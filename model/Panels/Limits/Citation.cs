namespace PanelCheck.Panels;

/// <summary>Where a datasheet prints something.</summary>
public readonly record struct Citation(string? Section = null, int? Page = null, int? Line = null)
{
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
