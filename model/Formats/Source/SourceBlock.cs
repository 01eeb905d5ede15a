using System.Text.RegularExpressions;
using PanelCheck.Panels.Input;

namespace PanelCheck.Formats.Source;

/// <summary>One assignment, with its value as written. A device tree's flag has an empty value.</summary>
internal sealed record SourceField(string Name, string Value, int Offset);

/// <summary>The fields between two braces: a C initialiser or a device-tree node.</summary>
/// <param name="heading">What stands before the brace, such as <c>static const struct panel_desc foo</c>.</param>
internal sealed partial class SourceBlock(SourceCode code, SourceBlock? parent, string heading, int offset)
{
    private readonly Dictionary<string, SourceField> fields = [];

    public SourceCode Code => code;

    public SourceBlock? Parent => parent;

    public string Heading => heading;

    /// <summary>Where it starts: at its brace, or without one at its first field.</summary>
    public int Offset => parent is null && fields.Count > 0 ? Fields.First().Offset : offset;

    public int Line => code.Paste.LineAt(Offset);

    /// <summary>Whether a patch shows only part of it, so that a field which is not there may still be set.</summary>
    public bool IsCut { get; set; }

    /// <summary>The variable's or node's name; an element of an array takes the array's.</summary>
    public string? Name => LastName().Match(Heading) is { Success: true } name ? name.Groups[1].Value : Parent?.Name;

    public IEnumerable<SourceField> Fields => fields.Values;

    /// <summary>The field of that name, whatever its case and punctuation: C's hsync_len is a device tree's hsync-len.</summary>
    public SourceField? this[string name] => fields.GetValueOrDefault(Spelling.Fold(name));

    public bool Has(params string[] anyOf) => anyOf.Any(name => this[name] is not null);

    /// <summary>A later assignment replaces an earlier one, as it does for the compilers.</summary>
    public void Set(SourceField field) => fields[Spelling.Fold(field.Name)] = field;

    public bool Mentions(string name, string word) =>
        this[name]?.Value.Contains(word, StringComparison.OrdinalIgnoreCase) == true;

    [GeneratedRegex(@"([A-Za-z_][\w@-]*)(?:\[\w*\])?[""\s]*$", RegexOptions.RightToLeft)]
    private static partial Regex LastName();
}
