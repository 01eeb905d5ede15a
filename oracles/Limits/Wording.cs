using System.Globalization;
using PanelCheck.Panels;

namespace PanelCheck.Oracles;

/// <summary>Phrases that findings share.</summary>
internal static class Wording
{
    public static string Name(this Column column) => column.ToString().ToLowerInvariant();

    public static string Capitalised(this string words) =>
        words.Length == 0 ? words : char.ToUpperInvariant(words[0]) + words[1..];

    /// <summary>"pin 22", or "pins 3, 26-29".</summary>
    public static string Pins(IEnumerable<int> numbers)
    {
        var sorted = numbers.Distinct().Order().ToList();
        var runs = sorted.Index().GroupBy(pin => pin.Item - pin.Index, pin => pin.Item)
            .Select(run => run.Count() == 1 ? $"{run.First()}" : $"{run.First()}-{run.Last()}");
        return $"{(sorted.Count == 1 ? "pin" : "pins")} {string.Join(", ", runs)}";
    }

    /// <summary>"1 byte", or "2 bytes".</summary>
    public static string Counted(long count, string noun) =>
        $"{count} {noun}{(count == 1 ? "" : "s")}";

    public static string Ms(decimal milliseconds) =>
        $"{Number(milliseconds, Math.Abs(milliseconds) < 0.001m ? 9 : 3)} ms";

    /// <summary>A number in the invariant culture, whatever the caller's.</summary>
    public static string Number(decimal value, int decimals = 2) =>
        Math.Round(value, decimals).ToString("0.#########", CultureInfo.InvariantCulture);
}
