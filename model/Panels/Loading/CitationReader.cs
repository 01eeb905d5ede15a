using System.Globalization;
using PanelCheck.Panels.Toml;

namespace PanelCheck.Panels.Loading;

internal static class CitationReader
{
    public static IReadOnlyList<string> Keys { get; } = ["section", "page", "line"];

    /// <summary>A table's own citation, completed from that of the table around it.</summary>
    public static Citation Read(TomlValue table, Citation outer = default) => new Citation(
        table["section"] switch
        {
            null => outer.Section,
            { IsNumber: true } number => number.AsNumber().ToString(CultureInfo.InvariantCulture),
            var text => text.AsText(),
        },
        table["page"]?.AsInteger(1, int.MaxValue) ?? outer.Page,
        table["line"]?.AsInteger(1, int.MaxValue) ?? outer.Line).At(table);

    /// <summary>Notes which line of the model holds what is cited.</summary>
    public static Citation At(this Citation citation, TomlValue value) =>
        citation with { ModelFile = value.File, ModelLine = value.Line };
}
