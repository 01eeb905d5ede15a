using System.Globalization;

namespace PanelCheck.Panels.Writing;

/// <summary>TOML's syntax for the few kinds of value that a model has. A null stands for a key that is left out.</summary>
internal static class TomlText
{
    public static string Quoted(string text) =>
        $"\"{string.Concat(text.Select(letter => letter is '"' or '\\' ? $"\\{letter}" : Visible(letter)))}\"";

    public static string Comment(string text) => $"# {string.Concat(text.Select(Visible))}".TrimEnd();

    public static string Key(string name) =>
        name.Length > 0 && name.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '-' or '_') ? name : Quoted(name);

    public static string? Pair(string key, string? value) => value is null ? null : $"{key} = {value}";

    public static string? Text(string key, string? text) => Pair(key, text is null ? null : Quoted(text));

    public static string? Number(string key, int? number) => Pair(key, number?.ToString(CultureInfo.InvariantCulture));

    public static string? Date(string key, DateOnly? date) => Pair(key, date?.ToString("O", CultureInfo.InvariantCulture));

    public static string? Flag(string key, bool isSet) => Pair(key, isSet ? "true" : null);

    public static string Inline(params IEnumerable<string?> pairs) =>
        string.Join(", ", pairs.OfType<string>()) is { Length: > 0 } inside ? $"{{ {inside} }}" : "{}";

    /// <summary>A list with one item on each line.</summary>
    public static string? List(string key, IEnumerable<string> items) =>
        string.Concat(items.Select(item => $"  {item},\n")) is { Length: > 0 } lines ? $"{key} = [\n{lines}]" : null;

    /// <summary>A table and the blank line after it, or nothing if it has no keys.</summary>
    public static string Table(string heading, params IEnumerable<string?> pairs) =>
        string.Join('\n', pairs.OfType<string>()) is { Length: > 0 } lines ? $"{heading}\n{lines}\n\n" : "";

    /// <summary>Control and direction characters are spelt out: TOML forbids some, and others could drive a terminal.</summary>
    private static string Visible(char letter) => char.GetUnicodeCategory(letter)
        is UnicodeCategory.Control or UnicodeCategory.Format or UnicodeCategory.LineSeparator
            or UnicodeCategory.ParagraphSeparator
        ? $"\\u{(int)letter:X4}"
        : letter.ToString();
}
