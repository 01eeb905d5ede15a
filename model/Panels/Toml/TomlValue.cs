using System.Globalization;
using PanelCheck.Panels.Input;

namespace PanelCheck.Panels.Toml;

/// <summary>A value in a TOML file that knows its place, so that whoever reads it can refuse it by line and column.</summary>
/// <param name="content">A string, decimal, bool, DateOnly, list of values, or dictionary of values.</param>
internal sealed class TomlValue(object content, string file, string key, int line, int column)
{
    /// <summary>The last part of the key that the value stands under.</summary>
    public string Key => key;

    public string File => file;

    public int Line => line;

    public bool IsText => content is string;

    public bool IsNumber => content is decimal;

    public bool IsTable => content is OrderedDictionary<string, TomlValue>;

    /// <summary>The values of a table, in the order written.</summary>
    public IEnumerable<TomlValue> Entries => Table.Values;

    public IReadOnlyList<TomlValue> Items => List;

    internal OrderedDictionary<string, TomlValue> Table => As<OrderedDictionary<string, TomlValue>>("a table");

    internal List<TomlValue> List => As<List<TomlValue>>("a list in square brackets");

    internal bool IsList => content is List<TomlValue>;

    /// <summary>A table's value for a key, or null.</summary>
    public TomlValue? this[string name] => Table.GetValueOrDefault(name);

    public TomlValue Require(string name) =>
        this[name] ?? throw Error(key.Length == 0 ? $"the file needs '{name}'" : $"'{key}' needs '{name}'");

    /// <summary>Refuses a file without a format version, or with one that this build does not read.</summary>
    /// <param name="kind">What the file should be, such as "a panel model".</param>
    public TomlValue RequireFormat(string kind, int newest)
    {
        var format = this["format"] ?? throw Error($"not {kind}: one starts with 'format = {newest}'");
        return format.AsInteger(1, int.MaxValue) is var version && version > newest
            ? throw format.Error($"format {version} is newer than this PanelCheck, which reads up to format {newest}: upgrade it")
            : this;
    }

    /// <summary>Refuses a table that has any other key, and suggests the nearest.</summary>
    public TomlValue AllowOnly(params IReadOnlyCollection<string> names)
    {
        if (Entries.FirstOrDefault(entry => !names.Contains(entry.Key)) is not { } stranger)
        {
            return this;
        }

        var hint = Spelling.Suggest(stranger.Key, names) is { Length: > 0 } near
            ? near
            : $" Known keys: {string.Join(", ", names)}.";
        throw stranger.Error($"unknown key '{stranger.Key}'{(key.Length == 0 ? "" : $" in '{key}'")}.{hint}");
    }

    public string AsText() => As<string>("text in quotes");

    public bool AsBoolean() => As<bool>("true or false");

    public decimal AsNumber() => As<decimal>("a number");

    public DateOnly AsDate() => As<DateOnly>("a date without quotes, such as 2015-06-15");

    public int AsInteger(int min, int max) =>
        AsNumber() is var number && decimal.IsInteger(number) && number >= min && number <= max
        ? (int)number
        : throw Error(string.Create(CultureInfo.InvariantCulture, $"'{key}' must be a whole number from {min} to {max}"));

    /// <summary>The member that the text names, whatever its case and punctuation.</summary>
    public T AsEnum<T>()
        where T : struct, Enum
    {
        var names = Enum.GetNames<T>();
        return Array.Find(names, name => Spelling.Fold(name) == Spelling.Fold(AsText())) is { } found
            ? Enum.Parse<T>(found)
            : throw Error($"'{key}' must be one of {string.Join(", ", names.Select(Spelling.Kebab))}, not '{AsText()}'");
    }

    public InputException Error(string cause) => new(file, cause, line, column);

    private T As<T>(string expected) => content is T typed ? typed : throw Error($"'{key}' must be {expected}");
}
