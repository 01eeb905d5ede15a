using System.Globalization;
using System.Text.RegularExpressions;
using PanelCheck.Panels.Input;
using Tomlyn;
using Tomlyn.Parsing;
using Tomlyn.Syntax;

namespace PanelCheck.Panels.Toml;

/// <summary>Turns Tomlyn's syntax tree into values, keeping positions and the digits of numbers as written.</summary>
internal sealed partial class TomlTree
{
    private const int MaxDepth = 16;
    private const int LongestQuote = 200;

    private readonly string file;

    private TomlTree(string file) => this.file = file;

    /// <summary>The file's top-level table.</summary>
    /// <exception cref="InputException">The text is not TOML.</exception>
    public static TomlValue Parse(string text, string file)
    {
        var tree = new TomlTree(file);
        var document = tree.ParseSyntax(text);
        var root = new TomlValue(new OrderedDictionary<string, TomlValue>(), file, "", 1, 1);
        tree.AddAll(root, document.KeyValues);
        foreach (var table in document.Tables)
        {
            tree.AddAll(tree.Open(root, table), table.Items);
        }

        return root;
    }

    private static List<string> PathOf(KeySyntax? key) =>
    [
        .. (key?.DotKeys.Select(dotted => dotted.Key) ?? []).Prepend(key?.Key).Select(part => part switch
        {
            BareKeySyntax bare => bare.Key?.Text ?? "",
            StringValueSyntax quoted => quoted.Value ?? "",
            _ => "",
        }),
    ];

    private DocumentSyntax ParseSyntax(string text)
    {
        try
        {
            // Repeated keys are found below, with a plainer message and in linear time.
            var document = SyntaxParser.Parse(text, new TomlSerializerOptions { MaxDepth = MaxDepth }, file, validate: false);
            return document.Diagnostics.FirstOrDefault(note => note.Kind == DiagnosticMessageKind.Error) is { } fault
                ? throw NotToml(fault, text)
                : document;
        }
        catch (TomlException error)
        {
            throw error.Diagnostics.FirstOrDefault() is { } fault
                ? NotToml(fault, text)
                : new InputException(file, $"not valid TOML: {error.Message}");
        }
        catch (ArgumentOutOfRangeException)
        {
            // Tomlyn fails to quote the end of the file, or half a character, in its own complaint.
            throw text.EndsWith('\\')
                ? new InputException(file, "not valid TOML: the file ends inside a string", text.AsSpan().Count('\n') + 1)
                : new InputException(file, "not valid TOML: a string holds something that is no character");
        }
    }

    private InputException NotToml(DiagnosticMessage fault, string text)
    {
        var at = fault.Span.Start;
        var line = text.Split('\n').ElementAtOrDefault(at.Line) ?? "";
        var hint = DecimalComma().IsMatch(line) ? " (a number takes a decimal point, not a comma)" : "";
        var cause = fault.Message.Length > LongestQuote ? $"{fault.Message[..LongestQuote]}..." : fault.Message;
        return new(file, $"not valid TOML: {cause}{hint}", at.Line + 1, at.Column + 1);
    }

    private TomlValue Open(TomlValue root, TableSyntaxBase header)
    {
        var path = PathOf(header.Name);
        if (header is TableSyntax)
        {
            return Descend(root, path, header);
        }

        var parent = Descend(root, path[..^1], header);
        parent.Table.TryAdd(path[^1], At(header, path[^1], new List<TomlValue>()));
        var item = NewTable(header, path[^1]);
        parent.Table[path[^1]].List.Add(item);
        return item;
    }

    private TomlValue Descend(TomlValue table, List<string> path, SyntaxNode place)
    {
        if (path.Count > MaxDepth)
        {
            throw NewTable(place, "").Error($"a key may have {MaxDepth} parts at most");
        }

        foreach (var name in path)
        {
            table.Table.TryAdd(name, NewTable(place, name));
            table = table.Table[name] is { IsList: true, Items: [.., var last] } ? last : table.Table[name];
        }

        return table;
    }

    private TomlValue AddAll(TomlValue table, IEnumerable<KeyValueSyntax> pairs)
    {
        foreach (var pair in pairs)
        {
            var path = PathOf(pair.Key);
            var parent = Descend(table, path[..^1], pair);
            var value = Convert(pair.Value, path[^1], pair);
            if (!parent.Table.TryAdd(value.Key, value))
            {
                throw value.Error($"'{value.Key}' is given twice, first on line {parent.Table[value.Key].Line}");
            }
        }

        return table;
    }

    private TomlValue Convert(ValueSyntax? syntax, string key, SyntaxNode place) => syntax switch
    {
        StringValueSyntax text => At(place, key, text.Value ?? ""),
        BooleanValueSyntax flag => At(place, key, flag.Value),
        IntegerValueSyntax whole => At(place, key, (decimal)whole.Value),
        FloatValueSyntax real when decimal.TryParse(
            real.Token?.Text?.Replace("_", ""), NumberStyles.Float, CultureInfo.InvariantCulture, out var exact) =>
                At(place, key, exact),
        DateTimeValueSyntax date => At(place, key, DateOnly.FromDateTime(date.Value.DateTime.DateTime)),
        ArraySyntax list => At(place, key, list.Items.Select(item => Convert(item.Value, key, item)).ToList()),
        InlineTableSyntax table =>
            AddAll(NewTable(place, key), table.Items.Select(item => item.KeyValue).OfType<KeyValueSyntax>()),
        _ => throw NewTable(place, key).Error($"'{key}' has no usable value"),
    };

    private TomlValue NewTable(SyntaxNode place, string key) => At(place, key, new OrderedDictionary<string, TomlValue>());

    private TomlValue At(SyntaxNode place, string key, object content) =>
        new(content, file, key, place.Span.Start.Line + 1, place.Span.Start.Column + 1);

    [GeneratedRegex("= ?-?[0-9]+,[0-9]")]
    private static partial Regex DecimalComma();
}
