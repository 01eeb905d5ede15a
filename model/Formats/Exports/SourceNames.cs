using PanelCheck.Panels;

namespace PanelCheck.Formats.Exports;

/// <summary>A panel's name, cut down so that it cannot become code.</summary>
internal static class SourceNames
{
    private const int Longest = 64;

    /// <summary>For a comment.</summary>
    public static string Label(this PanelModel panel) =>
        string.Concat(
            panel.Name.Take(Longest).Select(letter => char.IsAsciiLetterOrDigit(letter) || letter is '.' or '-' ? letter : '_'));

    /// <summary>For the start of a C identifier.</summary>
    public static string Identifier(this PanelModel panel)
    {
        var name = panel.Label().ToLowerInvariant().Replace('.', '_').Replace('-', '_');
        return name is [>= 'a' and <= 'z', ..] ? name : $"panel_{name}";
    }
}
