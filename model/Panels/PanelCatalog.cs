using PanelCheck.Panels.Input;

namespace PanelCheck.Panels;

/// <summary>The built-in panel models, each parsed when it is first asked for.</summary>
public static class PanelCatalog
{
    private const string ResourcePrefix = "datasheets/";

    private static readonly (string Name, Lazy<PanelModel> Model)[] Entries =
    [
        .. typeof(PanelCatalog).Assembly.GetManifestResourceNames()
            .Where(resource => resource.StartsWith(ResourcePrefix, StringComparison.Ordinal))
            .Select(resource => resource[ResourcePrefix.Length..])
            .Order(StringComparer.Ordinal)
            .Select(name => (name, new Lazy<PanelModel>(() => PanelFile.Parse(TextOf(name), $"{name}.toml")))),
    ];

    public static IReadOnlyList<string> Names { get; } = Array.ConvertAll(Entries, entry => entry.Name);

    public static IEnumerable<PanelModel> All => Entries.Select(entry => entry.Model.Value);

    /// <summary>The built-in panel of that name, whatever its case and punctuation.</summary>
    public static PanelModel? Find(string name) =>
        Array.Find(Entries, entry => Spelling.Fold(entry.Name) == Spelling.Fold(name)).Model?.Value;

    /// <summary>The model in a file, or else the built-in one of that name.</summary>
    /// <exception cref="InputException">It is neither, or the file is not a valid model.</exception>
    public static PanelModel Load(string pathOrName)
    {
        var looksLikePath = pathOrName.EndsWith(".toml", StringComparison.OrdinalIgnoreCase)
            || Path.GetFileName(pathOrName) != pathOrName;
        return File.Exists(pathOrName) || looksLikePath
            ? PanelFile.Load(pathOrName)
            : Find(pathOrName) ?? throw new InputException(
                pathOrName,
                $"neither a file nor a built-in panel.{Spelling.Suggest(pathOrName, Names)} 'panelcheck panels' lists them.");
    }

    /// <summary>The file that a built-in model is read from: a start for a model of one's own.</summary>
    public static string TextOf(string name)
    {
        using var stream = typeof(PanelCatalog).Assembly.GetManifestResourceStream(ResourcePrefix + name)
            ?? throw new ArgumentException($"'{name}' is not a built-in panel.", nameof(name));
        return new StreamReader(stream).ReadToEnd();
    }
}
