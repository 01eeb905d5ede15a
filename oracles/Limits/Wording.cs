using System.Globalization;
using PanelCheck.Panels;

namespace PanelCheck.Oracles;

/// <summary>Phrases that the findings about datasheets share.</summary>
internal static class Wording
{
    public static string Name(this Column column) => column.ToString().ToLowerInvariant();

    public static string Capitalised(this string words) =>
        words.Length == 0 ? words : char.ToUpperInvariant(words[0]) + words[1..];

    /// <summary>Each distinct place, once: "section 2.1; section 5.1.1".</summary>
    public static string Places(params IEnumerable<Citation> citations) => string.Join("; ", citations.Distinct());

    public static string Places(params IEnumerable<Limit> limits) =>
        Places(limits.Where(limit => !limit.IsBlank).Select(limit => limit.Citation));

    /// <summary>A number in the invariant culture, whatever the caller's.</summary>
    public static string Number(decimal value, int decimals = 2) =>
        Math.Round(value, decimals).ToString("0.#########", CultureInfo.InvariantCulture);
}
